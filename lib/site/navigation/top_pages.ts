/** What the header and the footer lead to: the site's menus, or for want of those its top pages. */
import { remember } from "../../text/memo.ts";
import { trimSlashes } from "../../text/paths.ts";
import { visibleChildren } from "../lists.ts";
import { compareText, compareWeights } from "../order.ts";
import { linkTitleOf } from "../page.ts";
import { isOneManual, shapeOf } from "../shape/shapes.ts";
import type { LanguageSite, MenuEntry, Page } from "../site.ts";
import { bareEntry } from "./menus.ts";

type Navigation = Readonly<Record<"header" | "footer", readonly MenuEntry[]>>;

/** No page grows with the site. */
const MOST = 24;
/** What readers look for at a page's foot. */
const SMALL_PRINT = /(^|\/)(imprint|impressum|privacy|datenschutz|legal\b|mentions-l[eé]gales|terms\b)[^/]*$/;

/** What Hugo's themes call the header's menu, where it is not `main`. */
const HEADER_MENUS = ["header", "nav", "navbar", "navigation", "primary", "top", "mainmenu", "main_menu"];

const made = new WeakMap<LanguageSite, Navigation>();

/** Beside a sidebar that has all pages, only the menus that the site states. */
export function navigationOf(languageSite: LanguageSite, hasSidebar: boolean): Navigation {
  return hasSidebar && isOneManual(languageSite)
    ? statedNavigation(languageSite)
    : wholeNavigation(languageSite);
}

function statedNavigation({ menus }: LanguageSite): Navigation {
  return { header: menus.get("main") ?? [], footer: menus.get("footer") ?? [] };
}

/**
 * Without a `footer` menu, the footer has the top pages that the header lacks, so that none is out of reach, and
 * the small print, which the header may fold away.
 */
function wholeNavigation(languageSite: LanguageSite): Navigation {
  return remember(made, languageSite, ({ menus }) => {
    const { header: main, footer } = statedNavigation(languageSite);
    const header = main.length ? main : HEADER_MENUS.map((name) => menus.get(name)).find(Boolean) ?? [];
    const linked = new Set([...header, ...footer, ...menus.get("social") ?? []].flatMap(urlsIn));
    const top = topPagesOf(languageSite);
    const unlinked = top.filter(({ url }) => !linked.has(trimSlashes(url)));
    const smallPrint = footer.length ? [] : top.filter(({ path }) => SMALL_PRINT.test(path));
    const others = unlinked.filter((page) => !smallPrint.includes(page));
    const entriesOf = (pages: readonly Page[]): MenuEntry[] => pages.slice(0, MOST).map(entryOf);
    return {
      header: header.length ? header : entriesOf(others),
      footer: [
        ...footer.length || !header.length ? footer : entriesOf(others),
        ...entriesOf(smallPrint),
        ...menus.get("shortcuts") ?? [],
      ],
    };
  });
}

/** By weight, then blogs before other pages, and last the taxonomies that are in use. */
function topPagesOf(languageSite: LanguageSite): Page[] {
  const { home, language } = languageSite;
  const isBlog = (page: Page): number => Number(shapeOf(page, languageSite) === "blog");
  // A folder called `page` only keeps its pages apart from the posts.
  const pages = visibleChildren(home)
    .flatMap((page) => !page.source && /^pages?$/.test(page.path) ? visibleChildren(page) : page)
    .filter((page) => page.kind !== "page" || !isBlog(page))
    .sort((a, b) =>
      compareWeights(a.fields.weight, b.fields.weight) || isBlog(b) - isBlog(a) ||
      compareText(linkTitleOf(a), linkTitleOf(b), language)
    );
  const isUsed = ({ kind, url, children }: Page): boolean =>
    kind === "taxonomy" && url !== "" && children.some((term) => visibleChildren(term).length);
  return [...pages, ...languageSite.pages.filter(isUsed)];
}

function entryOf(page: Page): MenuEntry {
  return { ...bareEntry(linkTitleOf(page)), url: page.url, page };
}

function urlsIn({ url, children }: MenuEntry): string[] {
  return [trimSlashes(url), ...children.flatMap(urlsIn)];
}
