import type { Diagnostic } from "../diagnostic.ts";
import { isScriptURL } from "../text/urls.ts";
import { isAllowedAttribute, parseAttributes } from "./attributes.ts";
import type { Footnotes } from "./footnotes.ts";
import type { HeadingIds } from "./heading_ids.ts";
import type { Embed, Labels } from "./lexer/tokens.ts";
import type { Notation } from "./reading.ts";
import type { Call } from "./shortcodes/calls.ts";
import type { Masked } from "./shortcodes/masking.ts";
import type { Attributes, Parts, ShortcodeNode } from "./tree.ts";

/** What the parts of one document share: its shortcodes' inner texts and its includes are lexed apart. */
export interface Shared extends Labels {
  readonly footnotes: Footnotes;
  /** What to say of each footnote that nothing has referred to yet. */
  readonly unusedFootnotes: Set<Diagnostic>;
  readonly ids: HeadingIds;
  /** By the numbers in their masks. A link's definition may carry a mask from one part into another. */
  readonly calls: Call[];
  /** How many containers are open, through all the parts. */
  depth: number;
}

/** What turning the tokens of one text into nodes needs. */
export interface Context extends Notation {
  readonly shared: Shared;
  readonly masked: Masked;
  readonly diagnostics: { push(diagnostic: Diagnostic): unknown };
  /** Unset in the document's own file. */
  readonly file?: string;
  /** Set when calls have written Markdown, which moves the lines below them. */
  readonly typedLine?: (line: number) => number;
  /** The node of a call. That of an include holds the blocks of its file. */
  expand(call: Call): ShortcodeNode;
  /** The same in code, where an include is its file's text and an unknown call stays as it was typed. */
  expandInCode(call: Call): ShortcodeNode | string;
  /** A file, or a part of it, as an include. Undefined when it cannot be had. */
  embed(embed: Embed, line: number): ShortcodeNode | undefined;
}

/** The node with its `parts`, if `piece`, which is its code, HTML or address, has any shortcodes. */
export function withParts<const T extends { type: string }>(
  node: T,
  piece: string,
  context: Context,
): T & { parts?: Parts } {
  if (context.masked.isPlain) return node;
  const pieces = context.masked.split(piece);
  if (pieces.every((each) => typeof each === "string")) return node;
  const expand = node.type === "code" ? context.expandInCode : context.expand;
  return { ...node, parts: pieces.map((each) => typeof each === "string" ? each : expand(each)) };
}

/** Whether raw HTML may pass. If not, says so, unless it is a comment or a closing tag. */
export function allowsHTML(html: string, line: number, context: Context): boolean {
  const { rawHTML } = context.dialect;
  if (!rawHTML && !/^\s*(<!--[^]*-->\s*$|<\/[^<>]*>\s*$)/.test(html)) {
    warnOfUnsafe(`raw HTML was dropped: ${/<[^\s<>]*/.exec(html)?.[0] ?? "<"}>`, line, context);
  }
  return rawHTML;
}

/** Whether a link may lead there. If not, says so. */
export function allowsAddress(address: string, line: number, context: Context): boolean {
  if (context.dialect.rawHTML || !isScriptURL(address)) return true;
  warnOfUnsafe(`a link that runs code was dropped: ${address.slice(0, 40)}`, line, context);
  return false;
}

function warnOfUnsafe(message: string, line: number, context: Context): void {
  warn(context, line, message, "set markup.goldmark.renderer.unsafe = true to keep it");
}

export function warn({ diagnostics, file }: Context, line: number, message: string, hint?: string): void {
  diagnostics.push({ severity: "warning", file, line, message, hint });
}

export function note({ diagnostics, file }: Context, line: number, message: string, hint?: string): void {
  diagnostics.push({ severity: "note", file, line, message, hint });
}

/** The attributes of a list in braces that an element may have. The others are named in a note. */
export function attributesOf(list: string, line: number, context: Context): Attributes {
  const { dialect, masked } = context;
  return Object.fromEntries(
    Object.entries(parseAttributes(masked.restore(list))).filter(([name]) => {
      if (isAllowedAttribute(name, dialect)) return true;
      note(context, line, `the attribute "${name}" is left out`);
    }),
  );
}

/** A formula with its delimiters, where a theme's script will look for those. */
export function typedOf({ raw }: { raw: string }, { dialect, masked }: Context): { typed?: string } {
  return dialect.leavesToTheme ? { typed: masked.restore(raw).trim() } : {};
}
