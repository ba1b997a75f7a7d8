/** What a plugin can add to the compiling of stylesheets and scripts. */
import type { Diagnostic } from "../../diagnostic.ts";
import type { Result } from "../bundling/esbuild.ts";
import type { Compilation } from "./compilation.ts";

export interface AssetHooks {
  /** Reports on a compiled asset. */
  checkAsset?(result: Result, compilation: Compilation): Diagnostic[];
}
