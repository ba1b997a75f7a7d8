import { buildOnce } from "../build/build.ts";
import { countOf } from "../text/words.ts";
import { type Invocation, projectOptions } from "./arguments.ts";
import { heldBack, tally, type Terminal } from "./terminal.ts";

/** `build`, and `check`, which is a strict one that writes nothing. */
export async function run({ command, flags }: Invocation, terminal: Terminal): Promise<number> {
  const isCheck = command === "check", dryRun = isCheck || flags["dry-run"];
  const options = { ...projectOptions(flags), force: flags.force, dryRun, strict: isCheck || flags.strict };
  const report = await buildOnce(options, { onProgress: (done, total) => terminal.progress(done, total) });
  const { ok, diagnostics, output, rendered, written, removed } = report,
    pages = countOf(report.pages.length, "page");
  terminal.report(diagnostics);
  terminal.detail(report);
  const summarize = (first: string): void =>
    terminal.say(`${[first, heldBack(report), tally(diagnostics)].filter(Boolean).join("; ")}.`);
  if (isCheck) summarize(`Checked ${pages}`);
  else if (!ok) summarize("Not built");
  else if (dryRun) {
    for (const path of written) terminal.say(`would write ${output}/${path}`);
    for (const path of removed) terminal.say(`would remove ${output}/${path}`);
    summarize(
      `Would build ${pages} into ${output}/: ${
        countOf(written.length, "file")
      } written, ${removed.length} removed`,
    );
  } else {
    const seconds = (performance.now() / 1000).toFixed(2);
    summarize(
      `Built ${pages} into ${output}/ in ${seconds} s: ${
        countOf(rendered.length, "file")
      } made, ${written.length} written, ${removed.length} removed`,
    );
  }
  return ok ? 0 : 1;
}
