import { readInlines } from "./inlines.ts";
import { findLine, type Line } from "./lines.ts";
import type { Reader, Step } from "./reader.ts";

const RULE = /^\s*\|-/;
/** A cell that only sets its column's alignment or width. */
const COOKIE = /^<([lcr]?)\d*>$/;
const ALIGNMENTS: Readonly<Record<string, "left" | "center" | "right">> = {
  l: "left",
  c: "center",
  r: "right",
};

/** Its first row is a header if a rule stands between that and the next. */
export function readTable(lines: readonly Line[], at: number, reader: Reader): Step {
  const end = findLine(lines, at + 1, ({ text }) => !/^\s*\|/.test(text));
  const all = lines.slice(at, end).map(({ text, number }) => ({
    number,
    isRule: RULE.test(text),
    cells: text.trim().replace(/^\||\|$/g, "").split("|").map((cell) => cell.trim()),
  }));
  const cookies = all.find(({ cells }) =>
    cells.some(Boolean) && cells.every((cell) => !cell || COOKIE.test(cell))
  );
  const rest = all.filter((row) => row !== cookies);
  const filled = rest.filter(({ isRule }) => !isRule);
  if (!filled.length) return { blocks: [], end };
  const width = filled.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const columns = Array.from({ length: width }, (_, index) => index);
  const rows = filled.map(({ cells, number }) =>
    columns.map((index) => readInlines(cells[index] ?? "", number, reader))
  );
  const hasHeader = rows.length > 1 && rest[rest.indexOf(filled[0]) + 1].isRule;
  const align = columns.map((index) =>
    ALIGNMENTS[COOKIE.exec(cookies?.cells[index] ?? "")?.[1] ?? ""] ?? null
  );
  const header = hasHeader ? rows.shift()! : [];
  return { blocks: [{ type: "table", line: lines[at].number, align, header, rows }], end };
}
