/** Finds the line of a value that a schema has refused. */
import type { Place } from "../../diagnostic.ts";
import type { Disk } from "../../project/disk.ts";
import type { Project, Source } from "../../project/project.ts";
import { ancestorsOf } from "../../site/page.ts";
import type { Page } from "../../site/site.ts";
import { toList, valueAt } from "../../text/fields.ts";
import { splitPage } from "../../text/front_matter.ts";
import { lineOfKey } from "../../text/key_places.ts";
import type { Issue } from "./validate.ts";

/** Where the value is stated: in the page, or in a cascade above it. For a missing key, the top of the page. */
export function placeOf(path: Issue["path"], page: Page, { settingsFiles }: Project, disk: Disk): Place {
  const source = page.source!;
  const name = String(path[0] ?? "");
  const sets = (fields: unknown): boolean =>
    (valueAt(fields, name) ?? valueAt(fields, `params.${name}`)) !== undefined;
  if (valueAt(page.fields.params, name) !== undefined && !sets(source.outline.frontMatter)) {
    const giver = ancestorsOf(page).map(({ source }) => source)
      .find((above) => toList(above?.outline.frontMatter.cascade).some(sets));
    const file = giver?.file ?? settingsFiles.findLast((file) => lineOfKey(disk.textIfAny(file), "cascade"));
    if (file) return { file, line: lineOf(["cascade", ...path], disk.textIfAny(file)) };
  }
  const line = source.adapter ? undefined : lineOf(path, headOf(source, disk)) ?? 1;
  return { file: source.file, line };
}

/** The text up to the end of its front matter, or all of a TSX page. */
function headOf({ file, text, outline }: Source, disk: Disk): string {
  text ??= disk.textIfAny(file);
  return outline.signature ? text.slice(0, text.length - splitPage(text).body.length) : text;
}

/** That of the last step that can be found. Each is looked for within the lines of the one before. */
function lineOf(path: Issue["path"], text: string): number | undefined {
  const lines = text.split("\n");
  let found: number | undefined;
  for (const step of path) {
    const start = (found ?? 1) - 1;
    const scope = found ? linesOfValue(lines.slice(start)) : lines;
    const line = typeof step === "number" ? lineOfItem(step, lines.slice(start)) : lineOfName(step, scope);
    if (line) found = start + line;
  }
  return found;
}

/** Among keys of one name, that which is indented least. */
function lineOfName(name: string, lines: readonly string[]): number | undefined {
  const blanked = lines.map((line) => line.replace(/^\s*- /, (mark) => " ".repeat(mark.length)));
  const margin = Math.min(...blanked.slice(1).filter((line) => line.trim()).map(indentOf));
  return lineOfKey(blanked.map((line) => line.slice(Math.min(margin, indentOf(line)))).join("\n"), name);
}

/** @param lines Those from the list's key on. Its items are YAML's hyphens, or TOML's `[[headers]]`. */
function lineOfItem(index: number, lines: readonly string[]): number | undefined {
  const isHeader = lines[0].trimStart().startsWith("[[");
  const scope = isHeader ? lines : linesOfValue(lines);
  const mark = isHeader ? lines[0].trim() : scope.slice(1).join("\n").match(/^ *-(?=\s)/m)?.[0];
  if (!mark) return undefined;
  const startsItem = (line: string): boolean => (isHeader ? line.trim() : line).startsWith(mark);
  return scope.flatMap((line, number) => startsItem(line) ? number + 1 : [])[index];
}

/** The line of a key, an item or a header, and those below it that are a part of its value. */
function linesOfValue(lines: readonly string[]): readonly string[] {
  const [first] = lines;
  const isOutside = (line: string): boolean => {
    if (/^\s*\[/.test(first)) {
      return /^\s*\[/.test(line) && !line.includes(`${first.replace(/[[\]\s]/g, "")}.`);
    }
    // YAML lets a list's hyphens stand straight below its key.
    const isItemOfKey = /^\s*- /.test(line) && !/^\s*- /.test(first);
    return /^\s*[^\s#]/.test(line) && indentOf(line) + Number(isItemOfKey) <= indentOf(first);
  };
  const end = lines.findIndex((line, number) => number > 0 && isOutside(line));
  return end < 0 ? lines : lines.slice(0, end);
}

function indentOf(line: string): number {
  return line.length - line.trimStart().length;
}
