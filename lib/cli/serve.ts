import type { BuildReport } from "../build/report.ts";
import { formatDiagnostic } from "../diagnostic.ts";
import { Session } from "../serve/serve.ts";
import { countOf } from "../text/words.ts";
import { type Invocation, projectOptions, UsageError } from "./arguments.ts";
import { heldBack, tally, type Terminal } from "./terminal.ts";

export async function run({ flags }: Invocation, terminal: Terminal): Promise<number> {
  const port = flags.port === undefined ? undefined : Number(flags.port);
  if (port !== undefined && !(/^\d+$/.test(flags.port!) && port <= 65535)) {
    throw new UsageError(`--port must be a number up to 65535, not "${flags.port}"`);
  }
  const stopped = Promise.withResolvers<void>();
  for (const signal of Deno.build.os === "windows" ? ["SIGINT"] as const : ["SIGINT", "SIGTERM"] as const) {
    Deno.addSignalListener(signal, stopped.resolve);
  }

  // What the last build said is still on the screen.
  let said = new Set<string>();
  const onBuild = (report: BuildReport): void => {
    const { ok, diagnostics, pages, written, removed } = report,
      changed = written.length + removed.length,
      wasSaid = said;
    const news = diagnostics.filter((diagnostic) => !wasSaid.has(formatDiagnostic(diagnostic)));
    said = new Set(diagnostics.map(formatDiagnostic));
    if (!changed && !news.length && said.size === wasSaid.size) return;
    terminal.report(news);
    terminal.detail(report);
    const first = ok
      ? `Built ${countOf(pages.length, "page")}: ${countOf(changed, "file")} changed`
      : "Not built";
    terminal.say(`${[first, heldBack(report), tally(diagnostics)].filter(Boolean).join("; ")}.`);
  };
  const session = await Session.start({ ...projectOptions(flags), port, host: flags.host }, onBuild);
  terminal.print(`Serving ${session.urls.join(" and ")} (Ctrl-C stops)`);
  if (flags.open) openInBrowser(session.urls[0], terminal);
  await stopped.promise;
  await session.close();
  return 0;
}

function openInBrowser(url: string, terminal: Terminal): void {
  const opener = Deno.build.os === "windows" ? "explorer" : Deno.build.os === "darwin" ? "open" : "xdg-open";
  try {
    new Deno.Command(opener, { args: [url], stdin: "null", stdout: "null", stderr: "null" }).spawn().unref();
  } catch {
    terminal.report([{
      severity: "note",
      message: `no browser could be opened, since ${opener} cannot be run`,
    }]);
  }
}
