import { arrange, type Diagnostic, hasErrors, type Report } from "../diagnostic.ts";
import { runSiteCode } from "../pipeline/code/site_code.ts";
import { pluginsForProject } from "../pipeline/plugin_loader.ts";
import { modelSite } from "../pipeline/prepare.ts";
import { readProject } from "../pipeline/read_project.ts";
import { type ListedEntry, type Listing, listSite, listUntranslated } from "../site/listing.ts";
import { type Invocation, projectOptions } from "./arguments.ts";
import type { Terminal } from "./terminal.ts";

export async function run({ flags }: Invocation, terminal: Terminal): Promise<number> {
  const diagnostics: Diagnostic[] = [];
  const report: Report = (diagnostic) => diagnostics.push(diagnostic);
  const read = await readProject(projectOptions(flags), report);
  const { pages, adapters, plugins } = read.modules;
  const { active } = await pluginsForProject(read);
  const needsCode = pages.length || adapters.length || plugins.length ||
    active.some(({ beforeCode }) => beforeCode);
  const site = modelSite(
    needsCode ? (await runSiteCode(read, active, diagnostics)).project : read,
    active,
    report,
  );
  terminal.report(arrange(diagnostics).filter(({ severity }) => severity !== "note"));
  if (hasErrors(diagnostics)) return 1;
  if (flags.json) terminal.printJSON(flags.untranslated ? listUntranslated(site) : listSite(site));
  else {
    const lines = flags.untranslated ? gapLines(listUntranslated(site)) : siteLines(listSite(site));
    terminal.print(lines.join("\n"));
  }
  return flags.strict && diagnostics.some(({ severity }) => severity === "warning") ? 1 : 0;
}

function siteLines({ pages, menus }: Listing): string[] {
  const width = Math.min(60, pages.reduce((most, { url }) => Math.max(most, url.length), 0));
  const pageLines = pages.map(({ kind, url, title, source }) =>
    `${kind.padEnd(9)}${url.padEnd(width)}  ${title}${source ? `  (${source})` : ""}`
  );
  const menuLines = Object.entries(menus).flatMap(([code, named]) =>
    Object.entries(named)
      .flatMap(([name, entries]) => [`\nmenu ${name} (${code})`, ...entries.flatMap(entryLines)])
  );
  return [...pageLines, ...menuLines];
}

function entryLines({ name, url, children }: ListedEntry): string[] {
  return [`${name}  ${url ?? ""}`.trimEnd(), ...children.flatMap(entryLines)].map((line) => `  ${line}`);
}

function gapLines(gaps: ReturnType<typeof listUntranslated>): string[] {
  return Object.entries(gaps).flatMap(([code, { pages, strings }]) => [
    pages.length + strings.length ? `${code} lacks:` : `${code} lacks nothing.`,
    ...pages.map((file) => `  page    ${file}`),
    ...strings.map((id) => `  string  ${id}`),
  ]);
}
