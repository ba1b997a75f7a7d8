/** `<!--more-->`, where a summary ends. */
import { elementsIn } from "../text/html_elements.ts";
import { tokensOf } from "../text/html_tokens.ts";
import type { Block } from "./tree.ts";

/** WordPress lets the text of its link follow the word, and has no space before it. */
export const DIVIDER = /<!--(?:\s*more\s*|more [^<>\n]{0,200}?)-->/i;
const LONE_DIVIDER = new RegExp(`^${DIVIDER.source}$`, "i");

/** Where the text goes on below the first divider in some HTML, if that ends its line and anything follows. */
export function endOfDividerLine(html: string): number | undefined {
  if (!DIVIDER.test(html)) return undefined;
  const verbatim = elementsIn(html, ({ name }) => name === "pre");
  const divider = tokensOf(html).find(({ type, start, end }) =>
    type === "comment" && LONE_DIVIDER.test(html.slice(start, end)) &&
    !verbatim.some((pre) => pre.start < start && start < pre.end)
  );
  if (!divider) return undefined;
  const { end } = divider;
  const [gap] = /^[ \t]*\n[ \t]*(?=\S)/.exec(html.slice(end)) ?? [];
  return gap ? end + gap.length : undefined;
}

/** All that is before the first divider, however deep it stands. Undefined when there is none. */
export function beforeDivider(blocks: readonly Block[]): Block[] | undefined {
  return cut(blocks) as Block[] | undefined;
}

/** Whether nothing follows the first divider. */
export function endsWithDivider(blocks: readonly Block[]): boolean {
  return blocks.at(-1)?.type === "more" && !cut(blocks.slice(0, -1));
}

/** A copy of a list or a node up to the divider in it. The lists of a node are in the order of its text. */
function cut(value: unknown): object | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  if (Array.isArray(value)) {
    for (const [index, item] of value.entries()) {
      if (item?.type === "more") return value.slice(0, index);
      const rest = cut(item);
      if (rest) return [...value.slice(0, index), rest];
    }
    return undefined;
  }
  const node = value as Record<string, unknown>;
  if (node.type === "html") return cutHTML(value as Extract<Block, { type: "html" }>);
  if (node.type === "code" || node.type === "footnotes") return undefined;
  const keys = Object.keys(node);
  for (const [index, key] of keys.entries()) {
    const rest = cut(node[key]);
    if (!rest) continue;
    const later = keys.slice(index + 1).filter((each) => Array.isArray(node[each])).map((each) => [each, []]);
    const inner = typeof node.inner === "string" && { inner: node.inner.split(DIVIDER)[0] };
    return { ...node, ...Object.fromEntries(later), ...inner, [key]: rest };
  }
}

function cutHTML(node: Extract<Block, { type: "html" }>): object | undefined {
  if (!DIVIDER.test(node.html)) return undefined;
  const html = node.html.split(DIVIDER)[0];
  for (const [index, part] of node.parts?.entries() ?? []) {
    const rest = typeof part === "string"
      ? DIVIDER.test(part) ? part.split(DIVIDER)[0] : undefined
      : cut(part);
    if (rest !== undefined) return { ...node, html, parts: [...node.parts!.slice(0, index), rest] };
  }
  return node.parts ? undefined : { ...node, html };
}
