/** Short ways from Markdown to what it makes. */
import { usualPlugins } from "../../lib/pipeline/plugin_loader.ts";
import { DomUtils, parseDocument } from "npm:htmlparser2@12.0.0";
import { GOSSAMER } from "../../lib/markdown/dialect.ts";
import { parsePassage } from "../../lib/markdown/parse.ts";
import { parse } from "../../lib/pipeline/library/parse.ts";
import { render } from "../../lib/pipeline/library/render.ts";
import { fc } from "./property.js";
import { BASE_URL, page, TestSite } from "./site.js";

const BLOCK = /^(p|ul|ol|li|blockquote|pre|hr|h[1-6]|dl|dt|dd|div|table|thead|tbody|tr|th|td)$/;

export const GRAMMAR = usualPlugins().grammar;

export const MATH = [
  { open: "$$", close: "$$", display: true },
  { open: "\\[", close: "\\]", display: true },
  { open: "\\(", close: "\\)", display: false },
  { open: "$", close: "$", display: false },
];

/** HTML in one spelling: sorted attributes, few references, and no white space around blocks. */
export function normalize(html) {
  const escape = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  const isBlock = (node) => BLOCK.test(node?.name ?? "");
  const write = (node, inPre) => {
    if (node.type === "text") {
      if (inPre) return escape(node.data);
      const isAtEdge = (neighbour) =>
        neighbour ? isBlock(neighbour) : node.parent.type === "root" || isBlock(node.parent);
      let text = node.data.replace(/[ \t]*\n[ \t]*/g, "\n");
      if (isAtEdge(node.prev)) text = text.replace(/^[ \t\n]+/, "");
      if (isAtEdge(node.next)) text = text.replace(/[ \t\n]+$/, "");
      return escape(text);
    }
    if (!node.attribs) return DomUtils.getOuterHTML(node);
    const attributes = Object.entries(node.attribs).sort().map(([name, value]) =>
      ` ${name}="${escape(value)}"`
    );
    const inner = node.children.map((child) => write(child, inPre || node.name === "pre")).join("");
    const closing = /^(br|hr|img|input)$/.test(node.name) ? "" : `</${node.name}>`;
    return `<${node.name}${attributes.join("")}>${inner}${closing}`;
  };
  return parseDocument(html.trimEnd()).children.map((node) => write(node, false)).join("");
}

/** The blocks of a text, in the default dialect with some changes. */
export function blocksOf(text, changes = {}) {
  return parsePassage({ text, line: 1 }, { dialect: { ...GOSSAMER, ...changes }, grammar: GRAMMAR }).blocks;
}

/** The normalised HTML of a text that belongs to no site. */
export async function htmlOf(text, changes) {
  return normalize(await render({ ...parse(""), blocks: blocksOf(text, changes) }));
}

/** Every node of a tree, in the order of the text. */
export function nodesOf(value, found = []) {
  if (typeof value !== "object" || value === null) return found;
  if (value.type) found.push(value);
  for (const inner of Object.values(value)) nodesOf(inner, found);
  return found;
}

/** Texts strung together from the given pieces. */
export function textsFrom(pieces, maxLength = 14) {
  return fc.array(fc.constantFrom(...pieces), { maxLength, size: "max" }).map((chosen) => chosen.join(""));
}

/** Numbers each `W` in a text, which makes words that can be followed through a parser. */
export function withWords(pattern) {
  const words = [];
  const text = pattern.replaceAll("W", () => words[words.push(`w${words.length}w`) - 1]);
  return { text, words };
}

/**
 * Builds a site whose page `p` has `body`, from line 4 of content/p.md, and gives that page's text with the
 * problems. Its layout has nothing but the text, in a `<main>`.
 */
export async function buildPage(body, { config = "", configFile = "gossamer.toml", files = {} } = {}) {
  using site = new TestSite({
    [configFile]: BASE_URL + config,
    "template/template-md.txt": "@header\n<main>\n\n@footer\n</main>\n",
    "content/p.md": page("title: P", body),
    ...files,
  });
  const { problems, ok } = await site.attempt();
  const whole = ok ? site.read("p/index.html") : "";
  const html = /<main>([^]*)<\/main>/.exec(whole)?.[1] ?? "";
  return { ok, html, whole, problems, files: site.files() };
}
