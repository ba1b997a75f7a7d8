/** A template's source to tokens. Comments are dropped, and trimming is done. */
import { countLineBreaks } from "../../../../text/words.ts";
import { TemplateError } from "./errors.ts";

const KINDS = ["string", "character", "number", "field", "variable", "word", "mark"] as const;

export interface Token {
  readonly kind: typeof KINDS[number] | "text" | "open" | "close" | "end";
  readonly text: string;
  readonly line: number;
  /** Whether space precedes it: `.A.B` is one operand, and `.A .B` two. */
  readonly isApart?: boolean;
}

const NAME = String.raw`[\p{L}\p{Nd}_]`;
/** One group for each of `KINDS`. */
const TOKEN = new RegExp(
  [
    /"(?:[^"\\\n]|\\.)*"|`[^`]*`/.source,
    /'(?:[^'\\\n]|\\.)*'/.source,
    /[+-]?\.?\d(?:[eEpP][+-]|[\w.])*/.source,
    `\\.${NAME}+`,
    `\\$${NAME}*`,
    `${NAME}+`,
    ":=|[=|(),.]",
  ].map((source) => `(${source})`).join("|"),
  "uy",
);
const OPEN = /\{\{(-[ \t\r\n])?/g;
const CLOSE = /\}\}|[ \t\r\n]-\}\}[ \t\r\n]*/y;
const SPACE = " \t\r\n";

/** @throws {TemplateError} */
export function tokenize(source: string, file: string, firstLine: number): Token[] {
  const tokens: Token[] = [];
  let at = 0, line = firstLine;
  const advance = (to: number): void => {
    line += countLineBreaks(source.slice(at, to));
    at = to;
  };
  const find = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    return pattern.exec(source);
  };
  const closes = (): boolean => {
    if (!find(CLOSE)) return false;
    advance(CLOSE.lastIndex);
    return true;
  };

  const skipComment = (): void => {
    const end = source.indexOf("*/", at + 2);
    if (end < 0) throw new TemplateError("a comment is not closed", file, line);
    advance(end + 2);
    if (!closes()) throw new TemplateError("a comment must end with */}}", file, line);
  };

  const readAction = (): void => {
    const opened = line;
    tokens.push({ kind: "open", text: "{{", line });
    for (let isApart = true; !closes();) {
      if (at === source.length) throw new TemplateError("{{ is not closed", file, opened);
      if (SPACE.includes(source[at])) {
        advance(at + 1);
        isApart = true;
        continue;
      }
      const match = find(TOKEN);
      if (!match) throw new TemplateError(complaintAbout(source.codePointAt(at)!), file, line);
      tokens.push({ kind: KINDS[match.indexOf(match[0], 1) - 1], text: match[0], line, isApart });
      advance(TOKEN.lastIndex);
      isApart = false;
    }
    tokens.push({ kind: "close", text: "}}", line: tokens.at(-1)!.line });
  };

  while (at < source.length) {
    const open = find(OPEN);
    let end = open?.index ?? source.length;
    while (open?.[1] && end > at && SPACE.includes(source[end - 1])) end--;
    if (end > at) tokens.push({ kind: "text", text: source.slice(at, end), line });
    advance(open ? open.index + open[0].length : source.length);
    if (source.startsWith("/*", at)) skipComment();
    else if (open) readAction();
  }
  tokens.push({ kind: "end", text: "", line });
  return tokens;
}

function complaintAbout(code: number): string {
  const character = String.fromCodePoint(code);
  return "\"'`".includes(character) ? `the quote ${character} is not closed` : `unexpected "${character}"`;
}
