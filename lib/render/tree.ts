/** Renders the block tree: plain elements itself, and all else through components. */
import { type GridPicture, ScopeContext } from "../../components/kit.ts";
import type { Block, HeadingNode, ImageNode, Inline, PictureNode } from "../markdown/tree.ts";
import { type ComponentChildren, h } from "../preact.ts";
import { raw } from "../template/html.ts";
import { once } from "../text/memo.ts";
import { renderCode } from "./code.ts";
import { renderEmoji } from "./emoji.ts";
import { renderGame } from "./games.ts";
import { withIcons } from "./icons.ts";
import { imageProps } from "./images.ts";
import { linkProps, withLocatedURLs } from "./links.ts";
import { renderMath, renderMathText } from "./math.ts";
import type { Scope } from "./rendering.ts";
import { expandHTML, expandText, renderShortcode, type Tree } from "./shortcodes.ts";
import { createTools } from "./tools.ts";

const TAGS = {
  emphasis: "em",
  strong: "strong",
  delete: "del",
  insert: "ins",
  mark: "mark",
  subscript: "sub",
  superscript: "sup",
} as const;
const TREE: Tree = {
  inner: ({ blocks, inner }, scope) =>
    inner!.includes("\n") ? renderBlocks(blocks, scope) : renderTight(blocks, scope),
  provide,
};

/** Makes the scope known to the components in `children`. */
export function provide(
  scope: Scope,
  line: number | undefined,
  children: ComponentChildren,
): ComponentChildren {
  return h(ScopeContext.Provider, {
    value: once(() => createTools(scope, line, { renderBlocks, renderTight })),
  }, children);
}

export function renderBlocks(blocks: readonly Block[], scope: Scope): ComponentChildren[] {
  const rendered: ComponentChildren[] = [];
  for (const block of blocks) rendered.push(renderBlock(block, scope), "\n");
  return rendered;
}

/** Without the tags of a lone paragraph. */
function renderTight(blocks: readonly Block[], scope: Scope): ComponentChildren {
  const [first] = blocks;
  if (blocks.length === 1 && first.type === "include") {
    return renderTight(first.blocks, { ...scope, file: first.file });
  }
  return blocks.length === 1 && first.type === "paragraph"
    ? renderInlines(first.children, scope)
    : renderBlocks(blocks, scope);
}

/** An item of a tight list, none of whose paragraphs has tags. */
function renderItem(blocks: readonly Block[], tight: boolean, scope: Scope): ComponentChildren {
  if (!tight) return ["\n", renderBlocks(blocks, scope)];
  return blocks.map((block) =>
    block.type === "paragraph"
      ? renderInlines(block.children, scope)
      : ["\n", renderBlock(block, scope), "\n"]
  );
}

function renderBlock(block: Block, scope: Scope): ComponentChildren {
  const { components } = scope.rendering;
  const inner = (blocks: readonly Block[]): ComponentChildren => renderBlocks(blocks, scope);
  switch (block.type) {
    case "paragraph":
      return h("p", null, renderInlines(block.children, scope));
    case "heading": {
      const { heading, ...props } = headingProps(block, scope);
      return h(components.Heading, { ...props, class: block.class, children: heading });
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
    case "quote":
      return h("blockquote", null, "\n", inner(block.blocks));
    case "callout": {
      const title = block.title.length ? renderInlines(block.title, scope) : undefined;
      return h(components.Callout, {
        kind: block.kind,
        title,
        open: block.open,
        children: block.blocks.length ? inner(block.blocks) : undefined,
      });
    }
    case "list": {
      const items = block.items.map(({ checked, blocks }) => {
        const content = renderItem(blocks, block.tight, scope);
        return [
          checked === undefined ? h("li", null, content) : h(components.Task, { checked, children: content }),
          "\n",
        ];
      });
      return block.start === undefined
        ? h("ul", null, "\n", items)
        : h("ol", block.start === 1 ? null : { start: block.start }, "\n", items);
    }
    case "definitions":
      return h(
        "dl",
        null,
        block.items.map(({ terms, definitions }) => [
          terms.map((term) => h("dt", null, renderInlines(term, scope))),
          definitions.map(({ blocks, tight }) => h("dd", null, renderItem(blocks, tight, scope))),
        ]),
      );
    case "table": {
      const cellsOf = (row: readonly (readonly Inline[])[]): ComponentChildren[] =>
        row.map((cell) => cell.length ? renderInlines(cell, scope) : undefined);
      return h(components.Table, {
        align: block.align,
        header: cellsOf(block.header),
        rows: block.rows.map(cellsOf),
      });
    }
    case "code": {
      const code = block.parts ? expandText(block.parts, scope, TREE) : block.text;
      if (block.language !== "tree" || scope.rendering.renderer.isCommonMark) {
        return renderCode(block, code, scope);
      }
      return renderShortcode(
        { type: "shortcode", line: block.line, name: "tree", args: [], params: {}, inner: code, blocks: [] },
        scope,
        TREE,
      );
    }
    case "math":
      return renderMathText(block.tex, block.line, scope, block.align);
    case "diagram":
      return h(components.Diagram, { text: block.text, align: block.align, zoom: block.zoom });
    case "game":
      return renderGame(block, scope);
    case "html":
      return renderHTML(block, scope);
    case "rule":
      return h("hr", null);
    case "more":
      return undefined;
    case "footnotes":
      return h(components.Footnotes, {
        notes: block.notes.map(({ references, blocks }) => ({
          references,
          children: renderTight(blocks, scope),
        })),
      });
    case "include": {
      const within = { ...scope, file: block.file };
      return provide(within, undefined, renderBlocks(block.blocks, within));
    }
    case "shortcode":
      return renderShortcode(block, scope, TREE);
  }
}

export function renderInlines(inlines: readonly Inline[], scope: Scope): ComponentChildren {
  return inlines.length === 1
    ? renderInline(inlines[0], scope)
    : inlines.map((inline) => renderInline(inline, scope));
}

function renderInline(inline: Inline, scope: Scope): ComponentChildren {
  const { components } = scope.rendering;
  switch (inline.type) {
    case "text":
      return inline.text;
    case "code":
      return h("code", null, inline.parts ? expandText(inline.parts, scope, TREE) : inline.text);
    case "link": {
      const { href, parts, line, title } = inline, typed = parts ? expandText(parts, scope, TREE) : href;
      // What `ref` gives is an address of the site already, and has been checked.
      const isRef = typeof parts?.[0] === "object" && /^(rel)?ref$/i.test(parts[0].name);
      const children = renderInlines(inline.children, scope);
      return h(components.Link, {
        ...isRef ? { href: typed } : linkProps(typed, line, scope),
        title,
        children,
      });
    }
    case "image":
      return h(components.Image, imageOf(inline, scope));
    case "html":
      return renderHTML(inline, scope);
    case "break":
      return [h("br", null), "\n"];
    case "math":
      return renderMath(inline.tex, inline.display, inline.line, scope);
    case "emoji":
      return renderEmoji(inline.name, scope);
    case "footnote":
      return scope.isExcerpt
        ? undefined
        : h(components.FootnoteMark, { number: inline.number, occurrence: inline.occurrence });
    case "shortcode":
      return renderShortcode(inline, scope, TREE);
    default:
      return h(TAGS[inline.type], null, renderInlines(inline.children, scope));
  }
}

function headingProps(
  { level, id, children }: HeadingNode,
  scope: Scope,
): { level: number; id?: string; heading: ComponentChildren } {
  return { level, id: scope.isExcerpt ? undefined : id, heading: renderInlines(children, scope) };
}

function imageOf({ src, parts, alt, title, line }: ImageNode, scope: Scope): GridPicture["image"] {
  return { ...imageProps(parts ? expandText(parts, scope, TREE) : src, alt, line, scope), title };
}

function pictureProps({ image, caption }: PictureNode, scope: Scope): GridPicture {
  return {
    image: imageOf(image, scope),
    caption: caption.length ? renderInlines(caption, scope) : undefined,
  };
}

/** One picture is a single and two are a pair. More make rows of three, of which the last may be short. */
function renderGrid(
  pictures: readonly GridPicture[],
  { rendering: { components } }: Scope,
): ComponentChildren {
  const { Single, Pair, Triple, OneOfThree, TwoOfThree } = components;
  const rows = pictures.length < 3 ? [Single, Pair] : [OneOfThree, TwoOfThree, Triple];
  return Array.from({ length: Math.ceil(pictures.length / 3) }, (_, index) => {
    const row = pictures.slice(index * 3, index * 3 + 3);
    return h(rows[row.length - 1], { pictures: row });
  });
}

function renderHTML(
  { html, parts, line }: Extract<Inline, { type: "html" }>,
  scope: Scope,
): ComponentChildren {
  if (parts) {
    return raw(parts.map((part) => typeof part === "string" ? part : expandHTML(part, scope, TREE)).join(""));
  }
  const located = withLocatedURLs(html, line, scope);
  return raw(scope.rendering.assets.has("theme") ? withIcons(located, scope) : located);
}
