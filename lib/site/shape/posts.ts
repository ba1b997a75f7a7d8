/** The posts of a site, of its lists and of its feeds. */
import { isHidden, isHiddenFrom, isKeptOutOf } from "../hiding.ts";
import { listOf, neighboursIn, pagesBelow, pagesOf, visibleChildren } from "../lists.ts";
import { compareDates } from "../order.ts";
import { sectionOf } from "../page.ts";
import type { LanguageSite, Page } from "../site.ts";
import { isOneManual, rootOf, shapeOf } from "./shapes.ts";

/** The dated pages of `mainSections`, or else of all that reads as a blog, newest first. */
export function postsOf(languageSite: LanguageSite): readonly Page[] {
  const { mainSections } = languageSite.language.settings;
  const isPost = (page: Page): boolean =>
    mainSections ? mainSections.includes(sectionOf(page)) : shapeOf(page, languageSite) === "blog";
  return listOf(
    languageSite,
    "posts",
    () => newestFirst(pagesOf(languageSite).filter(isDated).filter(isPost)),
  );
}

/** The pages that a list shows as posts. Below the home page, weights pin them to the top, as in Hugo. */
export function postsIn(list: Page, languageSite: LanguageSite): readonly Page[] {
  if (list.kind === "home") {
    return listOf(list, "posts", () => postsOf(languageSite).filter((page) => !isKeptOutOf("home", page)));
  }
  if (list.kind === "page" || list.kind === "taxonomy") return [];
  const children = visibleChildren(list);
  if (list.kind === "term") return children;
  return listOf(list, "posts", () => {
    if (shapeOf(list, languageSite) !== "blog") {
      // The minutes in a club's handbook are listed by their dates too.
      const [first] = children;
      return first?.kind === "page" && first.date && !first.fields.weight ? children : [];
    }
    return children.every(({ kind }) => kind === "page") ? children : pagesBelow(list).filter(isShown);
  });
}

/** The next newer and the next older post of a page's blog. */
export function postsAround(
  page: Page,
  languageSite: LanguageSite,
): readonly [Page | undefined, Page | undefined] {
  const blog = rootOf(page, languageSite);
  const isPost = (each: Page): boolean => isDated(each) && shapeOf(each, languageSite) === "blog";
  return neighboursIn(listOf(blog, "dated", () => newestFirst(pagesBelow(blog).filter(isPost))), page);
}

/** The home page's feed has only the posts, unless the site is a manual or has none. */
export function feedOf(list: Page, languageSite: LanguageSite): readonly Page[] {
  return listOf(list, "feed", () => {
    const posts = list.kind === "home" && !isOneManual(languageSite) ? postsOf(languageSite) : [];
    const pages = list.kind === "home" || list.kind === "section" ? pagesBelow(list) : list.children;
    const isNews = (page: Page): boolean =>
      page.url !== "" && page.fields.list === "always" && !page.isFallback && !isHiddenFrom("Seo", page) &&
      !isKeptOutOf("feed", page);
    return newestFirst((posts.length ? posts : pages).filter(isNews))
      .slice(0, list.language.settings.feedLength);
  });
}

function isShown(page: Page): boolean {
  return page.url !== "" && !isHidden(page);
}

function isDated(page: Page): boolean {
  return page.date !== undefined && isShown(page);
}

function newestFirst(pages: readonly Page[]): Page[] {
  return pages.toSorted((a, b) => compareDates(a.date, b.date));
}
