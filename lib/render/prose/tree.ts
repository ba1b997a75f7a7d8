/** Renders the block tree: plain elements itself, and all else through components. */
import type { FenceProps } from "../../contract/plugins.ts";
import type { GridPicture } from "../../contract/prose_props.ts";
import type { Block, HeadingNode, ImageNode, Inline, PictureNode } from "../../markdown/tree.ts";
import { type ComponentChildren, type FunctionComponent, h, jsx } from "../../preact.ts";
import { HTMLWriter } from "../../template/html_writer.ts";
import { escapeHTML } from "../../text/html.ts";
import { once } from "../../text/memo.ts";
import type { Scope } from "../jobs/rendering.ts";
import { attributesIn, openingTag, withImageAttributes } from "./attributes.ts";
import { renderCode } from "./code/code_block.ts";
import { renderEmoji } from "./emoji.ts";
import { createHookValue } from "./hook.ts";
import { renderGrid } from "./images/grid.ts";
import { imageProps } from "./images/image_props.ts";
import { LayoutHost } from "./layout_host.ts";
import { linkProps } from "./links.ts";
import { writeDefinitions, writeList, type Writers } from "./lists.ts";
import { renderPluginNode } from "./plugin_nodes.ts";
import { ScopeProvider } from "./scope_provider.ts";
import { expandAddress, expandText, renderHTML, renderShortcode, type TreeRenderer } from "./shortcodes.ts";

const TAGS = {
  emphasis: "em",
  strong: "strong",
  delete: "del",
  insert: "ins",
  mark: "mark",
  subscript: "sub",
  superscript: "sup",
  span: "span",
} as const;
export const TREE: TreeRenderer = { renderBlocks, renderTight, provide };
export const WRITERS: Writers = { writeBlock, writeInlines };

/** Makes the scope known to the components in `children`. */
export function provide(
  scope: Scope,
  line: number | undefined,
  children: ComponentChildren,
): ComponentChildren {
  return h(ScopeProvider, {
    value: once(() => createHookValue(scope, line, { renderBlocks, renderTight })),
    host: new LayoutHost(scope),
  }, children);
}

/** The blocks, and the line break after the last. */
export function renderBlocks(blocks: readonly Block[], scope: Scope): ComponentChildren[] {
  if (!blocks.length) return [];
  const out = new HTMLWriter();
  writeBlocks(blocks, out, scope);
  return [out.finish(), "\n"];
}

export function renderInlines(inlines: readonly Inline[], scope: Scope): ComponentChildren {
  if (inlines.length === 1 && inlines[0].type === "text") return inlines[0].text;
  const out = new HTMLWriter();
  writeInlines(inlines, out, scope);
  return out.finish();
}

/** Without the tags of a lone paragraph. */
export function renderTight(blocks: readonly Block[], scope: Scope): ComponentChildren {
  const [first] = blocks;
  if (blocks.length === 1 && first.type === "include") {
    return renderTight(first.blocks, { ...scope, file: first.file });
  }
  return blocks.length === 1 && first.type === "paragraph" && !first.attributes
    ? renderInlines(first.children, scope)
    : renderBlocks(blocks, scope);
}

function writeBlocks(blocks: readonly Block[], out: HTMLWriter, scope: Scope): void {
  blocks.forEach((block, index) => {
    if (index) out.markup("\n");
    writeBlock(block, out, scope);
  });
}

function writeBlock(block: Block, out: HTMLWriter, scope: Scope): void {
  if (scope.rendering.renderer.plugins.layouts?.writeNode(block, out, scope)) return;
  const tag = (name: string): string => openingTag(name, block.attributes, scope);
  switch (block.type) {
    case "paragraph":
      if (isBareImage(block.children, scope)) return writeInlines(block.children, out, scope);
      return out.within(tag("p"), "</p>", () => writeInlines(block.children, out, scope));
    case "quote":
      return out.within(
        `${tag("blockquote")}\n`,
        "\n</blockquote>",
        () => writeBlocks(block.blocks, out, scope),
      );
    case "list":
      return writeList(block, out, scope, WRITERS);
    case "definitions":
      return writeDefinitions(block, out, scope, WRITERS);
    case "rule":
      return out.markup(tag("hr"));
    case "more":
      return;
    default: {
      const element = renderBlock(block, scope);
      const isPlaced = !block.attributes || block.type === "heading" || block.type === "table";
      return isPlaced ? out.child(element) : out.within(tag("div"), "</div>", () => out.child(element));
    }
  }
}

function isBareImage(inlines: readonly Inline[], { page }: Scope): boolean | undefined {
  return page.language.settings.dialect.bareImages && inlines.length === 1 && inlines[0].type === "image";
}

type PlainBlock = { type: "paragraph" | "quote" | "list" | "definitions" | "rule" | "more" };

function renderBlock(block: Exclude<Block, PlainBlock>, scope: Scope): ComponentChildren {
  const { components } = scope.rendering;
  const inner = (blocks: readonly Block[]): ComponentChildren => renderBlocks(blocks, scope);
  switch (block.type) {
    case "heading": {
      const { level, id, heading } = headingProps(block, scope);
      return jsx(components.Heading, {
        level,
        id,
        class: block.class,
        attributes: block.attributes,
        children: heading,
      });
    }
    case "solo":
      return h(components.Solo, {
        ...headingProps(block.heading, scope),
        ...pictureProps(block.picture, scope),
        children: inner(block.blocks),
      });
    case "panel":
      return h(components.Panel, { ...headingProps(block.heading, scope), children: inner(block.blocks) });
    case "grid":
      return renderGrid(block.pictures.map((picture) => pictureProps(picture, scope)), scope);
    case "callout": {
      const title = block.title.length ? renderInlines(block.title, scope) : undefined;
      return h(components.Callout, {
        kind: block.kind,
        title,
        open: block.open,
        children: block.blocks.length ? inner(block.blocks) : undefined,
      });
    }
    case "table": {
      const cellsOf = (row: readonly (readonly Inline[])[]): ComponentChildren[] =>
        row.map((cell) => cell.length ? renderInlines(cell, scope) : undefined);
      return h(components.Table, {
        attributes: attributesIn(block.attributes, scope),
        align: block.align,
        header: cellsOf(block.header),
        rows: block.rows.map(cellsOf),
      });
    }
    case "code": {
      const code = block.parts ? expandText(block.parts, scope, TREE) : block.text;
      const fence = scope.rendering.renderer.plugins.entry("fences", block.language.toLowerCase());
      if (fence) {
        const page = scope.rendering.renderer.views.page(scope.page);
        const props: FenceProps = { text: code, options: block.options, page, site: page.site };
        return provide(scope, block.line, h(fence as FunctionComponent<FenceProps>, props));
      }
      if (block.language !== "tree" || scope.rendering.renderer.isCommonMark) {
        return renderCode(block, code, scope);
      }
      const call = { line: block.line, name: "tree", args: [], params: {}, inner: code, blocks: [] };
      return renderShortcode({ type: "shortcode", ...call }, "block", scope, TREE);
    }
    case "math":
    case "diagram":
    case "game":
      return renderPluginNode(block, scope);
    case "html":
      return renderHTML(block, scope, TREE);
    case "footnotes":
      if (scope.isExcerpt) return undefined;
      return h(components.Footnotes, {
        notes: block.notes.map(({ number, references, blocks }, index) => ({
          number: number ?? index + 1,
          references,
          children: renderTight(blocks, scope),
        })),
      });
    case "include": {
      const within = { ...scope, file: block.file };
      return provide(within, undefined, renderBlocks(block.blocks, within));
    }
    case "shortcode":
      return renderShortcode(block, "block", scope, TREE);
  }
}

function writeInlines(inlines: readonly Inline[], out: HTMLWriter, scope: Scope): void {
  for (const inline of inlines) {
    if (inline.type === "text") out.text(inline.text);
    else if (scope.rendering.renderer.plugins.layouts?.writeNode(inline, out, scope)) continue;
    else if (inline.type === "break") out.markup("<br>\n");
    else if (inline.type === "code") {
      const code = inline.parts ? expandText(inline.parts, scope, TREE) : inline.text;
      out.markup(`<code>${escapeHTML(code)}</code>`);
    } else if (inline.type === "link" || !("children" in inline)) out.child(renderInline(inline, scope));
    else {
      const tag = TAGS[inline.type];
      const opening = openingTag(tag, inline.type === "span" ? inline.attributes : undefined, scope);
      out.within(opening, `</${tag}>`, () => writeInlines(inline.children, out, scope));
    }
  }
}

function renderInline(
  inline: Exclude<Inline, { type: "text" | "break" | "code" | keyof typeof TAGS }>,
  scope: Scope,
): ComponentChildren {
  const { components } = scope.rendering;
  switch (inline.type) {
    case "link":
      return renderLink(inline, scope);
    case "image":
      return h(components.Image, imageOf(inline, scope));
    case "html":
      return renderHTML(inline, scope, TREE);
    case "math":
      return renderPluginNode(inline, scope);
    case "emoji":
      return renderEmoji(inline.name, scope);
    case "footnote":
      return scope.isExcerpt
        ? undefined
        : h(components.FootnoteMark, { number: inline.number, occurrence: inline.occurrence });
    case "shortcode":
      return renderShortcode(inline, "inline", scope, TREE);
  }
}

function renderLink(link: Extract<Inline, { type: "link" }>, scope: Scope): ComponentChildren {
  const { parts, line, title } = link;
  const typed = parts ? expandAddress(parts, scope, TREE) : link.href;
  // What `ref` gives is an address of the site already, and has been checked.
  const isRef = typeof parts?.[0] === "object" && /^(rel)?ref$/i.test(parts[0].name);
  const { href, target, rel, download }: ReturnType<typeof linkProps> = isRef
    ? { href: typed }
    : linkProps(typed, line, scope);
  const children = renderInlines(link.children, scope);
  const attributes = attributesIn(link.attributes, scope);
  return jsx(scope.rendering.components.Link, { href, title, target, rel, download, attributes, children });
}

function headingProps(
  { level, id, children }: HeadingNode,
  scope: Scope,
): { level: number; id?: string; heading: ComponentChildren } {
  return {
    level,
    id: scope.isExcerpt ? undefined : id,
    heading: children.length ? renderInlines(children, scope) : undefined,
  };
}

function imageOf(
  { src, parts, alt, title, line, attributes }: ImageNode,
  scope: Scope,
): GridPicture["image"] {
  const image = imageProps(parts ? expandAddress(parts, scope, TREE) : src, alt, line, scope);
  return withImageAttributes({ ...image, title }, attributesIn(attributes, scope));
}

function pictureProps({ image, caption }: PictureNode, scope: Scope): GridPicture {
  return {
    image: imageOf(image, scope),
    caption: caption.length ? renderInlines(caption, scope) : undefined,
  };
}
