/** The part of each sidebar menu that one page shows. Its size does not depend on the site's. */
import type { SidebarItem, SidebarMenu } from "../../contract/navigation.ts";
import { type Fields, isTable, toFlag, toList, toText } from "../../text/fields.ts";
import { hash } from "../../text/hash.ts";
import { escapeHTML } from "../../text/html.ts";
import { remember } from "../../text/memo.ts";
import { listOf, readingOrder } from "../lists.ts";
import { findPage, languageSiteOf } from "../lookup.ts";
import { ancestorsOf, linkTitleOf, paramOf } from "../page.ts";
import { manualOf, shapeOf } from "../shape/shapes.ts";
import type { LanguageSite, Page, Site } from "../site.ts";
import { menuTree, type Node, type NodeTree, pageTree } from "./sidebar_trees.ts";

interface WholeMenu extends Omit<SidebarMenu, "items"> {
  readonly tree: NodeTree;
  /** Whether the tree is made of a menu's entries, and not of pages. */
  readonly isOfEntries?: boolean;
}

interface TitledTree {
  readonly title: string;
  readonly tree: NodeTree;
}

/** The most entries of one level that a page holds. */
const WINDOW = 40;
/** How many entries `alwaysopen` may add to a menu, outside the reader's own branch. */
const SPARE = 120;
const DEFAULT_MENUS: readonly Fields[] = [{ type: "page", identifier: "home" }, {
  type: "menu",
  identifier: "shortcuts",
}];

/** Several components of a page ask for its sidebar in turn. To keep every page's would only take memory. */
const latest = new WeakMap<Site, { readonly page: Page; readonly menus: readonly SidebarMenu[] }>();
const closedItems = new WeakMap<Node, SidebarItem>();
/** The open entries that look the same in all pages: the reader is not in them, and nothing in them can open. */
const openItems = new WeakMap<Node, SidebarItem>();
const digests = new WeakMap<SidebarItem, string>();

export function sidebarOf(page: Page, site: Site): readonly SidebarMenu[] {
  const known = latest.get(site);
  if (known?.page === page) return known.menus;
  const menus = menusOf(page, site)
    .map(({ identifier, main, title, tree }) => ({ identifier, main, title, items: show(tree, page) }))
    .filter(({ items }) => items.length);
  latest.set(site, { page, menus });
  return menus;
}

/** The children of every entry that can be opened in any of a language's sidebars, by `branch`. */
export function branchesOf(languageSite: LanguageSite, site: Site): [string, SidebarItem[]][] {
  const stating = languageSite.pages.filter(({ kind, fields: { params } }) =>
    kind === "home" || kind === "section" || params.sidebarmenus || params.shape
  );
  const trees = new Set(stating.flatMap((page) => menusOf(page, site).map(({ tree }) => tree)));
  const branches = new Map<string, SidebarItem[]>();
  const add = ({ key, children }: Node): void => {
    if (!children.length || branches.has(key)) return;
    branches.set(key, children.map(closedItemOf));
    children.forEach(add);
  };
  for (const { root, byURL } of trees) {
    add(root);
    // A hidden section is not below the root, but shows while a reader is in it.
    byURL.forEach(add);
  }
  return [...branches];
}

/** The order of "previous" and "next": that of the tree of pages, unless only menus have the page in its sidebar. */
export function readingOrderAt(page: Page, site: Site): readonly Page[] {
  const languageSite = languageSiteOf(site.languageSites, page.language.code)!;
  const menus = Array.isArray(paramOf(page, "sidebarmenus")) ? menusOf(page, site) : [];
  const ofEntries = menus.filter(({ isOfEntries }) => isOfEntries);
  const hasPage = ({ tree }: WholeMenu): boolean => page === languageSite.home || tree.byURL.has(page.url);
  if (!ofEntries.some(hasPage) || menus.some((menu) => !menu.isOfEntries && hasPage(menu))) {
    return readingOrder(manualOf(page, languageSite));
  }
  return listOf(languageSite, `reading ${ofEntries.map(({ identifier }) => identifier)}`, () => {
    const pages = new Map(languageSite.pages.filter(({ url }) => url).map((each) => [each.url, each]));
    const urls = new Set(ofEntries.flatMap(({ tree }) => [...tree.byURL.keys()]));
    const { url: start } = languageSite.home;
    return [...urls.has(start) ? [] : [start], ...urls].flatMap((url) => pages.get(url) ?? []);
  });
}

function menusOf(page: Page, site: Site): WholeMenu[] {
  const setting = paramOf(page, "sidebarmenus");
  if (setting === false) return [];
  const stated = toList(setting).filter(isTable);
  const languageSite = languageSiteOf(site.languageSites, page.language.code)!;
  if (!toFlag(setting) && !stated.length) {
    if (shapeOf(page, languageSite) !== "manual") return [];
    const top = manualOf(page, languageSite);
    if (top !== languageSite.home) return [menuOfSection(top, site)];
  }
  return (stated.length ? stated : DEFAULT_MENUS).flatMap((menu) => {
    const isOfPages = menu.type === "page";
    const identifier = toText(menu.identifier) ?? "";
    const found = isOfPages ? menuOfPages(menu, languageSite, site) : menuOfEntries(identifier, languageSite);
    if (!found) return [];
    const isUntitled = toFlag(menu.disabletitle) ??
      (isOfPages || (identifier === "shortcuts" && toFlag(paramOf(page, "disableShortcutsTitle"))));
    const title = isUntitled ? undefined : found.title;
    return {
      identifier,
      main: toFlag(menu.main) ?? isOfPages,
      title,
      tree: found.tree,
      isOfEntries: !isOfPages,
    };
  });
}

/** A manual within a site of another shape has its own tree, below a link to its top. */
function menuOfSection(top: Page, site: Site): WholeMenu {
  const label = escapeHTML(toText(top.fields.params.menutitle) ?? linkTitleOf(top));
  const title = top.url ? `<a href="${escapeHTML(top.url)}">${label}</a>` : label;
  return { identifier: top.path, main: true, title, tree: pageTree(top, site) };
}

function menuOfPages(menu: Fields, languageSite: LanguageSite, site: Site): TitledTree | undefined {
  const top = findPage(toText(menu.pageref) || "/", languageSite.home, languageSite, site.languageSites);
  return top && { title: escapeHTML(toText(top.fields.params.menutitle) ?? ""), tree: pageTree(top, site) };
}

function menuOfEntries(identifier: string, { menus, home }: LanguageSite): TitledTree | undefined {
  const entries = menus.get(identifier.toLowerCase());
  if (!entries?.length) return undefined;
  const tree = menuTree(identifier, entries, home);
  const [first] = tree.root.children;
  // A lone entry without a link is the title of those below it.
  const isTitle = entries.length === 1 && !first.url && first.children.length > 0;
  return isTitle ? { title: first.label, tree: { ...tree, root: first } } : { title: "", tree };
}

/** The entries from a page's own up to the root, each with the one below it. */
function trailOf(page: Page, { byURL }: NodeTree): Map<Node, Node | undefined> {
  const trail = new Map<Node, Node | undefined>();
  const nearest = byURL.get(page.url) ?? ancestorsOf(page).map(({ url }) => byURL.get(url)).find(Boolean);
  for (let node = nearest, below: Node | undefined; node; below = node, node = node.parent) {
    trail.set(node, below);
  }
  return trail;
}

function show(tree: NodeTree, page: Page): SidebarItem[] {
  const current = tree.byURL.get(page.url);
  const trail = trailOf(page, tree);
  let spare = SPARE;

  const opens = (node: Node, depth: number): boolean => {
    if (trail.has(node)) return true;
    const cost = Math.min(WINDOW, node.children.length);
    // Without a script, what is below an entry without a page could not be reached.
    const wantsOpen = node.alwaysOpen ?? (depth > 0 || !node.url);
    if (!wantsOpen || !cost || cost > spare) return false;
    spare -= cost;
    return true;
  };

  const level = (parent: Node, depth: number): SidebarItem[] => {
    const { children, key, url } = parent;
    const onTrail = trail.get(parent);
    const start = Math.max(0, Math.min((onTrail?.index ?? 0) - WINDOW / 2, children.length - WINDOW));
    const end = Math.min(start + WINDOW, children.length);
    const shown = children.slice(start, end);
    const isHidden = onTrail && children[onTrail.index] !== onTrail;
    if (isHidden) shown.splice(onTrail.index - start, 0, onTrail);

    const more = (count: number, nearest: Node): SidebarItem[] =>
      count ? [{ label: "", url: url || nearest.url, branch: key, more: count }] : [];
    const items = shown.map((node) => {
      if (!opens(node, depth)) return closedItemOf(node);
      if (trail.has(node) || hasGrandchildren(node)) {
        return itemOf(node, node === current, level(node, depth + 1));
      }
      return remember(openItems, node, () => shared(itemOf(node, false, level(node, depth + 1))));
    });
    return [...more(start, children[start - 1]), ...items, ...more(children.length - end, children[end])];
  };
  return level(tree.root, 0);
}

/** An entry that is closed, and is not the reader's own, is one object in all pages. */
function closedItemOf(node: Node): SidebarItem {
  return remember(closedItems, node, () => shared(itemOf(node)));
}

function shared(item: SidebarItem): SidebarItem {
  Object.freeze(item.children);
  digests.set(Object.freeze(item), hash(JSON.stringify(item)));
  return item;
}

function hasGrandchildren({ children }: Node): boolean {
  return children.slice(0, WINDOW).some((child) => child.children.length > 0);
}

export function isShared(item: SidebarItem): boolean {
  return digests.has(item);
}

/** Changes whenever anything in a sidebar does, without going through the entries that pages share. */
export function digestOfSidebar(menus: readonly SidebarMenu[]): string {
  const describe = (items: readonly SidebarItem[] = []): string => {
    let text = "[";
    for (const item of items) {
      text += digests.get(item) ?? JSON.stringify({ ...item, children: undefined }) + describe(item.children);
    }
    return `${text}]`;
  };
  return hash(menus.map(({ items, ...menu }) => JSON.stringify(menu) + describe(items)).join());
}

function itemOf(node: Node, current = false, children?: readonly SidebarItem[]): SidebarItem {
  const { label, url, pre, post, collapsible, key } = node;
  const canOpen = node.children.length > 0 && (collapsible || !url);
  return {
    label,
    url,
    pre: pre || undefined,
    post: post || undefined,
    current: current || undefined,
    branch: canOpen ? key : undefined,
    children: children?.length ? children : undefined,
  };
}
