/** The lists of pages that layouts and feeds ask for. Each is made once. */
import { toText } from "../text/fields.ts";
import { remember } from "../text/memo.ts";
import { isCrosslink, isHidden, isHiddenFrom } from "./hiding.ts";
import { compareDates, comparePages, compareText, regularPages } from "./order.ts";
import { descendantsOf, linkTitleOf, paramOf } from "./page.ts";
import type { LanguageSite, Page } from "./site.ts";

const made = new WeakMap<object, Map<string, readonly Page[]>>();

export function listOf(owner: object, name: string, make: () => readonly Page[]): readonly Page[] {
  return remember(remember(made, owner, () => new Map()), name, make);
}

export function pagesOf(languageSite: LanguageSite): readonly Page[] {
  return listOf(languageSite, "pages", () => regularPages(languageSite.pages));
}

/** The regular pages anywhere below a list. */
export function pagesBelow(list: Page): readonly Page[] {
  return listOf(
    list,
    "below",
    () => descendantsOf(list).filter(({ kind }) => kind === "page").sort(comparePages),
  );
}

type Comparison = (a: Page, b: Page) => number;

/** Relearn's orders, in which dates run from the oldest. */
const ORDERS = new Map<string, Comparison>([
  ["title", (a, b) => compareText(a.title, b.title, a.language)],
  ["linktitle", (a, b) => compareText(linkTitleOf(a), linkTitleOf(b), a.language)],
  ["date", (a, b) => compareDates(b.date, a.date)],
  ["modifieddate", (a, b) => compareDates(b.lastmod, a.lastmod)],
  ["publishdate", (a, b) => compareDates(b.fields.publishDate, a.fields.publishDate)],
  ["length", (a, b) => (a.textLength ?? 0) - (b.textLength ?? 0)],
  ["expirydate", (a, b) => compareDates(b.fields.expiryDate, a.fields.expiryDate)],
]);

/** A list's children in one of those orders; by default in the one that `ordersectionsby` names. */
export function childrenBy(list: Page, order: string): readonly Page[] {
  if (list.children.length < 2) return list.children;
  const name = (order || toText(paramOf(list, "ordersectionsby")) || "").toLowerCase();
  const comparison = ORDERS.get(name);
  return comparison ? listOf(list, name, () => list.children.toSorted(comparison)) : list.children;
}

/** What the theme lists on a list's own page. */
export function visibleChildren(list: Page): readonly Page[] {
  const isShown = (page: Page): boolean =>
    list.kind === "term" ? !isHiddenFrom("Tag", page) : !isHidden(page);
  return listOf(list, "visible", () => childrenBy(list, "").filter((page) => page.url && isShown(page)));
}

const places = new WeakMap<readonly Page[], Map<Page, number>>();

/** The pages before and after one in a list. */
export function neighboursIn(
  list: readonly Page[],
  page: Page,
): readonly [Page | undefined, Page | undefined] {
  const index = remember(places, list, () => new Map(list.map((each, place) => [each, place]))).get(page);
  return index === undefined ? [undefined, undefined] : [list[index - 1], list[index + 1]];
}

export function siblingsOf({ parent }: Page): readonly Page[] {
  return parent
    ? listOf(parent, "siblings", () => parent.children.filter(({ kind, url }) => kind === "page" && url))
    : [];
}

/** The order in which the sidebar shows the pages, without its entries that only link elsewhere. */
export function readingOrder(home: Page): readonly Page[] {
  const visit = (page: Page): Page[] => {
    const isStop = page.url !== "" && (page.outputs.length > 0 || page.entries) &&
      !isCrosslink(page);
    return [
      ...isStop ? [page] : [],
      ...childrenBy(page, "").filter((child) => !isHidden(child)).flatMap(visit),
    ];
  };
  // A list that is only a menu has the address of its first page.
  const isOwnStop = (page: Page, index: number, all: Page[]): boolean => page.url !== all[index + 1]?.url;
  return listOf(home, "reading", () => visit(home).filter(isOwnStop));
}
