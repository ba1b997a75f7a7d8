/** Lexes with only the extensions that a text can trigger, since each one slows every step. */
import { callout, definitions, footnoteText, mathBlock, tightHeading } from "./block_extensions.ts";
import type { Dialect, MathDelimiters } from "./dialect.ts";
import { footnote, MARK_SIGNS, marked, math, startOfMark } from "./inline_extensions.ts";
import { GuardedLexer } from "./lexer.ts";
import type { Token, TokensList } from "./marked.ts";
import { patterns } from "./patterns.ts";
import { Tokenizer } from "./tokenizer.ts";
import type { Extension } from "./tokens.ts";

/** What one part of a document defines for the others. */
export interface Labels {
  readonly links: TokensList["links"];
  readonly footnotes: Set<string>;
}

interface Rule {
  readonly extension: Extension;
  /** The pattern of where it starts, in front of which a paragraph or running text has to stop. */
  readonly start?: string;
}

/** `marked` copies an item's text at each line that carries it on without an indent. */
const MOST_LAZY_LINES = 1000;
/** In a shorter text no item has enough of those lines for it to matter. */
const LONG_TEXT = 20_000;

export function lexBlocks(text: string, dialect: Dialect, labels: Labels): Token[] {
  return lexerFor(text, dialect, labels).lex(text);
}

/** As one paragraph, whatever the text starts with. */
export function lexPhrase(text: string, dialect: Dialect, labels: Labels): Token[] {
  if (!text) return [];
  return [{ type: "paragraph", raw: text, text, tokens: lexerFor(text, dialect, labels).inlineTokens(text) }];
}

function lexerFor(text: string, dialect: Dialect, labels: Labels): GuardedLexer {
  const blocks = blockRules(text, dialect, labels);
  const inlines = inlineRules(text, dialect, labels);
  const tokenizer = new Tokenizer(text, dialect, startsOf(inlines));
  const lexer = new GuardedLexer(text, {
    gfm: dialect.tables || dialect.taskLists || dialect.strikethrough || dialect.linkify,
    breaks: dialect.hardWraps,
    tokenizer,
    extensions: {
      renderers: {},
      childTokens: {},
      block: extensionsOf(blocks),
      inline: extensionsOf(inlines),
    },
  });
  lexer.tokens.links = labels.links;
  const interruptions = startsOf(blocks).join("|");
  if (interruptions) endParagraphsAt(interruptions, tokenizer);
  if (interruptions || text.length > LONG_TEXT) endItemsAt(interruptions, tokenizer);
  return lexer;
}

function startsOf(rules: readonly Rule[]): string[] {
  return rules.flatMap(({ start }) => start ?? []);
}

function extensionsOf(rules: readonly Rule[]): Extension[] | undefined {
  return rules.length ? rules.map(({ extension }) => extension) : undefined;
}

function blockRules(text: string, dialect: Dialect, labels: Labels): Rule[] {
  const { tightHeadings } = dialect;
  const rules: Rule[] = [];
  if (dialect.patterns && /^!\[|^#+\(panel\)/m.test(text)) rules.push({ extension: patterns(tightHeadings) });
  if (tightHeadings && /^[ \t>]*#+[^#\s]/m.test(text)) {
    rules.push({ extension: tightHeading(tightHeadings), start: `#{${tightHeadings},6}[^#\\s]` });
  }
  if (dialect.callouts && text.includes("[!")) rules.push({ extension: callout });
  if (dialect.footnotes && text.includes("[^")) {
    rules.push({ extension: footnoteText(labels.footnotes), start: "\\[\\^[^\\s\\]]+\\]:" });
  }
  const displays = dialect.math.filter(({ display, open }) => display && text.includes(open));
  if (displays.length) rules.push({ extension: mathBlock(displays), start: displays.map(alone).join("|") });
  if (dialect.definitionLists && /^[ \t>]*:[ \t]/m.test(text)) rules.push({ extension: definitions });
  return rules;
}

/** The pattern of a formula that has its lines to itself. */
function alone(delimiters: MathDelimiters): string {
  const [open, close] = [delimiters.open, delimiters.close].map(RegExp.escape);
  return `${open}(?!\\s*${close})(?:(?!${open}|${close})(?:\\\\[^]|[^\\\\]))+${close}[ \\t]*(?:\\n|$)`;
}

function inlineRules(text: string, dialect: Dialect, labels: Labels): Rule[] {
  const rules: Rule[] = [];
  const delimiters = dialect.math.filter(({ open }) => text.includes(open));
  if (delimiters.length) {
    rules.push({
      extension: math(delimiters),
      start: delimiters.map(({ open }) => RegExp.escape(open)).join("|"),
    });
  }
  if (dialect.footnotes && text.includes("[^")) rules.push({ extension: footnote(labels.footnotes) });
  for (const mark of dialect.marks) {
    if (text.includes(MARK_SIGNS[mark])) rules.push({ extension: marked(mark), start: startOfMark(mark) });
  }
  return rules;
}

/**
 * Adds to what the next line of a paragraph may not start with, in each rule that spells that out. The way
 * that `marked` offers, `startBlock`, searches the rest of the text for each paragraph.
 */
function endParagraphsAt(starts: string, tokenizer: Tokenizer): void {
  const block = { ...tokenizer.rules.block };
  for (const name of ["paragraph", "lheading", "blockquote"] as const) {
    const { source, flags } = block[name];
    block[name] = new RegExp(source.replaceAll("\\n(?!", () => `\\n(?! {0,3}(?:${starts})|`), flags);
  }
  tokenizer.rules = { ...tokenizer.rules, block };
}

/** For each list item `marked` asks for a pattern of headings, and ends the item at a line that it matches. */
function endItemsAt(starts: string, tokenizer: Tokenizer): void {
  const { other } = tokenizer.rules;
  const start = starts ? new RegExp(`^ {0,3}(?:${starts})`) : undefined;
  const headingBeginRegex = (indent: number): RegExp => {
    const heading = other.headingBeginRegex(indent);
    let lazyLines = 0;
    const test = (line: string): boolean => {
      const column = line.search(/[^ ]/);
      if (column < 0 || column >= indent || line[column] === "\t") return false;
      return heading.test(line) || Boolean(start?.test(line)) || ++lazyLines > MOST_LAZY_LINES;
    };
    return { test } as RegExp;
  };
  tokenizer.rules = { ...tokenizer.rules, other: { ...other, headingBeginRegex } };
}
