/** The block tree in Hugo's markup, and through the site's render hooks. A component of the site's own comes first. */
import { BUILT_IN } from "../../../../components/all.ts";
import type { Components } from "../../../contract/components.ts";
import type { Attributes, Block, Inline } from "../../../markdown/tree.ts";
import { textOfInlines } from "../../../markdown/walk.ts";
import type { Scope } from "../../../render/jobs/rendering.ts";
import { attributesIn, openingTag } from "../../../render/prose/attributes.ts";
import { locate } from "../../../render/prose/links.ts";
import { checkPictureFile } from "../../../render/prose/images/checks.ts";
import { expandAddress, expandText } from "../../../render/prose/shortcodes.ts";
import { provide, renderBlocks, renderInlines, TREE, WRITERS } from "../../../render/prose/tree.ts";
import { fileOf } from "../../../site/addresses/urls.ts";
import { toHTML } from "../../../template/html.ts";
import type { HTMLWriter } from "../../../template/html_writer.ts";
import { valueAt } from "../../../text/fields.ts";
import { escapeHTML } from "../../../text/html.ts";
import { type Dict, safeHTML, type Value } from "../go/template/values.ts";
import { isOpen } from "../layouts/content.ts";
import { checkLinks, vouchForLinks } from "../layouts/links.ts";
import { struct } from "../objects/structs.ts";
import type { Runtime } from "../run.ts";
import { renderCodeBlock } from "./code.ts";
import { type Hook, hookFor, typedValues } from "./render_hook.ts";

type Node = Block | Inline;
type Of<Type> = Extract<Node, { type: Type }>;

/** The component that would render each type of node. */
const COMPONENTS: Partial<Record<Node["type"], keyof Components>> = {
  code: "CodeBlock",
  footnotes: "Footnotes",
  heading: "Heading",
  image: "Image",
  link: "Link",
  list: "Task",
  math: "Formula",
  table: "Table",
};
/** Themes know it by its start. */
const CALLED = "HAHAHUGOSHORTCODE0s0HBHB";
const ALERT = /^<p>\[!([a-z]+)\]([-+]?)[^\S\n]*([^\n]*?)(?:(<\/p>)\n?|(?:<br>)?\n)/i;

export function writeNode(node: Node, out: HTMLWriter, scope: Scope, runtime: Runtime): boolean {
  const name = COMPONENTS[node.type];
  if (name && scope.rendering.components[name] !== BUILT_IN[name]) return false;
  const written = write(node, out, scope, runtime);
  if (typeof written === "string") out.markup(written);
  return written !== false;
}

/** The node's HTML, or whether it has been written. */
function write(node: Node, out: HTMLWriter, scope: Scope, runtime: Runtime): string | boolean {
  switch (node.type) {
    case "paragraph":
      return writeParagraph(node, out, scope, runtime);
    case "heading":
      return writeHeading(node, out, scope, runtime);
    case "link":
      return writeLink(node, out, scope, runtime);
    case "image":
      return imageOf(node, false, scope, runtime);
    case "quote":
      return quoteOf(node, scope, runtime);
    case "table":
      return writeTable(node, out, scope, runtime);
    case "code":
      return "language" in node &&
        !scope.rendering.renderer.plugins.grammar.fences.has(node.language.toLowerCase()) &&
        renderCodeBlock(node, node.parts ? expandText(node.parts, scope, TREE) : node.text, scope, runtime);
    case "math":
      return node.typed !== undefined && passthroughOf(node, node.typed, scope, runtime);
    case "list":
      return writeTasks(node, out, scope);
    case "footnotes":
      return !scope.isExcerpt && writeFootnotes(node, out, scope);
    case "more":
      return isOpen(scope.page) && "<!--more-->";
    default:
      return false;
  }
}

function writeParagraph(
  { children }: Of<"paragraph">,
  out: HTMLWriter,
  scope: Scope,
  runtime: Runtime,
): string | boolean {
  if (children.length !== 1) return false;
  const [only] = children;
  const isOwnImage = scope.rendering.components.Image !== BUILT_IN.Image;
  if (only.type === "image" && scope.page.language.settings.dialect.bareImages && !isOwnImage) {
    return imageOf(only, true, scope, runtime);
  }
  // A call that is alone in its paragraph stands for that.
  if (only.type !== "shortcode" || !only.isWritten) return false;
  return WRITERS.writeInlines(children, out, scope), true;
}

function writeHeading(
  node: Of<"heading">,
  out: HTMLWriter,
  scope: Scope,
  runtime: Runtime,
): string | boolean {
  const { level, id, children, line } = node;
  const attributes = { ...node.class && { class: node.class }, ...node.attributes, ...id && { id } };
  const hook = hookFor("heading", "", scope);
  if (hook) {
    const fields = { Level: level, Anchor: id ?? "", Attributes: typedValues(attributes) };
    return hook({ ...fields, ...textOf(children, line, scope) }, line, runtime);
  }
  out.within(
    openingTag(`h${level}`, attributes, scope),
    `</h${level}>`,
    () => WRITERS.writeInlines(children, out, scope),
  );
  return true;
}

function writeLink(node: Of<"link">, out: HTMLWriter, scope: Scope, runtime: Runtime): string | boolean {
  const { parts, line, title, children } = node;
  const typed = parts ? expandAddress(parts, scope, TREE) : node.href;
  const hook = hookFor("link", "", scope);
  if (hook) {
    return checked(
      hook,
      { Destination: typed, Title: title ?? "", ...textOf(children, line, scope) },
      node,
      scope,
      runtime,
    );
  }
  // What `ref` gives is an address of the site already, and has been checked.
  const isRef = typeof parts?.[0] === "object" && /^(rel)?ref$/i.test(parts[0].name);
  const href = isRef ? typed : locate(typed, { kind: "link", syntax: "markdown", line }, scope).url;
  const opening = openingTag("a", { href, ...title && { title }, ...node.attributes }, scope);
  return out.within(opening, "</a>", () => WRITERS.writeInlines(children, out, scope)), true;
}

function imageOf(node: Of<"image">, IsBlock: boolean, scope: Scope, runtime: Runtime): string {
  const { parts, line, title, alt, attributes } = node;
  const typed = parts ? expandAddress(parts, scope, TREE) : node.src;
  const hook = hookFor("image", "", scope);
  if (hook) {
    const text = { Text: safeHTML(escapeHTML(alt)), PlainText: alt, Title: title ?? "" };
    return checked(
      hook,
      { Destination: typed, ...text, IsBlock, Attributes: typedValues(attributes) },
      node,
      scope,
      runtime,
    );
  }
  const { url, file } = locate(typed, { kind: "image", syntax: "markdown", line }, scope);
  if (file) checkPictureFile(file, true, line, scope);
  return openingTag("img", { src: url, alt, ...title && { title }, ...attributes }, scope);
}

/**
 * Where a shortcode gives the address, a hook has a word in its place, as in Hugo. So it
 * neither resolves again what is an address already, nor takes that for another site's.
 */
function checked(
  hook: Hook,
  fields: Dict,
  { line, parts }: Of<"link" | "image">,
  scope: Scope,
  runtime: Runtime,
): string {
  const { rendering, page, file } = scope;
  const html = parts
    ? hook({ ...fields, Destination: CALLED }, line, runtime).replaceAll(
      CALLED,
      () => escapeHTML(fields.Destination as string),
    )
    : hook(fields, line, runtime);
  checkLinks(html, rendering, { file, line, path: fileOf(page.language, page.route) });
  vouchForLinks(html, rendering);
  return html;
}

function quoteOf({ blocks, line, attributes }: Of<"quote">, scope: Scope, runtime: Runtime): string | false {
  if (!hookFor("blockquote", "regular", scope) && !hookFor("blockquote", "alert", scope)) return false;
  const html = toHTML(provide(scope, line, renderBlocks(blocks, scope)));
  const [opening, kind = "", sign = "", title = "", isAlone] = ALERT.exec(html) ?? [];
  const Type = opening ? "alert" : "regular", hook = hookFor("blockquote", Type, scope);
  if (!hook) return `${openingTag("blockquote", attributes, scope)}\n${html}</blockquote>`;
  const text = opening ? (isAlone ? "" : "<p>") + html.slice(opening.length) : html;
  const alert = { AlertType: kind.toLowerCase(), AlertTitle: safeHTML(title.trim()), AlertSign: sign };
  return hook(
    { Type, ...alert, Text: safeHTML(text.trimEnd()), Attributes: typedValues(attributes) },
    line,
    runtime,
  );
}

function writeTable(node: Of<"table">, out: HTMLWriter, scope: Scope, runtime: Runtime): string | boolean {
  const { align, header, rows, line } = node;
  const attributes = attributesIn(node.attributes, scope), hook = hookFor("table", "", scope);
  if (hook) {
    const cellsOf = (row: typeof header): Value =>
      row.map((cell, column) =>
        struct("hooks.TableCell", { Alignment: align[column] ?? "", Text: textOf(cell, line, scope).Text })
      );
    return hook(
      { Attributes: typedValues(attributes), THead: [cellsOf(header)], TBody: rows.map(cellsOf) },
      line,
      runtime,
    );
  }
  const writeRows = (group: string, tag: string, rows: typeof node.rows): void => {
    if (!rows[0]?.length) return;
    out.markup(`<${group}>\n`);
    for (const row of rows) {
      out.markup("<tr>\n");
      row.forEach((cell, column) => {
        const style: Attributes | undefined = align[column]
          ? { style: `text-align: ${align[column]}` }
          : undefined;
        out.within(
          openingTag(tag, style, scope),
          `</${tag}>\n`,
          () => WRITERS.writeInlines(cell, out, scope),
        );
      });
      out.markup("</tr>\n");
    }
    out.markup(`</${group}>\n`);
  };
  out.markup(`${openingTag("table", attributes, scope)}\n`);
  writeRows("thead", "th", [header]);
  writeRows("tbody", "td", rows);
  return "</table>";
}

/** Without a hook a formula stays as it was typed, for a script of the theme's. */
function passthroughOf(node: Of<"math">, typed: string, scope: Scope, runtime: Runtime): string {
  const Type = "display" in node && !node.display ? "inline" : "block";
  const Attributes = typedValues("attributes" in node ? node.attributes : undefined);
  return hookFor("passthrough", Type, scope)?.({ Type, Inner: node.tex, Attributes }, node.line, runtime) ??
    escapeHTML(typed);
}

function writeTasks(list: Of<"list">, out: HTMLWriter, scope: Scope): boolean {
  if (list.items.every(({ checked }) => checked === undefined)) return false;
  const items = list.items.map(({ checked, blocks }) => {
    if (checked === undefined) return { blocks };
    const html = `<input ${checked ? 'checked="" ' : ""}disabled="" type="checkbox"> `;
    const box = { type: "html", line: list.line, html } as const, [first] = blocks;
    return {
      blocks: first?.type === "paragraph"
        ? blocks.with(0, { ...first, children: [box, ...first.children] })
        : [box, ...blocks],
    };
  });
  return WRITERS.writeBlock({ ...list, items }, out, scope), true;
}

function writeFootnotes({ notes }: Of<"footnotes">, out: HTMLWriter, scope: Scope): string {
  const { typed } = scope.page.language.settings.go;
  const sign = valueAt(typed, "markup.goldmark.extensions.footnote.backlinkHTML") ?? "&#x21a9;&#xfe0e;";
  out.markup('<div class="footnotes" role="doc-endnotes">\n<hr>\n<ol>\n');
  notes.forEach(({ number, references, blocks }, index) => {
    const id = number ?? index + 1, last = blocks.at(-1);
    const links = Array.from(
      { length: references },
      (_, each) =>
        `&#160;<a href="#fnref${each || ""}:${id}" class="footnote-backref" role="doc-backlink">${sign}</a>`,
    ).join("");
    out.markup(`<li id="fn:${id}"${id === index + 1 ? "" : ` value="${id}"`}>\n`);
    for (const block of blocks) {
      if (block === last && block.type === "paragraph") {
        out.within("<p>", `${links}</p>\n`, () => WRITERS.writeInlines(block.children, out, scope));
      } else {out.within("", block === last ? `\n${links}` : "\n", () =>
          WRITERS.writeBlock(block, out, scope));}
    }
    out.markup("</li>\n");
  });
  return "</ol>\n</div>";
}

function textOf(inlines: readonly Inline[], line: number, scope: Scope): { Text: Value; PlainText: string } {
  const inner = renderInlines(inlines, scope);
  const html = typeof inner === "string" ? escapeHTML(inner) : toHTML(provide(scope, line, inner));
  return { Text: safeHTML(html), PlainText: textOfInlines(inlines) };
}
