/** Turns block tokens into nodes. */
import { LIMITS } from "../limits.ts";
import { attributesOf, type Context, typedOf, warn } from "./context.ts";
import { toInlines } from "./inlines.ts";
import { tooDeep } from "./lexer/guarded_lexer.ts";
import type { Token, Tokens } from "./lexer/marked.ts";
import type { AnyToken, OwnToken, PictureToken, TableToken } from "./lexer/tokens.ts";
import { lintText } from "./lint.ts";
import { toParagraphs } from "./paragraphs.ts";
import { renumber } from "./shortcodes/written.ts";
import type { Attributes, Block, HeadingNode, Inline, PictureNode } from "./tree.ts";
import { toCode, toHTML } from "./verbatim.ts";
import { textOfInlines } from "./walk.ts";

/** Pandoc's `{-}` only says that a heading has no number. */
const ATTRIBUTES = /(?<!\\)\{(?::?\s*((?:[#.][^\s{}]|[\w-]+=)[^{}]*)|-)\}\s*$/;

export function toBlocks(tokens: readonly Token[], line: number, context: Context): Block[] {
  const blocks: Block[] = [];
  if (context.shared.depth++ > LIMITS.markdownDepth) throw tooDeep({ file: context.file, line });
  for (const token of tokens as readonly AnyToken[]) {
    const above = token.type === "attributes" && blocks.pop();
    const made = above
      ? withAttributes(above, attributesOf(token.raw, line, context), context)
      : toBlock(token, line, context);
    if (Array.isArray(made)) { for (const block of made) blocks.push(block); }
    else if (made) blocks.push(made);
    line += context.masked.linesIn(token.raw);
  }
  context.shared.depth--;
  return blocks;
}

function toBlock(token: AnyToken, line: number, context: Context): Block | Block[] | undefined {
  switch (token.type) {
    case "paragraph":
    case "text":
      if (context.dialect.lint) lintText(token, line, context);
      return toParagraphs(toInlines(token.tokens ?? [], line, context), line, context);
    case "heading":
      if (context.dialect.lint) lintText(token, line, context);
      return toHeading(token.depth, token.tokens, line, context);
    case "solo": {
      const heading = toHeading(token.level, token.title, line, context);
      const picture = toPicture(token.picture, line + 1, context);
      return { type: "solo", line, heading, picture, blocks: toBlocks(token.body, line + 2, context) };
    }
    case "panel": {
      const heading = toHeading(token.level, token.title, line, context);
      return { type: "panel", line, heading, blocks: toBlocks(token.body, line + 1, context) };
    }
    case "grid":
      return {
        type: "grid",
        line,
        pictures: token.pictures.map((picture, row) => toPicture(picture, line + row, context)),
      };
    case "blockquote":
      return { type: "quote", line, blocks: toBlocks(token.tokens, line, context) };
    case "callout": {
      const title = toInlines(token.title, line, context);
      const blocks = toBlocks(token.body, line + 1, context);
      return {
        type: "callout",
        line,
        kind: token.kind,
        title,
        blocks,
        ...token.sign && { open: token.sign === "+" },
      };
    }
    case "list":
      return toList(token, line, context);
    case "definitions":
      return toDefinitions(token, line, context);
    case "table":
      return toTable(token, line, context);
    case "code":
      return toCode(token, line, context);
    case "math":
      return { type: "math", line, tex: context.masked.restore(token.tex), ...typedOf(token, context) };
    case "html":
      return toHTML(token.text, line, context);
    case "hr":
      return { type: "rule", line };
    case "footnoteText":
      keepFootnote(token, line, context);
  }
}

function withAttributes(block: Block, attributes: Attributes, { dialect }: Context): Block {
  if (block.type === "heading") {
    const { id = block.id, class: name = block.class, ...others } = attributes;
    return { ...block, id, class: name, attributes: { ...block.attributes, ...others } };
  }
  const [image, ...others] = block.type === "paragraph" ? block.children : [];
  if (dialect.bareImages && image?.type === "image" && !others.length) {
    return { type: "paragraph", line: block.line, children: [{ ...image, attributes }] };
  }
  return { ...block, attributes: { ...block.attributes, ...attributes } };
}

function toTable(token: TableToken, line: number, context: Context): Block {
  for (const row of token.joined ?? []) {
    const hint = "its last cell now holds the rest; add a column, or type \\| for a pipe within a cell";
    warn(context, line + row, "a row has more cells than its table has columns", hint);
  }
  const toRow = (cells: Tokens.TableCell[], offset: number): Inline[][] =>
    cells.map(({ tokens }) => toInlines(tokens, line + offset, context));
  const header = toRow(token.header, 0);
  const rows = token.rows.map((row, index) => toRow(row, index + 2));
  return { type: "table", line, align: token.align, header, rows };
}

function keepFootnote(
  token: Extract<OwnToken, { type: "footnoteText" }>,
  line: number,
  context: Context,
): void {
  const { file, shared: { footnotes, unusedFootnotes } } = context;
  const message =
    `the footnote [^${token.label}] is left out, since nothing refers to it or it is given twice`;
  const unused = { severity: "note", file, line: context.typedLine?.(line) ?? line, message } as const;
  unusedFootnotes.add(unused);
  footnotes.define(token.label, () => {
    unusedFootnotes.delete(unused);
    const blocks = renumber(toBlocks(token.body, line, context), context.typedLine);
    return file ? [{ type: "include", line, file, blocks }] : blocks;
  });
}

function toDefinitions(
  token: Extract<OwnToken, { type: "definitions" }>,
  line: number,
  context: Context,
): Block {
  const { dialect: { termIds, headingIds = "github" }, shared: { ids } } = context;
  const items = token.items.map(({ terms, definitions }) => ({
    terms: terms.map(({ tokens, offset }) => {
      const children = toInlines(tokens, line + offset, context);
      return termIds ? { id: ids.fromText(textOfInlines(children), headingIds), children } : { children };
    }),
    definitions: definitions.map(({ tokens, offset, tight }) => ({
      tight,
      blocks: toBlocks(tokens, line + offset, context),
    })),
  }));
  return { type: "definitions", line, items };
}

function toHeading(level: number, tokens: readonly Token[], line: number, context: Context): HeadingNode {
  const { dialect: { headingAttributes, headingIds }, shared: { ids } } = context;
  const last = tokens.at(-1);
  const typed = headingAttributes && last?.type === "text" ? ATTRIBUTES.exec(last.raw) : null;
  if (typed) tokens = tokens.with(-1, { ...last!, raw: last!.raw.slice(0, typed.index).trimEnd() });
  const { id: typedId, class: name, ...attributes } = typed?.[1] ? attributesOf(typed[1], line, context) : {};
  if (context.dialect.patterns && /^[([{] *pan+el+ *[)\]}]/i.test(tokens[0]?.raw ?? "")) {
    const hint =
      "type ##(panel), with a blank line above and text straight below; no heading or picture may touch that text";
    warn(context, line, "this heading starts no panel, so its mark shows", hint);
  }
  const children = toInlines(tokens, line, context);
  const id = typedId
    ? ids.fromAuthor(typedId)
    : headingIds && ids.fromText(textOfInlines(children), headingIds);
  const heading: HeadingNode = id
    ? { type: "heading", line, level, id, children }
    : { type: "heading", line, level, children };
  if (!typed) return heading;
  return { ...heading, ...name && { class: name }, ...Object.keys(attributes).length > 0 && { attributes } };
}

function toPicture({ tokens }: PictureToken, line: number, context: Context): PictureNode {
  const inlines = toInlines(tokens, line, context);
  const [image, ...caption] = inlines;
  if (image?.type === "image") return { image, caption };
  return { image: { type: "image", line, src: "", alt: "" }, caption: inlines };
}

function toList(token: Tokens.List, line: number, context: Context): Block {
  let itemLine = line;
  const items = token.items.map(({ tokens, raw, task, checked = false }) => {
    const blocks = toBlocks(tokens, itemLine, context);
    const [first] = blocks;
    itemLine += context.masked.linesIn(raw);
    if (!task) return { blocks };
    if (context.dialect.taskLists || first?.type !== "paragraph") return { checked, blocks };
    const box: Inline = { type: "text", text: checked ? "[x] " : "[ ] " };
    return { blocks: blocks.with(0, { ...first, children: [box, ...first.children] }) };
  });
  return {
    type: "list",
    line,
    ...token.ordered && { start: Number(token.start) },
    tight: !token.loose,
    items,
  };
}
