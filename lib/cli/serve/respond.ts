/** What the preview server answers. */
import { isHidden, joinPath, resolvePath } from "../../text/paths.ts";
import { decodePath } from "../../text/urls.ts";
import { fileIn, headersFor, sendFile } from "./files.ts";
import { type Live, LIVE_PATH } from "./live.ts";

/** What one port serves. */
export interface Host {
  /** The path of its base URL. */
  readonly root: string;
  /** The folder of the preview's output that it serves. */
  readonly folder: string;
  /** The routes that languages start with, each of which may have a 404 page. */
  readonly prefixes: readonly string[];
  /** Waits until whichever of these paths the site has is up to date. */
  ready(paths: readonly string[]): Promise<void>;
  /** The system's path of a file that is kept by hand in the real output, if there is one. */
  keptByHand(path: string): string | undefined;
  /** The bytes of a scaled picture, if the site has one at that path. */
  picture(path: string): Promise<Uint8Array | undefined>;
}

export async function respond(request: Request, host: Host, live: Live): Promise<Response> {
  if (request.method !== "GET" && request.method !== "HEAD") {
    return new Response(null, { status: 405, headers: { allow: "GET, HEAD" } });
  }
  const { pathname, search } = new URL(request.url);
  const { root } = host;
  if (pathname === LIVE_PATH) return live.respond(request);
  if (root !== "/" && (pathname === "/" || `${pathname}/` === root)) return redirect(root + search);

  const route = routeOf(pathname, root);
  if (route !== undefined) await host.ready([route, joinPath(route, "index.html")]);
  const index = route === undefined ? undefined : find(joinPath(route, "index.html"), host);
  const file = pathname.endsWith("/") ? index : route && find(route, host);
  if (!file && index) return redirect(`${pathname}/${search}`);
  if (file && !/\.html?$/i.test(file)) return await sendFile(file, request);
  const picture = !file && route && await host.picture(route);
  if (picture) return new Response(picture as BodyInit, { headers: headersFor(route) });
  if (live.errors.length) return live.errorPage();
  // With no wait between reading and sending, no build can give old bytes a new version.
  return file ? live.page(Deno.readFileSync(file), 200) : live.page(notFoundPage(route, host), 404);
}

/** The path below the host's folder that an address asks for; undefined when it leads elsewhere. */
function routeOf(pathname: string, root: string): string | undefined {
  if (!pathname.startsWith(root)) return undefined;
  const typed = decodePath(pathname.slice(root.length));
  return /[\\\0]/.test(typed) ? undefined : resolvePath(typed);
}

function find(path: string, { folder, keptByHand }: Host): string | undefined {
  const isPrivate = isHidden(path.replace(/^\.well-known\//, ""));
  return fileIn(folder, path) ?? fileIn(folder, path.normalize()) ??
    (isPrivate ? undefined : keptByHand(path));
}

/** The 404 page of the route's language, else the site's, else a bare one. */
function notFoundPage(route: string | undefined, host: Host): Uint8Array | string {
  const prefix = host.prefixes.find((each) => each && route?.startsWith(each)) ?? "";
  const file = find(`${prefix}404.html`, host) ?? find("404.html", host);
  return file ? Deno.readFileSync(file) : "<!DOCTYPE html><title>404</title><h1>Page not found</h1>";
}

function redirect(address: string): Response {
  // After two slashes a browser would read another host's name.
  return new Response(null, { status: 302, headers: { location: address.replace(/^\/+/, "/") } });
}
