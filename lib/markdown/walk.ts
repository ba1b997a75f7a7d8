/** Ways to read a block tree. */
import { textOfHTML } from "../text/html.ts";
import type { Block, HeadingNode, Inline } from "./tree.ts";

/** Words on either side of one are two. */
const PARTING_TAG = /^(p|div|li|d[dt]|t[dh]|h[1-6]|br|blockquote|pre|figcaption|summary|section)$/;

export function textOfInlines(inlines: readonly Inline[]): string {
  let text = "";
  for (const inline of inlines) {
    if ("children" in inline) text += textOfInlines(inline.children);
    else if ("text" in inline) text += inline.text;
    else if (inline.type === "image") text += inline.alt;
    else if (inline.type === "math") text += inline.tex;
    else if (inline.type === "emoji") text += `:${inline.name}:`;
    else if (inline.type === "break") text += "\n";
    else if (inline.type === "shortcode") text += textOfBlocks(inline.blocks);
  }
  return text;
}

export function textOfBlocks(blocks: readonly Block[]): string {
  return blocks.map(textOfBlock).filter(Boolean).join("\n");
}

/** A picture's `alt`, read as a part of the text around it, makes no sense. */
export function withoutPictures(block: Block): Block {
  if (block.type !== "paragraph" || !block.children.some(isPicture)) return block;
  return { ...block, children: block.children.filter((inline) => !isPicture(inline)) };
}

function isPicture(inline: Inline): boolean {
  return inline.type === "image" || (inline.type === "link" && inline.children.every(isPicture));
}

function textOfBlock(block: Block): string {
  const inner = (): string => textOfBlocks(blocksIn(block));
  switch (block.type) {
    case "paragraph":
    case "heading":
      return textOfInlines(block.children);
    case "solo":
      return [textOfBlock(block.heading), textOfInlines(block.picture.caption), inner()].join("\n");
    case "panel":
      return `${textOfBlock(block.heading)}\n${inner()}`;
    case "grid":
      return block.pictures.map(({ caption }) => textOfInlines(caption)).join("\n");
    case "callout":
      return `${textOfInlines(block.title)}\n${inner()}`;
    case "definitions":
      return block.items.flatMap(({ terms, definitions }) => [
        ...terms.map(({ children }) => textOfInlines(children)),
        ...definitions.map(({ blocks }) => textOfBlocks(blocks)),
      ]).join("\n");
    case "table":
      return [block.header, ...block.rows].map((row) => row.map(textOfInlines).join(" ")).join("\n");
    case "code":
      return block.text;
    case "html":
      return textOfHTML(
        block.html,
        ({ name, start }) => PARTING_TAG.test(name) && /\S/.test(block.html.charAt(start - 1)),
      );
    default:
      return inner();
  }
}

/** The blocks directly inside a block. */
function blocksIn(block: Block): readonly Block[] {
  if ("blocks" in block) return block.blocks;
  if (block.type === "list") return block.items.flatMap(({ blocks }) => blocks);
  if (block.type === "footnotes") return block.notes.flatMap(({ blocks }) => blocks);
  if (block.type !== "definitions") return [];
  return block.items.flatMap(({ definitions }) => definitions.flatMap(({ blocks }) => blocks));
}

/** The headings that give a page its structure, and not those inside a box, a list or a quote. */
export function headingsOf(blocks: readonly Block[]): HeadingNode[] {
  return blocks.flatMap((block) => {
    if (block.type === "heading") return block;
    if (block.type === "solo" || block.type === "panel") return block.heading;
    if (block.type === "shortcode" && block.role === "layout") {
      return headingsOf(block.blocks.flatMap((each) => each.type === "list" ? blocksIn(each) : each));
    }
    return block.type === "include" ? headingsOf(block.blocks) : [];
  });
}

/** Every node of a tree, in the order of its text. */
export function nodesIn(value: unknown, found: (Block | Inline)[] = []): (Block | Inline)[] {
  if (typeof value !== "object" || value === null) return found;
  if (Array.isArray(value)) {
    for (const item of value) nodesIn(item, found);
  } else {
    if ("type" in value) found.push(value as Block | Inline);
    for (const key in value) nodesIn(value[key as keyof object], found);
  }
  return found;
}
