/** Calls that a template answers with text. They are run as a page is read, so that its tree has what they write. */
import { escapeHTML, textOfHTML } from "../../text/html.ts";
import { hasTag } from "../../text/html_tokens.ts";
import { countLineBreaks } from "../../text/words.ts";
import type { Block, Parts, ShortcodeNode } from "../tree.ts";
import { textOfBlocks } from "../walk.ts";
import type { Call, Piece } from "./calls.ts";

const BLOCK_TAG =
  /^(address|article|aside|blockquote|center|details|d[dlt]|div|fieldset|figure|footer|form|h[1-6r]|header|li|main|nav|[ou]l|p|pre|section|table|t[dhr])$/;

/** What a `{{% call %}}` wrote, which is read as if it had been typed in the call's place. */
export interface WrittenMarkdown {
  readonly call: Call;
  readonly markdown: readonly Piece[];
}

export interface Templates {
  has(name: string): boolean;
  /**
   * Replaces each call that a template implements with its Markdown, or with a call that can `write` its HTML.
   *
   * @param file Unset in the document's own file.
   * @param parent The call whose inner text the pieces are.
   */
  apply(pieces: readonly Piece[], file?: string, parent?: Call): readonly (Piece | WrittenMarkdown)[];
}

interface Spliced {
  readonly pieces: readonly Piece[];
  /** The typed line of a line of the pieces; unset when they are the same. All that a call wrote is on its line. */
  readonly typedLine?: (line: number) => number;
}

export function isWrittenMarkdown(piece: Piece | WrittenMarkdown): piece is WrittenMarkdown {
  return typeof piece !== "string" && "markdown" in piece;
}

/** Puts written Markdown in its place, in a text that starts on `line`. */
export function splice(applied: readonly (Piece | WrittenMarkdown)[], line: number): Spliced {
  if (!applied.some(isWrittenMarkdown)) return { pieces: applied as readonly Piece[] };
  const linesIn = (piece: Piece): number => countLineBreaks(typeof piece === "string" ? piece : piece.source);
  const spans: { start: number; end: number; call: Call }[] = [];
  const pieces = applied.flatMap((piece) => {
    const start = line;
    const own = isWrittenMarkdown(piece) ? piece.markdown : [piece];
    for (const each of own) line += linesIn(each);
    if (isWrittenMarkdown(piece)) spans.push({ start, end: line, call: piece.call });
    return own;
  });
  const typedLine = (line: number): number => {
    const span = spans.findLast(({ start }) => start <= line);
    if (!span) return line;
    return line < span.end ? span.call.line : span.call.line + linesIn(span.call) + line - span.end;
  };
  return { pieces, typedLine };
}

/** Corrects the lines of nodes that have just been made. Calls, and what is in them, have the right ones. */
export function renumber<T>(nodes: T, typedLine: Spliced["typedLine"]): T {
  if (!typedLine || typeof nodes !== "object" || nodes === null) return nodes;
  const node = nodes as { type?: string; line?: unknown };
  if (node.type === "shortcode" || node.type === "include") return nodes;
  if (typeof node.line === "number") node.line = typedLine(node.line);
  for (const inner of Object.values(nodes)) renumber(inner, typedLine);
  return nodes;
}

/** The block for HTML that a template wrote. */
export function writtenHTML(parts: Parts, line: number): Block {
  const html = parts.map((part) => typeof part === "string" ? part : escapeHTML(textOfBlocks(part.blocks)));
  const hasCalls = parts.some((part) => typeof part !== "string");
  return { type: "html", line, html: html.join(""), ...hasCalls && { parts } };
}

/** Whether a call wrote what cannot stand in a paragraph, or what would leave one empty. */
export function wroteBlock({ blocks: [block] }: ShortcodeNode, isAlone: boolean): boolean {
  const { html, parts } = block as Extract<Block, { type: "html" }>;
  return hasTag(html, BLOCK_TAG) || (isAlone && (parts !== undefined || !textOfHTML(html).trim()));
}

/** Text that is no Markdown, with what templates write in it. Other calls stay as they were typed. */
export function writtenText(applied: readonly (Piece | WrittenMarkdown)[]): string {
  return applied.map((piece) => {
    if (typeof piece === "string") return piece;
    if (isWrittenMarkdown(piece)) return writtenText(piece.markdown);
    const written = piece.write?.();
    return written ? writtenText(written) : piece.source;
  }).join("");
}
