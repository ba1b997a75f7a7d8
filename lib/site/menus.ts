/** Hugo's menus, from configuration, front matter and `sectionPagesMenu`. */
import type { MenuItem } from "../project/menu_items.ts";
import type { Project } from "../project/project.ts";
import { comparePaths, resolvePath } from "../text/paths.ts";
import { didYouMean } from "../text/suggest.ts";
import { encodeURL, isScriptURL, joinURL, splitURL } from "../text/urls.ts";
import { findByName, findPage } from "./lookup.ts";
import { markupOf } from "./markup.ts";
import { compareWeights } from "./order.ts";
import { isIgnoredLink, linkTitleOf } from "./page.ts";
import type { Edition, MenuEntry, ModelReport, Page } from "./site.ts";
import { findString } from "./strings.ts";

interface Placed {
  readonly item: MenuItem;
  readonly entry: MenuEntry;
}

/** An entry's identifier may have its name in the language's translation table. */
export function buildMenus(
  edition: Edition,
  editions: readonly Edition[],
  project: Project,
  report: ModelReport,
): Map<string, MenuEntry[]> {
  const { language, home, pages } = edition, { sectionPagesMenu } = language.settings;
  const place = (item: MenuItem, author?: Page): Placed => {
    const { path, query, fragment } = splitURL(item.pageRef ?? "");
    const page = author ??
      (path ? findPage(path, home, edition, editions) ?? findByName(path, edition).at(0) : undefined);
    // Relearn lets an entry refer to a file too.
    const file = path && !page
      ? [...project.assets, ...project.statics].find((each) => each.path === resolvePath(path))
      : undefined;
    if (path && !page && !file && !item.url && !isIgnoredLink(path, home)) {
      report({
        severity: "warning",
        ...item.place,
        message: `the menu "${item.menu}" refers to "${path}", which is no page`,
      });
    }
    const name = item.name ?? (page && linkTitleOf(page)) ?? "";
    const entry: MenuEntry = {
      identifier: item.identifier ?? "",
      name: (item.identifier &&
        findString(project.strings[language.code] ?? {}, item.identifier, language.locale)) || name,
      title: item.title ?? "",
      url: page?.url
        ? joinURL(page.url, query, fragment)
        : underRoot(file ? `/${file.path}` : item.url ?? "", language.root),
      weight: item.weight ?? page?.fields.weight ?? 0,
      pre: markupOf(author, item.pre),
      post: markupOf(author, item.post),
      params: item.params,
      page,
      children: [],
    };
    return { item: { ...item, name }, entry };
  };
  const placed = [
    ...language.menuItems.map((item) => place(item)),
    ...pages.flatMap((page) =>
      page.fields.list === "never" ? [] : page.fields.menuItems.map((item) => place(item, page))
    ),
  ];
  for (const section of sectionPagesMenu ? home.children.filter(({ kind }) => kind === "section") : []) {
    const isStated = placed.some(({ item, entry }) =>
      item.menu === sectionPagesMenu && (item.identifier === section.path || entry.page === section)
    );
    if (!isStated) {
      placed.push(
        place({ menu: sectionPagesMenu!, identifier: section.path, params: {}, place: {} }, section),
      );
    }
  }
  return new Map(
    [...Map.groupBy(placed, ({ item }) => item.menu)].map((
      [menu, entries],
    ) => [menu, nestEntries(entries, report)]),
  );
}

function underRoot(url: string, root: string): string {
  if (isScriptURL(url)) return "";
  const encoded = /^\/(?!\/)/.test(url) ? encodeURL(url) : url;
  return /^\/(?!\/)/.test(url) && root && !encoded.startsWith(root) ? root + encoded.slice(1) : encoded;
}

/** An entry whose parent is missing, or is below it, stands at the top. */
function nestEntries(placed: readonly Placed[], report: ModelReport): MenuEntry[] {
  const warn = ({ item }: Placed, problem: string, hint?: string): void =>
    report({
      severity: "warning",
      ...item.place,
      message: `"${item.name}" in the menu "${item.menu}" ${problem}`,
      hint,
    }, item.place.line ? undefined : "menu");
  const byKey = new Map(placed.toReversed().map((each) => [each.item.identifier ?? each.item.name!, each]));
  const byName = new Map(placed.toReversed().map((each) => [each.item.name!, each]));
  const parents = new Map<Placed, Placed>(), top: MenuEntry[] = [];
  for (const each of placed) {
    const wanted = each.item.parent,
      parent = wanted === undefined ? undefined : byKey.get(wanted) ?? byName.get(wanted);
    let above = parent;
    while (above && above !== each) above = parents.get(above);
    if (above) warn(each, `is its own ancestor, through "${wanted}"`);
    else if (parent) parents.set(each, parent);
    else if (wanted) {
      warn(each, `has the parent "${wanted}", which is not there`, didYouMean(wanted, byKey.keys()));
    }
    (parents.get(each)?.entry.children ?? top).push(each.entry);
  }
  for (const entries of [top, ...placed.map(({ entry }) => entry.children)]) {
    entries.sort((a, b) =>
      compareWeights(a.weight, b.weight) || comparePaths(a.name.toLowerCase(), b.name.toLowerCase()) ||
      comparePaths(a.identifier, b.identifier)
    );
  }
  return top;
}
