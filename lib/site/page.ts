import type { Language } from "../project/languages.ts";
import type { Source } from "../project/project.ts";
import { toList, valueAt } from "../text/fields.ts";
import { topFolderOf } from "../text/paths.ts";
import { parseRegExp } from "../text/regexp.ts";
import type { PageFields } from "./page_fields.ts";
import type { Kind, Page } from "./site.ts";

const NONE: readonly never[] = [];

export interface Seed {
  readonly kind: Kind;
  readonly language: Language;
  readonly typedPath: string;
  readonly source?: Source;
  readonly isBundle?: boolean;
  readonly isFallback?: boolean;
}

/** A page with no address and no relatives yet. */
export function createPage(seed: Seed, path: string, fields: PageFields, title: string): Page {
  const { kind, language, typedPath, source, isBundle = false, isFallback = false } = seed;
  return {
    id: `${language.code}:${source ? (source.adapter ? source.file : source.path) : `${path}/`}`,
    kind,
    language,
    path,
    typedPath,
    source,
    isBundle,
    isFallback,
    isCopied: source?.outline.isWhole === true,
    fields,
    title,
    date: fields.date,
    lastmod: fields.lastmod,
    route: "",
    url: "",
    outputs: NONE,
    parent: undefined,
    children: [],
    translations: NONE,
    terms: NONE,
    resources: NONE,
  };
}

export function logicalPath(typed: string): string {
  const path = typed.toLowerCase();
  return path.includes(" ") ? path.replaceAll(" ", "-") : path;
}

/** Its URL with the host. */
export function permalinkOf({ language, url }: Page): string {
  return language.origin + url;
}

export function linkTitleOf(page: Page): string {
  return page.fields.linkTitle ?? page.title;
}

/** The name of the top-level section that holds a page; empty for one at the top. */
export function sectionOf({ kind, path }: Pick<Page, "kind" | "path">): string {
  return topFolderOf(path) || (kind === "page" ? "" : path);
}

/** Nearest first. */
export function ancestorsOf(page: Page): Page[] {
  const ancestors: Page[] = [];
  for (let above = page.parent; above; above = above.parent) ancestors.push(above);
  return ancestors;
}

/** Everything listed below a page, each before its own children. */
export function descendantsOf(page: Page): Page[] {
  const found: Page[] = [];
  const visit = (child: Page): void => {
    found.push(child);
    if (child.kind === "section") child.children.forEach(visit);
  };
  page.children.forEach(visit);
  return found;
}

/** Front matter wins over the site's parameters. */
export function paramOf(page: Page, key: string): unknown {
  const own = valueAt(page.fields.params, key);
  return own === undefined || own === "" ? valueAt(page.language.settings.params, key) : own;
}

/** Whether one of the regular expressions in Relearn's `errorignore` excuses a broken link. */
export function isIgnoredLink(typed: string, page: Page): boolean {
  return toList(paramOf(page, "errorignore")).some((pattern) => parseRegExp(String(pattern))?.test(typed));
}
