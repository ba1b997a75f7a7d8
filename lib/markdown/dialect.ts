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
  readonly definitionLists: boolean;
  readonly footnotes: boolean;
  readonly callouts: boolean;
  readonly shortcodes: boolean;
  /** Options after a fence's language, and fences for math, diagrams and chess. */
  readonly fences: boolean;
  readonly cjkEmphasis: boolean;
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
  readonly math: readonly MathDelimiters[];
}

export type Mark = "mark" | "insert" | "subscript" | "superscript";
export type HeadingIdType = "github" | "github-ascii" | "blackfriday";
export type Typography = Readonly<Record<keyof typeof TYPOGRAPHY, string>>;

export interface MathDelimiters {
  readonly open: string;
  readonly close: string;
  readonly display: boolean;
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
  definitionLists: true,
  footnotes: true,
  callouts: true,
  shortcodes: true,
  fences: true,
  cjkEmphasis: true,
  marks: MARKS,
  typography: TYPOGRAPHY,
  headingIds: "github",
  headingAttributes: true,
};

/** Turning the patterns on brings their `##Heading` with it. */
export function withPatterns(dialect: Dialect, patterns: boolean | undefined): Dialect {
  if (patterns === undefined || patterns === dialect.patterns) return dialect;
  if (dialect.tightHeadings === 1) return { ...dialect, patterns };
  return { ...dialect, patterns, tightHeadings: patterns ? 2 : 0 };
}
