/** Hugo's `.TableOfContents` and `.Fragments`. */
import type { Block, Inline } from "../../../markdown/tree.ts";
import { headingsOf, textOfInlines } from "../../../markdown/walk.ts";
import type { Scope } from "../../../render/jobs/rendering.ts";
import { renderEmoji } from "../../../render/prose/emoji.ts";
import { escapeHTML } from "../../../text/html.ts";
import { toBool, toInt } from "../go/template/convert.ts";
import { GoObject, safeHTML, type Value } from "../go/template/values.ts";
import { struct } from "../objects/structs.ts";

/** Each is one level below its parent. Where the text skips a level there is one without an id. */
export interface Heading {
  readonly id: string;
  readonly level: number;
  readonly html: string;
  readonly children: Heading[];
}

const TAGS: Readonly<Record<string, string>> = {
  emphasis: "em",
  strong: "strong",
  delete: "del",
  mark: "mark",
  insert: "ins",
  subscript: "sub",
  superscript: "sup",
};

export function headingsIn(blocks: readonly Block[], scope: Scope): Heading[] {
  const top: Heading[] = [];
  for (const { id = "", level, children } of headingsOf(blocks)) {
    let list = top;
    for (let depth = 1; depth < level; depth++) {
      if (!list.length) list.push({ id: "", level: 0, html: "", children: [] });
      list = list.at(-1)!.children;
    }
    list.push({ id, level, html: titleOf(children, scope), children: [] });
  }
  return top;
}

/** With its emphasis and its code, but no link, since it will stand in one. */
function titleOf(inlines: readonly Inline[], scope: Scope): string {
  return inlines.map((inline) => {
    if (inline.type === "code") return `<code>${escapeHTML(inline.text)}</code>`;
    if (inline.type === "html") return /^<\/?a\b/i.test(inline.html) ? "" : inline.html;
    if (inline.type === "emoji") return renderEmoji(inline.name, scope);
    if (inline.type === "math") return escapeHTML(inline.typed ?? inline.tex);
    if (!("children" in inline)) return escapeHTML(textOfInlines([inline]));
    const tag = TAGS[inline.type], inner = titleOf(inline.children, scope);
    return tag ? `<${tag}>${inner}</${tag}>` : inner;
  }).join("");
}

/** A last level of -1 sets no limit. */
export function tableOfContents(
  headings: readonly Heading[],
  first: number,
  last: number,
  isOrdered: boolean,
): Value {
  const tag = isOrdered ? "ol" : "ul";
  const listOf = (list: readonly Heading[], level: number, indent: string): string => {
    if (level < first) return listOf(list.flatMap(({ children }) => children), level + 1, indent);
    if (!list.length || (level > last && last !== -1)) return "";
    const items = list.map(({ id, html, children }) => {
      const link = id || html ? `<a href="#${escapeHTML(id)}">${html}</a>` : "";
      const inner = listOf(children, level + 1, `${indent}    `);
      return `${indent}  <li>${link}${inner && inner + indent + "  "}</li>\n`;
    });
    return `\n${indent}<${tag}>\n${items.join("")}${indent}</${tag}>\n`;
  };
  return safeHTML(`<nav id="TableOfContents">${listOf(headings, 1, "  ")}</nav>`);
}

export function fragmentsOf(headings: readonly Heading[]): Value {
  const all: [id: string, heading: Value][] = [];
  const objectOf = ({ id, level, html, children }: Heading): Value => {
    const object = struct("*tableofcontents.Heading", {
      ID: id,
      Level: level,
      Title: html,
      Headings: children.length ? children.map(objectOf) : undefined,
    });
    if (id) all.push([id, object]);
    return object;
  };
  const objects = headings.map(objectOf);
  return GoObject.of({
    name: "*tableofcontents.Fragments",
    methods: {
      Headings: () => objects,
      HeadingsMap: () => Object.fromEntries(all),
      Identifiers: () => all.map(([id]) => id).sort(),
      ToHTML: (_, first, last, ordered) =>
        tableOfContents(headings, toInt(first), toInt(last), toBool(ordered)),
    },
  }, headings);
}
