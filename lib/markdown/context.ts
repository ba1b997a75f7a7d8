import type { Diagnostic } from "../diagnostic.ts";
import type { Dialect } from "./dialect.ts";
import type { HeadingIds } from "./heading_ids.ts";
import type { Labels } from "./lex.ts";
import type { Masked } from "./masking.ts";
import type { Call } from "./shortcode_syntax.ts";
import type { Block, Parts, ShortcodeNode } from "./tree.ts";

/** What the parts of one document share: its shortcodes' inner texts and its includes are lexed apart. */
export interface Shared {
  readonly labels: Labels;
  readonly ids: HeadingIds;
  readonly diagnostics: Diagnostic[];
  /** How to read each footnote's text, by label. */
  readonly noteTexts: Map<string, () => Block[]>;
  /** The footnotes in the order of their first references. */
  readonly notes: Map<string, { readonly number: number; references: number }>;
}

/** What turning the tokens of one text into nodes needs. */
export interface Context {
  readonly dialect: Dialect;
  readonly shared: Shared;
  readonly masked: Masked;
  /** Unset in the document's own file. */
  readonly file?: string;
  /** The node of a call; an include becomes the blocks of its file. */
  expand(call: Call, line: number): ShortcodeNode | Extract<Block, { type: "include" }>;
}

/** A piece of code, HTML or an address, split around its shortcodes. Undefined when it has none. */
export function partsOf(piece: string, line: number, context: Context): Parts | undefined {
  const pieces = context.masked.split(piece);
  if (pieces.every((part) => typeof part === "string")) return undefined;
  return pieces.map((part) => typeof part === "string" ? part : asShortcode(context.expand(part, line)));
}

/** Where no block can stand, an include is a shortcode whose inner text is the file's. */
export function asShortcode(node: ReturnType<Context["expand"]>): ShortcodeNode {
  if (node.type === "shortcode") return node;
  return {
    type: "shortcode",
    line: node.line,
    name: "include",
    args: [],
    params: {},
    inner: "",
    blocks: [node],
  };
}

/** Whether raw HTML may pass. If not, says so, unless it is a comment or a closing tag. */
export function allowsHTML(html: string, line: number, { dialect, shared, file }: Context): boolean {
  if (!dialect.rawHTML && !/^\s*(<!--[^]*-->\s*$|<\/[^<>]*>\s*$)/.test(html)) {
    const message = `raw HTML was dropped: ${/<[^\s<>]*/.exec(html)?.[0] ?? "<"}>`;
    shared.diagnostics.push({ severity: "warning", file, line, message, hint: UNSAFE_HINT });
  }
  return dialect.rawHTML;
}

export const UNSAFE_HINT = "set markup.goldmark.renderer.unsafe = true to keep it";
