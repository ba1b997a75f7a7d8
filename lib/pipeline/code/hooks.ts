/** What a plugin can add to the running of a site's code. */
import type { Diagnostic, Report } from "../../diagnostic.ts";
import type { Disk } from "../../project/disk.ts";
import type { Project } from "../../project/project.ts";
import type { Esbuild } from "../bundling/esbuild.ts";

export interface CodeHooks {
  /** Adds to its modules, before any is run. */
  beforeCode?(project: Project, report: Report): Promise<Project>;
  /** Gives the bundler the pages that it cannot read itself. */
  loader?(project: Project, disk: Disk): Esbuild.Plugin;
  /** Runs further code once all pages are known. It adds to the diagnostics so far, and names the files that it read. */
  afterCode?(project: Project, diagnostics: Diagnostic[]): Promise<{ project: Project; inputs: string[] }>;
}
