/** What a site's own code gives. The compiler is loaded only for a site that has any. */
import type { Diagnostic, Report } from "../../diagnostic.ts";
import type { Project } from "../../project/project.ts";
import { isEntry } from "../../render/layouts/lookup.ts";
import type { CodeHooks, CodeOptions, SiteCode } from "./hooks.ts";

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
  options: CodeOptions = {},
): Promise<SiteCode> {
  const report: Report = (diagnostic) => diagnostics.push(diagnostic);
  for (const { beforeCode } of hooks) project = await beforeCode?.(project, report) ?? project;
  const { layouts, modules } = project;
  const hasCode = layouts.some(({ path }) => isEntry(path)) ||
    Object.values(modules).some(({ length }) => length);
  let code: SiteCode = hasCode
    ? await (await import("./run_code.ts")).runCode(project, hooks, diagnostics, earlier)
    : { project, inputs: [], readsFiles: false, stamp: "" };
  for (const { afterCode } of hooks) {
    code = { ...code, ...await afterCode?.(code, diagnostics, { ...options, hooks }) };
  }
  return code;
}
