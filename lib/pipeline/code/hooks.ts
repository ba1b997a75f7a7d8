/** What a plugin can add to the running of a site's code. */
import type { Plugin } from "../../contract/plugins.ts";
import type { Diagnostic, Report } from "../../diagnostic.ts";
import type { Grammar } from "../../markdown/hooks.ts";
import type { Disk } from "../../project/disk.ts";
import type { Loading } from "../../project/load.ts";
import type { Project } from "../../project/project.ts";
import type { Esbuild } from "../bundling/esbuild.ts";
import type { BundleHooks } from "../bundling/hooks.ts";
import type { LoadedBundle } from "../bundling/load_bundle.ts";

export interface CodeHooks extends BundleHooks {
  /** Adds to its modules, before any is run. */
  beforeCode?(project: Project, report: Report): Promise<Project>;
  /** Runs those of the data modules and adapters that are its own. `loaded` has them all. */
  runModules?(project: Project, loaded: LoadedBundle, report: Report, grammar: Grammar): Promise<Project>;
  /** Gives the bundler the pages that it cannot read itself. */
  loader?(project: Project, disk: Disk): Esbuild.Plugin;
  /** Runs once all pages are known. It adds to the diagnostics so far, and gives what is to be otherwise. */
  afterCode?(
    code: SiteCode,
    diagnostics: Diagnostic[],
    options: CodeOptions & { readonly hooks: readonly BundleHooks[] },
  ): Promise<Partial<SiteCode>> | undefined;
}

export interface SiteCode {
  /** With the data and the pages that the code gave. */
  readonly project: Project;
  /** The layouts, TSX pages and plugins. Unset when there are none, or they cannot be compiled. */
  readonly loaded?: LoadedBundle;
  /** The files that went into any of the code. */
  readonly inputs: readonly string[];
  /** Those that another imports. Unset when `loaded` is. */
  readonly imported?: readonly string[];
  /** Whether some of it may read files on its own, so that an edit of any file may change what it gives. */
  readonly readsFiles: boolean;
  /** The digest of the code that any page may depend on. */
  readonly stamp: string;
}

export interface CodeOptions extends Pick<Loading, "outlineOf"> {
  /** Those that a program gives. */
  readonly plugins?: readonly Plugin[];
}
