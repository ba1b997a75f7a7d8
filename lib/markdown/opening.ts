/** The heading that a text opens with, which may stand for its title. */
import { rewriteAttributes, textOfHTML } from "../text/html.ts";
import { closedElementsIn, innerOf, withEdits } from "../text/html_elements.ts";
import { attributeOf, hasTag } from "../text/html_tokens.ts";
import type { Block, HeadingNode, Inline } from "./tree.ts";
import { textOfBlocks, textOfInlines } from "./walk.ts";

export interface Opening {
  readonly heading: HeadingNode;
  /** What the heading says. */
  readonly title: string;
  /** The text without it. */
  readonly rest: readonly Block[];
}

/** In characters of HTML. What is longer is a text whose closing tag is out of place. */
const LONGEST = { heading: 5000, link: 500 };
const WORD = /[\p{L}\p{N}]/u;

/** Comments and anchors may come before it, and before a top heading also a logo, badges and a row of links. */
export function openingOf(blocks: readonly Block[]): Opening | undefined {
  let isAfterPicture = false;
  for (const [index, block] of blocks.entries()) {
    const found = takeHeading(block);
    if (found) {
      const { heading, remains } = found;
      const title = wordsOfHeading(heading.children);
      if (!title || (isAfterPicture && heading.level > 1 && block.type !== "html")) return undefined;
      return { heading, title, rest: blocks.toSpliced(index, 1, ...remains) };
    }
    if (hasWords(block)) return undefined;
    isAfterPicture ||= !isInvisible(block);
  }
}

/** Whether a text that is shown whole needs no title above it. */
export function opensWithTitle(blocks: readonly Block[]): boolean {
  return openingOf(blocks)?.heading.level === 1;
}

/** What a heading says apart from its logos and badges. One that is only a picture says what that shows. */
function wordsOfHeading(inlines: readonly Inline[]): string {
  const tidy = (text: string): string => text.replace(/\s+/g, " ").trim();
  return tidy(wordsOf(inlines, true)) || tidy(firstAlternative(inlines));
}

function takeHeading(block: Block): { heading: HeadingNode; remains: Block[] } | undefined {
  if (block.type === "heading") return { heading: block, remains: [] };
  if (block.type === "solo" || block.type === "panel") {
    const { heading } = block;
    return { heading, remains: [{ ...block, heading: { ...heading, id: undefined, children: [] } }] };
  }
  if (block.type !== "html") return undefined;
  const { line, html, parts } = block;
  // Only what is typed before the first shortcode is certain.
  const typed = parts ? String(typeof parts[0] === "string" ? parts[0] : "") : html;
  const element = closedElementsIn(typed, /^h[1-6]$/).find((each) =>
    innerOf(typed, each).length <= LONGEST.heading
  );
  if (!element || hasWords({ ...block, html: typed.slice(0, element.start) })) return undefined;
  const { open } = element;
  const without = (text: string): string => withEdits(text, [element]);
  const children: Inline[] = [{ type: "html", line, html: innerOf(typed, element).trim() }];
  return {
    heading: { type: "heading", line, level: Number(open.name[1]), id: attributeOf(open, "id"), children },
    remains: [{ ...block, html: without(html), ...parts && { parts: parts.with(0, without(typed)) } }],
  };
}

/** Those of links do not count. */
function hasWords(block: Block): boolean {
  switch (block.type) {
    case "paragraph": {
      const text = wordsOf(block.children, false).trim();
      return WORD.test(text) && !isSignpost(text, block.children);
    }
    case "html": {
      const links = closedElementsIn(block.html, /^(a|title)$/)
        .filter((each) => innerOf(block.html, each).length <= LONGEST.link);
      return WORD.test(textOfHTML(withEdits(block.html, links)));
    }
    case "grid":
      return block.pictures.some(({ caption }) => WORD.test(wordsOf(caption, false)));
    case "shortcode":
      return !block.isWritten &&
        (block.role === "include" || WORD.test(textOfBlocks(block.blocks)));
    default:
      return block.type !== "more" && block.type !== "rule";
  }
}

/** Another generator's mark for a table of contents, or a row of links in which the page's own is plain. */
function isSignpost(text: string, inlines: readonly Inline[]): boolean {
  if (/^\[+_?toc_?\]+$/i.test(text)) return true;
  const labels = text.split(/[|·•｜]/);
  const worded = labels.filter((label) => WORD.test(label));
  return labels.length > 1 && worded.length === 1 && worded[0].length < 20 &&
    inlines.some(({ type }) => type === "link");
}

function isInvisible(block: Block): boolean {
  const nodes = block.type === "paragraph" ? block.children : [block];
  return nodes.every((node) =>
    node.type === "html"
      ? !hasTag(node.html, /^(img|svg)$/) && !textOfHTML(node.html).trim()
      : node.type === "more" || (node.type === "text" && !node.text.trim()) || node.type === "span"
  );
}

function wordsOf(inlines: readonly Inline[], withLinks: boolean): string {
  return inlines.map((inline) => {
    if (inline.type === "image" || (inline.type === "link" && !withLinks)) return "";
    if (inline.type === "shortcode" && inline.name === "badge") return "";
    if (inline.type === "html") return textOfHTML(inline.html, ({ name }) => name === "br");
    return "children" in inline ? wordsOf(inline.children, withLinks) : textOfInlines([inline]);
  }).join("");
}

function firstAlternative(inlines: readonly Inline[]): string {
  const found: string[] = [];
  for (const inline of inlines) {
    if (inline.type === "image") found.push(inline.alt);
    else if ("children" in inline) found.push(firstAlternative(inline.children));
    else if (inline.type === "html") {
      rewriteAttributes(inline.html, ({ name, value }) => void (name === "alt" && found.push(value)));
    }
  }
  return found.find(Boolean) ?? "";
}
