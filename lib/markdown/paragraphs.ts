/** Parts a paragraph where a block stands in it: a shortcode that makes one, or the end of the summary. */
import { BLOCK_SHORTCODES, INLINE_SHORTCODES } from "./shortcode_names.ts";
import type { Block, Inline, ShortcodeNode } from "./tree.ts";

export const MORE = /^\s*<!--\s*more\s*-->/;

export function toParagraphs(children: readonly Inline[], line: number): Block[] {
  if (!children.some(({ type }) => type === "shortcode" || type === "html")) {
    return [{ type: "paragraph", line, children }];
  }
  const blocks: Block[] = [];
  let run: Inline[] = [];
  const endRun = (): void => {
    const kept = trim(run);
    if (kept.length) blocks.push({ type: "paragraph", line, children: kept });
    run = [];
  };
  children.forEach((child, index) => {
    if (child.type === "html" && MORE.test(child.html)) {
      endRun();
      blocks.push({ type: "more", line: line = child.line });
    } else if (child.type === "shortcode" && isBlock(child, children[index - 1], children[index + 1])) {
      endRun();
      line = child.line;
      blocks.push(child.blocks[0]?.type === "include" && child.inner === "" ? child.blocks[0] : child);
    } else run.push(child);
  });
  endRun();
  return blocks;
}

function isBlock(node: ShortcodeNode, before: Inline | undefined, after: Inline | undefined): boolean {
  const name = node.name.toLowerCase();
  if (
    INLINE_SHORTCODES.has(name) ||
    /hl_inline=(true|1)/i.test(`${node.args} hl_inline=${node.params.hl_inline}`)
  ) return false;
  const isOnlyChild = !before && !after;
  const endsLine = !after || (after.type === "text" && after.text.startsWith("\n"));
  const startsLine = !before || (before.type === "text" && before.text.endsWith("\n"));
  if (name === "include") return (startsLine && endsLine) || node.blocks.flatMap(textBlocks).length !== 1;
  if (name === "math") return startsLine && endsLine && !/^\s*(\$(?!\$)|\\\()/.test(node.inner ?? "");
  if (BLOCK_SHORTCODES.has(name) || isOnlyChild) return true;
  return node.blocks.length > 1 || (startsLine && endsLine && Boolean(node.inner?.includes("\n")));
}

function textBlocks(block: Block): readonly Block[] {
  return block.type === "include" ? block.blocks : [block];
}

function trim(run: readonly Inline[]): Inline[] {
  return run.map((inline, index): Inline => {
    if (inline.type !== "text") return inline;
    const text = index === 0 ? inline.text.replace(/^[ \t\n]+/, "") : inline.text;
    return {
      type: "text",
      text: index === run.length - 1 && !/\S/.test(text.at(-1) ?? "") ? text.trimEnd() : text,
    };
  }).filter((inline) => inline.type !== "text" || inline.text);
}
