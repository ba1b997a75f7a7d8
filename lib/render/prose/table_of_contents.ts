import type { ContentsEntry } from "../../contract/views.ts";
import type { Block } from "../../markdown/tree.ts";
import { headingsOf, textOfInlines } from "../../markdown/walk.ts";

/** The headings from one level to another, nested. A last level below 1 sets no limit. */
export function contentsOf(blocks: readonly Block[], [first, last]: readonly number[]): ContentsEntry[] {
  const top: ContentsEntry[] = [];
  const open: { level: number; children: ContentsEntry[] }[] = [];
  for (const { id, level, children } of headingsOf(blocks)) {
    const text = textOfInlines(children).trim();
    if (!id || !text || level < first || (level > last && last > 0)) continue;
    while ((open.at(-1)?.level ?? 0) >= level) open.pop();
    const entry = { id, level, text, children: [] };
    (open.at(-1)?.children ?? top).push(entry);
    open.push(entry);
  }
  return top;
}
