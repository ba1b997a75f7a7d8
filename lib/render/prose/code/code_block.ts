import type { Block } from "../../../markdown/tree.ts";
import { type ComponentChildren, h } from "../../../preact.ts";
import { paramOf } from "../../../site/page.ts";
import { raw } from "../../../template/html.ts";
import { toFlag, toNumber, toText } from "../../../text/fields.ts";
import { escapeHTML } from "../../../text/html.ts";
import type { OnThread } from "../../jobs/rendering.ts";
import type { Dependencies, Loader, Reporter, ScopeOf, Themed } from "../../jobs/roles.ts";
import { isPlain, loadHighlighter, splitLines, withInlineColours } from "./highlight.ts";

/** Past this many characters some grammars take quadratic time, and nobody reads the colours. */
export const MOST_HIGHLIGHTED = 100_000;

/** @param code The block's text, with its shortcodes expanded. */
export function renderCode(
  { language, options }: Extract<Block, { type: "code" }>,
  code: string,
  scope: ScopeOf<Loader & Themed & Dependencies & Reporter & OnThread>,
): ComponentChildren {
  const { rendering, page } = scope;
  const defaults = page.language.settings.highlight;
  const name = language.toLowerCase();
  const option = (key: string): unknown => options[key] ?? defaults[key];
  const isOff = isPlain(name) || rendering.renderer.isCommonMark || code.length > MOST_HIGHLIGHTED ||
    toFlag(defaults.codefences) === false;
  const highlight = isOff ? undefined : rendering.need(`language ${name}`, () => loadHighlighter(name));
  const isNumbered = toFlag(option("linenos")) ?? /^(table|inline)$/.test(toText(option("linenos")) ?? "");
  const marked = toText(option("hl_lines"));
  const isStyled = rendering.assets.has("theme") || isNumbered || marked || "title" in options ||
    toFlag(option("noclasses")) === false;

  let html = highlight ? highlight(code) : escapeHTML(code);
  if (highlight && !isStyled) html = withInlineColours(html);
  if (toFlag(options.hl_inline)) return h("code", { class: "g-code-inline" }, raw(html.trimEnd()));
  if (isNumbered || marked) {
    const start = isNumbered ? toNumber(option("linenostart")) ?? 1 : undefined;
    html = withLines(html, start, rangesOf(marked ?? ""));
  }
  const wrap = toFlag(options.wrap) ?? toFlag(paramOf(page, "highlightWrap")) ?? false;
  const look = isStyled ? "stylesheet" : highlight ? "inline" : "plain";
  return h(rendering.components.CodeBlock, {
    language,
    code,
    title: options.title,
    wrap,
    look,
    options,
    children: raw(html),
  });
}

/** @param start The number of the first line; unset when the lines have none. */
function withLines(html: string, start: number | undefined, isMarked: (line: number) => boolean): string {
  return splitLines(html).map((line, index) => {
    const classes = isMarked(index + 1) ? "g-line g-marked" : "g-line";
    const number = start === undefined ? "" : ` data-line="${start + index}"`;
    return `<span class="${classes}"${number}>${line}\n</span>`;
  }).join("");
}

/** "2 4-6" holds 2, 4, 5 and 6. */
export function rangesOf(text: string): (line: number) => boolean {
  const ranges = [...text.matchAll(/(\d+)(?:-(\d+))?/g)]
    .map(([, from, to = from]) => [Number(from), Number(to)]);
  return (line) => ranges.some(([from, to]) => from <= line && line <= to);
}
