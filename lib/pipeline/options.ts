import type { Plugin } from "../contract/plugins.ts";
import type { Loading } from "../project/load.ts";
import type { ProjectOptions } from "../project/options.ts";

/** Options of {@linkcode build}. */
export interface BuildOptions extends ProjectOptions {
  /** Plugins that run after those of `gossamer.plugins.ts`. With any, one thread renders every page. */
  readonly plugins?: readonly Plugin[];
  /** Renders every page, whatever the cache says. */
  readonly force?: boolean;
  /** Reports, and writes nothing. */
  readonly dryRun?: boolean;
  /** Removes unused pictures and dead previews from `.gossamer/`. */
  readonly gc?: boolean;
  /** Fails on a warning too. */
  readonly strict?: boolean;
}

/** What the command line, the preview and the tests steer besides. */
export interface InternalOptions extends Pick<Loading, "adjust"> {
  /** The folder of a preview, which holds its own output and state and leaves the site's alone. */
  readonly preview?: string;
  readonly threads?: number;
  onProgress?(done: number, total: number): void;
}
