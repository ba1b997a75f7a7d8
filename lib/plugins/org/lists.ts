import type { Block } from "../../markdown/tree.ts";
import { endOfEnclosed } from "./enclosed.ts";
import { readInlines } from "./inlines.ts";
import { indentOf, isBlank, type Line } from "./lines.ts";
import type { Reader, Step } from "./reader.ts";

interface Item {
  readonly line: number;
  readonly kind: "bullet" | "number" | "term";
  /** From `[@5]`. */
  readonly start?: number;
  readonly checked?: boolean;
  readonly term: string;
  readonly lines: readonly Line[];
}

/** A list lasts while items of one kind follow each other at one indent. */
export function readList(lines: readonly Line[], at: number, reader: Reader): Step {
  const line = lines[at].number;
  const indent = indentOf(lines[at]);
  const items: Item[] = [];
  let end = at;
  while (end < lines.length && indentOf(lines[end]) === indent) {
    const next = endOfItem(lines, end);
    const item = itemOf(lines.slice(end, next), reader);
    if (!item || (items.length && (item.kind !== items[0].kind || item.start !== undefined))) break;
    items.push(item);
    end = next;
  }
  const texts = items.map((item) => reader.readBlocks(item.lines));
  const tight = texts.every((blocks) => blocks.filter(({ type }) => type === "paragraph").length < 2);
  const [{ kind, start = 1 }] = items;
  const list: Block = kind === "term"
    ? {
      type: "definitions",
      line,
      items: items.map(({ term, line }, index) => ({
        terms: [{ children: readInlines(term, line, reader) }],
        definitions: [{ tight, blocks: texts[index] }],
      })),
    }
    : {
      type: "list",
      line,
      ...kind === "number" && { start },
      tight,
      items: items.map(({ checked }, index) => ({ checked, blocks: texts[index] })),
    };
  return { blocks: [list], end };
}

/** An item ends at a line that is indented no further than its bullet, or at two blank lines. */
function endOfItem(lines: readonly Line[], at: number): number {
  const indent = indentOf(lines[at]);
  let end = at + 1;
  while (
    end < lines.length && (isBlank(lines[end]) ? !isBlank(lines[end - 1]) : indentOf(lines[end]) > indent)
  ) {
    end = (endOfEnclosed(lines, end) ?? end) + 1;
  }
  return end;
}

function itemOf([first, ...rest]: readonly Line[], { document }: Reader): Item | undefined {
  const bullet = document.lex(first.text);
  if (bullet?.type !== "list.item.bullet") return undefined;
  const [opening, start, box] = /^\s*\S+\s*(?:\[@(\d+)\]\s*)?(?:\[([ xX-])\](?:\s+|$))?/.exec(first.text)!;
  const text = first.text.slice(opening.length);
  const mark = bullet.ordered || box ? null : /\s::(\s|$)/.exec(text);
  const own = " ".repeat(opening.length) + (mark ? text.slice(mark.index + mark[0].length) : text);
  return {
    line: first.number,
    kind: bullet.ordered ? "number" : mark ? "term" : "bullet",
    start: start ? Number(start) : undefined,
    checked: box ? /x/i.test(box) : undefined,
    term: text.slice(0, mark?.index ?? 0).trim(),
    lines: [{ ...first, text: own }, ...rest],
  };
}
