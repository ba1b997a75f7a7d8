/** What is taken out of an Obsidian note before it is lexed: its comments, or all but the part that is embedded. */
import { anchorOf } from "../../markdown/heading_ids.ts";
import { CODE } from "../../markdown/shortcodes/calls.ts";
import { countLineBreaks } from "../../text/words.ts";

const COMMENT = /(?<margin>^[ \t>]*)?(?<!\\)%%[^]*?(?:(?<closing>%%)|(?![^]))(?<lineEnd>[ \t]*\n)?/;
/** Code in a shortcode, as Mermaid's with its own `%%`. It holds no other tag, so an open one reaches no further. */
const CODE_IN_CALL =
  /\{\{[<%] *(?:highlight|mermaid)\b(?:(?!\{\{[<%])[^])*(?=\{\{[<%] *\/ *(?:highlight|mermaid)\b)/;
const COMMENTS = new RegExp(
  `${CODE.source}|${CODE_IN_CALL.source}|(?<comment>${COMMENT.source})|(?<blank>^[ \\t]*\\n)`,
  "gm",
);
const HEADINGS = new RegExp(`${CODE.source}|^(?<hashes>#{1,6})[ \\t]+(?<title>.*)`, "gm");
const DEFINITION = /^\[[^\]\n]+\]:.*(?:\n {4}.*)*/gm;

/**
 * The text without its `%%comments%%`. Their lines are made up for at the next blank one, where that changes
 * nothing, so that later lines keep their numbers.
 *
 * @param onUnclosed Told the line, from 0, of a comment that takes the rest of the text.
 */
export function withoutComments(text: string, onUnclosed?: (line: number) => void): string {
  if (!text.includes("%%")) return text;
  let owed = 0;
  return text.replace(COMMENTS, (whole: string, ...rest) => {
    const { comment, margin, closing, lineEnd = "", blank } = rest.at(-1);
    if (!comment && !blank) return whole;
    if (comment && !closing) onUnclosed?.(countLineBreaks(text, rest.at(-3)));
    const hasOwnLines = margin !== undefined && lineEnd;
    const kept = blank ? "\n".repeat(owed + 1) : hasOwnLines ? "" : (margin ?? "") + lineEnd;
    owed += countLineBreaks(whole) - countLineBreaks(kept);
    return kept;
  });
}

/**
 * The section under a heading, or the block with a `^id`, with the note's definitions of links and footnotes.
 *
 * @returns Also the line, from 0, on which it starts. Undefined when the note has no such part.
 */
export function partOfNote(note: string, name: string): { text: string; line: number } | undefined {
  const text = withoutComments(note);
  const [start, end] = (name.startsWith("^") ? findBlock(text, name) : findSection(text, name)) ?? [];
  if (start === undefined) return undefined;
  const part = [text.slice(start, end).replace(/^ +/, ""), ...text.match(DEFINITION) ?? []].join("\n\n");
  return { text: part, line: countLineBreaks(text, start) };
}

function findSection(text: string, name: string): [number, number] | undefined {
  const headings = [...text.matchAll(HEADINGS)].filter(({ groups }) => groups!.hashes)
    .map(({ index, groups }) => ({
      index,
      level: groups!.hashes.length,
      id: anchorOf(groups!.title, "blackfriday"),
    }));
  const first = headings.find(({ id }) => id === anchorOf(name, "blackfriday"));
  const next = first && headings.find(({ index, level }) => index > first.index && level <= first.level);
  return first && [first.index, next?.index ?? text.length];
}

/** An id ends an item of a list or a paragraph, or stands below any other block. */
function findBlock(text: string, id: string): [number, number] | undefined {
  const at = text.search(new RegExp(`(?<!\\S)${RegExp.escape(id)}[ \\t]*$`, "m"));
  if (at < 0) return undefined;
  const end = text.slice(0, at).trimEnd().length;
  const lineStart = text.lastIndexOf("\n", at) + 1;
  if (/^\s*([-*+]|\d+[.)]) /.test(text.slice(lineStart, at))) return [lineStart, end];
  const blank = text.lastIndexOf("\n\n", end - 1);
  return [blank < 0 ? 0 : blank + 2, end];
}
