/**
 * The inline marks that CommonMark lacks. None may hold its own opening sign, so the search for a closing
 * one stops at the next opening one, and a page full of unclosed marks is read in linear time.
 */
import type { Mark, MathDelimiters } from "./dialect.ts";
import type { Extension, OwnToken } from "./tokens.ts";

export const MARK_SIGNS: Readonly<Record<Mark, string>> = {
  mark: "==",
  insert: "++",
  subscript: "~",
  superscript: "^",
};

const MARKED: Readonly<Record<Mark, RegExp>> = {
  mark: /^==(?![\s=])((?:[^=]|=(?!=))+)(?<!\s)==(?![=\w])/,
  insert: /^\+\+(?![\s+])((?:[^+]|\+(?!\+))+)(?<!\s)\+\+(?![+\w])/,
  subscript: /^~([^\s~]+)(?<![\\/:])~(?!~)/,
  superscript: /^\^([^\s^[\]]+)(?<!\\)\^/,
};

export function marked(mark: Mark): Extension {
  const sign = MARK_SIGNS[mark];
  return function (src, before): OwnToken | undefined {
    if (!src.startsWith(sign)) return undefined;
    const previous = before.at(-1)?.raw.at(-1) ?? "";
    // A doubled sign that hangs on a word is an operator, as in `C++` and `a==b`.
    if (previous === sign[0] || (sign.length === 2 && /\w/.test(previous))) return undefined;
    const match = MARKED[mark].exec(src);
    return match
      ? { type: "marked", raw: match[0], mark, tokens: this.lexer.inlineTokens(match[1]) }
      : undefined;
  };
}

export function footnote(labels: ReadonlySet<string>): Extension {
  return (src) => {
    const match = src[0] === "[" && /^\[\^([^\s[\]]+)\]/.exec(src);
    const label = match && match[1].toLowerCase();
    return match && label && labels.has(label) ? { type: "footnote", raw: match[0], label } : undefined;
  };
}

export function math(delimiters: readonly MathDelimiters[]): Extension {
  return (src) => readMath(src, delimiters);
}

export function readMath(
  src: string,
  delimiters: readonly MathDelimiters[],
): Extract<OwnToken, { type: "math" }> | undefined {
  for (const { open, close, display } of delimiters) {
    if (!src.startsWith(open)) continue;
    let end = open.length;
    while (end < src.length && !src.startsWith(close, end) && !src.startsWith(open, end)) {
      end += src[end] === "\\" ? 2 : 1;
    }
    const tex = src.slice(open.length, end), raw = src.slice(0, end + close.length);
    const isPrice = close === "$" && /\d/.test(src[raw.length] ?? "");
    if (src.startsWith(close, end) && tex.trim() && !isPrice) return { type: "math", raw, tex, display };
  }
}
