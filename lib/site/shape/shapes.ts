/** Which parts of a site read as a blog, which as a manual, and which as plain pages. */
import type { Shape } from "../../contract/theme.ts";
import { toText } from "../../text/fields.ts";
import { remember } from "../../text/memo.ts";
import { isHidden } from "../hiding.ts";
import { pagesBelow } from "../lists.ts";
import { descendantsOf } from "../page.ts";
import type { LanguageSite, Page } from "../site.ts";

interface Shapes {
  /** Whether the site is one manual, whose sidebar has all its pages. It may still have a blog in it. */
  readonly isManual: boolean;
  /** Those of the home page and of all that is directly below it. */
  readonly atTop: ReadonlyMap<Page, Shape>;
}

export const SHAPES: readonly Shape[] = ["blog", "manual", "plain"];
const BLOG_NAME =
  /^(posts?|blogs?|news|articles?|journal|aktuelles|neuigkeiten|beitr(ä|ae)ge|actualit[eé]s|not[ií]cias|notizie|nieuws)$/;
const MANUAL_NAME = /^(docs?|documentation|manual|guide|handbook|reference|wiki)$/;
/** Settings and front matter that mean nothing without a sidebar. */
const SIDEBAR_KEYS = ["alwaysopen", "collapsiblemenu", "menupre", "menupost", "menupageref", "menuurl"];
/** As many pages as a header leads to at a glance. */
const FEW = 7;
/** As many as it can fold away, or a section can show as cards. */
const SEVERAL = 16;

const known = new WeakMap<LanguageSite, Shapes>();

/** The nearest `shape` at or above the page, else what the content of its top-level section suggests. */
export function shapeOf(page: Page, languageSite: LanguageSite): Shape {
  const { isManual, atTop } = remember(known, languageSite, findShapes);
  for (let each: Page | undefined = page; each && (each === page || each.parent); each = each.parent) {
    const shape = shapeIn(each.fields.params) ?? atTop.get(each);
    if (shape) return shape;
  }
  return isManual ? "manual" : "plain";
}

export function isOneManual(languageSite: LanguageSite): boolean {
  return remember(known, languageSite, findShapes).isManual;
}

/** The highest list that has a page's shape all the way down to it: its blog, or its manual. */
export function rootOf(page: Page, languageSite: LanguageSite): Page {
  const shape = shapeOf(page, languageSite);
  let root = page;
  while (root.parent?.parent && shapeOf(root.parent, languageSite) === shape) root = root.parent;
  return root.kind === "page" ? root.parent ?? root : root;
}

/** The list whose tree a page's sidebar shows, unless `sidebarmenus` says otherwise. */
export function manualOf(page: Page, languageSite: LanguageSite): Page {
  return isOneManual(languageSite) || shapeOf(page, languageSite) !== "manual"
    ? languageSite.home
    : rootOf(page, languageSite);
}

export function shapeIn({ shape }: Page["fields"]["params"]): Shape | undefined {
  return shape === undefined ? undefined : SHAPES.find((each) => each === toText(shape)?.toLowerCase());
}

function findShapes(languageSite: LanguageSite): Shapes {
  const { home, language: { settings } } = languageSite;
  const stated = shapeIn(settings.params);
  const top = languageSite.pages.filter(({ parent, kind }) => parent === home && kind !== "taxonomy");
  const sections = top.filter(({ kind }) => kind === "section");
  const loose = top.filter(({ kind }) => kind === "page");

  const isBlog = (section: Page): boolean => {
    const shape = shapeIn(section.fields.params) ?? stated;
    return shape ? shape === "blog" && pagesBelow(section).some(({ date }) => date) : holdsPosts(section);
  };
  const blogs = new Set(sections.filter(isBlog));
  const others = sections.filter((section) => !blogs.has(section));
  if (!blogs.size && (stated ? stated === "blog" : !others.some(isTree) && arePosts(loose))) {
    for (const page of loose) if (page.date) blogs.add(page);
  }

  const rest = top.filter((page) => !blogs.has(page) && !isHidden(page));
  const isManual = stated
    ? stated === "manual"
    : needsSidebar(languageSite) || (blogs.size
      ? rest.length > SEVERAL || others.filter((section) =>
            section.fields.weight && isTree(section)
          ).length > 1
      : rest.length > FEW || others.some(({ children }) => children.length));
  const shapeAtTop = (page: Page): Shape => {
    if (blogs.has(page)) return "blog";
    return isManual || (!stated && isTree(page)) ? "manual" : "plain";
  };
  const atTop = new Map(top.map((page) => [page, shapeAtTop(page)]));
  atTop.set(home, isManual ? "manual" : blogs.size ? "blog" : "plain");
  return { isManual, atTop };
}

/** A manual's pages may all have dates too. They then have weights, or lie in sections of their own. */
function holdsPosts(section: Page): boolean {
  const pages = pagesBelow(section);
  if (!mostOf(pages, ({ date }) => date) || isCalledManual(section)) return false;
  if (BLOG_NAME.test(section.path)) return true;
  const isWeighted = mostOf(pages, ({ fields }) => fields.weight);
  const isFlat = !hasSubsections(section);
  if (section.language.settings.mainSections?.includes(section.path)) return isFlat || !isWeighted;
  if (!isWeighted) return isFlat || mostOf(pages, ({ terms }) => terms.length);
  return isFlat && !section.fields.weight && (!section.source || mostOf(pages, ({ terms }) => terms.length));
}

/** `hugo new` gives every page a date, so a few dated pages at the top are not yet a blog. */
function arePosts(loose: readonly Page[]): boolean {
  return mostOf(loose, ({ date, fields }) => date && !fields.weight) &&
    (loose.length > FEW || (loose.length > 1 && mostOf(loose, ({ terms }) => terms.length)));
}

function isTree(section: Page): boolean {
  const { children } = section;
  if (!children.length) return false;
  return isCalledManual(section) || hasSubsections(section) || children.length > SEVERAL ||
    (children.length > 1 && mostOf(children, ({ fields }) => fields.weight));
}

function isCalledManual({ path, fields }: Page): boolean {
  return MANUAL_NAME.test(fields.type ?? path);
}

/** A blog's folders for years and months do not count. */
function hasSubsections(section: Page): boolean {
  return descendantsOf(section).some(({ kind, path }) =>
    kind === "section" && !/\/\d{4}(\/\d\d?)*$/.test(path)
  );
}

function needsSidebar({ language: { settings }, wantsSidebar, menus, pages }: LanguageSite): boolean {
  const steersIt = (params: Page["fields"]["params"]): boolean => SIDEBAR_KEYS.some((key) => key in params);
  return wantsSidebar || menus.has("shortcuts") || steersIt(settings.params) ||
    Boolean(settings.params.sidebarmenus) ||
    pages.some(({ fields }) => steersIt(fields.params));
}

function mostOf(pages: readonly Page[], has: (page: Page) => unknown): boolean {
  return pages.filter(has).length > pages.length / 2;
}
