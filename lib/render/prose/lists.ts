/** Lists and definition lists. */
import type { Block, Inline } from "../../markdown/tree.ts";
import { h } from "../../preact.ts";
import { HTMLWriter } from "../../template/html_writer.ts";
import { escapeHTML } from "../../text/html.ts";
import type { Scope } from "../jobs/rendering.ts";
import { openingTag } from "./attributes.ts";

/** What this module needs of the one that renders trees, which in turn needs this one. */
export interface Writers {
  writeBlock(block: Block, out: HTMLWriter, scope: Scope): void;
  writeInlines(inlines: readonly Inline[], out: HTMLWriter, scope: Scope): void;
}

export function writeDefinitions(
  { items, attributes }: Extract<Block, { type: "definitions" }>,
  out: HTMLWriter,
  scope: Scope,
  tree: Writers,
): void {
  out.markup(`${openingTag("dl", attributes, scope)}\n`);
  for (const { terms, definitions } of items) {
    for (const { id, children } of terms) {
      const opening = id && !scope.isExcerpt ? `<dt id="${escapeHTML(id)}">` : "<dt>";
      out.within(opening, "</dt>\n", () => tree.writeInlines(children, out, scope));
    }
    for (const { blocks, tight } of definitions) {
      out.within("<dd>", "</dd>\n", () => writeItem(blocks, tight, out, scope, tree));
    }
  }
  out.markup("</dl>");
}

export function writeList(
  { start, tight, items, attributes }: Extract<Block, { type: "list" }>,
  out: HTMLWriter,
  scope: Scope,
  tree: Writers,
): void {
  const name = start === undefined ? "ul" : "ol";
  const all = start === undefined || start === 1 ? attributes : { start: String(start), ...attributes };
  out.markup(`${openingTag(name, all, scope)}\n`);
  for (const { checked, blocks } of items) {
    if (checked === undefined) {
      out.within("<li>", "</li>\n", () => writeItem(blocks, tight, out, scope, tree));
    } else {
      const content = new HTMLWriter();
      writeItem(blocks, tight, content, scope, tree);
      out.child(h(scope.rendering.components.Task, { checked, children: content.finish() }));
    }
  }
  out.markup(`</${name}>`);
}

/** An item of a list. In a tight one, paragraphs have no tags. */
function writeItem(
  blocks: readonly Block[],
  tight: boolean,
  out: HTMLWriter,
  scope: Scope,
  tree: Writers,
): void {
  for (const block of blocks) {
    if (tight && block.type === "paragraph" && !block.attributes) {
      tree.writeInlines(block.children, out, scope);
    } else out.within("\n", "\n", () => tree.writeBlock(block, out, scope));
  }
}
