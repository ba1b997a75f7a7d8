/** The one reader of HTML. It gives places in the text, so that what a caller leaves alone keeps its bytes. */
import { decodeHTMLAttribute } from "npm:entities@9.0.0/decode";
import { QuoteType, Tokenizer } from "npm:htmlparser2@12.0.0";

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Token extends Span {
  /** A doctype and a processing instruction count as comments. */
  readonly type: "open" | "close" | "text" | "comment";
  /** In lower case. Of a text, that of the script, style or textarea that holds it, if any. */
  readonly name: string;
  readonly attributes: readonly TypedAttribute[];
}

export interface TypedAttribute extends Span {
  /** In lower case. */
  readonly name: string;
  /** With its character references as they are typed. Unset when there is no `=`. */
  readonly typed?: string;
}

const RAW_TEXT = /^(script|style|textarea)$/;
const RAW_TEXT_AHEAD = /(?:<\/>)*<(?:script|style|textarea)/iy;
const NONE: readonly TypedAttribute[] = [];

/** One text is often asked several things in a row. */
let latest: { readonly html: string; readonly tokens: readonly Token[] } | undefined;

/** They follow each other without a gap. A tag that is never finished is text. */
export function tokensOf(html: string): readonly Token[] {
  if (!html.includes("<")) return [{ type: "text", name: "", start: 0, end: html.length, attributes: NONE }];
  if (latest?.html !== html) latest = { html, tokens: tokenize(html) };
  return latest.tokens;
}

/** The first tag or comment that passes the test. It reads no further. */
export function findToken(html: string, test: (token: Token) => boolean): Token | undefined {
  const last = tokenize(html, test).at(-1);
  return last && last.type !== "text" && test(last) ? last : undefined;
}

/** Whether it opens or closes an element of one of these names. */
export function hasTag(html: string, names: RegExp): boolean {
  return tokensOf(html).some(({ type, name }) => type !== "text" && names.test(name));
}

/** Its value, which is empty for one that has none. */
export function attributeOf({ attributes }: Token, name: string): string | undefined {
  const attribute = attributes.find((each) => each.name === name);
  return attribute && valueOf(attribute);
}

export function valueOf({ typed = "" }: TypedAttribute): string {
  return typed.includes("&") ? decodeHTMLAttribute(typed) : typed;
}

function tokenize(html: string, isLast?: (token: Token) => boolean): Token[] {
  const tokens: Token[] = [];
  /** Where the last token ends, and where the markup after it starts. */
  let [done, next] = [0, 0];
  let [tag, tagStart, attributes] = ["", 0, NONE as TypedAttribute[]];
  let [attribute, attributeStart, typed] = ["", 0, ""];
  const nameAt = (start: number, end: number): string => html.slice(start, end).toLowerCase();
  const addText = (end: number): void => {
    if (end <= done) return;
    const before = tokens.at(-1);
    const name = before?.type === "open" && RAW_TEXT.test(before.name) ? before.name : "";
    tokens.push({ type: "text", name, start: done, end, attributes: NONE });
  };
  const add = (type: Token["type"], name: string, start: number, end: number, own = NONE): void => {
    const token = { type, name, start, end, attributes: own };
    addText(start);
    tokens.push(token);
    done = next = end;
    if (isLast?.(token)) tokenizer.pause();
  };
  const addOpen = (last: number): void => add("open", tag, tagStart, last + 1, attributes);
  const addComment = (_: number, last: number): void =>
    add("comment", "", next, Math.min(last + 1, html.length));
  const ignore = (): void => {};
  const tokenizer: Tokenizer = new Tokenizer({ decodeEntities: false }, {
    ontext: (_, end) => next = end,
    onopentagname(start, end) {
      tag = nameAt(start, end);
      tagStart = start - "<".length;
      attributes = [];
    },
    onattribname(start, end) {
      attribute = nameAt(start, end);
      attributeStart = start;
    },
    onattribdata: (start, end) => typed = html.slice(start, end),
    onattribend(quote, end) {
      const value = quote === QuoteType.NoValue ? undefined : typed;
      attributes.push({ name: attribute, typed: value, start: attributeStart, end });
    },
    onopentagend: addOpen,
    onselfclosingtag: addOpen,
    onclosetag(start, end) {
      const last = html.indexOf(">", end);
      if (last >= 0) add("close", nameAt(start, end), start - "</".length, last + 1);
    },
    oncomment: addComment,
    oncdata: addComment,
    ondeclaration: addComment,
    onprocessinginstruction: addComment,
    onend: () => addText(html.length),
    onattribentity: ignore,
    ontextentity: ignore,
    // It would take for text the tags in a frame's fallback, which a feed reader shows, and in an SVG's title.
    isInForeignContext: () => (RAW_TEXT_AHEAD.lastIndex = next, !RAW_TEXT_AHEAD.test(html)),
  });
  tokenizer.write(html);
  tokenizer.end();
  return tokens;
}

/** Puts tags at the end of a page's head, or of the page if it has none. */
export function addToHead(html: string, tags: string): string {
  const end = findToken(html, ({ type, name }) => name === (type === "close" ? "head" : "body"))?.start ??
    html.length;
  return html.slice(0, end) + tags + html.slice(end);
}
