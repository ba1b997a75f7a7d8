/** Hugo's menus, from configuration, front matter and `sectionPagesMenu`. */
import type { MenuItem } from "../../project/settings/menu_items.ts";
import { remember } from "../../text/memo.ts";
import { comparePaths, resolvePath } from "../../text/paths.ts";
import { didYouMean } from "../../text/suggest.ts";
import { isAbsoluteURL, joinURL, splitURL } from "../../text/urls.ts";
import { findByName, findPage } from "../lookup.ts";
import { markupOf } from "../markup.ts";
import { compareWeights } from "../order.ts";
import { isIgnoredLink, linkTitleOf } from "../page.ts";
import type { LanguageSite, MenuEntry, ModelReport, Page, Site } from "../site.ts";
import { findString } from "../strings.ts";
import { resolveMenuURL } from "./menu_urls.ts";

const SOURCE = /\.(md|markdown)$/i;

/** An entry with what was stated for it. */
interface Placed {
  readonly item: MenuItem;
  /** Its name before translation, by which other entries may know it. */
  readonly name: string;
  readonly entry: MenuEntry;
}

export function buildMenus(
  languageSite: LanguageSite,
  { project, languageSites, claims }: Site,
  report: ModelReport,
): Map<string, MenuEntry[]> {
  const { language, home, pages } = languageSite;

  /** What an entry of the configuration leads to. Relearn lets it refer to a file too. */
  const targetOf = ({ menu, pageRef = "", url = "", place }: MenuItem): Page | string => {
    const { path } = splitURL(pageRef || (SOURCE.test(url) && !isAbsoluteURL(url) ? url : ""));
    if (!path) return url;
    const page = findPage(path, home, languageSite, languageSites) ??
      findByName(path, languageSite, languageSites).at(0);
    if (page) return page;
    const file = [...project.assets, ...project.statics].find((each) => each.path === resolvePath(path));
    if (!file && !url && !isIgnoredLink(path, home)) {
      report({
        severity: "warning",
        ...place,
        message: `the menu "${menu}" refers to "${path}", which is no page`,
      });
    }
    return file ? `/${file.path}` : url;
  };

  const addressOf = (typed: string, { menu, place }: MenuItem): string => {
    const { url, isDead } = resolveMenuURL(typed, language, claims);
    const message = `the menu "${menu}" links to "${typed}", which is not in the site`;
    if (isDead && !isIgnoredLink(typed, home)) report({ severity: "note", ...place, message });
    return url;
  };

  /** @param author The page whose front matter states the entry. */
  const place = (item: MenuItem, author?: Page): Placed => {
    const target = author ?? targetOf(item);
    const page = typeof target === "string" ? undefined : target;
    const { query, fragment } = splitURL(item.pageRef ?? "");
    const { identifier = "", name = page ? linkTitleOf(page) : "" } = item;
    const translated = identifier &&
      findString(project.strings[language.code] ?? {}, identifier, language.locale);
    const entry: MenuEntry = {
      identifier,
      name: translated || name,
      title: item.title ?? "",
      url: page?.url
        ? joinURL(page.url, query, fragment)
        : addressOf(typeof target === "string" ? target : item.url ?? "", item),
      weight: item.weight || (page?.fields.weight ?? 0),
      pre: markupOf(author, item.pre),
      post: markupOf(author, item.post),
      params: item.params,
      page,
      children: [],
    };
    return { item, name, entry };
  };

  const authors = pages.filter(({ fields }) => fields.menuItems.length && fields.list !== "never");
  const stated = [
    ...language.menuItems.map((item) => place(item)),
    ...authors.flatMap((page) => page.fields.menuItems.map((item) => place(item, page))),
  ];
  const automatic = sectionItems(home, stated).map(([item, section]) => place(item, section));
  const byMenu = Map.groupBy([...stated, ...automatic], ({ item }) => item.menu);
  return new Map([...byMenu].map(([menu, placed]) => [menu, nest(withoutTwins(placed, report), report)]));
}

/** For `sectionPagesMenu`, an entry for each section at the top that has none yet. */
function sectionItems(home: Page, stated: readonly Placed[]): [MenuItem, Page][] {
  const menu = home.language.settings.sectionPagesMenu;
  if (!menu) return [];
  const inMenu = stated.filter(({ item }) => item.menu === menu);
  const isStated = (section: Page): boolean =>
    inMenu.some((each) => keyOf(each) === section.path || each.entry.page === section);
  return home.children.filter((page) => page.kind === "section" && !isStated(page))
    .map((section) => [{ menu, identifier: section.path, params: {}, place: {} }, section]);
}

function keyOf({ item, name }: Placed): string {
  return item.identifier ?? name;
}

function warn({ item, name }: Placed, problem: string, hint: string | undefined, report: ModelReport): void {
  const message = `"${name}" in the menu "${item.menu}" ${problem}`;
  // The configuration knows the line of an entry. In front matter it is that of the menu's name.
  report(
    { severity: "warning", ...item.place, message, hint },
    item.place.line ? undefined : `menu.${item.menu}`,
  );
}

/** A menu has one entry for each identifier, or for each name where there is none. */
function withoutTwins(placed: readonly Placed[], report: ModelReport): Placed[] {
  const seen = new Set<string>();
  return placed.filter((each) => {
    const key = keyOf(each);
    const isTwin = key !== "" && seen.has(key);
    if (isTwin) {
      warn(each, `was left out: another entry is "${key}" too`, "give each its own identifier", report);
    }
    seen.add(key);
    return !isTwin;
  });
}

/** A parent that is missing is made, without a link. An entry that would be below itself stands at the top. */
function nest(placed: readonly Placed[], report: ModelReport): MenuEntry[] {
  const byKey = new Map([
    ...placed.toReversed().map(({ name, entry }) => [name, entry] as const),
    ...placed.map((each) => [keyOf(each), each.entry] as const),
  ]);
  const top: MenuEntry[] = [];
  const made = new Map<string, MenuEntry>();
  const parentNamed = (name: string, child: Placed): MenuEntry => {
    if (byKey.has(name)) return byKey.get(name)!;
    return remember(made, name, () => {
      const others = placed.filter(({ item }) => item.parent === name).length - 1;
      const also = others
        ? `, and so ${others === 1 ? "has 1 other entry" : `have ${others} other entries`}`
        : "";
      const hint = didYouMean(name, byKey.keys());
      warn(child, `has the parent "${name}", which is not there${also}`, hint, report);
      return bareEntry(name);
    });
  };
  const parents = new Map<MenuEntry, MenuEntry>();
  for (const each of placed) {
    const { item, entry } = each;
    const parent = item.parent === undefined ? undefined : parentNamed(item.parent, each);
    let above = parent;
    while (above && above !== entry) above = parents.get(above);
    if (above) warn(each, `is its own ancestor, through "${item.parent}"`, undefined, report);
    else if (parent) parents.set(entry, parent);
    (parents.get(entry)?.children ?? top).push(entry);
  }
  for (const { children } of new Set(parents.values())) children.sort(compareEntries);
  return top.concat([...made.values()]).sort(compareEntries);
}

/** An entry with nothing but its name. */
export function bareEntry(name: string): MenuEntry {
  return { identifier: "", name, title: "", url: "", weight: 0, pre: "", post: "", params: {}, children: [] };
}

function compareEntries(a: MenuEntry, b: MenuEntry): number {
  return compareWeights(a.weight, b.weight) || comparePaths(a.name.toLowerCase(), b.name.toLowerCase()) ||
    comparePaths(a.name, b.name) || comparePaths(a.identifier, b.identifier);
}
