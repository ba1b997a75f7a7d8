/** Lines of code in the elements that Chroma gives them, with its classes or with inline styles. */
import { escapeHTML } from "../../../text/html.ts";
import type { Style } from "./styles.ts";
import type { Token } from "./tokens.ts";

export interface Look {
  /** Unset for classes. */
  readonly style?: Style;
  readonly tabWidth: number;
  readonly numbers?: "table" | "inline";
  readonly firstNumber: number;
  /** What the ids of the numbers start with, where those are links. */
  readonly anchor?: string;
  /** Counted from 1. */
  readonly isMarked?: (line: number) => boolean;
}

const NUMBER =
  "white-space:pre;-webkit-user-select:none;user-select:none;margin-right:0.4em;padding:0 0.4em 0 0.4em";
const CELL = "vertical-align:top;padding:0;margin:0;border:0;";

export function tokensHTML(tokens: readonly Token[], { style }: Look): string {
  let html = "";
  for (const [kind, text] of tokens) {
    const value = style ? style.get(kind) : kind;
    html += value ? `<span ${style ? "style" : "class"}="${value}">${text}</span>` : text;
  }
  return html;
}

/** The lines alone, without the elements around them. */
export function linesHTML(lines: readonly (readonly Token[])[], look: Look): string {
  const { style, numbers, isMarked } = look;
  return lines.map((tokens, index) => {
    const marked = isMarked?.(index + 1);
    const opening = style
      ? `<span style="display:flex;${marked ? ` ${style.get("hl")}` : ""}">`
      : `<span class="line${marked ? " hl" : ""}">`;
    const number = numbers === "inline" ? numberHTML(index, lines.length, "ln", look) : "";
    return `${opening}${number}<span${style ? "" : ' class="cl"'}>${tokensHTML(tokens, look)}</span></span>`;
  }).join("");
}

/** @param inner What `linesHTML` has made of `count` lines. */
export function blockHTML(inner: string, count: number, language: string, look: Look): string {
  const { style, tabWidth, isMarked } = look;
  const attribute = (name: string, css: string): string => style ? `style="${css}"` : `class="${name}"`;
  const tabs = ["-moz-", "-o-", ""].map((prefix) => `${prefix}tab-size:${tabWidth};`).join("");
  const ground = attribute(
    "chroma",
    `${style?.get("bg") ?? ""};${tabs}-webkit-text-size-adjust:none;${isMarked ? "display:grid;" : ""}`,
  );
  const code = `<pre tabindex="0" ${ground}>${codeTag(language)}${inner}</code></pre>`;
  if (look.numbers !== "table") return code;
  const numbers = Array.from({ length: count }, (_, index) => {
    const number = numberHTML(index, count, "lnt", look);
    return isMarked?.(index + 1)
      ? `<span ${attribute("hl", style?.get("hl") ?? "")}>${number}</span>`
      : number;
  });
  return `<div ${ground}>\n<table ${
    attribute("lntable", "border-spacing:0;padding:0;margin:0;border:0;")
  }><tr>` +
    `<td ${attribute("lntd", CELL)}>\n<pre tabindex="0" ${ground}><code>${
      numbers.join("")
    }</code></pre></td>\n` +
    `<td ${attribute("lntd", `${CELL};width:100%`)}>\n${code}</td></tr></table>\n</div>\n`;
}

export function codeTag(language: string): string {
  const name = escapeHTML(language);
  return name ? `<code class="language-${name}" data-lang="${name}">` : "<code>";
}

function numberHTML(
  index: number,
  count: number,
  kind: "ln" | "lnt",
  { style, firstNumber, anchor }: Look,
): string {
  const number = firstNumber + index, text = String(number).padStart(String(firstNumber + count - 1).length);
  const look = style ? `style="${NUMBER};${style.get("ln")}"` : `class="${kind}"`;
  const end = kind === "lnt" ? "\n" : "";
  if (anchor === undefined) return `<span ${look}>${text}${end}</span>`;
  const id = escapeHTML(anchor) + number;
  const link = style ? 'style="outline:none;text-decoration:none;color:inherit"' : 'class="lnlinks"';
  return `<span ${look} id="${id}"><a ${link} href="#${id}">${text}</a>${end}</span>`;
}
