/** Winged Spider's sites: every page at the top of the output, in the order of the plan. */
import type { Language } from "../project/languages.ts";
import type { Project, Source } from "../project/project.ts";
import { formatOf } from "../project/sources.ts";
import type { Fields } from "../text/fields.ts";
import { folderOf, nameOf, withoutExtension } from "../text/paths.ts";
import { createPage, type Seed } from "./page.ts";
import { readPageFields } from "./page_fields.ts";
import type { Hold, ModelReport, Page } from "./site.ts";
import { holdOf } from "./tree.ts";
import { urlOf } from "./urls.ts";

export interface FlatTree {
  readonly language: Language;
  readonly home: Page;
  readonly pages: Page[];
  readonly byPath: Map<string, Page>;
  readonly held: Map<Page, Hold>;
}

/** `A/B c` is `a-b-c.html`, `A/A` is `a.html`, and `Home` is `index.html`. */
export function flatName(typedPath: string): string {
  const folder = folderOf(typedPath);
  const path = nameOf(folder).toLowerCase() === nameOf(typedPath).toLowerCase() ? folder : typedPath;
  const name = path.replace(/[^a-z\d.]/gi, (character) => "-".repeat(byteLength(character))).toLowerCase();
  return `${name === "home" ? "index" : name}.html`;
}

/** In UTF-8. Each half of a surrogate pair stands for two of its four bytes. */
function byteLength(unit: string): number {
  return unit < "\x80" ? 1 : unit < "\u0800" || !unit.isWellFormed() ? 2 : 3;
}

export function buildFlatTree(project: Project, language: Language, report: ModelReport): FlatTree {
  const sources = new Map(project.sources.map((source) => [source.path, source]));
  const pages: Page[] = [], held = new Map<Page, Hold>();
  const create = (kind: Seed["kind"], typedPath: string, source?: Source, typed: Fields = {}): Page => {
    const name = nameOf(typedPath),
      origin = { file: source?.file, name, commitDate: source && project.commitDates[source.file] };
    const fields = readPageFields(source?.outline.frontMatter ?? typed, origin, language.settings, report);
    const page = createPage({ kind, language, typedPath, source }, {
      ...fields,
      linkTitle: fields.linkTitle ?? name,
    }, fields.title ?? name);
    return Object.assign(page, kind === "page" ? {} : { entries: [] });
  };
  const publish = (page: Page): void => {
    page.route = flatName(page.typedPath);
    page.url = urlOf(language, page.route);
    const names = page.fields.outputs ?? language.settings.outputs[page.kind];
    page.outputs = language.settings.formats.filter(({ name }) =>
      name === "html" || (names.includes(name) && name !== "rss")
    )
      .map((format) => ({
        format,
        route: `${withoutExtension(page.route)}${
          format.baseName.replace(/^index/, "").replace(/^\w/, ".$&")
        }.${format.suffix}`,
      }));
  };

  const placed = (project.plan ?? []).flatMap(({ kind, path, url }) => {
    const source = kind === "file" ? sources.get(path) : undefined,
      typedPath = source ? withoutExtension(path) : path;
    if (kind === "file" && !source) return [];
    const isHome = source && !path.includes("/") && flatName(typedPath) === "index.html";
    const page = create(kind === "folder" ? "section" : isHome ? "home" : "page", typedPath, source, {
      menuurl: url,
    });
    const hold = holdOf(page.fields, language, project.now);
    if (hold) return held.set(page, hold), [];
    if (source) publish(page);
    else page.url = url ?? "";
    return page;
  });
  const home = placed.find(({ kind }) => kind === "home") ?? create("home", "Home");
  const folders = new Map([
    ["", home],
    ...placed.filter(({ kind }) => kind === "section").map((page) => [page.typedPath, page] as const),
  ]);
  for (const page of placed) {
    const folder = folders.get(folderOf(page.typedPath))!;
    folder.entries!.push(page);
    if (page !== home) page.parent = folder;
    if (page !== home && (page.source || page.kind === "section")) pages.push(page);
  }
  for (const folder of folders.values()) {
    const first = folder.source ? folder : folder.entries!.find(({ source }) => source);
    if (first) Object.assign(folder, { route: first.route, url: first.url });
    else publish(folder);
    // A folder's own page stands for the folder, and is not listed below it as well.
    folder.children = folder.entries!.filter((page) =>
      page !== folder && !(page === first && nameOf(page.path) === nameOf(folder.path))
    );
  }
  pages.unshift(home);
  return {
    language,
    home,
    pages,
    byPath: new Map([["", home], ...pages.map((page) => [page.path, page] as const)]),
    held,
  };
}

/** Whether a page's file is copied as it is. */
export function isCopied({ source, language }: Page): boolean {
  if (!source || formatOf(source.path) !== "html") return false;
  return source.outline.isWhole === true || (language.settings.flat && source.outline.isWhole === false);
}

/** Where the games of a chess page are offered for download. */
export function downloadOf(page: Page): string {
  return `assets/${withoutExtension(page.route)}.pgn`;
}
