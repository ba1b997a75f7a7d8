/** The tables that Pandoc writes for a Word file, whose columns are told by their places in the line. */
import type { Lexer, Tokens } from "../../markdown/lexer/marked.ts";
import { type Extension, lineAt } from "../../markdown/lexer/tokens.ts";
import { MASK_CHARACTERS } from "../../markdown/shortcodes/masking.ts";

interface Drawing {
  readonly raw: string;
  /** Where each column starts. */
  readonly starts: readonly number[];
  /** The lines of the head and of each row. */
  readonly head: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly isGrid?: boolean;
}

const BORDER = / *\+(?:[-=:]+\+)+ */.source;
const COLUMNS = / *-{2,}(?: +-{2,})+ */.source;
const LINE = `(?!${COLUMNS}$| *-{3,} *$) *\\S.*\\n`;
/** A bound on the lines keeps the time linear where a table never ends. */
const SPACED_ROWS = `((?:(?:${LINE}){1,50}\\n){0,500}(?:${LINE}){0,500})`;
const GRID = new RegExp(`${BORDER}(?:(?:\\n *\\|.*){1,500}\\n${BORDER}$)+`, "my");
/** The groups of each are its head, the rule that marks its columns, and its rows. */
const RULED = [
  ` *-{5,} *\\n((?:${LINE}){1,20})(${COLUMNS})\\n${SPACED_ROWS} *-{5,} *$`,
  `()(${COLUMNS})\\n${SPACED_ROWS}${COLUMNS}$`,
  `(${LINE})(${COLUMNS})\\n((?:${LINE}){0,5000}(?!${COLUMNS}$) *\\S.*)(?:\\n${COLUMNS}$)?`,
].map((source) => new RegExp(source, "my"));
/** What is left of it is a paragraph below the table. */
const CAPTION_MARK = /^\n\n {0,3}(?:Table)?: +(?=\S)/;
const WIDE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}ー\u3000-\u303f\uff01-\uff60]/u;
/** A character with the accents and masks that follow it, which take no place. */
const CHARACTER = new RegExp(String.raw`[^][\p{M}${MASK_CHARACTERS}]*`, "gu");

export function mayHavePandocTable(text: string): boolean {
  return text.includes("-- --") || text.includes("--+");
}

export const pandocTable: Extension = function (src) {
  const drawing = readGrid(src) ?? readRuled(src);
  if (!drawing) return undefined;
  const cells = [drawing.head, ...drawing.rows].map((lines) => cellsOf(lines, drawing));
  if (!cells.every((row) => row !== undefined) || !cells.some((row) => row.slice(1).some(Boolean))) return;
  const [header, ...rows] = cells.map((row, index) => row.map((text) => toCell(text, !index, this.lexer)));
  const [mark = ""] = CAPTION_MARK.exec(src.slice(drawing.raw.length, drawing.raw.length + 20)) ?? [];
  const align = header.map(() => null);
  return { type: "table", raw: drawing.raw + mark, align, header: drawing.head.length ? header : [], rows };
};

function readGrid(src: string): Drawing | undefined {
  GRID.lastIndex = 0;
  const [raw] = GRID.exec(src) ?? [];
  if (!raw) return undefined;
  const starts = [...lineAt(raw, 0).matchAll(/\+(?=[-=:])/g)].map(({ index }) => index);
  const rows = raw.split(/^ *\+.*\n?/m).filter(Boolean).map(linesOf);
  const hasHead = /^.*(?:\n *\|.*)+\n *\+:?=/.test(raw);
  return { raw, starts, head: hasHead ? rows.shift()! : [], rows, isGrid: true };
}

function readRuled(src: string): Drawing | undefined {
  for (const pattern of RULED) {
    pattern.lastIndex = 0;
    const [raw, head, rule, body] = pattern.exec(src) ?? [];
    if (!raw || !body) continue;
    const starts = [...rule.matchAll(/-+/g)].map(({ index }) => index);
    // Blank lines part the rows where one may have several lines.
    const rows = body.trimEnd().split(body.includes("\n\n") ? "\n\n" : "\n").map(linesOf);
    return { raw, starts, head: linesOf(head), rows };
  }
}

function linesOf(text: string): string[] {
  return text.split("\n").filter(Boolean);
}

/** Undefined when a word reaches from one column into the next, for then the lines are no table. */
function cellsOf(lines: readonly string[], { starts, isGrid }: Drawing): string[] | undefined {
  const cells = starts.map((): string[] => []);
  for (const line of lines) {
    const places = line.match(CHARACTER)!.flatMap((each) => WIDE.test(each) ? [each, ""] : each);
    const isParted = (at: number): boolean => isGrid ? places[at] === "|" : (places[at - 1] ?? " ") === " ";
    if (!starts.slice(1).every(isParted)) return undefined;
    starts.forEach((start, column) => {
      const text = places.slice(column ? start : 0, starts[column + 1]).join("").trim();
      cells[column].push(isGrid ? text.replace(/^\||(?<!\\)\|$/g, "").trim() : text);
    });
  }
  // A cell holds no blocks, so its paragraphs and items each start a line.
  return cells.map((cell) => cell.join("\n").trim().replace(/\n\n+|\n(?=[-*] |\d+\. )/g, "\\\n"));
}

function toCell(text: string, header: boolean, lexer: Lexer): Tokens.TableCell {
  return { text, header, align: null, tokens: lexer.inline(text) };
}
