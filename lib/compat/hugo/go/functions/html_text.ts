/** What Hugo does to the words within HTML. */
import { toText } from "../template/convert.ts";
import { escapeString } from "../template/escaping/escapers.ts";
import { stripTags } from "../template/escaping/strip_tags.ts";
import { Safe, safeHTML, type Value } from "../template/values.ts";

const VOID_ELEMENT = /^(area|base|br|col|hr|img|input|link|param)$/;

export function isCJK(text: string): boolean {
  return /[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}]/u.test(text);
}

/** Paragraphs and breaks end lines, and of several spaces the first is kept. */
export function plainify(html: string): string {
  if (!/[<>]/.test(html)) return html;
  return stripTags(html.replaceAll("\n", " ").replace(/<\/p>|<br( \/)?>/g, "\n")).replace(/(\s)\s+/g, "$1");
}

/** Cuts at the end of a word. Tags in safe HTML do not count, and those left open are closed. */
export function truncate(value: Value, length: number, ellipsis: Value): Safe {
  const text = toText(value), pieces = isHTML(value) ? /<(\/?)([^\s<>/]+)(?=[\s/>])[^<>]*>|[^]/gu : /[^]/gu;
  const tags: RegExpExecArray[] = [];
  let count = 0, wordEnd = 0, lastEnd = 0;
  for (const match of text.matchAll(pieces)) {
    const [piece, , name] = match, isSpace = /^\s/.test(piece), standsAlone = !name && isCJK(piece);
    if (name && !VOID_ELEMENT.test(name) && !piece.endsWith("/>")) tags.push(match);
    if (name || isSpace || standsAlone) wordEnd = lastEnd;
    if (name) continue;
    if (++count > length) {
      const end = wordEnd || match.index, kept = text.slice(0, end);
      const closing = closingTags(tags.filter(({ index }) => index < end));
      return safeHTML((isHTML(value) ? kept : escapeString(kept)) + asHTML(ellipsis) + closing);
    }
    if (!isSpace) lastEnd = match.index + piece.length;
    if (standsAlone) wordEnd = lastEnd;
  }
  return safeHTML(asHTML(value));
}

function closingTags(tags: readonly RegExpExecArray[]): string {
  const open: string[] = [];
  for (const [, slash, name] of tags) {
    if (!slash) open.push(name);
    else if (open.includes(name)) open.length = open.lastIndexOf(name);
  }
  return open.reverse().map((name) => `</${name}>`).join("");
}

function isHTML(value: Value): boolean {
  return value instanceof Safe && value.kind === "HTML";
}

function asHTML(value: Value): string {
  return isHTML(value) ? toText(value) : escapeString(toText(value));
}
