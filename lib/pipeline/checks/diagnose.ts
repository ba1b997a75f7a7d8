import { type Diagnostic, hasErrors } from "../../diagnostic.ts";
import { statOf } from "../../project/file_system.ts";
import { STATE } from "../../project/load.ts";
import type { BuildRecord } from "../../render/jobs/jobs.ts";
import { once } from "../../text/memo.ts";
import { Manifest } from "../output/manifest.ts";
import { Spellings } from "../output/spellings.ts";
import { isReserved } from "../plugin_loader.ts";
import type { Prepared } from "../prepare.ts";
import { jobDiagnostics, unknownShortcodes } from "./job_diagnostics.ts";

/**
 * All that there is to say about a site whose jobs are done.
 *
 * @param isPartial Whether some were postponed. A file that seems to be missing may be one that they want.
 */
export function diagnose(
  prepared: Prepared,
  records: ReadonlyMap<string, BuildRecord>,
  isPartial: boolean,
): Diagnostic[] {
  const { diagnostics, plugins, renderer: { site, registry } } = prepared;
  // What a layout throws for a page whose front matter is wrong would only hide the cause.
  const faulty = new Set(diagnostics.flatMap(({ severity, file }) => severity === "error" && file || []));
  const sound = records.values().filter(({ failure }) => !failure || !faulty.has(failure.page));
  const ofJobs = jobDiagnostics(sound, site.main.language.settings);
  // With pages or layouts missing from the model, what seems broken may not be.
  if (hasErrors(diagnostics)) {
    return [
      ...diagnostics,
      ...ofJobs.filter(({ severity }) => severity === "error"),
    ];
  }
  const isKeptByHand = keptByHand(prepared);
  const mayExist = (path: string): boolean => isPartial || isKeptByHand(path) || isReserved(path);
  return [
    ...diagnostics,
    ...ofJobs,
    ...unknownShortcodes(records.values(), [...plugins.signatures.keys(), ...registry.shortcodeNames]),
    ...plugins.active.flatMap((plugin) => plugin.checkOutput?.(records, site, mayExist) ?? []),
  ];
}

/** A test for whether the site's real output folder has a file at a path that no build wrote. */
export function keptByHand({ project: { root, output }, renderer }: Prepared): (path: string) => boolean {
  const written = once(() => new Manifest(`${root}/${STATE}`, output, renderer.disk!.nameOf(output)).files);
  const spellings = new Spellings(output);
  return (path) =>
    statOf(`${output}/${path}`)?.isFile === true && !written().has(path) && spellings.isExact(path);
}
