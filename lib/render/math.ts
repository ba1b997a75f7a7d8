import type Temml from "npm:temml@0.14.0";
import { messageOf } from "../diagnostic.ts";
import { h, type VNode } from "../preact.ts";
import { raw } from "../template/html.ts";
import { type Scope, warn } from "./rendering.ts";

const TEMML = "npm:temml@0.14.0";
const DELIMITED = /\$\$([^]+?)\$\$|\\\[([^]+?)\\\]|\$((?:\\.|[^$\\])+)\$|\\\(([^]+?)\\\)/g;

/** TeX as MathML. What cannot be read stays TeX, with a warning. */
export function renderMath(tex: string, display: boolean, line: number, scope: Scope, align?: string): VNode {
  const { rendering } = scope;
  const temml = rendering.need("temml", async (): Promise<typeof Temml> => (await import(TEMML)).default);
  let children: VNode = h("code", null, tex) as VNode;
  try {
    // MathJax prints a bare `#`, and sites rely on that.
    const escaped = /\\(re)?newcommand|\\g?def|color/.test(tex) ? tex : tex.replace(/(?<!\\)#/g, "\\#");
    children = raw(temml?.renderToString(escaped, { displayMode: display, throwOnError: true }) ?? "");
  } catch (error) {
    warn(
      scope,
      line,
      `the formula cannot be read: ${messageOf(error).split("\n")[0].replace(/\p{M}/gu, "").trim()}`,
    );
  }
  return h(rendering.components.Formula, { tex, display, align, children }) as VNode;
}

/** The text of a math fence or shortcode, in which Relearn's authors also type the delimiters. */
export function renderMathText(text: string, line: number, scope: Scope, align?: string): (VNode | string)[] {
  if (!/^\s*(\$|\\[[(])/.test(text)) return [renderMath(text.trim(), true, line, scope, align)];
  const parts: (VNode | string)[] = [];
  let offset = 0;
  for (
    const { 0: whole, 1: dollars, 2: brackets, 3: dollar, 4: parentheses, index } of text.matchAll(DELIMITED)
  ) {
    const display = dollars ?? brackets;
    parts.push(
      text.slice(offset, index),
      renderMath(display ?? dollar ?? parentheses, display !== undefined, line, scope, align),
    );
    offset = index + whole.length;
  }
  return [...parts, text.slice(offset)];
}
