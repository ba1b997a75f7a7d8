import { SourceError } from "../diagnostic.ts";
import { type DataFormat, parseData } from "./data.ts";
import { type Fields, isTable } from "./fields.ts";
import { countLineBreaks } from "./words.ts";

/** Where the parts of a page's text are. Finding them parses nothing. */
export interface PageText {
  readonly head?: { readonly format: DataFormat; readonly text: string; readonly line: number };
  readonly macros: Readonly<Record<string, string>>;
  readonly body: string;
  /** The line on which the body starts. */
  readonly line: number;
}

const OPENING = /^\s*?^[ \t]*(---|\+\+\+)[ \t]*\n/my;
const CLOSING = { "---": /^(?:---|\.\.\.)[ \t]*$\n?/gm, "+++": /^[ \t]*\+\+\+[ \t]*$\n?/gm };
const MACRO = /@([A-Za-z])(?:[ \t]+([^\n]*))?(?:\n|$)/y;
const KEY = /^[ \t]*["']?[\p{L}\p{N}_.-]+["']?[ \t]*(:(\s|$)|=)/mu;

/** Splits a page into front matter, `@X` macro lines and body. */
export function splitPage(text: string): PageText {
  const { head, end } = findFenced(text) ?? findJSON(text) ?? { head: undefined, end: 0 };
  const macros: Record<string, string> = {};
  let start = end;
  MACRO.lastIndex = end + /^\n*/.exec(text.slice(end))![0].length;
  for (let macro; (macro = MACRO.exec(text)); start = MACRO.lastIndex) {
    macros[macro[1]] = macro[2]?.trim() ?? "";
  }
  return { head, macros, body: text.slice(start), line: countLineBreaks(text, start) + 1 };
}

/** The front matter, with its keys as they were typed. */
export function readFrontMatter({ head }: PageText): Fields {
  if (!head) return {};
  const fields = parseData(head.text, head.format, { line: head.line, asTyped: true }) ?? {};
  if (isTable(fields)) return fields;
  throw new SourceError("front matter must be keys with values", {
    line: head.line,
    hint: "as in `title: Home`",
  });
}

function findFenced(text: string): { head: PageText["head"]; end: number } | undefined {
  OPENING.lastIndex = 0;
  const opening = OPENING.exec(text);
  if (!opening) return undefined;
  const fence = opening[1] as keyof typeof CLOSING, start = opening[0].length;
  const line = countLineBreaks(text, start) + 1;
  CLOSING[fence].lastIndex = start;
  const closing = CLOSING[fence].exec(text);
  if (!closing) {
    if (!KEY.test(text.slice(start).split("\n", 1)[0])) return undefined;
    throw new SourceError("the front matter never ends", {
      line: line - 1,
      hint: `close it with a line "${fence}"`,
    });
  }
  const inner = text.slice(start, closing.index);
  // Prose between two rules is Markdown.
  if (fence === "---" && !inner.includes(":") && !KEY.test(inner) && /^[ \t]*[^#\s{]/m.test(inner)) {
    return undefined;
  }
  const format = fence === "---" ? "yaml" : "toml";
  return { head: { format, text: inner, line }, end: closing.index + closing[0].length };
}

function findJSON(text: string): { head: PageText["head"]; end: number } | undefined {
  if (!/^\s*\{\s*("|\}[ \t]*(\n|$))/.test(text)) return undefined;
  let depth = 0, end = text.length;
  for (const { 0: piece, index } of text.matchAll(/"(?:[^"\\\n]|\\.)*"|[{}]/g)) {
    depth += piece === "{" ? 1 : piece === "}" ? -1 : 0;
    if (depth > 0) continue;
    end = index + 1;
    break;
  }
  return {
    head: { format: "json", text: text.slice(0, end), line: 1 },
    end: end + Number(text[end] === "\n"),
  };
}
