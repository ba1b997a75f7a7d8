/** Lexes with only the extensions that a text can trigger, since each one slows every step. */
import type { Notation } from "../reading.ts";
import { ATTRIBUTE_LINE, blockAttributes, inlineAttributes } from "./attribute_lists.ts";
import { callout, definitions, footnoteText, tightHeading } from "./block_extensions.ts";
import { GuardedLexer } from "./guarded_lexer.ts";
import { Tokenizer } from "./inline_tokenizer.ts";
import type { Token } from "./marked.ts";
import { footnote, MARK_SIGNS, marked, startOfMark } from "./marks.ts";
import { delimitersIn, math, mathBlock, startOfMathBlock } from "./math.ts";
import { patterns } from "./patterns.ts";
import type { Extension, Labels, Rule } from "./tokens.ts";

/** `marked` copies an item's text at each line that carries it on without an indent. */
const MOST_LAZY_LINES = 1000;
/** In a shorter text no item has enough of those lines for it to matter. */
const LONG_TEXT = 20_000;
const HAS_ATTRIBUTE_LINE = new RegExp(`\\n[ \\t>]*${ATTRIBUTE_LINE}`);

export function lexBlocks(text: string, notation: Notation, labels: Labels): Token[] {
  return lexerFor(text, notation, labels).lex(text);
}

/** As one paragraph, whatever the text starts with. */
export function lexPhrase(text: string, notation: Notation, labels: Labels): Token[] {
  if (!text) return [];
  return [{
    type: "paragraph",
    raw: text,
    text,
    tokens: lexerFor(text, notation, labels).inlineTokens(text),
  }];
}

function lexerFor(text: string, notation: Notation, labels: Labels): GuardedLexer {
  const { dialect } = notation;
  const blocks = blockRules(text, notation, labels);
  const inlines = inlineRules(text, notation, labels);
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

function blockRules(text: string, { dialect, grammar }: Notation, labels: Labels): Rule[] {
  const { tightHeadings } = dialect;
  const rules: Rule[] = [];
  if (dialect.patterns && /^!\[|^#+ *\(panel\)/im.test(text)) {
    rules.push({ extension: patterns(tightHeadings) });
  }
  if (tightHeadings && /^[ \t>]*#+[^#\s]/m.test(text)) {
    rules.push({ extension: tightHeading(tightHeadings), start: `#{${tightHeadings},6}[^#\\s]` });
  }
  if (dialect.callouts && text.includes("[!")) rules.push({ extension: callout });
  rules.push(...grammar.extensions.flatMap((each) => each.blockRules?.(text, dialect) ?? []));
  if (dialect.footnotes && text.includes("[^")) {
    rules.push({ extension: footnoteText(labels.footnotes), start: "\\[\\^[^\\s\\]]+\\]:" });
  }
  const displays = delimitersIn(text, dialect.math).filter(({ display }) => display);
  if (displays.length) {
    rules.push({ extension: mathBlock(displays), start: displays.map(startOfMathBlock).join("|") });
  }
  if (dialect.blockAttributes && HAS_ATTRIBUTE_LINE.test(text)) {
    rules.push({ extension: blockAttributes, start: ATTRIBUTE_LINE });
  }
  if (dialect.definitionLists && /:[ \t](?<=^[ \t>]*..)/m.test(text)) rules.push({ extension: definitions });
  return rules;
}

function inlineRules(text: string, { dialect, grammar }: Notation, labels: Labels): Rule[] {
  const rules: Rule[] = [];
  const delimiters = delimitersIn(text, dialect.math);
  if (delimiters.length) {
    rules.push({
      extension: math(delimiters),
      start: delimiters.map(({ open }) => RegExp.escape(open)).join("|"),
    });
  }
  if (dialect.footnotes && text.includes("[^")) rules.push({ extension: footnote(labels.footnotes) });
  rules.push(...grammar.extensions.flatMap((each) => each.inlineRules?.(text, dialect) ?? []));
  if (dialect.inlineAttributes && text.includes("{") && /[)\]`]\{/.test(text)) {
    rules.push({ extension: inlineAttributes });
  }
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
