/** Winged Spider's sites: every page at the top of the output, in the order of the plan. */
import { defaultLanguageOf } from "../../project/languages.ts";
import type { Project, Source } from "../../project/project.ts";
import { urlOf } from "../../site/addresses/urls.ts";
import type { LanguagePages } from "../../site/hooks.ts";
import { createPage, logicalPath } from "../../site/page.ts";
import { holdOf } from "../../site/page_dates.ts";
import { readPageFields } from "../../site/page_fields.ts";
import type { HoldReason, Kind, ModelReport, Page } from "../../site/site.ts";
import type { Fields } from "../../text/fields.ts";
import { extensionOf, folderOf, foldersAbove, nameOf, withoutExtension } from "../../text/paths.ts";
import type { PlanLine } from "./plan.ts";

/** `A/B c` is `a-b-c.html`, `A/A` is `a.html`, and `Home` is `index.html`. */
function flatName(typedPath: string): string {
  const folder = folderOf(typedPath);
  const path = nameOf(folder).toLowerCase() === nameOf(typedPath).toLowerCase() ? folder : typedPath;
  const name = path.replace(/[^a-z\d.]/gi, (character) => "-".repeat(byteLength(character))).toLowerCase();
  return `${name === "home" ? "index" : name}.html`;
}

/** In UTF-8. Each half of a surrogate pair stands for two of its four bytes. */
function byteLength(unit: string): number {
  if (unit < "\x80") return 1;
  return unit < "\u0800" || !unit.isWellFormed() ? 2 : 3;
}

/** Each line of the plan is a page: a folder is a section, and a link is a page with an address and no file. */
export function buildFlatTree(
  plan: readonly PlanLine[],
  project: Project,
  report: ModelReport,
): LanguagePages {
  const language = defaultLanguageOf(project.languages);
  const create = (kind: Kind, typedPath: string, source?: Source, typed: Fields = {}): Page => {
    const name = nameOf(typedPath);
    const origin = { file: source?.file, name, commitDate: source && project.commitDates[source.file] };
    const stated = readPageFields(source?.outline.frontMatter ?? typed, origin, language, report);
    // A menu shows the file's name, as Winged Spider's does, whatever the title is.
    const fields = { ...stated, linkTitle: stated.linkTitle ?? name };
    const page = createPage(
      { kind, language, typedPath, source },
      logicalPath(typedPath),
      fields,
      fields.title ?? name,
    );
    return {
      ...page,
      // Folders that differ by case alone are two pages.
      id: source ? page.id : `${language.code}:${typedPath}/`,
      // Every HTML file without front matter is copied, a fragment too.
      isCopied: source?.outline.isWhole !== undefined,
      entries: kind === "page" ? undefined : [],
    };
  };
  const sources = new Map(project.sources.map((source) => [source.path, source]));
  const held = new Map<Page, HoldReason>();
  const pageOf = ({ kind, path, url }: PlanLine): Page | undefined => {
    if (kind === "folder") return create("section", path);
    if (kind === "link") {
      const link = create("page", path, undefined, { menuurl: url });
      // Two links may have one label.
      return Object.assign(link, { id: `${link.id} ${url}`, url });
    }
    const source = sources.get(path);
    if (!source) return undefined;
    const typedPath = withoutExtension(path);
    const isHome = !path.includes("/") && flatName(typedPath) === "index.html";
    const page = create(isHome ? "home" : "page", typedPath, source);
    const hold = holdOf(page.fields, language, project.now);
    if (!hold) return publish(page);
    held.set(page, hold);
  };

  const lines = withoutHeldFolders(plan.flatMap((line) => pageOf(line) ?? []), held);
  const home = lines.find(({ kind }) => kind === "home") ?? create("home", "Home");
  hangInFolders(lines, home);
  const pages = [home, ...lines.filter((page) => page !== home && (page.source || page.kind === "section"))];
  const byPath = new Map([["", home], ...pages.map((page) => [page.path, page] as const)]);
  return { language, title: language.settings.folderTitle, home, pages, byPath, held };
}

function publish(page: Page): Page {
  const { language, language: { settings } } = page;
  page.route = flatName(page.typedPath);
  page.url = urlOf(language, page.route);
  if (extensionOf(page.source?.path ?? "") === "pgn") {
    page.download = `assets/${withoutExtension(page.route)}.pgn`;
  }
  const names = page.fields.outputs ?? settings.outputs[page.kind];
  const formats = settings.formats.filter(({ name }) =>
    name === "html" || (names.includes(name) && name !== "rss")
  );
  page.outputs = formats.map((format) => {
    // `index.print` gives `a.print.html`, and `llms` gives `a.llms.txt`.
    const infix = format.baseName.replace(/^index\b/, "").replace(/[^\w.-]/g, "-").replace(/^\w/, ".$&");
    return { format, route: `${withoutExtension(page.route)}${infix}${nameOf(format.ending)}` };
  });
  return page;
}

/** A folder that has nothing but pages which are held back is not in the menus either. */
function withoutHeldFolders(lines: readonly Page[], held: ReadonlyMap<Page, HoldReason>): readonly Page[] {
  if (!held.size) return lines;
  const foldersOf = (pages: readonly Page[]): Set<string> =>
    new Set(pages.flatMap(({ typedPath }) => [...foldersAbove(typedPath)]));
  const emptied = foldersOf([...held.keys()]).difference(
    foldersOf(lines.filter(({ kind }) => kind !== "section")),
  );
  return lines.filter(({ kind, typedPath }) => kind !== "section" || !emptied.has(typedPath));
}

/** A folder links to its first file. One with no file gets an empty page. */
function hangInFolders(lines: readonly Page[], home: Page): void {
  const sections = lines.filter(({ kind }) => kind === "section");
  const folders = new Map([["", home], ...sections.map((page) => [page.typedPath, page] as const)]);
  for (const page of lines) {
    const folder = folders.get(folderOf(page.typedPath))!;
    folder.entries!.push(page);
    if (page !== home) page.parent = folder;
  }
  for (const folder of folders.values()) {
    const first = folder.source ? folder : folder.entries!.find(({ source }) => source);
    if (first) Object.assign(folder, { route: first.route, url: first.url });
    else publish(folder);
    // A folder's own page stands for the folder, and is not listed below it as well.
    const own = first && nameOf(first.path) === nameOf(folder.path) ? first : undefined;
    folder.children = folder.entries!.filter((page) => page !== own);
  }
}
