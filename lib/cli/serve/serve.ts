/** The preview, for programs. */
import { expectOptions, PROJECT_OPTIONS } from "../../arguments.ts";
import type { Plugin } from "../../contract/plugins.ts";
import type { BuildResult } from "../../pipeline/report.ts";
import type { ProjectOptions } from "../../project/options.ts";
import { Session } from "./session.ts";

/** Options of {@linkcode serve}. */
export interface ServeOptions extends ProjectOptions {
  /** Plugins that run after those of `gossamer.plugins.ts`. */
  readonly plugins?: readonly Plugin[];
  /** Without it, 1313 or the next free one. 0 lets the system choose. */
  readonly port?: number;
  /** The address to listen on. The default is loopback. */
  readonly host?: string;
  /** Called after each build, the first included. */
  onBuild?(result: BuildResult): void;
}

/** A running preview. */
export interface Preview {
  /** The address of the site's home. */
  readonly url: string;
  /** Stops it and frees its ports. */
  close(): Promise<void>;
}

/**
 * Previews a site, and reloads its open pages when a file changes. Errors in the site show in the browser.
 *
 * ```ts ignore
 * const { url, close } = await serve({ source: "my-site" });
 * ```
 *
 * @throws {SourceError} When there is no site, or the port that was asked for is taken.
 */
export async function serve(options: ServeOptions = {}): Promise<Preview> {
  const types = { ...PROJECT_OPTIONS, port: "number", host: "string", onBuild: "function" };
  expectOptions("serve()", options, '{ source: "my-site" }', types);
  const session = await Session.start(
    options,
    ({ ok, pages, diagnostics }) => options.onBuild?.({ ok, pages, diagnostics }),
  );
  await session.finish();
  return { url: session.urls[0], close: () => session.close() };
}
