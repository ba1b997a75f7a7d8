/** What a plugin can add to Markdown. */
import type { Context } from "./context.ts";
import type { Dialect } from "./dialect.ts";
import type { Rule } from "./lexer/tokens.ts";
import type { Attributes, Block, ShortcodeNode } from "./tree.ts";

export interface SyntaxExtension {
  /** Changes the dialect for a page whose text asks for it. */
  dialect?(usual: Dialect, text: string): Dialect;
  /** Takes out what is never published, and keeps the numbers of the lines. `warn` counts those from 0. */
  preprocess?(text: string, warn?: (line: number, message: string, hint: string) => void): string;
  /** The rules that a text may trigger, and no others, since each one slows every step of the lexer. */
  blockRules?(text: string, dialect: Dialect): Rule[];
  inlineRules?(text: string, dialect: Dialect): Rule[];
  /** What a fence stands for. Undefined leaves it as code, and null leaves it out. */
  fence?(fence: Fence, context: Context): Block | null | undefined;
  linkTarget?(typed: string, dialect: Dialect): string;
  /** Reads attributes out of an image's text. */
  imageText?(typed: string): { alt: string; attributes: Attributes } | undefined;
}

export interface Fence {
  readonly line: number;
  /** All that follows its opening marks. */
  readonly info: string;
  /** In lower case. */
  readonly language: string;
  /** Its text, in which shortcodes are masked. */
  readonly body: string;
}

/** What the parser must know of a built-in shortcode. */
export interface ShortcodeSyntax {
  /** A block cannot stand in a paragraph, and an inline one is in one even when it is alone. Unset for either. */
  readonly place?: "block" | "inline";
  /** Its inner text is not Markdown. */
  readonly isVerbatim?: boolean;
  /** It is empty without inner text, so a missing closing tag is a mistake. */
  readonly isPaired?: boolean;
  readonly role?: ShortcodeNode["role"];
}

/** All that a site's plugins and built-in shortcodes add to its Markdown. */
export interface Grammar {
  readonly extensions: readonly SyntaxExtension[];
  /** The languages whose fences have components, and so stay code in the tree. */
  readonly fences: ReadonlySet<string>;
  /** By name, in lower case. */
  readonly shortcodes: ReadonlyMap<string, ShortcodeSyntax>;
}
