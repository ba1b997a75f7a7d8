/** What `list` prints. */
import type { Language } from "../project/languages.ts";
import { descendantsOf, permalinkOf } from "./page.ts";
import type { Kind, MenuEntry, Page, Site } from "./site.ts";
import { idsOf } from "./strings.ts";

interface ListedPage {
  readonly kind: Kind;
  readonly lang: string;
  readonly url: string;
  readonly title: string;
  readonly source: string | null;
  readonly date: string | null;
  readonly parent: string | null;
  readonly children: readonly string[];
  readonly translations: readonly string[];
}

export interface ListedEntry {
  readonly name: string;
  readonly url: string | null;
  readonly children: readonly ListedEntry[];
}

export interface Listing {
  readonly pages: readonly ListedPage[];
  /** By language, then by name. */
  readonly menus: Readonly<Record<string, Record<string, readonly ListedEntry[]>>>;
}

export function listSite({ languageSites }: Site): Listing {
  const addressesOf = (pages: readonly Page[]): string[] => pages.filter(({ url }) => url).map(permalinkOf);
  const inOrder = languageSites.flatMap((
    { home, pages },
  ) => [...new Set([home, ...descendantsOf(home), ...pages])]);
  const pages = inOrder.filter(({ outputs }) => outputs.length).map((page): ListedPage => ({
    kind: page.kind,
    lang: page.language.code,
    url: permalinkOf(page),
    title: page.title,
    source: page.source?.file ?? null,
    date: page.date?.toISOString() ?? null,
    parent: page.parent?.url ? permalinkOf(page.parent) : null,
    children: addressesOf(page.children),
    translations: addressesOf(page.translations),
  }));
  const listEntry = ({ name, url, children }: MenuEntry): ListedEntry => ({
    name,
    url: url || null,
    children: children.map(listEntry),
  });
  const menus = languageSites.map(({ language, menus }) => [
    language.code,
    Object.fromEntries([...menus].map(([name, entries]) => [name, entries.map(listEntry)])),
  ]);
  return { pages, menus: Object.fromEntries(menus) };
}

/** For each language, the files and the strings that some other language has and it lacks. */
export function listUntranslated(
  { languageSites, main, project }: Site,
): Record<string, { pages: string[]; strings: string[] }> {
  const isWritten = ({ source, isFallback }: Page): boolean => source !== undefined && !isFallback;
  const pages = [...new Set([main, ...languageSites])].flatMap((languageSite) =>
    languageSite.pages.filter(isWritten)
  );
  const seen = new Set<Page>();
  /** Each page with its translations. The first of each group is the one to translate from. */
  const groups: Page[][] = [];
  for (const page of pages) {
    if (seen.has(page)) continue;
    const group = [page, ...page.translations.filter(isWritten)];
    groups.push(group);
    for (const each of group) seen.add(each);
  }
  const lackedBy = (language: Language): string[] =>
    groups.filter((group) => group.every((page) => page.language !== language)).map(([page]) =>
      page.source!.file
    );
  const idsIn = (code: string): Set<string> => new Set(idsOf(project.strings[code] ?? {}));
  const ids = languageSites.reduce(
    (union, { language }) => union.union(idsIn(language.code)),
    new Set<string>(),
  );
  return Object.fromEntries(languageSites.map(({ language }) => [language.code, {
    pages: lackedBy(language),
    strings: [...ids.difference(idsIn(language.code))].sort(),
  }]));
}
