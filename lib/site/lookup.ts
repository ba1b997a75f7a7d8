/** Finds a page by what an author types for it: a file's path, a logical path or a name. */
import { isTSXPage, withoutFormat } from "../project/content/code_files.ts";
import { isSourceName } from "../project/sources.ts";
import { remember } from "../text/memo.ts";
import { extensionOf, folderOf, nameOf, resolvePath, withoutExtension } from "../text/paths.ts";
import { logicalPath } from "./page.ts";
import type { LanguageSite, Page, Site } from "./site.ts";

type LanguageSites = readonly LanguageSite[];

const sourcesOf = new WeakMap<LanguageSite, Map<string, Page>>();
const namesOf = new WeakMap<LanguageSite, Map<string, Page[]>>();

export function languageSiteOf(languageSites: LanguageSites, code: string): LanguageSite | undefined {
  return languageSites.find(({ language }) => language.code === code);
}

/** The home page of one of the site's languages. */
export function homeOf({ languageSites }: Site, code: string): Page {
  return languageSiteOf(languageSites, code)!.home;
}

/** The folder that a page's relative references start from. */
export function folderOfPage({ source, typedPath, kind }: Page): string {
  return source ? folderOf(source.path) : kind === "page" ? folderOf(typedPath) : typedPath;
}

/** Looks from the page's folder, then from the top, in `languageSite` unless a file's name states its language. */
export function findPage(
  ref: string,
  from: Page,
  languageSite: LanguageSite,
  languageSites: LanguageSites,
): Page | undefined {
  for (const start of startsOf(ref, from)) {
    const path = resolvePath(start, ref);
    const page = path === undefined ? undefined : pageAt(path, languageSite, languageSites);
    if (page) return page;
  }
}

function startsOf(ref: string, from: Page): string[] {
  if (ref.startsWith("/")) return [""];
  return /^\.\.?(\/|$)/.test(ref) ? [folderOfPage(from)] : [folderOfPage(from), ""];
}

function pageAt(path: string, languageSite: LanguageSite, languageSites: LanguageSites): Page | undefined {
  const key = logicalPath(path.normalize());
  if (!namesFile(key, languageSite)) {
    return languageSite.byPath.get(key) ?? languageSite.byPath.get(key.replace(/(^|\/)_?index$/, ""));
  }
  // A folder may be named like a file, as "python.org" is.
  if (languageSite.byPath.has(key)) return languageSite.byPath.get(key);
  const stem = withoutFormat(key);
  const named = languageSiteOf(languageSites, extensionOf(stem));
  const wanted = named ?? languageSite;
  const ownPage = languageSite.language.settings.folderPages ? /(^|\/)(_?index|readme)$/ : /(^|\/)_?index$/;
  const logical = (named ? withoutExtension(stem) : stem).replace(ownPage, "");
  return bySource(wanted).get(key) ?? wanted.byPath.get(logical) ??
    languageSites.map((each) => bySource(each).get(key)).find(Boolean);
}

function namesFile(path: string, { language }: LanguageSite): boolean {
  return isSourceName(path, language.settings) || isTSXPage(path);
}

function bySource(languageSite: LanguageSite): ReadonlyMap<string, Page> {
  return remember(
    sourcesOf,
    languageSite,
    ({ pages }) =>
      new Map(pages.flatMap((page) => page.source ? [[logicalPath(page.source.path), page]] : [])),
  );
}

/**
 * The pages whose own name is `ref`, wherever they are. Hugo's `ref` accepts that when there is only one. A
 * page that has a file comes before a term or a folder of its name.
 */
export function findByName(
  ref: string,
  languageSite: LanguageSite,
  languageSites: LanguageSites = [languageSite],
): readonly Page[] {
  const name = logicalPath(ref.normalize().replace(/\/$/, ""));
  if (name.includes("/")) return [];
  const stem = namesFile(name, languageSite) ? withoutFormat(name) : name;
  const named = languageSiteOf(languageSites, extensionOf(stem));
  const searches: [string, LanguageSite][] = named
    ? [[withoutExtension(stem), named], [withoutExtension(stem), languageSite], [stem, languageSite]]
    : [[stem, languageSite]];
  const pages = searches.map(([key, within]) => byName(within).get(key)).find(Boolean) ?? [];
  return pages.some(({ source }) => source) ? pages.filter(({ source }) => source) : pages;
}

function byName(languageSite: LanguageSite): ReadonlyMap<string, readonly Page[]> {
  return remember(namesOf, languageSite, ({ pages }) => Map.groupBy(pages, ({ path }) => nameOf(path)));
}
