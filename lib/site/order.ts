import type { Language } from "../project/languages.ts";
import { remember } from "../text/memo.ts";
import { comparePaths } from "../text/paths.ts";
import { linkTitleOf } from "./page.ts";
import type { Page } from "./site.ts";

const collators = new WeakMap<Language, Intl.Collator>();

export function compareText(a: string, b: string, language: Language): number {
  // Hugo has Latin letters first in every language.
  if (language.settings.goLayouts && (a < "\u0250") !== (b < "\u0250")) return a < b ? -1 : 1;
  return remember(collators, language, ({ locale }) => new Intl.Collator([locale, "en"])).compare(a, b);
}

/** Lighter first, and no weight last. */
export function compareWeights(a: number, b: number): number {
  return a === 0 || b === 0 ? Number(a === 0) - Number(b === 0) : a - b;
}

/** Later first, and no date last. Like Hugo, it ignores parts of a second. */
export function compareDates(a: Date | undefined, b: Date | undefined): number {
  return secondsOf(b) - secondsOf(a);
}

function secondsOf(date: Date | undefined): number {
  return date ? Math.floor(date.getTime() / 1000) : -1e12;
}

/** Hugo's default order: by weight, date, link title and file. */
export function comparePages(a: Page, b: Page): number {
  return compareWeights(a.fields.weight, b.fields.weight) || compareDates(a.date, b.date) ||
    compareText(sortTitleOf(a), sortTitleOf(b), a.language) ||
    comparePaths(a.id.toLowerCase(), b.id.toLowerCase());
}

/** Where a title from a heading or a file's name does not count, such a page comes first. */
function sortTitleOf(page: Page): string {
  const { source, fields, language } = page;
  const isUntitled = source && !language.settings.inferredTitlesCount && !fields.title && !fields.linkTitle;
  return isUntitled ? "" : linkTitleOf(page);
}

/** The listed regular pages among `pages`, in the default order. */
export function regularPages(pages: readonly Page[]): Page[] {
  return pages.filter(({ kind, fields }) => kind === "page" && fields.list === "always").sort(comparePages);
}
