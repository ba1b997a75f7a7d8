/** Turns inline tokens into nodes. */
import { decodeReferences } from "../text/html.ts";
import { countLineBreaks } from "../text/words.ts";
import { allowsAddress, allowsHTML, attributesOf, type Context, typedOf, withParts } from "./context.ts";
import { DIVIDER } from "./divider.ts";
import type { Token, Tokens } from "./lexer/marked.ts";
import type { AnyToken } from "./lexer/tokens.ts";
import { lintHTML } from "./lint.ts";
import { MASK_CHARACTERS } from "./shortcodes/masking.ts";
import type { Attributes, Inline } from "./tree.ts";
import { typeset } from "./typography.ts";
import { textOfBlocks, textOfInlines } from "./walk.ts";

/** How far the reading of a block has come. */
interface Cursor {
  line: number;
  /** The last text, whose end decides whether a quote opens or closes. */
  before: string;
  /** The `<code>`, `<kbd>`, `<pre>` or `<script>` that raw HTML has opened. */
  verbatim?: string;
}

/** Text without these is a node as it stands: signs to typeset, references, line breaks, emoji and masks. */
const SPECIAL = new RegExp(String.raw`["'<>&\n:${MASK_CHARACTERS}]|--|\.\.\.`);
/** A name has a letter, but for a few, so that a time such as 10:30:45 is none. */
const EMOJI = /:((?=[\d+-]{0,40}[a-z]|[+-]1:|100:|1234:)[\w+-]{1,40}):/;
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー\u3000-\u303f\uff01-\uff60]/u.source;
const BREAK_BETWEEN_WIDE = new RegExp(`(?<=${WIDE})\\n(?=${WIDE})`, "gu");
const WRAPPERS = { em: "emphasis", strong: "strong", del: "delete" } as const;

export function toInlines(tokens: readonly Token[], line: number, context: Context): Inline[] {
  return convert(tokens, { line, before: "" }, context);
}

function convert(tokens: readonly Token[], cursor: Cursor, context: Context): Inline[] {
  const inlines: Inline[] = [];
  for (const token of tokens as readonly AnyToken[]) {
    const { line } = cursor;
    if (token.type === "text" && !SPECIAL.test(token.raw) && !cursor.verbatim) {
      inlines.push({ type: "text", text: token.raw });
      cursor.before = token.raw;
      continue;
    }
    if (token.type === "text") addText(inlines, token.raw, cursor, context);
    else if (token.type === "attributes") addAttributes(inlines, attributesOf(token.raw, line, context));
    else {
      const inline = toInline(token, cursor, context);
      if (inline?.type === "html") addTag(inlines, inline);
      else if (inline) inlines.push(inline);
    }
    cursor.line = line + context.masked.linesIn(token.raw);
  }
  return inlines;
}

function toInline(token: AnyToken, cursor: Cursor, context: Context): Inline | undefined {
  const { line } = cursor;
  const { masked } = context;
  switch (token.type) {
    case "em":
    case "strong":
    case "del":
      return { type: WRAPPERS[token.type], children: convert(token.tokens, cursor, context) };
    case "marked":
      return { type: token.mark, children: convert(token.tokens, cursor, context) };
    case "span":
      return {
        type: "span",
        attributes: attributesOf(token.list, line, context),
        children: convert(token.tokens, cursor, context),
      };
    case "embed":
      return context.embed(token, line) ?? toLink(token.link, cursor, context);
    case "escape":
      cursor.before = token.text;
      return { type: "text", text: token.text };
    case "codespan":
      cursor.before = "`";
      return withParts({ type: "code", text: masked.restore(token.text) }, token.text, context);
    case "br":
      cursor.before = "\n";
      return { type: "break" };
    case "link":
    case "image":
      return toLink(token, cursor, context);
    case "html":
      cursor.verbatim = (token as Tokens.Tag).inRawBlock
        ? cursor.verbatim ?? /\w+/.exec(token.text)![0].toLowerCase()
        : undefined;
      if (DIVIDER.exec(token.text)?.[0] === token.text) return { type: "html", line, html: token.text };
      lintHTML(token.text, line, context);
      if (!allowsHTML(token.text, line, context)) return undefined;
      return withParts({ type: "html", line, html: masked.restore(token.text) }, token.text, context);
    case "math":
      cursor.before = "$";
      return {
        type: "math",
        line,
        tex: masked.restore(token.tex),
        display: token.display,
        ...typedOf(token, context),
      };
    case "inlineFootnote": {
      const { footnotes } = context.shared;
      footnotes.define(
        token.raw,
        () => [{ type: "paragraph", line, children: toInlines(token.tokens, line, context) }],
      );
      return { type: "footnote", ...footnotes.refer(token.raw) };
    }
    case "footnote":
      return { type: "footnote", ...context.shared.footnotes.refer(token.label) };
  }
}

function toLink(token: Tokens.Link | Tokens.Image, cursor: Cursor, context: Context): Inline {
  const { line } = cursor;
  const { masked, dialect, grammar: { extensions } } = context;
  const isBare = token.type === "link" && token.autolink;
  const typed = isBare ? token.href : decodeReferences(token.href);
  const target = allowsAddress(typed, line, context) ? typed : "";
  const href = masked.restore(
    extensions.reduce((typed, each) => each.linkTarget?.(typed, dialect) ?? typed, target),
  );
  const title = token.title && titleOf(decodeReferences(token.title), context);
  const children: Inline[] = isBare
    ? masked.split(token.text).map((text) =>
      typeof text === "string" ? { type: "text", text } : context.expand(text)
    )
    : convert(token.tokens, cursor, context);
  const node: Inline = token.type === "image"
    ? { type: "image", line, src: href, ...described(textOfInlines(children), context) }
    : { type: "link", line, href, children };
  return withParts(title ? { ...node, title } : node, target, context);
}

/** With what templates write in it. Other calls stay as they were typed. */
function titleOf(typed: string, { masked, expand }: Context): string {
  return masked.split(typed).map((piece) => {
    if (typeof piece === "string") return piece;
    return piece.write ? textOfBlocks(expand(piece).blocks).trim() : piece.source;
  }).join("");
}

function described(alt: string, { grammar }: Context): { alt: string; attributes?: Attributes } {
  return grammar.extensions.map((each) => each.imageText?.(alt)).find(Boolean) ?? { alt };
}

/** Gives them to the last node. */
function addAttributes(inlines: Inline[], attributes: Attributes): void {
  const last = inlines.pop()!;
  const hasOwn = last.type === "image" || last.type === "link";
  inlines.push(hasOwn ? { ...last, attributes } : { type: "span", attributes, children: [last] });
}

/** An empty element is one node, since it may be an icon. */
function addTag(inlines: Inline[], tag: Extract<Inline, { type: "html" }>): void {
  const last = inlines.at(-1);
  if (last?.type === "html" && !last.parts && /^<\/(i|span)>$/i.test(tag.html) && !last.html.includes("</")) {
    inlines[inlines.length - 1] = { ...last, html: last.html + tag.html };
  } else inlines.push(tag);
}

function addText(inlines: Inline[], raw: string, cursor: Cursor, context: Context): void {
  const { typography, emoji, rawHTML, cjkLineBreaks } = context.dialect;
  let { line } = cursor;
  for (const piece of context.masked.split(raw)) {
    if (typeof piece !== "string") inlines.push(context.expand(piece));
    else if (cursor.verbatim === "script" && rawHTML) inlines.push({ type: "html", line, html: piece });
    else {
      const set = typography && !cursor.verbatim
        ? typeset(piece, cursor.before.slice(-1), typography)
        : piece;
      const lines = set.includes("\n") ? set.split("\n").map(trimAtBreaks).join("\n") : set;
      const text = decodeReferences(cjkLineBreaks ? lines.replace(BREAK_BETWEEN_WIDE, "") : lines);
      if (emoji && !cursor.verbatim) addWithEmoji(inlines, text);
      else inlines.push({ type: "text", text });
    }
    const typed = typeof piece === "string" ? piece : piece.source;
    cursor.before = typed;
    line += countLineBreaks(typed);
  }
}

function trimAtBreaks(line: string, index: number, lines: readonly string[]): string {
  if (index > 0) line = line.replace(/^[ \t]+/, "");
  return index < lines.length - 1 && line.endsWith(" ") ? line.slice(0, -1) : line;
}

function addWithEmoji(inlines: Inline[], text: string): void {
  text.split(EMOJI).forEach((piece, index) => {
    if (index % 2) inlines.push({ type: "emoji", name: piece });
    else if (piece) inlines.push({ type: "text", text: piece });
  });
}
