/** Cuts HTML short, and keeps it well-formed. */
import { textOfHTML } from "./html.ts";
import { elementsIn, withEdits } from "./html_elements.ts";
import { type Token, tokensOf } from "./html_tokens.ts";
import { measureText } from "./words.ts";

const UNSEEN = /^(script|style|template)$/;
const BLOCK = /^(p|li|dd|tr|div|blockquote|pre)$/;
const BLANK_LINE = /\n[ \t]*\n/g;
const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
/** A browser ends these by itself, and makes an empty paragraph of a `</p>` too many. */
const SELF_ENDING = /^(p|li|d[dt]|t[dhr]|option)$/;

export function withoutUnseen(html: string): string {
  const comments = tokensOf(html).filter(({ type }) => type === "comment");
  const unseen = [...comments, ...elementsIn(html, ({ name }) => UNSEEN.test(name))];
  return withEdits(html, unseen.sort((a, b) => a.start - b.start));
}

/** Up to the end of the first paragraph or the like by which there have been `words` words. */
export function firstBlocksOf(html: string, words: number): string {
  let start = 0;
  for (const end of endsOfBlocks(html)) {
    words -= measureText(textOfHTML(html.slice(start, end))).words;
    start = end;
    if (words <= 0) return html.slice(0, start);
  }
  return html;
}

/** A block ends with its closing tag, with two line breaks or with a blank line. */
function* endsOfBlocks(html: string): Generator<number> {
  let lineBreak: Token | undefined;
  for (const token of tokensOf(html)) {
    const { type, name, start, end } = token;
    if (type === "text" && !name) {
      for (const blank of html.slice(start, end).matchAll(BLANK_LINE)) {
        yield start + blank.index + blank[0].length;
      }
    } else if (type === "close" && BLOCK.test(name)) yield end;
    else if (type === "open" && name === "br") {
      const isSecond: boolean = lineBreak !== undefined && !html.slice(lineBreak.end, start).trim();
      lineBreak = isSecond ? undefined : token;
      if (isSecond) yield end;
    }
  }
}

/** The HTML without the closing tags that close nothing in it, and those that it lacks at its end. */
export function balance(html: string): { html: string; ends: string } {
  const open: string[] = [];
  const stray: Token[] = [];
  for (const token of tokensOf(html)) {
    const { type, name, end } = token;
    if (VOID.test(name) || SELF_ENDING.test(name) || html.endsWith("/>", end)) continue;
    if (type === "open") open.push(name);
    else if (type === "close" && open.includes(name)) open.length = open.lastIndexOf(name);
    else if (type === "close") stray.push(token);
  }
  return { html: withEdits(html, stray), ends: open.reverse().map((name) => `</${name}>`).join("") };
}
