import { callout, definitions, footnoteText, mathBlock, tightHeading } from "./block_extensions.ts";
import type { Dialect } from "./dialect.ts";
import { footnote, MARK_SIGNS, marked, math } from "./inline_extensions.ts";
import type { Lexer, TokensList } from "./marked.ts";
import { patterns } from "./patterns.ts";
import { GuardedLexer, GuardedTokenizer } from "./tokenizer.ts";
import type { Extension } from "./tokens.ts";

/** What one part of a document defines for the others. */
export interface Labels {
  readonly links: TokensList["links"];
  readonly footnotes: Set<string>;
}

/** An extension, and the pattern of where it may start, in front of which running text has to stop. */
type Rule = readonly [extension: Extension, start?: string];

/** An address that is not the target of a link, or what may be one. */
const BARE_URL = /:\/\/(?<!\]\(https?:\/\/)|www\.|@/;

/** Lexes with only the extensions that this text can trigger, since each one slows every step. */
export function lex(text: string, dialect: Dialect, labels: Labels): TokensList {
  const blocks = blockRules(text, dialect, labels), inlines = inlineRules(text, dialect, labels);
  const hasBareURLs = dialect.linkify && BARE_URL.test(text);
  const lexer = new GuardedLexer(inlines.length > 0 || hasBareURLs, {
    gfm: dialect.tables || dialect.taskLists || dialect.strikethrough || dialect.linkify,
    breaks: dialect.hardWraps,
    tokenizer: new GuardedTokenizer(text, dialect, hasBareURLs),
    extensions: {
      renderers: {},
      childTokens: {},
      block: blocks.length ? blocks.map(([extension]) => extension) : undefined,
      inline: inlines.length ? inlines.map(([extension]) => extension) : undefined,
      startBlock: finder(blocks, (starts) => `(?<=\\n) {0,3}(?:${starts})`, "\\n[\\n#`]"),
      startInline: finder(inlines, (starts) => starts, "[\\\\<![`*_]"),
    },
  });
  lexer.tokens.links = labels.links;
  if (dialect.tightHeadings) endListsAtHeadings(lexer, dialect.tightHeadings);
  return lexer.lex(text);
}

function blockRules(text: string, dialect: Dialect, labels: Labels): Rule[] {
  const rules: Rule[] = [];
  if (dialect.patterns && /^!\[|^#+\(panel\)/m.test(text)) rules.push([patterns(dialect.tightHeadings)]);
  if (dialect.tightHeadings && /^[ \t>]*#+[^#\s]/m.test(text)) {
    rules.push([tightHeading(dialect.tightHeadings), `#{${dialect.tightHeadings},6}[^#\\s]`]);
  }
  if (dialect.callouts && text.includes("[!")) rules.push([callout]);
  if (dialect.footnotes && text.includes("[^")) {
    rules.push([footnoteText(labels.footnotes), "\\[\\^[^\\s\\]]+\\]:"]);
  }
  const display = dialect.math.filter(({ display, open }) => display && text.includes(open));
  if (display.length) {
    rules.push([
      mathBlock(display),
      display.map(({ open }) => RegExp.escape(open)).join("|"),
    ]);
  }
  if (dialect.definitionLists && /^[ \t>]*:[ \t]/m.test(text)) rules.push([definitions]);
  return rules;
}

function inlineRules(text: string, dialect: Dialect, labels: Labels): Rule[] {
  const rules: Rule[] = [];
  const delimiters = dialect.math.filter(({ open }) => text.includes(open));
  if (delimiters.length) {
    rules.push([
      math(delimiters),
      delimiters.map(({ open }) => RegExp.escape(open)).join("|"),
    ]);
  }
  if (dialect.footnotes && text.includes("[^")) rules.push([footnote(labels.footnotes)]);
  for (const mark of dialect.marks) {
    if (text.includes(MARK_SIGNS[mark])) rules.push([marked(mark), RegExp.escape(MARK_SIGNS[mark])]);
  }
  return rules;
}

/** Finds the next start of a rule, but gives up at `stop`, where the lexer will ask again: so the time is linear. */
function finder(
  rules: readonly Rule[],
  place: (starts: string) => string,
  stop: string,
): [(src: string) => number | undefined] | undefined {
  const starts = rules.flatMap(([, start]) => start ?? []).join("|");
  if (!starts) return undefined;
  const pattern = new RegExp(`(${place(starts)})|${stop}`);
  return [(src) => {
    const match = pattern.exec(src);
    return match?.[1] === undefined ? undefined : match.index;
  }];
}

/** A list item would take a `##Heading` on the next line for more of its text. */
function endListsAtHeadings({ tokenizer }: Lexer, fewest: number): void {
  const headingBeginRegex = (indent: number): RegExp =>
    new RegExp(`^ {0,${Math.min(3, indent - 1)}}(?:#{1,6}(?:\\s|$)|#{${fewest},6}[^#])`);
  tokenizer.rules = { ...tokenizer.rules, other: { ...tokenizer.rules.other, headingBeginRegex } };
}
