import type { Typography } from "./dialect.ts";

const SIGNS = /["']|---?|\.\.\.|<<|>>/g;
const OPENS = /^$|[\s([{“‘«—–/-]/;

/** Curls quotes and joins dashes. `before` is the character that precedes the text in its block. */
export function typeset(text: string, before: string, signs: Typography): string {
  let opened = -2;
  return text.replace(SIGNS, (sign, offset: number) => {
    if (sign === "--") return signs.enDash;
    if (sign === "---") return signs.emDash;
    if (sign === "...") return signs.ellipsis;
    if (sign === "<<") return signs.leftAngleQuote;
    if (sign === ">>") return signs.rightAngleQuote;
    const previous = offset ? text[offset - 1] : before;
    const rest = text.slice(offset + 1, offset + 6);
    const opens = (OPENS.test(previous) || opened === offset - 1) && !/^\s/.test(rest);
    if (opens) opened = offset;
    if (sign === '"') return opens ? signs.leftDoubleQuote : signs.rightDoubleQuote;
    if (opens) return /^(\d\ds|tis|twas|em|n)\b/.test(rest) ? signs.apostrophe : signs.leftSingleQuote;
    return /^\p{L}/u.test(rest) ? signs.apostrophe : signs.rightSingleQuote;
  });
}
