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

/** The pattern of where a mark may open. A doubled sign that hangs on a word is an operator: `C++`, `a==b`. */
export function startOfMark(mark: Mark): string {
  const sign = MARK_SIGNS[mark];
  return `(?<![\\${sign[0]}${sign.length === 2 ? "\\w" : ""}])${RegExp.escape(sign)}`;
}

export function marked(mark: Mark): Extension {
  return function (src): OwnToken | undefined {
    const match = src.startsWith(MARK_SIGNS[mark]) && MARKED[mark].exec(src);
    if (!match) return undefined;
    return { type: "marked", raw: match[0], mark, tokens: this.lexer.inlineTokens(match[1]) };
  };
}

export function footnote(labels: ReadonlySet<string>): Extension {
  return (src) => {
    const match = src[0] === "[" && /^\[\^([^\s[\]]+)\]/.exec(src);
    if (!match) return undefined;
    const label = match[1].toLowerCase();
    return labels.has(label) ? { type: "footnote", raw: match[0], label } : undefined;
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
    const tex = src.slice(open.length, end);
    const raw = src.slice(0, end + close.length);
    const isPrice = close === "$" && /\d/.test(src[raw.length] ?? "");
    if (src.startsWith(close, end) && tex.trim() && !isPrice) return { type: "math", raw, tex, display };
  }
}
