/** Turns the lines of an Org text into blocks. */
import { LIMITS } from "../../limits.ts";
import { note, warn } from "../../markdown/context.ts";
import { tooDeep } from "../../markdown/lexer/guarded_lexer.ts";
import { toParagraphs } from "../../markdown/paragraphs.ts";
import type { Block } from "../../markdown/tree.ts";
import { withKeywords } from "./captions.ts";
import { codeOf, htmlOf, readEnclosed, readInclude } from "./enclosed.ts";
import { readHeadline } from "./headlines.ts";
import { readInlines } from "./inlines.ts";
import { findLine, isBlank, type Line } from "./lines.ts";
import { readList } from "./lists.ts";
import type { Reader, Step } from "./reader.ts";
import { readTable } from "./tables.ts";

const FIXED_WIDTH = /^\s*:( |$)/;
/** They say something of the block below them. */
const AFFILIATED = /^(caption|name|attr_html)$/;

export function readBlocks(lines: readonly Line[], reader: Reader): Block[] {
  const { shared, file } = reader;
  if (shared.depth++ > LIMITS.markdownDepth) throw tooDeep({ file, line: lines[0]?.number });
  const blocks: Block[] = [];
  let keywords = new Map<string, string>();
  for (let at = 0; at < lines.length;) {
    const token = reader.document.lex(lines[at].text);
    if (token?.type === "keyword" && AFFILIATED.test(token.key.toLowerCase())) {
      const key = token.key.toLowerCase();
      keywords.set(key, `${keywords.get(key) ?? ""} ${token.value}`.trim());
      at++;
      continue;
    }
    const step = readMarked(lines, at, reader) ?? readParagraph(lines, at, reader);
    if (step.blocks.length) {
      for (const block of withKeywords(step.blocks, keywords, reader)) blocks.push(block);
      keywords = new Map();
    }
    at = step.end;
  }
  shared.depth--;
  return blocks;
}

const READERS: Readonly<
  Record<string, (lines: readonly Line[], at: number, reader: Reader) => Step | undefined>
> = {
  "stars": readHeadline,
  "list.item.bullet": readList,
  "block.begin": readEnclosed,
  "drawer.begin": readDrawer,
  "latex.begin": readEnvironment,
  "footnote.label": readFootnote,
  "table.hr": readTable,
  "table.columnSeparator": readTable,
  "keyword": readKeyword,
  "hr": (lines, at) => ({ blocks: [{ type: "rule", line: lines[at].number }], end: at + 1 }),
  "comment": (lines, at) => ({
    blocks: lines[at].text.trim() === "# more" ? [{ type: "more", line: lines[at].number }] : [],
    end: at + 1,
  }),
  "fixed": readFixedWidth,
  "blank": (_, at) => ({ blocks: [], end: at + 1 }),
};

function kindOf(line: Line, { document }: Reader): string {
  if (isBlank(line) || line.text.trim() === "#") return "blank";
  if (FIXED_WIDTH.test(line.text)) return "fixed";
  // The lexer takes only a plain word for a keyword, and not `#+TAGS[]:` or `#+RESULTS[hash]:`.
  return /^\s*#\+[^\s:]+:(\s|$)/.test(line.text) ? "keyword" : document.lex(line.text)?.type ?? "text";
}

function readMarked(lines: readonly Line[], at: number, reader: Reader): Step | undefined {
  return READERS[kindOf(lines[at], reader)]?.(lines, at, reader);
}

function readParagraph(lines: readonly Line[], at: number, reader: Reader): Step {
  const end = findLine(lines, at + 1, (line) => kindOf(line, reader) in READERS);
  const text = lines.slice(at, end).map((line) => line.text.trim()).join("\n");
  const { number } = lines[at];
  return { blocks: toParagraphs(readInlines(text, number, reader), number, reader), end };
}

function readFixedWidth(lines: readonly Line[], at: number, reader: Reader): Step {
  const end = findLine(lines, at, ({ text }) => !FIXED_WIDTH.test(text));
  const code = lines.slice(at, end).map(({ text }) => `${text.replace(FIXED_WIDTH, "")}\n`).join("");
  return { blocks: [codeOf(code, "", lines[at].number, reader)], end };
}

/** Any other keyword is a setting, which was noted beforehand. */
function readKeyword(lines: readonly Line[], at: number, reader: Reader): Step {
  const { text, number } = lines[at];
  const [, key, value] = /#\+([^\s:]+):(.*)/s.exec(text) ?? ["", "", ""];
  const blocks: Block[] = [];
  if (/^html$/i.test(key)) blocks.push(htmlOf(value.trim(), number, reader));
  if (/^include$/i.test(key)) blocks.push(readInclude(value.trim(), number, reader));
  if (/^toc$/i.test(key)) {
    note(reader, number, "#+TOC is left out, since a page's contents are the theme's to show");
  }
  return { blocks, end: at + 1 };
}

/** Properties and the log are the author's own. */
function readDrawer(lines: readonly Line[], at: number, reader: Reader): Step | undefined {
  const end = findLine(lines, at + 1, (line) => /^(drawer\.(begin|end)|stars)$/.test(kindOf(line, reader)));
  if (!/^\s*:end:\s*$/i.test(lines[end]?.text ?? "")) return undefined;
  const isHidden = /:(properties|logbook):/i.test(lines[at].text);
  return { blocks: isHidden ? [] : reader.readBlocks(lines.slice(at + 1, end)), end: end + 1 };
}

function readEnvironment(lines: readonly Line[], at: number, reader: Reader): Step | undefined {
  const closing = `\\end${/\{.*?\}/.exec(lines[at].text)}`;
  const end = findLine(lines, at, ({ text }) => text.includes(closing)) + 1;
  if (end > lines.length) return undefined;
  const tex = reader.masked.restore(lines.slice(at, end).map(({ text }) => text).join("\n"));
  return { blocks: [{ type: "math", line: lines[at].number, tex }], end };
}

/** Its text lasts until the next footnote or headline, or two blank lines. */
function readFootnote(lines: readonly Line[], at: number, reader: Reader): Step {
  const end = findLine(
    lines,
    at + 1,
    (line, index) =>
      /^(footnote\.label|stars)$/.test(kindOf(line, reader)) || (isBlank(line) && isBlank(lines[index - 1])),
  );
  const { number, text } = lines[at];
  const [opening, label] = /^\[fn:([^\]]+)\]/.exec(text)!;
  const own = [{ number, text: ` ${text.slice(opening.length)}` }, ...lines.slice(at + 1, end)];
  if (reader.shared.footnotes.has(label)) warn(reader, number, `the footnote "${label}" has a text already`);
  else reader.shared.footnotes.define(label, () => reader.readBlocks(own));
  return { blocks: [], end };
}
