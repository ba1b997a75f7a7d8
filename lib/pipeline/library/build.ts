import { expectOptions, PROJECT_OPTIONS } from "../../arguments.ts";
import { arrange, hasErrors, SourceError } from "../../diagnostic.ts";
import { Builder } from "../builder.ts";
import { holdEsbuild } from "../bundling/esbuild.ts";
import type { BuildOptions, InternalOptions } from "../options.ts";
import { lockState, updateSchema } from "../output/state.ts";
import { schemaOfSettings } from "../plugin_loader.ts";
import { findSite } from "../read_project.ts";
import { type BuildReport, type BuildResult, failedReport } from "../report.ts";

/**
 * Builds a site. It prints nothing, and a problem with the site's files is a diagnostic and no exception.
 *
 * ```ts ignore
 * const { ok, pages, diagnostics } = await build({ source: "my-site" });
 * ```
 */
export async function build(options: BuildOptions = {}): Promise<BuildResult> {
  expectOptions("build()", options, '{ source: "my-site" }', PROJECT_OPTIONS);
  const { ok, pages, diagnostics } = await buildOnce(options);
  return { ok, pages, diagnostics };
}

export async function buildOnce(options: BuildOptions, internal?: InternalOptions): Promise<BuildReport> {
  try {
    await using _esbuild = holdEsbuild();
    const builder = new Builder(await findSite(options), options, internal);
    using _lock = options.dryRun ? undefined : await lockState(builder.root, builder.state);
    if (!options.dryRun) await updateSchema(builder.root, schemaOfSettings);
    const report = await builder.build();
    if (!report.ok || options.dryRun) return report;
    const { written = [], removed = [], diagnostics = [] } = await builder.index() ?? {};
    builder.saveCache();
    if (options.gc) builder.prune();
    return await builder.afterBuild({
      ...report,
      ok: !hasErrors(diagnostics),
      diagnostics: arrange([...report.diagnostics, ...diagnostics]),
      written: [...report.written, ...written],
      removed: [...report.removed, ...removed],
    });
  } catch (error) {
    if (error instanceof SourceError) return failedReport([error.diagnostic]);
    throw error;
  }
}
