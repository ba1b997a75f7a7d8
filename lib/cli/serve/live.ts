/** Keeps open pages in step with the site. */
import script from "../../../templates/scripts/live.js" with { type: "text" };
import { type Diagnostic, formatDiagnostic } from "../../diagnostic.ts";
import { escapeHTML } from "../../text/html.ts";
import { headersFor } from "./files.ts";

export const LIVE_PATH = "/.gossamer/live.js";

export class Live implements Disposable {
  /** The errors of the last build, as text. */
  errors: readonly string[] = [];
  /** A page that was sent under another version reloads, and one with other styles loads those. */
  #version = Date.now();
  #styles = 0;
  readonly #sockets = new Set<WebSocket>();

  /** @param changed The paths that the build wrote or removed. */
  announce(diagnostics: readonly Diagnostic[], changed: readonly string[]): void {
    this.errors = diagnostics.filter(({ severity }) => severity === "error").map(formatDiagnostic);
    if (changed.some((path) => !path.endsWith(".css"))) this.#version++;
    else if (changed.length) this.#styles++;
    for (const socket of this.#sockets) this.#tell(socket);
  }

  /** The script and its socket have one address. */
  respond(request: Request): Response {
    if (request.headers.get("upgrade")?.toLowerCase() !== "websocket") {
      return new Response(script, { headers: headersFor(LIVE_PATH) });
    }
    const { socket, response } = Deno.upgradeWebSocket(request);
    socket.onopen = () => {
      this.#sockets.add(socket);
      this.#tell(socket);
    };
    socket.onclose = () => this.#sockets.delete(socket);
    return response;
  }

  /** A page with the script added. Its bytes may be in any encoding, so they are not decoded. */
  page(bytes: Uint8Array | string, status: number, version: number = this.#version): Response {
    const data = `data-version="${version}" data-styles="${this.#styles}"`;
    const tag = `<script src="${LIVE_PATH}" ${data}></script>\n`;
    const headers = headersFor("page.html");
    if (typeof bytes !== "string" && namesOtherEncoding(bytes)) headers.set("content-type", "text/html");
    return new Response(new Blob([bytes as BlobPart, tag]), { status, headers });
  }

  /** No build has its version, so it reloads once the errors are gone. */
  errorPage(): Response {
    const text = this.errors.map(escapeHTML).join("\n\n");
    return this.page(
      `<!DOCTYPE html><html lang="en"><title>The site has errors</title><pre>${text}</pre>`,
      500,
      0,
    );
  }

  #tell(socket: WebSocket): void {
    if (socket.readyState === WebSocket.OPEN) {
      socket.send(JSON.stringify({ version: this.#version, styles: this.#styles, errors: this.errors }));
    }
  }

  [Symbol.dispose](): void {
    for (const socket of this.#sockets) socket.close();
  }
}

/** Whether a page says that it is not UTF-8, as a copied one may. A browser looks no further for that. */
function namesOtherEncoding(page: Uint8Array): boolean {
  return /<meta[^>]+charset=["']?(?!utf-?8)\w/i.test(new TextDecoder().decode(page.subarray(0, 1024)));
}
