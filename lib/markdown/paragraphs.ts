/** Parts a paragraph where a block stands in it: a shortcode that makes one, or the end of the summary. */
import { lowerKeys, toFlag } from "../text/fields.ts";
import { parseAttributes } from "./attributes.ts";
import type { Context } from "./context.ts";
import { DIVIDER } from "./divider.ts";
import type { Grammar } from "./hooks.ts";
import { wroteBlock } from "./shortcodes/written.ts";
import type { Block, Inline, ShortcodeNode } from "./tree.ts";

type Shortcodes = Grammar["shortcodes"];

export function toParagraphs(inlines: readonly Inline[], line: number, context: Context): Block[] {
  const { masked, grammar: { shortcodes } } = context;
  const children = !masked.isPlain && inlines.some(holdsCall)
    ? inlines.flatMap((each) => liftBlocks(each, shortcodes))
    : inlines;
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
    const block = blockOf(child, children[index - 1], children[index + 1], shortcodes);
    if (!block) return run.push(child);
    endRun();
    blocks.push(block);
    line = block.line;
  });
  endRun();
  return blocks;
}

function blockOf(
  inline: Inline,
  before: Inline | undefined,
  after: Inline | undefined,
  shortcodes: Shortcodes,
): Block | undefined {
  if (inline.type === "html") {
    return DIVIDER.test(inline.html) ? { type: "more", line: inline.line } : undefined;
  }
  if (inline.type === "shortcode" && inline.isWritten) {
    return wroteBlock(inline, !before && !after) ? inline : undefined;
  }
  if (inline.type !== "shortcode") return undefined;
  const isBlock = mustBeBlock(inline, shortcodes) || standsAsBlock(inline, before, after, shortcodes);
  return isBlock ? includeIn(inline) ?? inline : undefined;
}

/** Whether what it renders cannot stand in a paragraph. */
function mustBeBlock(node: ShortcodeNode, shortcodes: Shortcodes): boolean {
  const name = node.name.toLowerCase();
  const place = shortcodes.get(name)?.place;
  if (place === "inline" || (name === "highlight" && isInlineCode(node))) return false;
  const { blocks } = includeIn(node) ?? node;
  return place === "block" || blocks.length > 1 || blocks.some(({ type }) => type !== "paragraph");
}

/** Whether one that could be either was typed as a block. */
function standsAsBlock(
  node: ShortcodeNode,
  before: Inline | undefined,
  after: Inline | undefined,
  shortcodes: Shortcodes,
): boolean {
  const name = node.name.toLowerCase();
  const startsLine = !before || (before.type === "text" && before.text.endsWith("\n"));
  const endsLine = !after || (after.type === "text" && after.text.startsWith("\n"));
  if (!startsLine || !endsLine || shortcodes.get(name)?.place === "inline" || name === "highlight") {
    return false;
  }
  if (name === "math") return !/^\s*(\$(?!\$)|\\\()/.test(node.inner ?? "");
  return node.role === "include" || (!before && !after) || Boolean(node.inner?.includes("\n"));
}

function isInlineCode({ args, params }: ShortcodeNode): boolean {
  const { hl_inline, options = args[1] ?? "" } = lowerKeys(params);
  return toFlag(hl_inline ?? parseAttributes(String(options)).hl_inline) === true;
}

function includeIn(
  { inner, blocks: [first] }: ShortcodeNode,
): Extract<Block, { type: "include" }> | undefined {
  return inner === "" && first?.type === "include" ? first : undefined;
}

function holdsCall(inline: Inline): boolean {
  return "children" in inline &&
    inline.children.some((child) => child.type === "shortcode" || holdsCall(child));
}

/** Ends emphasis or a link before a block that stands in it, and starts it again after. */
function liftBlocks(inline: Inline, shortcodes: Shortcodes): Inline[] {
  if (!("children" in inline)) return [inline];
  const children = inline.children.flatMap((child) => liftBlocks(child, shortcodes));
  const isBlock = (child: Inline): child is ShortcodeNode =>
    child.type === "shortcode" && !child.isWritten && mustBeBlock(child, shortcodes);
  if (!children.some(isBlock)) return [inline];
  const lifted: Inline[] = [];
  let run: Inline[] | undefined;
  for (const child of children) {
    if (isBlock(child)) {
      lifted.push(inline.type === "link" ? linked(child, inline) : child);
      run = undefined;
    } else if (run) run.push(child);
    else {
      run = [child];
      lifted.push({ ...inline, children: run });
    }
  }
  return lifted;
}

/** A figure that is the text of a link takes the link over. */
function linked(node: ShortcodeNode, link: Extract<Inline, { type: "link" }>): ShortcodeNode {
  const isFigure = node.name.toLowerCase() === "figure";
  return isFigure && !link.parts ? { ...node, params: { link: link.href, ...node.params } } : node;
}

/** Without the white space at either end. */
function trim(run: readonly Inline[]): Inline[] {
  return run.flatMap((inline, index): Inline[] => {
    if (inline.type !== "text") return [inline];
    let { text } = inline;
    if (index === 0) text = text.replace(/^[ \t\n]+/, "");
    if (index === run.length - 1) text = text.trimEnd();
    return text ? [{ type: "text", text }] : [];
  });
}
