import { type Permalink, PERMALINK_TOKEN } from "../../project/settings/targets.ts";
import { formatByLayout } from "../../text/date_layouts.ts";
import { dayOfYear, ZonedDate } from "../../text/dates.ts";
import { nameOf } from "../../text/paths.ts";
import { matches, type Subject } from "../cascade.ts";
import { ancestorsOf } from "../page.ts";
import type { Page } from "../site.ts";

/**
 * Gives a name, or a path of names, as it goes into an address.
 *
 * @param isOfPath Whether Hugo takes it from the page's path, as it does not a slug, a title or `:filename`.
 */
export type Speller = (name: string, isOfPath: boolean) => string;

/** Go's zero time, which Hugo gives a page without a date. */
const NO_DATE = new ZonedDate(-62_135_596_800_000, 0);
const LAYOUTS: ReadonlyMap<string, string> = new Map([
  ["month", "01"],
  ["monthname", "January"],
  ["day", "02"],
  ["weekdayname", "Monday"],
]);

export function permalinkFor(subject: Subject): Permalink | undefined {
  return subject.language.settings.permalinks.find(({ target }) => matches(target, subject));
}

export function needsDate(pattern: string): boolean {
  return pattern.matchAll(PERMALINK_TOKEN).some(([, name]) =>
    /^(year|month|day|weekday|Jan|Mon|\d)/.test(name)
  );
}

/** Fills in the tokens of a pattern such as `/:year/:slug/`. `clean` makes a path of a title. */
export function expandPermalink(pattern: string, page: Page, clean: Speller): string {
  const expanded = pattern.replace(PERMALINK_TOKEN, (token, name: string, range?: string) => {
    const words = wordsFor(name, page);
    if (!words) return dateFor(name, page.date ?? NO_DATE) ?? token;
    return slice(words, range).map((word) => clean(word, /^sections?$/.test(name))).join("/");
  });
  return expanded.replaceAll("\\:", ":");
}

/** What a token that is no date stands for: one text, or one for each section. */
function wordsFor(name: string, page: Page): readonly string[] | undefined {
  const { slug } = page.fields;
  const baseName = nameOf(page.typedPath);
  const fileName = page.kind !== "page" && page.source ? "" : baseName;
  switch (name) {
    case "section":
      return foldersOf(page).slice(0, 1);
    case "sections":
      return foldersOf(page);
    case "sectionslug":
      return sectionsOf(page).slice(0, 1).map(slugOf);
    case "sectionslugs":
      return sectionsOf(page).map(slugOf);
    case "title":
      return [titleOf(page)];
    case "slug":
      return [slugOf(page)];
    case "filename":
      return [fileName];
    case "slugorfilename":
      return [slug ?? fileName];
    case "contentbasename":
      return [baseName];
    case "slugorcontentbasename":
      return [slug ?? baseName];
  }
}

function dateFor(name: string, date: ZonedDate): string | undefined {
  if (name === "weekday") return String(date.wallClock.getUTCDay());
  if (name === "yearday") return String(dayOfYear(date));
  if (name === "year") return String(date.wallClock.getUTCFullYear());
  const formatted = formatByLayout(date, LAYOUTS.get(name) ?? name);
  return formatted !== name || /^(\d+|Jan|January|Mon|Monday)$/.test(name) ? formatted : undefined;
}

/** From the top down to the page's own. */
function sectionsOf(page: Page): Page[] {
  return [page, ...ancestorsOf(page)].filter(({ kind }) => kind === "section" || kind === "taxonomy")
    .reverse();
}

function foldersOf(page: Page): string[] {
  return sectionsOf(page).at(-1)?.typedPath.split("/") ?? [];
}

function slugOf(page: Page): string {
  return page.fields.slug ?? titleOf(page);
}

function titleOf({ kind, source, fields, title, typedPath, language }: Page): string {
  if (fields.title) return fields.title;
  if (kind === "term") return typedPath.slice(typedPath.indexOf("/") + 1);
  return source && !language.settings.inferredTitlesCount ? "" : source?.outline.firstHeading ?? title;
}

/** `1:`, `:last`, `last` or `1:2`. */
function slice(words: readonly string[], range = ":"): readonly string[] {
  const [from, to] = range.split(":").map((bound) => {
    if (bound === "last") return words.length - 1;
    return bound ? Number(bound) : undefined;
  });
  return range.includes(":") ? words.slice(from, to) : words.slice(from, (from ?? 0) + 1);
}
