import type { Inline } from "../../markdown/tree.ts";
import { readInlines } from "./inlines.ts";
import { findLine, type Line } from "./lines.ts";
import { isOff, type Reader, type Step, wordsOf } from "./reader.ts";

const STARS = /^\*+(?=[ \t])/;
const TAGS = /(?<=[ \t]):((?:[\p{L}\p{N}_@#%-]+:)+)$/u;
const PRIORITY = /^\[#(\w+)\](?:\s+|$)/;
const CUSTOM_ID = /^\s*:CUSTOM_ID:\s+(\S+)/i;

/** As in Hugo, one star makes a heading of the second level, and their ids count up. */
export function readHeadline(lines: readonly Line[], at: number, reader: Reader): Step | undefined {
  const { document, shared } = reader;
  const { text, number: line } = lines[at];
  const depth = STARS.exec(text)?.[0].length;
  if (!depth) return undefined;
  const { state, priority, title, tags } = partsOf(text.slice(depth).trim(), reader);
  const excluded = ["noexport", ...wordsOf(document, "exclude_tags")];
  if (/^COMMENT(\s|$)/.test(title) || tags.some((tag) => excluded.includes(tag))) {
    const end = findLine(lines, at + 1, (each) => (STARS.exec(each.text)?.[0].length ?? Infinity) <= depth);
    return { blocks: [], end };
  }
  document.headlines++;
  const id = shared.ids.fromAuthor(customIdOf(lines, at) ?? `headline-${document.headlines}`);
  if (!document.anchors.has(title)) document.anchors.set(title, id);
  const before = [!isOff(document, "todo") && state, !isOff(document, "pri") && priority && `[${priority}]`];
  const space: Inline = { type: "text", text: " " };
  const children: Inline[] = [
    ...before.flatMap((text): Inline[] => text ? [{ type: "code", text }, space] : []),
    ...readInlines(title, line, reader),
    ...(isOff(document, "tags") ? [] : tags).flatMap((text): Inline[] => [space, { type: "code", text }]),
  ];
  return { blocks: [{ type: "heading", line, level: Math.min(depth + 1, 6), id, children }], end: at + 1 };
}

function partsOf(
  text: string,
  { document }: Reader,
): { state?: string; priority?: string; title: string; tags: string[] } {
  const named = wordsOf(document, "todo", "seq_todo", "typ_todo").map((word) =>
    word.replace(/\(.*|^\|$/, "")
  );
  const state = (named.length ? named : ["TODO", "DONE"]).find((word) =>
    word && word === text.split(/\s/, 1)[0]
  );
  const rest = text.slice(state?.length).trim();
  return {
    state,
    priority: PRIORITY.exec(rest)?.[1],
    title: rest.replace(PRIORITY, "").replace(TAGS, "").trim(),
    tags: TAGS.exec(text)?.[1].split(":").filter(Boolean) ?? [],
  };
}

/** Its drawer stands directly below it, or below the line with its dates. */
function customIdOf(lines: readonly Line[], at: number): string | undefined {
  const end = findLine(lines, at + 1, ({ text }) => !/^\s*(:\S+:|SCHEDULED:|DEADLINE:|CLOSED:)/.test(text));
  return lines.slice(at + 1, end).map(({ text }) => CUSTOM_ID.exec(text)?.[1]).find(Boolean);
}
