import { SourceError } from "../diagnostic.ts";
import { LIMITS } from "../limits.ts";
import type { Dialect } from "./dialect.ts";
import { Lexer, type MarkedOptions, type Token, Tokenizer, type Tokens } from "./marked.ts";

/** A blank line and then anything at the margin, at which a list would otherwise go on if it is an item. */
const ITEM_AFTER_BLANK = /\n[ \t]*\n(?=\S)/;

/** What can start something other than text, in `marked`'s own syntax. */
const SIGN = /[\\<![`*_~\n]/;
const NEXT_SIGN = new RegExp(SIGN, "g");

/** Takes a run without any sign for text at once, as most table cells, headings and link texts are. */
export class GuardedLexer extends Lexer {
  /** @param hasOtherSigns Whether an extension or a bare address may start anywhere else. */
  constructor(readonly hasOtherSigns: boolean, options: MarkedOptions) {
    super(options);
  }

  override inlineTokens(src: string, tokens: Token[] = []): Token[] {
    if (this.hasOtherSigns || !src || SIGN.test(src)) return super.inlineTokens(src, tokens);
    tokens.push({ type: "text", raw: src, text: src, escaped: this.state.inRawBlock });
    return tokens;
  }
}

/**
 * `marked` tries each rule's regular expression at each position. These overrides first ask whether the
 * rule can match at all, which saves a third of its time, and turn off what the dialect lacks.
 */
export class GuardedTokenizer extends Tokenizer {
  readonly #dialect: Dialect;
  readonly #hasUnderlines: boolean;
  readonly #hasBareURLs: boolean;
  #depth = 0;

  constructor(text: string, dialect: Dialect, hasBareURLs: boolean) {
    super();
    this.#dialect = dialect;
    this.#hasUnderlines = /^[ \t>]*(?:=+|-+)[ \t]*$/m.test(text);
    this.#hasBareURLs = hasBareURLs;
  }

  override fences(src: string): Tokens.Code | undefined {
    return startsWithOneOf(src, "`~") ? super.fences(src) : undefined;
  }

  override heading(src: string): Tokens.Heading | undefined {
    return startsWithOneOf(src, "#") ? super.heading(src) : undefined;
  }

  override hr(src: string): Tokens.Hr | undefined {
    return startsWithOneOf(src, "-_*") ? super.hr(src) : undefined;
  }

  override blockquote(src: string): Tokens.Blockquote | undefined {
    return startsWithOneOf(src, ">") ? this.#nested(() => super.blockquote(src)) : undefined;
  }

  override list(src: string): Tokens.List | undefined {
    if (!startsWithOneOf(src, "-*+0123456789")) return undefined;
    const end = this.#dialect.blankEndsList && this.#depth === 0 ? src.search(ITEM_AFTER_BLANK) : -1;
    return this.#nested(() => super.list(end < 0 ? src : src.slice(0, end)));
  }

  override html(src: string): Tokens.HTML | undefined {
    return startsWithOneOf(src, "<") ? super.html(src) : undefined;
  }

  override def(src: string): Tokens.Def | undefined {
    return startsWithOneOf(src, "[") ? super.def(src) : undefined;
  }

  override table(src: string): Tokens.Table | undefined {
    const secondLine = src.indexOf("\n") + 1;
    return this.#dialect.tables && secondLine && startsWithOneOf(src, "|:-", secondLine)
      ? super.table(src)
      : undefined;
  }

  override lheading(src: string): Tokens.Heading | undefined {
    return this.#hasUnderlines ? super.lheading(src) : undefined;
  }

  override emStrong(src: string, masked: string, previous?: string): Tokens.Em | Tokens.Strong | undefined {
    return src[0] === "*" || src[0] === "_"
      ? this.#nested(() => super.emStrong(src, masked, previous))
      : undefined;
  }

  override del(src: string, masked: string, previous?: string): Tokens.Del | undefined {
    return src[0] === "~" && this.#dialect.strikethrough ? super.del(src, masked, previous) : undefined;
  }

  override url(src: string): Tokens.Link | undefined {
    return this.#hasBareURLs ? super.url(src) : undefined;
  }

  /** Without bare addresses to look out for, text runs up to the next sign that could start anything. */
  override inlineText(src: string): Tokens.Text | undefined {
    if (this.#hasBareURLs || SIGN.test(src[0])) return super.inlineText(src);
    NEXT_SIGN.lastIndex = 1;
    let end = NEXT_SIGN.test(src) ? NEXT_SIGN.lastIndex - 1 : src.length;
    if (src[end] === "\n") { while (end > 1 && src[end - 1] === " ") end--; }
    const raw = src.slice(0, end);
    return { type: "text", raw, text: raw, escaped: this.lexer.state.inRawBlock };
  }

  #nested<T>(read: () => T): T {
    if (++this.#depth > LIMITS.markdownDepth) {
      throw new SourceError(`lists, quotes or emphasis nest over ${LIMITS.markdownDepth} deep`);
    }
    const token = read();
    this.#depth--;
    return token;
  }
}

function startsWithOneOf(src: string, characters: string, offset = 0): boolean {
  while (src[offset] === " ") offset++;
  return offset < src.length && characters.includes(src[offset]);
}
