/**
 * What each line of an Org text is, by `orga`'s lexer. Its tree is not used, since that ends a list at an item's
 * second paragraph and has no blocks within a quote.
 */
import type * as Orga from "npm:orga@4.7.1";

const ORGA = "npm:orga@4.7.1";
/** Only a line that starts so can be more than text. */
const MARKED = /^\s*(?:[-+*#|:\\[]|\d+[.)])/;
/** The lexer reads a whole line for its first token, in a time that grows with the square of its length. */
const LONGEST_MARK = 300;

export interface Line {
  readonly text: string;
  /** In its file. */
  readonly number: number;
}

/** The token that a line starts with, unless it is only text. */
export type Lexer = (text: string) => Orga.Token | undefined;

export async function loadLexer(): Promise<Lexer> {
  const { tokenize }: typeof Orga = await import(ORGA);
  return (text) => {
    if (!MARKED.test(text)) return undefined;
    // It knows a keyword only at the margin, a bullet only before a space, and no star as a bullet.
    const plain = text.replace(/^\s+(?=#\+)/, "").replace(/^(\s+)\*(?=\s|$)/, "$1-");
    const start = /^#\+\w+:[ \t]/.test(plain) ? plain : plain.slice(0, LONGEST_MARK);
    // It fails on a title that starts like a state, as "TODOS" does.
    return tokenize(`${start.replace(/^(\*+\s).*/s, "$1x")} `).peek();
  };
}

export function indentOf({ text }: Line): number {
  return /^[ \t]*/.exec(text)![0].replaceAll("\t", "        ").length;
}

export function isBlank({ text }: Line): boolean {
  return !text.trim();
}

/** The index of the first line from `start` on that passes the test, or else the number of lines. */
export function findLine(
  lines: readonly Line[],
  start: number,
  test: (line: Line, index: number) => boolean,
): number {
  while (start < lines.length && !test(lines[start], start)) start++;
  return start;
}

/** The text of a block of code: without the indent that its lines share, and the commas that guard them. */
export function verbatimOf(lines: readonly Line[]): string {
  const margin = lines.reduce(
    (least, line) => isBlank(line) ? least : Math.min(least, line.text.search(/\S/)),
    Infinity,
  );
  return lines.map(({ text }) => `${text.slice(margin).replace(/^(\s*),(?=,*(\*|#\+))/, "$1")}\n`).join("");
}
