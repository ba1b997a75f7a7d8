/** What a site's own code gives. The compiler is loaded only for a site that has any. */
import type { Plugin } from "../../contract/plugins.ts";
import type { Diagnostic, Report } from "../../diagnostic.ts";
import { noteLikelyPages } from "../../project/checks/likely_pages.ts";
import { Disk } from "../../project/disk.ts";
import type { Loading } from "../../project/load.ts";
import type { Project } from "../../project/project.ts";
import { isEntry } from "../../render/layouts/lookup.ts";
import type { LoadedBundle } from "../bundling/load_bundle.ts";
import type { CodeHooks } from "./hooks.ts";

export interface SiteCode {
  /** With the data and the pages that the code gave. */
  readonly project: Project;
  /** The layouts, TSX pages and plugins. Unset when there are none, or they cannot be compiled. */
  readonly loaded?: LoadedBundle;
  /** The files that went into any of the code. */
  readonly inputs: readonly string[];
  /** Whether some of it may read files on its own, so that an edit of any file may change what it gives. */
  readonly readsFiles: boolean;
  /** The digest of the code that any page may depend on. */
  readonly stamp: string;
}

export interface CodeOptions extends Pick<Loading, "outlineOf"> {
  /** Those that a program gives. */
  readonly plugins?: readonly Plugin[];
}

/**
 * @param diagnostics Those so far, to which it adds.
 * @param earlier What a preview had before. Deno never unloads a module, so layouts are loaded only when they must be.
 * @throws {SourceError} When the code throws as it is loaded.
 */
export async function runSiteCode(
  project: Project,
  hooks: readonly CodeHooks[],
  diagnostics: Diagnostic[],
  earlier?: SiteCode,
  { plugins: given = [], outlineOf }: CodeOptions = {},
): Promise<SiteCode> {
  const report: Report = (diagnostic) => diagnostics.push(diagnostic);
  for (const { beforeCode } of hooks) project = await beforeCode?.(project, report) ?? project;
  const { layouts, modules, root, bounds } = project;
  const hasCode = layouts.some(({ path }) => isEntry(path)) ||
    Object.values(modules).some(({ length }) => length);
  let code: SiteCode = hasCode
    ? await (await import("./run_code.ts")).runCode(project, hooks, diagnostics, earlier)
    : { project, inputs: [], readsFiles: false, stamp: "" };
  if (modules.plugins.length || given.length) {
    const { withSitePlugins } = await import("../site_plugins/format_pages.ts");
    code = { ...code, ...await withSitePlugins(code, given, outlineOf, report) };
  }
  for (const { afterCode } of hooks) {
    const after = await afterCode?.(code.project, diagnostics);
    if (after) code = { ...code, project: after.project, inputs: code.inputs.concat(after.inputs) };
  }
  noteLikelyPages(code.project, new Disk(root, bounds), report);
  return code;
}
