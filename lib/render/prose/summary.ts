/** The start of a page's text, for lists and feeds. */
import { beforeDivider, endsWithDivider } from "../../markdown/divider.ts";
import { GAP } from "../../markdown/shortcodes/masking.ts";
import type { Block, Parts } from "../../markdown/tree.ts";
import { nodesIn, textOfBlocks } from "../../markdown/walk.ts";
import { balance, firstBlocksOf, withoutUnseen } from "../../text/html_excerpt.ts";
import { measureText } from "../../text/words.ts";
import type { Summary } from "../jobs/summary_cache.ts";

/** All before `<!--more-->`. Undefined when there is none. */
export function summaryByDivider(blocks: readonly Block[]): Summary | undefined {
  const before = beforeDivider(blocks);
  if (!before) return undefined;
  const html = nodesIn(before).map((node) => node.type === "html" ? node.html : "").join("");
  const { ends } = balance(withoutUnseen(html));
  if (ends) before.push({ type: "html", line: before.at(-1)!.line, html: ends });
  return { blocks: before, isTruncated: !endsWithDivider(blocks) };
}

/** The first running text that has `words` words, in whole paragraphs and items. For want of any, the first words. */
export function summaryByLength(blocks: readonly Block[], words: number): Summary {
  const kept = runningText(blocks, words);
  if (words > 0 && !kept.some(hasText)) kept.push(...standIn(blocks, words));
  return {
    blocks: kept,
    isTruncated: kept.length < blocks.length || kept.some((each) => !blocks.includes(each)),
  };
}

/** Whether the blocks have running text enough, so that none after them would be in the summary. */
export function fillsSummary(blocks: readonly Block[], words: number): boolean {
  return runningText(blocks, words).reduce((sum, block) => sum + wordsIn(block), 0) >= words;
}

function runningText(blocks: readonly Block[], words: number): Block[] {
  const kept: Block[] = [];
  for (const block of blocks) {
    if (words <= 0) break;
    for (const part of startOf(block, words)) {
      kept.push(part);
      words -= wordsIn(part);
    }
  }
  return kept;
}

/** A block that is kept whole is given back itself. */
function startOf(block: Block, words: number): Block[] {
  switch (block.type) {
    case "paragraph":
      return [block];
    case "solo":
    case "panel":
      return runningText(block.blocks, words);
    case "quote":
    case "include": {
      const blocks = runningText(block.blocks, words);
      if (!blocks.length) return [];
      return [block.blocks.every((each, index) => each === blocks[index]) ? block : { ...block, blocks }];
    }
    case "list":
    case "definitions": {
      const only = (start: number, end: number) =>
        ({ ...block, items: block.items.slice(start, end) }) as Block;
      let count = 0;
      for (; count < block.items.length && words > 0; count++) words -= wordsIn(only(count, count + 1));
      return [count < block.items.length ? only(0, count) : block];
    }
    case "html":
      return wordsIn(block) ? [startOfHTML(block, words)] : [];
    case "shortcode":
      // What a template wrote may need its styles and scripts.
      return block.isWritten ? firstWords(block, words) : [];
    default:
      return [];
  }
}

function startOfHTML(block: Extract<Block, { type: "html" }>, words: number): Block {
  const { line, parts } = block;
  const typed = parts?.map((part, index) => typeof part === "string" ? part : GAP + index + GAP).join("") ??
    block.html;
  const { html, ends } = balance(firstBlocksOf(withoutUnseen(typed), words));
  if (html + ends === typed) return block;
  const pieces = (html + ends).split(GAP);
  const kept: Parts = pieces.map((piece, index) => index % 2 ? parts![Number(piece)] : piece);
  const text = kept.filter((piece) => typeof piece === "string").join("");
  return { type: "html", line, html: text, ...parts && { parts: kept } };
}

/** A shortcode is kept as it is, since only its component knows how much of its text is for readers. */
function standIn(blocks: readonly Block[], words: number): Block[] {
  const worded = blocks.filter((block) => block.type !== "footnotes" && hasText(block));
  const first = worded.find(({ type }) => type !== "heading") ?? worded.at(0);
  if (first?.type === "callout" && first.blocks.length) {
    return [...summaryByLength(first.blocks, words).blocks];
  }
  if (!first) return blocks.filter(isPicture).slice(0, 1);
  return first.type === "shortcode" ? [first] : firstWords(first, words);
}

function isPicture(block: Block): boolean {
  return block.type === "grid" || (block.type === "shortcode" && block.name === "figure");
}

/** As a plain paragraph. */
function firstWords(block: Block, words: number): Block[] {
  const all = textOfBlocks([block]).split(/\s+/).filter(Boolean);
  let count = 0;
  for (; count < all.length && words > 0; count++) words -= measureText(all[count]).words;
  const text = all.slice(0, count).join(" ") + (count < all.length ? " …" : "");
  return text ? [{ type: "paragraph", line: block.line, children: [{ type: "text", text }] }] : [];
}

/** Whether it has words besides the descriptions of pictures. */
function hasText(block: Block): boolean {
  const pictures = nodesIn([block]).filter((node) => node.type === "image");
  return wordsIn(block) > measureText(pictures.map(({ alt }) => alt).join(" ")).words;
}

function wordsIn(block: Block): number {
  return measureText(textOfBlocks([block])).words;
}
