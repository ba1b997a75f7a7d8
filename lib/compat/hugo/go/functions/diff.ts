import type { Budget } from "../template/budget.ts";

const CONTEXT_LINES = 3;

/** Empty when the texts are the same. */
export function unifiedDiff(
  names: readonly [string, string],
  old: string,
  changed: string,
  budget: Budget,
): string {
  if (old === changed) return "";
  const edits = editsOf(linesOf(old), linesOf(changed), budget);
  const isShown = (at: number): boolean =>
    edits.slice(Math.max(0, at - CONTEXT_LINES), at + CONTEXT_LINES + 1).some((line) => line[0] !== " ");
  const rangeOf = (start: number, end: number, without: string): string => {
    const [before, count] = [edits.slice(0, start), edits.slice(start, end)]
      .map((lines) => lines.filter((line) => line[0] !== without).length);
    return `${count ? before + 1 : before},${count}`;
  };
  let text = `diff ${names.join(" ")}\n--- ${names[0]}\n+++ ${names[1]}\n`;
  for (let start = 0, end = 0; start < edits.length; start = ++end) {
    while (end < edits.length && isShown(end)) end++;
    if (end === start) continue;
    text += `@@ -${rangeOf(start, end, "+")} +${rangeOf(start, end, "-")} @@\n${
      edits.slice(start, end).join("")
    }`;
  }
  return text;
}

function linesOf(text: string): string[] {
  return text.replace(/(?<=[^\n])$/, "\n\\ No newline at end of file\n").match(
    /[^\n]*\n(?:\\ No newline.*\n)?/g,
  ) ?? [];
}

/** Each line of both, marked with a space, `-` or `+`, by their longest common subsequence. */
function editsOf(a: readonly string[], b: readonly string[], budget: Budget): string[] {
  budget.spend(a.length * b.length / 4);
  const common = Array.from({ length: a.length + 1 }, () => new Uint32Array(b.length + 1));
  for (let i = a.length - 1; i >= 0; i--) {
    for (let j = b.length - 1; j >= 0; j--) {
      common[i][j] = a[i] === b[j] ? common[i + 1][j + 1] + 1 : Math.max(common[i + 1][j], common[i][j + 1]);
    }
  }
  const edits: string[] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    if (a[i] === b[j]) {
      edits.push(` ${a[i++]}`);
      j++;
    } else edits.push(i < a.length && common[i + 1][j] === common[i][j] ? `-${a[i++]}` : `+${b[j++]}`);
  }
  return edits;
}
