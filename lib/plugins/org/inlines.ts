/** Turns the text of a paragraph, a headline or a cell into inline nodes. */
import { LIMITS } from "../../limits.ts";
import { warn, withParts } from "../../markdown/context.ts";
import { tooDeep } from "../../markdown/lexer/guarded_lexer.ts";
import type { Inline } from "../../markdown/tree.ts";
import { decodeReferences } from "../../text/html.ts";
import { countLineBreaks } from "../../text/words.ts";
import { anchorFor, linkOf } from "./links.ts";
import { definitionOf, isOff, type Reader } from "./reader.ts";

/** Where some syntax was found, and the means to read the text within it. */
interface Place {
  readonly line: number;
  readonly reader: Reader;
  read(text: string): Inline[];
}

type Rule = readonly [RegExp, (match: RegExpExecArray, place: Place) => Inline | Inline[] | undefined];

const EMPHASES = { "*": "strong", "/": "emphasis", "+": "delete", "_": "insert" } as const;
const SIGNS: Readonly<Record<string, string>> = { "---": "—", "--": "–", "...": "…" };
/** The entities whose names are not HTML's. */
const ENTITIES: ReadonlyMap<string, string> = new Map(
  Object.entries({ to: "→", gets: "←", infty: "∞", ldots: "…", dots: "…", neq: "≠", cdot: "⋅", under: "_" }),
);
/** A macro may call itself, twice over. */
const MOST_MACRO_CALLS = 10_000;

/** Each length has a bound, so that an opening sign without its closing one costs little. */
const RULES: readonly Rule[] = [
  [
    /\[\[((?:[^[\]\\]|\\.){1,2000})\](?:\[([^]{1,2000}?)\])?\]/y,
    ([, target, description], { line, reader, read }) => linkOf(target, description, line, reader, read),
  ],
  [
    /<((?:https?|ftp|mailto):[^<>\n]{1,2000})>|\b((?:https?:\/\/|ftp:\/\/|mailto:)(?:[^\s<>()[\]]|\([^\s()]*\))*(?:[\p{L}\p{N}/=#_-]|\([^\s()]*\)))/uy,
    ([, angled, bare], { line, reader, read }) => linkOf(angled ?? bare, undefined, line, reader, read),
  ],
  [/\[fn:([^\s:[\]]*)(?::((?:[^[\]]|\[(?:[^[\]]|\[[^[\]]*\])*\]){0,5000}))?\]/y, footnoteOf],
  [
    /(?<=^|[-\s({'"“‘«—–])([*/+_=~])(\S|\S[^]{0,2000}?\S)\1(?=$|[-\s.,;:!?')}["\\”’»—–])/y,
    ([, sign, text], { reader, read }) =>
      sign in EMPHASES ? { type: EMPHASES[sign as "*"], children: read(text) } : codeOf(text, reader),
  ],
  [
    /\bsrc_[\w+-]{1,40}(?:\[[^\]\n]{0,200}\])?\{([^\n]{0,500}?)\}/y,
    ([, text], { reader }) => codeOf(text, reader),
  ],
  [
    /(?<=\S)([_^])\{([^{}]{1,500})\}/y,
    ([, sign, text], { reader, read }) =>
      isOff(reader.document, "^")
        ? undefined
        : { type: sign === "_" ? "subscript" : "superscript", children: read(text) },
  ],
  [
    /\\\[([^]{1,5000}?)\\\]|\$\$([^]{1,5000}?)\$\$|\\\(([^]{1,5000}?)\\\)|(?<!\$)\$([^\s.,;$](?:[^$]{0,500}[^\s.,$])?)\$(?=$|[\s\p{P}])/uy,
    ([, brackets, dollars, parentheses, dollar], { line, reader }) => ({
      type: "math",
      line,
      tex: reader.masked.restore(brackets ?? dollars ?? parentheses ?? dollar),
      display: Boolean(brackets ?? dollars),
    }),
  ],
  [/\\\\[ \t]*(?:\n|$)/y, () => ({ type: "break" })],
  [/\\([a-zA-Z]{2,20}(?:\d{1,2}(?=\{\}))?)(?:\{\}|(?![a-zA-Z]))/y, entityOf],
  [
    /@@(\w+):([^]{0,5000}?)@@/y,
    ([, format, html], { line, reader }) =>
      format === "html"
        ? withParts({ type: "html", line, html: reader.masked.restore(html) }, html, reader)
        : [],
  ],
  [/<<([^\s<>](?:[^<>\n]{0,200}[^\s<>])?)>>/y, ([, name], { line, reader }) => anchorFor(name, line, reader)],
  [/\{\{\{([a-zA-Z][\w-]*)(?:\(([^]{0,2000}?)\))?\}\}\}/y, expandMacro],
];
/** Where one of the rules may match. */
const OPENING = /[[<*/+_=~^\\$@{]|\b(?:https?:|ftp:|mailto:|src_)/g;

export function readInlines(text: string, line: number, reader: Reader, isInLink = false): Inline[] {
  if (reader.shared.depth++ > LIMITS.markdownDepth) throw tooDeep({ file: reader.file, line });
  const inlines: Inline[] = [];
  let offset = 0;
  for (const { index } of text.matchAll(OPENING)) {
    if (index < offset) continue;
    // An address in a link's description is text.
    for (const [pattern, make] of isInLink ? RULES.slice(2) : RULES) {
      pattern.lastIndex = index;
      const match = pattern.exec(text);
      if (!match) continue;
      const before = text.slice(offset, index);
      const at = line + reader.masked.linesIn(before);
      const read = (inner: string): Inline[] =>
        readInlines(inner, at, reader, isInLink || pattern === RULES[0][0]);
      inlines.push(...plainOf(before, reader));
      inlines.push(...[make(match, { line: at, reader, read }) ?? plainOf(match[0], reader)].flat());
      line = at + countLineBreaks(match[0]);
      offset = index + match[0].length;
      break;
    }
  }
  reader.shared.depth--;
  return inlines.concat(plainOf(text.slice(offset), reader));
}

function plainOf(text: string, reader: Reader): Inline[] {
  const signOf = (typed: string): string => isOff(reader.document, "-") ? typed : SIGNS[typed];
  return text
    ? reader.masked.split(text).map((piece) =>
      typeof piece === "string"
        ? { type: "text", text: piece.replace(/---?|\.\.\./g, signOf) }
        : reader.expand(piece)
    )
    : [];
}

function codeOf(text: string, reader: Reader): Inline {
  return withParts({ type: "code", text: reader.masked.restore(text) }, text, reader);
}

function entityOf([, name]: RegExpExecArray, { reader }: Place): Inline | undefined {
  const text = ENTITIES.get(name) ?? decodeReferences(`&${name};`);
  return text.endsWith(";") || isOff(reader.document, "e") ? undefined : { type: "text", text };
}

/** `[fn:label]`, or with its text in place, `[fn:label:text]` and `[fn::text]`. */
function footnoteOf([, typed, text]: RegExpExecArray, { line, reader }: Place): Inline | undefined {
  const { document, shared: { footnotes } } = reader;
  if (!typed && text === undefined) return undefined;
  const label = typed || ` ${reader.file} ${document.unnamedFootnotes++}`;
  if (text === undefined) document.footnotes.push({ label, line });
  else {
    const own = { text: ` ${text.replaceAll("\n", " ")}`, number: line };
    footnotes.define(label, () => reader.readBlocks([own]));
  }
  return { type: "footnote", ...footnotes.refer(label) };
}

function expandMacro(
  [, name, typed = ""]: RegExpExecArray,
  { line, reader, read }: Place,
): Inline[] | undefined {
  const { document } = reader;
  const key = name === "keyword" ? typed.toLowerCase() : /^(title|author|date|email)$/.exec(name)?.[0];
  const text = definitionOf(document, "macro", name) ?? document.keywords.get(key ?? "")?.join(" ");
  if (text === undefined) {
    warn(reader, line, `there is no macro "${name}"`, `define it with "#+MACRO: ${name} its text"`);
    return undefined;
  }
  const args = typed.split(/(?<!\\),/).map((each) => each.trim().replaceAll("\\,", ","));
  const expanded = text.replace(/\$(\d)/g, (_, number) => args[number - 1] ?? "");
  if (++document.macroCalls > MOST_MACRO_CALLS) throw tooDeep({ file: reader.file, line });
  return read(expanded);
}
