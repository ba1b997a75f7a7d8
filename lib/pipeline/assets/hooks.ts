/** What a plugin can add to the compiling of stylesheets and scripts. */
import type { Diagnostic } from "../../diagnostic.ts";
import type { CompiledJob } from "../../render/jobs/jobs.ts";
import type { Esbuild, Result } from "../bundling/esbuild.ts";
import type { Compilation } from "./compilation.ts";
import type { SourceFiles } from "./source_files.ts";
import type { PackageFinder } from "./styles.ts";

/** What makes CSS of another language. Each throws a `SourceError` for a fault in that. */
export interface StyleHooks {
  /** @param findPackage Without it nothing has to be waited for, and Sass takes half the time. */
  sass?(
    entry: string,
    sources: SourceFiles,
    findPackage?: PackageFinder,
    options?: SassOptions,
  ): Promise<string>;
  /** @param findImport Gives the file that an import means. */
  tailwind?(
    entry: string,
    compilation: Compilation,
    findImport: (typed: string, from: string) => Promise<string>,
  ): Promise<string>;
}

export interface SassOptions {
  readonly style?: "expanded" | "compressed";
  readonly sourceMap?: boolean;
  readonly charset?: boolean;
  isDeprecationShown?(id: string, file: string): boolean;
}

export interface AssetHooks extends StyleHooks {
  /** Changes how esbuild compiles a job that is no stylesheet or script of assets/. */
  buildOptions?(
    usual: Esbuild.BuildOptions,
    job: CompiledJob,
    compilation: Compilation,
  ): Esbuild.BuildOptions;
  /** Reports on a compiled asset. */
  checkAsset?(result: Result, compilation: Compilation): Diagnostic[];
}
