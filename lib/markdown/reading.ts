/** A text that is to be read into blocks, and what is known while that goes on. */
import type { Diagnostic } from "../diagnostic.ts";
import type { Context, Shared } from "./context.ts";
import type { Dialect } from "./dialect.ts";
import type { Grammar } from "./hooks.ts";
import type { Call } from "./shortcodes/calls.ts";
import type { Templates } from "./shortcodes/written.ts";
import type { Block } from "./tree.ts";

/** Makes the blocks of a text that is not Markdown, whose shortcodes are masked. */
export type Syntax = (text: string, line: number, context: Context) => Block[];

/** A text to read, and how. */
export interface Passage {
  readonly text: string;
  /** The line of its file on which it starts. */
  readonly line: number;
  /** HTML, in which only shortcodes are read. */
  readonly isHTML?: boolean;
  /** Part of a line, in which nothing starts a list or a heading. */
  readonly isPhrase?: boolean;
  /** Unset for Markdown. It holds for the inner texts of its shortcodes too. */
  readonly syntax?: Syntax;
}

export type Included = Passage & { readonly file: string };

/** Which Markdown a site writes. */
export interface Notation {
  readonly dialect: Dialect;
  readonly grammar: Grammar;
}

export interface Reading extends Notation {
  /** The site's own shortcodes, in lower case. */
  readonly shortcodes?: ReadonlySet<string>;
  /** The site's Go shortcodes. */
  readonly templates?: Templates;
  /** Finds the file that an `include` in `from` names. Without it the call stays a shortcode. */
  include?(name: string, from: string | undefined): Included | undefined;
}

export interface State extends Reading {
  readonly shared: Shared;
  readonly diagnostics: Diagnostic[];
  /** The includes that lead to this text, outermost first. */
  readonly files: readonly string[];
  /** How many shortcodes hold it, through all of those files. */
  readonly depth: number;
  /** The innermost of them. */
  readonly parent?: Call;
  /** That of the text that holds it. */
  readonly syntax?: Syntax;
  readonly isHTML?: boolean;
  /** What the whole document has included so far. */
  readonly included: { count: number; length: number };
}
