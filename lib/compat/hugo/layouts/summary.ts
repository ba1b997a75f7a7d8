/** Hugo's rules for a page's summary and its length, which it takes from the page's HTML. */
import type { Page } from "../../../site/site.ts";
import { toFlag } from "../../../text/fields.ts";
import { memoize } from "../../../text/memo.ts";
import { isCJK, plainify } from "../go/functions/html_text.ts";
import type { Content } from "./content.ts";

export const plainOf: (content: Content) => string = memoize(({ html }) => plainify(html));

const counts = new WeakMap<Content, number>();

export function wordCountOf(content: Content, page: Page): number {
  if (!counts.has(content)) {
    counts.set(content, countWords(plainOf(content), countsCharacters(content, page)));
  }
  return counts.get(content)!;
}

export function readingTimeOf(content: Content, page: Page): number {
  return Math.ceil(wordCountOf(content, page) / (countsCharacters(content, page) ? 501 : 213));
}

/** Where the summary ends: at the divider, or else after the paragraph that makes it long enough. */
export function endOfSummary(content: Content, page: Page): number {
  const { html, divider } = content;
  if (divider !== undefined) return divider;
  let words = page.language.settings.summaryLength, start = 0;
  const byCharacters = countsCharacters(content, page);
  while (words > 0) {
    const end = html.indexOf("</p>", start);
    if (end < 0) return html.length;
    const pieces = html.slice(start, end).split(/\s+/).filter((piece) => !MARKUP.test(piece));
    words -= byCharacters ? countWords(plainify(pieces.join(" ")), true) : pieces.length;
    start = end + "</p>".length;
  }
  return start;
}

/** Of the pieces between spaces, those that are no words: a lone tag, the start of one, and an attribute. */
const MARKUP = /^(>?|<\/?[a-z]+>?|[a-z]+=["'].*)$/i;

function countsCharacters({ html }: Content, { fields, language }: Page): boolean {
  return toFlag(fields.params.iscjklanguage) ??
    (toFlag(language.settings.go.typed.hascjklanguage) === true && isCJK(html));
}

function countWords(text: string, byCharacters: boolean): number {
  const words = text.match(/\S+/g) ?? [];
  if (!byCharacters) return words.length;
  return words.reduce((sum, word) => sum + (/^[!-~]+$/.test(word) ? 1 : [...word].length), 0);
}
