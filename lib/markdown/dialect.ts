import { toFlag } from "../text/fields.ts";

/** Which syntax a text is read with. */
export interface Dialect {
  /** Solos, panels and grids. */
  readonly patterns: boolean;
  /** The fewest hashes that make a heading with no space after them; 0 when the space is needed. */
  readonly tightHeadings: 0 | 1 | 2;
  /** A blank line between the items of a list at the top starts another list, as in Winged Spider. */
  readonly blankEndsList: boolean;
  readonly tables: boolean;
  readonly taskLists: boolean;
  readonly strikethrough: boolean;
  /** Bare URLs become links. */
  readonly linkify: boolean;
  /** What a bare `www.` address gets. */
  readonly linkifyProtocol: "http" | "https";
  /** The address of a link or an image may have spaces. */
  readonly spacedLinks: boolean;
  readonly definitionLists: boolean;
  readonly footnotes: boolean;
  readonly callouts: boolean;
  /** Whether what other generators and converters write is read too, as far as a plugin knows it. */
  readonly borrowedSyntax?: boolean;
  /** Whether what looks like a mistake of the author is mended or reported. */
  readonly lint?: boolean;
  readonly shortcodes: boolean;
  /** Options after a fence's language, and fences for math, diagrams and chess. */
  readonly fences: boolean;
  readonly cjkEmphasis: boolean;
  /** A line break between two Chinese or Japanese characters is no space. */
  readonly cjkLineBreaks?: boolean;
  /** A backslash and a space are nothing, and so can set emphasis off in text without spaces. */
  readonly escapedSpace?: boolean;
  readonly emoji: boolean;
  readonly hardWraps: boolean;
  readonly rawHTML: boolean;
  readonly marks: readonly Mark[];
  /** What each typed sign becomes; unset when they stay as typed. */
  readonly typography?: Typography;
  readonly headingIds?: HeadingIdType;
  /** Whether the terms of definition lists get ids too. */
  readonly termIds?: boolean;
  /** `{#id .class}` after a heading. */
  readonly headingAttributes: boolean;
  /** The same on the line below a block. */
  readonly blockAttributes: boolean;
  /** The same straight after a picture, a link, code or `[text]`. */
  readonly inlineAttributes: boolean;
  /** An image that is alone in its paragraph stands for that, and takes its attributes. */
  readonly bareImages?: boolean;
  readonly math: readonly MathDelimiters[];
  /** Whether authors have had to escape their TeX, since their generator took it for Markdown. */
  readonly escapedMath?: boolean;
  /** Formulas, diagrams and games are for a theme to render, so their fences stay code and no math is implied. */
  readonly leavesToTheme?: boolean;
  /** Only a heading of the first level can be a page's title. A lower one at the top is the first of its parts. */
  readonly topHeadingTitles?: boolean;
}

export type Mark = "mark" | "insert" | "subscript" | "superscript";
export type HeadingIdType = "github" | "github-ascii" | "blackfriday";
export type Typography = Readonly<Record<keyof typeof TYPOGRAPHY, string>>;

export interface MathDelimiters {
  readonly open: string;
  readonly close: string;
  readonly display: boolean;
  /** Set when no site has named them. TeX between "escaped" ones has Markdown's backslashes too. */
  readonly isImplied?: "plain" | "escaped";
}

export const MARKS: readonly Mark[] = ["mark", "insert", "subscript", "superscript"];

export const TYPOGRAPHY = {
  leftSingleQuote: "‘",
  rightSingleQuote: "’",
  leftDoubleQuote: "“",
  rightDoubleQuote: "”",
  apostrophe: "’",
  enDash: "–",
  emDash: "—",
  ellipsis: "…",
  leftAngleQuote: "«",
  rightAngleQuote: "»",
};

export const COMMONMARK: Dialect = {
  patterns: false,
  tightHeadings: 0,
  blankEndsList: false,
  tables: false,
  taskLists: false,
  strikethrough: false,
  linkify: false,
  linkifyProtocol: "http",
  spacedLinks: false,
  definitionLists: false,
  footnotes: false,
  callouts: false,
  shortcodes: false,
  fences: false,
  cjkEmphasis: false,
  emoji: false,
  hardWraps: false,
  rawHTML: true,
  marks: [],
  headingAttributes: false,
  blockAttributes: false,
  inlineAttributes: false,
  math: [],
};

export const GOSSAMER: Dialect = {
  ...COMMONMARK,
  patterns: true,
  tightHeadings: 2,
  tables: true,
  taskLists: true,
  strikethrough: true,
  linkify: true,
  spacedLinks: true,
  definitionLists: true,
  footnotes: true,
  callouts: true,
  borrowedSyntax: true,
  lint: true,
  shortcodes: true,
  fences: true,
  cjkEmphasis: true,
  marks: MARKS,
  typography: TYPOGRAPHY,
  headingIds: "github",
  headingAttributes: true,
  blockAttributes: true,
  inlineAttributes: true,
};

/** Turning the patterns on brings their `##Heading` with it. */
export function withPatterns(dialect: Dialect, patterns: boolean | undefined): Dialect {
  if (patterns === undefined || patterns === dialect.patterns) return dialect;
  if (dialect.tightHeadings === 1) return { ...dialect, patterns };
  return { ...dialect, patterns, tightHeadings: patterns ? 2 : 0 };
}

/** Gives a dialect that has no delimiters for math those that themes set MathJax and KaTeX up with. */
export function withMath(dialect: Dialect): Dialect {
  if (dialect.math.length || dialect.leavesToTheme) return dialect;
  const isImplied = dialect.escapedMath ? "escaped" : "plain";
  const doubled = dialect.escapedMath ? [["\\\\[", "\\\\]"], ["\\\\(", "\\\\)"]] : [];
  const math = [...doubled, ["$$", "$$"], ["\\[", "\\]"], ["\\(", "\\)"], ["$", "$"]]
    .map(([open, close]): MathDelimiters => ({ open, close, display: /\[|\$\$/.test(open), isImplied }));
  return { ...dialect, math };
}

/** Whether a page's parameters switch on a theme's math, as `math = true` or `math.enable = true` does. */
export function asksForMath(param: (key: string) => unknown): boolean {
  return ["math", "math.force", "math.enable", "katex", "mathjax"].some((key) => toFlag(param(key)));
}
