import { join, sep } from "node:path";
import { buildOnce } from "../pipeline/library/build.ts";
import type { BuildReport } from "../pipeline/report.ts";
import { countOf } from "../text/words.ts";
import { type Invocation, projectOptions } from "./arguments.ts";
import type { Terminal } from "./terminal.ts";

/** `build`, and `check`, which is a strict one that writes nothing. */
export async function run({ command, flags }: Invocation, terminal: Terminal): Promise<number> {
  const isCheck = command === "check";
  const dryRun = isCheck || flags["dry-run"];
  const options = {
    ...projectOptions(flags),
    force: flags.force,
    gc: flags.gc,
    dryRun,
    strict: isCheck || flags.strict,
  };
  const report = await buildOnce(options, { onProgress: (done, total) => terminal.progress(done, total) });
  terminal.report(report.diagnostics);
  terminal.detail(report, { withFiles: !dryRun });
  // The folder that the command was typed in may have an output folder of its own.
  const output = join(flags.source ?? "", report.output).replaceAll(sep, "/");
  if (isCheck) terminal.summarize(`Checked ${countOf(report.pages.length, "page")}`, report);
  else if (!report.ok) terminal.summarize("Not built", report);
  else if (dryRun) foretell({ ...report, output }, terminal);
  else recount({ ...report, output }, terminal);
  return report.ok ? 0 : 1;
}

function foretell(report: BuildReport, terminal: Terminal): void {
  const { pages, output, written, removed } = report;
  for (const path of written) terminal.say(`would write ${output}/${path}`);
  for (const path of removed) terminal.say(`would remove ${output}/${path}`);
  const changes = `${countOf(written.length, "file")} written, ${removed.length} removed`;
  terminal.summarize(`Would build ${countOf(pages.length, "page")} into ${output}/: ${changes}`, report);
}

function recount(report: BuildReport, terminal: Terminal): void {
  const { pages, output, written, removed } = report;
  const seconds = (performance.now() / 1000).toFixed(2);
  const changes = `${countOf(written.length, "file")} written, ${removed.length} removed`;
  terminal.summarize(
    `Built ${countOf(pages.length, "page")} into ${output}/ in ${seconds} s: ${changes}`,
    report,
  );
}
