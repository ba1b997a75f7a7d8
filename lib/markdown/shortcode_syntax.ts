/** Finds the shortcodes in a text and pairs their tags. It knows nothing of Markdown but its code. */
import { SourceError } from "../diagnostic.ts";
import { LIMITS } from "../limits.ts";
import { countLineBreaks } from "../text/words.ts";

export interface Call {
  readonly name: string;
  readonly args: readonly string[];
  readonly params: Readonly<Record<string, string>>;
  /** The whole call as it was typed. */
  readonly source: string;
  /** Unset when there is no closing tag. */
  readonly inner?: string;
  /** How many lines below the call's start its inner text starts. */
  readonly innerOffset: number;
}

interface Tag extends Pick<Call, "name" | "args" | "params"> {
  readonly kind: "open" | "close" | "single" | "escape";
  readonly start: number;
  readonly end: number;
  closedBy?: Tag;
}

const NAME = /\s*(\/?)\s*([\p{L}\p{N}_][\p{L}\p{N}_.-]*(?:\/[\p{L}\p{N}_][\p{L}\p{N}_.-]*)*)/uy;
const ARGUMENT =
  /\s*(?:([\w-]+)\s*=\s*)?(?:"((?:[^"\\]|\\[^])*)"|`([^`]*)`|((?:(?!\/?\s*[>%]\}\}|\{\{[<%])[^\s"`])+))/y;
const END = /\s*(\/?)\s*([>%])\}\}/y;
const CODE =
  /^[ \t>]*(`{3,}|~{3,})[^`\n]*\n[^]*?(?:^[ \t>]*\1[`~]*[ \t]*$|(?![^]))|(?<!`)(`{1,9})(?!`)[^\n]{1,500}?(?<!`)\2(?!`)/gm;

/** The text, split around its outermost calls. An unknown shortcode in code is no call. */
export function splitShortcodes(
  text: string,
  line: number,
  isKnown: (name: string) => boolean,
): (string | Call)[] {
  const tags = withoutSamples(findTags(text), text, isKnown);
  pair(tags, (tag) => line + countLineBreaks(text, tag.start));
  const pieces: (string | Call)[] = [];
  let offset = 0;
  for (const tag of tags) {
    if (tag.start < offset || tag.kind === "close") continue;
    const end = (tag.closedBy ?? tag).end, source = text.slice(tag.start, end);
    pieces.push(text.slice(offset, tag.start));
    if (tag.kind === "escape") pieces.push(unescapeShortcodes(source));
    else {
      const { name, args, params, closedBy } = tag;
      const inner = closedBy && outdent(text.slice(tag.end, closedBy.start), text, tag.start);
      pieces.push({
        name,
        args,
        params,
        source,
        inner,
        innerOffset: countLineBreaks(source, tag.end - tag.start),
      });
    }
    offset = end;
  }
  return [...pieces, text.slice(offset)];
}

/** Takes the comment signs out of escaped shortcodes, which are there to be read. */
export function unescapeShortcodes(text: string): string {
  return text.replace(/(\{\{[<%])\s*\/\*|\*\/\s*([>%]\}\})/g, "$1$2");
}

function findTags(text: string): Tag[] {
  const tags: Tag[] = [], opening = /\{\{([<%])(\s*\/\*)?/g, escapeEnd = /\*\/\s*[>%]\}\}/g;
  let escapesEnd = true;
  for (let match; (match = opening.exec(text));) {
    let tag: Tag | undefined;
    if (!match[2]) tag = readTag(text, match.index);
    else {
      escapeEnd.lastIndex = opening.lastIndex;
      escapesEnd &&= escapeEnd.test(text);
      if (escapesEnd) {
        tag = {
          kind: "escape",
          name: "",
          args: [],
          params: {},
          start: match.index,
          end: escapeEnd.lastIndex,
        };
      }
    }
    if (!tag) continue;
    tags.push(tag);
    opening.lastIndex = tag.end;
  }
  return tags;
}

function readTag(text: string, start: number): Tag | undefined {
  let offset = start + 3;
  const read = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = offset;
    const match = pattern.exec(text);
    if (match) offset = pattern.lastIndex;
    return match;
  };
  const [, slash, name] = read(NAME) ?? [];
  if (!name) return undefined;
  const args: string[] = [], named: [string, string][] = [];
  for (let count = 0; count < 200; count++) {
    const end = read(END);
    if (end) {
      const kind = slash ? "close" : end[1] ? "single" : "open";
      return { kind, name, args, params: Object.fromEntries(named), start, end: offset };
    }
    const [argument, key, quoted, raw, bare] = read(ARGUMENT) ?? [];
    if (!argument) return undefined;
    const value = quoted?.replaceAll('\\"', '"') ?? raw ?? bare;
    if (key) named.push([key, value]);
    else args.push(value);
  }
}

function withoutSamples(tags: Tag[], text: string, isKnown: (name: string) => boolean): Tag[] {
  const stays = (tag: Tag): boolean => tag.kind === "escape" || isKnown(tag.name);
  if (tags.every(stays)) return tags;
  const spans = text.matchAll(CODE);
  let code = spans.next().value;
  return tags.filter((tag) => {
    while (code && code.index + code[0].length <= tag.start) code = spans.next().value;
    return stays(tag) || !code || tag.start < code.index;
  });
}

/** A closing tag ends the nearest open one of its name, and any opened since then stand alone. */
function pair(tags: readonly Tag[], lineOf: (tag: Tag) => number): void {
  const open: { tag: Tag; depth: number }[] = [], counts = new Map<string, number>();
  const count = (tag: Tag, change: number): number => {
    const name = tag.name.toLowerCase(), total = (counts.get(name) ?? 0) + change;
    return counts.set(name, total), total;
  };
  for (const tag of tags) {
    if (tag.kind === "open") {
      open.push({ tag, depth: 1 });
      count(tag, 1);
    }
    if (tag.kind !== "close") continue;
    if (!count(tag, 0)) {
      throw new SourceError(`the shortcode "${tag.name}" is closed but was never opened`, {
        line: lineOf(tag),
      });
    }
    for (let depth = 1, last; (last = open.pop());) {
      count(last.tag, -1);
      depth = Math.max(depth, last.depth);
      if (last.tag.name.toLowerCase() !== tag.name.toLowerCase()) continue;
      if (depth > LIMITS.shortcodeDepth) {
        throw new SourceError(`shortcodes nest over ${LIMITS.shortcodeDepth} deep`, {
          line: lineOf(last.tag),
        });
      }
      last.tag.closedBy = tag;
      const outer = open.at(-1);
      if (outer) outer.depth = Math.max(outer.depth, depth + 1);
      break;
    }
  }
}

/** Takes from the inner lines the indent and the quote signs of the list or quote that the call stands in. */
function outdent(inner: string, text: string, start: number): string {
  if (!inner.includes("\n")) return inner;
  const before = text.slice(text.lastIndexOf("\n", start) + 1, start);
  const margin = /^(?:[ \t>]|[-*+:] |\d+[.)] )*/.exec(before)![0].replaceAll("\t", "    ");
  if (!margin) return inner;
  const quotes = margin.split(">").length - 1, width = margin.length - margin.lastIndexOf(">") - 1;
  const indent = `(?: {0,3}\\t){1,${Math.ceil(width / 4) || 1}}| {0,${width}}`;
  return inner.replace(new RegExp(`\\n(?:[ \\t]*>){0,${quotes}}(?:${indent})`, "g"), "\n");
}
