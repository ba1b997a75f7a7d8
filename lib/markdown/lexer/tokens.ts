import type { Mark } from "../dialect.ts";
import type { Lexer, MarkedToken, Token, Tokens, TokensList } from "./marked.ts";

/** A run of Markdown inside a token of ours, which starts `offset` lines below that token. */
export interface Nested {
  readonly offset: number;
  readonly tokens: Token[];
}

export interface PictureToken {
  readonly raw: string;
  readonly tokens: Token[];
}

/** A file that is shown in place. */
export interface Embed {
  readonly file: string;
  /** Picks the part of its text to show, with the line, from 0, on which that starts. */
  select(text: string): { text: string; line: number } | undefined;
}

/** The tokens of our own extensions. */
export type OwnToken =
  & { raw: string }
  & (
    | { type: "solo"; level: number; title: Token[]; picture: PictureToken; body: Token[] }
    | { type: "panel"; level: number; title: Token[]; body: Token[] }
    | { type: "grid"; pictures: PictureToken[] }
    | { type: "callout"; kind: string; sign: string; title: Token[]; body: Token[] }
    | { type: "definitions"; items: { terms: Nested[]; definitions: (Nested & { tight: boolean })[] }[] }
    | { type: "footnoteText"; label: string; body: Token[] }
    | { type: "footnote"; label: string }
    | { type: "inlineFootnote"; tokens: Token[] }
    | { type: "math"; tex: string; display: boolean }
    | { type: "marked"; mark: Mark; tokens: Token[] }
    /** They belong to the token before. */
    | { type: "attributes" }
    | { type: "span"; list: string; tokens: Token[] }
    /** `link` stands in for what is missing. */
    | ({ type: "embed"; link: Tokens.Link } & Embed)
  );

/** `joined` has the rows that had too many cells, counted from the header's 0. */
export type TableToken = Tokens.Table & { joined?: number[] };

export type AnyToken = MarkedToken | OwnToken;

/** Reads a token from the start of `src`, if one is there. `before` are the tokens read so far. */
export type Extension = (this: { lexer: Lexer }, src: string, before: Token[]) => AnyToken | undefined;

export interface Rule {
  readonly extension: Extension;
  /** The pattern of where it starts, in front of which a paragraph or running text has to stop. */
  readonly start?: string;
}

/** The line that starts at `offset`, without its end. */
export function lineAt(text: string, offset: number): string {
  const end = text.indexOf("\n", offset);
  return text.slice(offset, end < 0 ? undefined : end);
}

export function matchAt(sticky: RegExp, text: string, offset: number): RegExpExecArray | null {
  sticky.lastIndex = offset;
  return sticky.exec(text);
}

/** Reading the end of a text that is still growing copies all of it. */
const LONGEST_LOOKED_BACK = 5000;

export function lastCharacter(before: readonly Token[]): string {
  const raw = before.at(-1)?.raw ?? "";
  return raw.length < LONGEST_LOOKED_BACK ? raw.slice(-1) : "";
}

/** Lexes the text inside a container of ours, where lines make paragraphs even within a tight list. */
export function lexNested(lexer: Lexer, text: string): Token[] {
  const { top } = lexer.state;
  lexer.state.top = true;
  const tokens = lexer.blockTokens(text, []);
  lexer.state.top = top;
  return tokens;
}

/** What one part of a document defines for the others. */
export interface Labels {
  readonly links: TokensList["links"];
  readonly footnotes: { add(label: string): void; has(label: string): boolean };
}
