import { formatDiagnostic } from "../diagnostic.ts";
import type { BuildReport } from "../pipeline/report.ts";
import { countOf } from "../text/words.ts";
import { type Invocation, projectOptions, UsageError } from "./arguments.ts";
import { Session } from "./serve/session.ts";
import type { Terminal } from "./terminal.ts";

export async function run({ flags }: Invocation, terminal: Terminal): Promise<number> {
  const options = { ...projectOptions(flags), port: readPort(flags.port), host: flags.host };
  const stopped = Promise.withResolvers<void>();
  Deno.addSignalListener("SIGINT", stopped.resolve);
  if (Deno.build.os !== "windows") Deno.addSignalListener("SIGTERM", stopped.resolve);

  const session = await Session.start(options, newsReporter(terminal));
  terminal.print(`Serving ${session.urls.join(" and ")} (Ctrl-C stops)`);
  if (flags.open) openInBrowser(session.urls[0], terminal);
  await stopped.promise;
  await session.close();
  return 0;
}

function readPort(typed: string | undefined): number | undefined {
  if (typed === undefined) return undefined;
  if (/^\d+$/.test(typed) && Number(typed) <= 65535) return Number(typed);
  throw new UsageError(`--port must be a number up to 65535, not "${typed}"`);
}

/** Says only what a build has changed, since what the last one said is still on the screen. */
function newsReporter(terminal: Terminal): (report: BuildReport) => void {
  let said = new Set<string>();
  return (report) => {
    const { ok, diagnostics, pages, written, removed } = report;
    const changed = written.length + removed.length;
    const before = said;
    said = new Set(diagnostics.map(formatDiagnostic));
    const news = diagnostics.filter((diagnostic) => !before.has(formatDiagnostic(diagnostic)));
    if (!changed && !news.length && said.size === before.size) return;
    terminal.report(news);
    terminal.detail(report);
    const built = `Built ${countOf(pages.length, "page")}: ${countOf(changed, "file")} changed`;
    terminal.summarize(ok ? built : "Not built", report);
  };
}

function openInBrowser(url: string, terminal: Terminal): void {
  const opener = { windows: "explorer", darwin: "open" }[Deno.build.os as string] ?? "xdg-open";
  try {
    new Deno.Command(opener, { args: [url], stdin: "null", stdout: "null", stderr: "null" }).spawn().unref();
  } catch {
    terminal.report([{
      severity: "note",
      message: `no browser could be opened, since ${opener} cannot be run`,
    }]);
  }
}
