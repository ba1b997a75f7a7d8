/** What a plugin can add to the compiling of stylesheets and scripts. */
import type { Diagnostic } from "../../diagnostic.ts";
import type { CompiledJob } from "../../render/jobs/jobs.ts";
import type { Esbuild, Result } from "../bundling/esbuild.ts";
import type { Compilation } from "./compilation.ts";

export interface AssetHooks {
  /** Changes how esbuild compiles a job that is no stylesheet or script of assets/. */
  buildOptions?(
    usual: Esbuild.BuildOptions,
    job: CompiledJob,
    compilation: Compilation,
  ): Esbuild.BuildOptions;
  /** Reports on a compiled asset. */
  checkAsset?(result: Result, compilation: Compilation): Diagnostic[];
}
