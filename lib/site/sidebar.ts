/** The part of each sidebar menu that one page shows. Its size does not depend on the site's. */
import { isTable, toFlag, toList, toText } from "../text/fields.ts";
import { escapeHTML } from "../text/html.ts";
import { editionOf, findPage } from "./lookup.ts";
import { ancestorsOf, paramOf } from "./page.ts";
import { menuTree, type Node, type NodeTree, pageTree } from "./sidebar_trees.ts";
import type { Edition, Page, Site } from "./site.ts";

/** One of the menus in a sidebar. */
export interface SidebarMenu {
  /** Its `identifier` in `sidebarmenus`. */
  readonly identifier: string;
  /** Whether it is set in the larger type. */
  readonly main: boolean;
  /** HTML. Empty when the translation tables have it, and unset when it is not shown. */
  readonly title?: string;
  /** Its first level. */
  readonly items: readonly SidebarItem[];
}

/** A line of a sidebar menu. */
export interface SidebarItem {
  /** HTML. */
  readonly label: string;
  /** Empty for an entry without a page. */
  readonly url: string;
  /** HTML that goes before the label. */
  readonly pre?: string;
  /** HTML that goes after the label. */
  readonly post?: string;
  /** Whether it is the page being read. */
  readonly current?: boolean;
  /** Set when it can be opened: its children's name in the shared file. */
  readonly branch?: string;
  /** Set on a line that stands for this many far entries of the `branch` that it is in. */
  readonly more?: number;
  /** Those that are shown. */
  readonly children?: readonly SidebarItem[];
}

/** The most entries of one level that a page holds. */
export const WINDOW = 40;
/** How many entries `alwaysopen` may add to a menu, outside the reader's own branch. */
const SPARE = 120;
const DEFAULT_MENUS = [{ type: "page", identifier: "home" }, { type: "menu", identifier: "shortcuts" }];

export function sidebarOf(page: Page, site: Site): SidebarMenu[] {
  return menusOf(page, site).map(({ tree, ...menu }) => ({ ...menu, items: show(tree, page) })).filter((
    { items },
  ) => items.length);
}

/** The children of every entry that can be opened in any of a language's sidebars, by `branch`. */
export function branchesOf(edition: Edition, site: Site): [string, SidebarItem[]][] {
  const branches = new Map<string, SidebarItem[]>();
  const visit = (node: Node): void => {
    if (node.children.length && !branches.has(node.key)) {
      branches.set(
        node.key,
        node.children.map((child) => itemOf(child)),
      );
    }
  };
  const stating = [edition.home, ...edition.pages.filter(({ fields }) => fields.params.sidebarmenus)];
  for (
    const { root, byURL } of new Set(stating.flatMap((page) => menusOf(page, site).map(({ tree }) => tree)))
  ) {
    const walk = (node: Node): void => (visit(node), node.children.forEach(walk));
    walk(root);
    byURL.forEach(visit);
  }
  return [...branches];
}

function menusOf(page: Page, site: Site): (Omit<SidebarMenu, "items"> & { tree: NodeTree })[] {
  const edition = editionOf(site.editions, page.language.code)!, { home } = edition;
  const stated = toList(paramOf(page, "sidebarmenus")).filter(isTable);
  return (stated.length ? stated : DEFAULT_MENUS as typeof stated).flatMap((menu) => {
    const identifier = toText(menu.identifier) ?? "", isPages = menu.type === "page";
    const isOff = identifier === "shortcuts" && toFlag(paramOf(page, "disableShortcutsTitle"));
    const hasTitle = !(toFlag(menu.disabletitle) ?? (isPages || isOff)), main = toFlag(menu.main) ?? isPages;
    if (isPages) {
      const top = findPage(toText(menu.pageref) || "/", home, edition, site.editions);
      const title = hasTitle ? escapeHTML(toText(top?.fields.params.menutitle) ?? "") : undefined;
      return top ? { identifier, main, title, tree: pageTree(top, site) } : [];
    }
    const entries = edition.menus.get(identifier.toLowerCase());
    if (!entries) return [];
    // A lone entry without a link is the title of those below it.
    const tree = menuTree(identifier, entries, home), [first] = tree.root.children;
    const isTitle = entries.length === 1 && !first.url && first.children.length > 0;
    const title = hasTitle ? (isTitle ? first.label : "") : undefined;
    return { identifier, main, title, tree: isTitle ? { ...tree, root: first } : tree };
  });
}

function show({ root, byURL }: NodeTree, page: Page): SidebarItem[] {
  const current = byURL.get(page.url), trail = new Map<Node, Node | undefined>();
  const nearest = current ??
    (root.url || root.key === page.id
      ? ancestorsOf(page).map(({ url }) => byURL.get(url)).find(Boolean)
      : undefined);
  for (let node = nearest, below: Node | undefined; node; below = node, node = node.parent) {
    trail.set(node, below);
  }
  let spare = SPARE;

  const level = (parent: Node, depth: number): SidebarItem[] => {
    const { children, key, url } = parent, onTrail = trail.get(parent);
    const start = Math.max(0, Math.min((onTrail?.index ?? 0) - WINDOW / 2, children.length - WINDOW));
    const shown = children.slice(start, start + WINDOW), after = children.length - start - shown.length;
    if (onTrail && children[onTrail.index] !== onTrail) shown.splice(onTrail.index - start, 0, onTrail);
    const more = (count: number, next: Node | undefined): SidebarItem[] =>
      count ? [{ label: "", url: url || (next?.url ?? ""), branch: key, more: count }] : [];
    const items = shown.map((node) => {
      const cost = Math.min(WINDOW, node.children.length),
        wantsOpen = node.alwaysOpen ?? (depth > 0 || !node.url);
      const isOpen = trail.has(node) || (cost > 0 && wantsOpen && cost <= spare);
      if (isOpen && !trail.has(node)) spare -= cost;
      return itemOf(node, node === current, isOpen ? level(node, depth + 1) : undefined);
    });
    return [...more(start, children[start - 1]), ...items, ...more(after, children[start + WINDOW])];
  };
  return level(root, 0);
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
