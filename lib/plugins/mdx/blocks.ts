/** Markdown's syntax tree, as MDX parses it, to the block tree. */
import { type Context, note, warn } from "../../markdown/context.ts";
import { toInlines } from "../../markdown/inlines.ts";
import type { Block, Inline } from "../../markdown/tree.ts";
import { toCode } from "../../markdown/verbatim.ts";
import { textOfBlocks, textOfInlines } from "../../markdown/walk.ts";
import type { Node } from "./passages.ts";

export interface Reader extends Context {
  /** What stands in a gap: text, or the call that renders its elements. */
  fill(gap: Extract<Node, { type: "gap" }>, place: "block" | "inline"): string | Extract<Block, Inline>;
}

const CALLOUT = /^\[!([\w-]+)\]([+-]?)[ \t]*/;
const FORMULA = /\$\$|\$[^\s$][^$\n]*(?<!\s)\$(?!\d)/;

export function readBlocks(nodes: readonly Node[], reader: Reader): Block[] {
  const blocks: Block[] = [];
  for (const block of nodes.flatMap((node) => readBlock(node, reader) ?? [])) {
    const last = blocks.at(-1);
    // To MDX, each expression on a line that has nothing else is a block.
    if (block.type === "paragraph" && last?.type === "paragraph" && last.line === block.line) {
      blocks[blocks.length - 1] = paragraphOf(`${textOfBlocks([last])} ${textOfBlocks([block])}`, block.line);
    } else blocks.push(block);
  }
  return blocks;
}

function readBlock(node: Node, reader: Reader): Block | undefined {
  const { line } = node;
  switch (node.type) {
    case "paragraph":
      return { type: "paragraph", line, children: readInlines(node.children, reader) };
    case "heading": {
      const { dialect: { headingIds }, shared: { ids } } = reader;
      const children = readInlines(node.children, reader);
      const id = node.id
        ? ids.fromAuthor(node.id)
        : headingIds && ids.fromText(textOfInlines(children), headingIds);
      return { type: "heading", line, level: node.depth, id, children };
    }
    case "blockquote":
      return asCallout(line, readBlocks(node.children, reader));
    case "list": {
      const items = node.children.filter((item) => item.type === "listItem");
      return {
        type: "list",
        line,
        ...node.ordered && { start: node.start ?? 1 },
        tight: !node.spread && !items.some(({ spread }) => spread),
        items: items.map(({ checked, children }) => ({
          checked: checked ?? undefined,
          blocks: readBlocks(children, reader),
        })),
      };
    }
    case "table": {
      const align = node.align ?? [];
      const [header, ...rows] = node.children.map((row) => {
        const cells = childrenOf(row);
        if (cells.length > align.length) {
          const hint = "add a column, or type \\| for a pipe within a cell";
          warn(reader, row.line, "a row has more cells than its table has columns", hint);
        }
        return align.map((_, column) => readInlines(childrenOf(cells[column]), reader));
      });
      return { type: "table", line, align, header, rows };
    }
    case "code": {
      const lang = [node.lang, node.meta].filter(Boolean).join(" ");
      return toCode({ type: "code", raw: "```", lang, text: node.value && `${node.value}\n` }, line, reader);
    }
    case "thematicBreak":
      return { type: "rule", line };
    case "more":
      return { type: "more", line };
    case "footnoteDefinition":
      return void defineFootnote(node, reader);
    case "gap": {
      const filling = reader.fill(node, "block");
      if (typeof filling !== "string") return filling;
      return filling.trim() ? paragraphOf(filling, line) : undefined;
    }
    default:
      return { type: "paragraph", line, children: readInlines([node], reader) };
  }
}

export function paragraphOf(text: string, line: number): Block {
  return { type: "paragraph", line, children: [{ type: "text", text }] };
}

function childrenOf(node: Node | undefined): readonly Node[] {
  return node && "children" in node ? node.children : [];
}

function asCallout(line: number, blocks: Block[]): Block {
  const inlines = blocks[0]?.type === "paragraph" ? blocks[0].children : [];
  const [mark, kind, sign] = inlines[0]?.type === "text" && CALLOUT.exec(inlines[0].text) || [];
  if (!mark) return { type: "quote", line, blocks };
  // The first line is the title.
  const pieces = inlines.flatMap((inline, index): Inline[] =>
    inline.type === "text"
      ? inline.text.slice(index ? 0 : mark.length).split(/(\n)/).filter(Boolean)
        .map((text) => ({ type: "text", text }))
      : [inline]
  );
  const end = pieces.findIndex((each) => each.type === "break" || textOfInlines([each]) === "\n");
  const below: Block[] = end < 0
    ? []
    : [{ type: "paragraph", line: line + 1, children: pieces.slice(end + 1) }];
  return {
    type: "callout",
    line,
    kind: kind!.toLowerCase(),
    title: end < 0 ? pieces : pieces.slice(0, end),
    blocks: below.concat(blocks.slice(1)),
    ...sign && { open: sign === "+" },
  };
}

function defineFootnote(node: Extract<Node, { type: "footnoteDefinition" }>, reader: Reader): void {
  const { footnotes, unusedFootnotes } = reader.shared;
  const message =
    `the footnote [^${node.label}] is left out, since nothing refers to it or it is given twice`;
  const unused = { severity: "note", line: node.line, message } as const;
  unusedFootnotes.add(unused);
  footnotes.define(node.identifier, () => {
    unusedFootnotes.delete(unused);
    return readBlocks(node.children, reader);
  });
}

/** @param before The text that precedes them, which decides whether a quote opens or closes. */
function readInlines(nodes: readonly Node[], reader: Reader, before = ""): Inline[] {
  const inlines: Inline[] = [];
  for (const node of nodes) {
    const read = readInline(node, reader, before);
    inlines.push(...read);
    before = textOfInlines(read) || before;
  }
  return inlines;
}

function readInline(node: Node, reader: Reader, before: string): Inline[] {
  const { line } = node;
  switch (node.type) {
    case "text":
      return readText(node.value, line, reader, before);
    case "emphasis":
    case "strong":
    case "delete":
      return [{ type: node.type, children: readInlines(node.children, reader, before) }];
    case "inlineCode":
      return [{ type: "code", text: node.value.replaceAll("\n", " ") }];
    case "break":
      return [{ type: "break" }];
    case "link": {
      // An address that stands for itself keeps its hyphens.
      const [first] = node.children;
      const children: Inline[] = first?.type === "text" && node.url.endsWith(first.value)
        ? [{ type: "text", text: first.value }, ...readInlines(node.children.slice(1), reader)]
        : readInlines(node.children, reader, before);
      return [{ type: "link", line, href: node.url, title: node.title ?? undefined, children }];
    }
    case "image":
      return [{ type: "image", line, src: node.url, alt: node.alt ?? "", title: node.title ?? undefined }];
    case "footnoteReference":
      return [{ type: "footnote", ...reader.shared.footnotes.refer(node.identifier) }];
    case "gap": {
      const filling = reader.fill(node, "inline");
      return typeof filling !== "string" ? [filling] : filling ? [{ type: "text", text: filling }] : [];
    }
    default:
      throw new TypeError(`MDX has given a node of the type ${node.type}`);
  }
}

/** With the site's typography and emoji, as Markdown's text has them. */
function readText(text: string, line: number, reader: Reader, before: string): Inline[] {
  if (reader.dialect.math.length && FORMULA.test(text)) {
    const hint = "put it in a fenced block of the language math";
    note(reader, line, "in MDX a formula between dollar signs is read as text", hint);
  }
  const raw = text.replaceAll("&", "&amp;");
  const tokens = [{ type: "escape", raw: "", text: before }, { type: "text", raw, text: raw }];
  return toInlines(tokens, line, reader).slice(1);
}
