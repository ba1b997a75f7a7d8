/** The entries of `.Site.Menus`. */
import type { MenuEntry, Page } from "../../../site/site.ts";
import { GoObject, type GoType, type List, safeHTML, type Value } from "../go/template/values.ts";
import { paramsOf } from "./params.ts";
import { optionalPage } from "./wrappers.ts";

const MENU_ENTRY: GoType<MenuEntry> = {
  name: "*navigation.MenuEntry",
  methods: {
    Children: (entry) =>
      menuList(entry.children, menuPlaces.get(entry)!.menu, entry.identifier || entry.name),
    HasChildren: ({ children }) => children.length > 0,
    Identifier: ({ identifier }) => identifier,
    KeyName: ({ identifier, name }) => identifier || name,
    Menu: (entry) => menuPlaces.get(entry)!.menu,
    Name: ({ name }) => name,
    Page: ({ page }) => optionalPage(page),
    PageRef: ({ page }) => page ? `/${page.path}` : "",
    Params: ({ params }) => paramsOf(params),
    Parent: (entry) => menuPlaces.get(entry)!.parent,
    Post: ({ post }) => safeHTML(post),
    Pre: ({ pre }) => safeHTML(pre),
    Title: ({ title, page }) => title || (page?.title ?? ""),
    URL: ({ url }) => url,
    Weight: ({ weight }) => weight,
  },
};

const menuPlaces = new WeakMap<MenuEntry, { menu: string; parent: string }>();

export function menuHolds(value: Value, page: Page, where: "itself" | "below"): boolean {
  const leadsThere = (entry: MenuEntry): boolean =>
    entry.page === page || (entry.url !== "" && entry.url === page.url);
  const isAbove = ({ children }: MenuEntry): boolean =>
    children.some((each) => leadsThere(each) || isAbove(each));
  const entry = GoObject.unwrap(MENU_ENTRY, value);
  return entry !== undefined && (where === "itself" ? leadsThere : isAbove)(entry);
}

export function menuList(entries: readonly MenuEntry[], menu: string, parent = ""): List {
  for (const entry of entries) menuPlaces.set(entry, { menu, parent });
  return entries.map((entry) => GoObject.of(MENU_ENTRY, entry));
}
