/** Pages that share keywords, ranked as Hugo ranks them. */
import type { RelatedIndex } from "../../project/settings/related.ts";
import { formatByLayout } from "../../text/date_layouts.ts";
import type { ZonedDate } from "../../text/dates.ts";
import { toList, toText } from "../../text/fields.ts";
import { remember } from "../../text/memo.ts";
import { isHidden } from "../hiding.ts";
import { pagesOf } from "../lists.ts";
import { compareDates } from "../order.ts";
import type { LanguageSite, Page } from "../site.ts";

/** A value in one of the indices. */
interface Keyword {
  readonly weight: number;
  /** Those that have it, newest first. */
  readonly pages: Page[];
}

/** For each page, its keywords and its place among the pages of each. */
type Index = ReadonlyMap<Page, ReadonlyMap<Keyword, number>>;

/** Of the pages with one keyword, so many on either side in time are looked at. That keeps the work linear. */
const REACH = 25;
const MOST = 10;

const indexes = new WeakMap<LanguageSite, Index>();

/** The most alike first, and of those the newest. */
export function relatedTo(page: Page, languageSite: LanguageSite): Page[] {
  const { threshold, includeNewer, indices } = languageSite.language.settings.related;
  const index = remember(indexes, languageSite, indexOf);
  const own = index.get(page) ?? new Map<Keyword, number>();
  const near = new Set<Page>();
  for (const [{ pages }, place] of own) {
    for (const other of pages.slice(Math.max(0, place - REACH), place + REACH + 1)) {
      const isNewer = publishedOf(page) && compareDates(publishedOf(other), publishedOf(page)) < 0;
      if (other !== page && (includeNewer || !isNewer)) near.add(other);
    }
  }

  const weights = indices.map(({ weight }) => weight);
  const [least, most] = [Math.min(0, ...weights), Math.max(0, ...weights)];
  const keywords = [...own.keys()];
  const ranked = [...near].flatMap((other) => {
    const theirs = index.get(other)!;
    const shared = keywords.filter((keyword) => theirs.has(keyword));
    const weight = shared.reduce((sum, { weight }) => sum + weight, 0);
    const likeness = Math.round((Math.trunc(weight / shared.length) - least) / (most - least) * 100);
    return likeness >= Math.trunc(threshold / shared.length) ? { other, weight } : [];
  });
  return ranked.sort((a, b) => b.weight - a.weight || byPublication(a.other, b.other))
    .slice(0, MOST).map(({ other }) => other);
}

function indexOf(languageSite: LanguageSite): Index {
  const pages = pagesOf(languageSite).filter((page) => page.url && !isHidden(page)).sort(byPublication);
  const index = new Map(pages.map((page) => [page, new Map<Keyword, number>()]));
  for (const each of languageSite.language.settings.related.indices.filter(({ weight }) => weight)) {
    const byValue = new Map<string, Page[]>();
    for (const page of pages) {
      for (const value of new Set(valuesOf(page, each))) remember(byValue, value, () => []).push(page);
    }
    const indexed = new Set([...byValue.values()].flat()).size;
    for (const holders of byValue.values()) {
      if (Math.ceil(holders.length / indexed * 100) > each.cardinalityThreshold) continue;
      const keyword = { weight: each.weight, pages: holders };
      holders.forEach((page, place) => index.get(page)!.set(keyword, place));
    }
  }
  return index;
}

export function valuesOf(page: Page, { name, pattern, toLower }: RelatedIndex): string[] {
  if (name === "date" || name === "lastmod" || name === "publishdate") {
    const date = name === "publishdate" ? publishedOf(page) : page[name];
    return date ? [formatByLayout(date, pattern, "en")] : [];
  }
  const values = name === "keywords" ? page.fields.keywords : toList(page.fields.params[name]);
  return values.flatMap((value) => toText(value) || []).map((text) => toLower ? text.toLowerCase() : text);
}

export function publishedOf(page: Page): ZonedDate | undefined {
  return page.fields.publishDate ?? page.date;
}

function byPublication(a: Page, b: Page): number {
  return compareDates(publishedOf(a), publishedOf(b));
}
