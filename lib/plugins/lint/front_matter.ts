/** Front matter that says something other than its author meant, or is not taken for front matter at all. */
import type { Diagnostic } from "../../diagnostic.ts";
import type { PageText } from "../../text/front_matter.ts";
import { BARE_HEADER, BARE_STATUS, BARE_TITLE, STRAY_REACH, WHERE } from "../../text/stray_front_matter.ts";
import { countLineBreaks } from "../../text/words.ts";

const YAML_KEY = /^([\w-]+):(?: +([^\s"'#[{|>][^\n]*? #[^\s#]))?/gm;
const PROSE_KEY = /^(title|linktitle|description|summary)$/;
const PANDOC_TITLE = /^\s*%(?: +\S|[ \t]*\n% +\S)/;

export function checkFrontMatter(page: PageText, isMarkdown: boolean): Diagnostic[] {
  return isMarkdown && !page.head
    ? foreignHeader(page.body.slice(0, STRAY_REACH), page.line)
    : lossesInYAML(page);
}

/** What other tools take for front matter. It may be meant as text, so it only gets a note. */
function foreignHeader(top: string, firstLine: number): Diagnostic[] {
  const note = (message: string, hint: string): Diagnostic[] => {
    return [{ severity: "note", line: firstLine + countLineBreaks(top, top.search(/\S/)), message, hint }];
  };
  if (PANDOC_TITLE.test(top)) {
    return note("Pandoc's title block is shown as text", `give title, author and date as keys; ${WHERE}`);
  }
  const [header = ""] = BARE_HEADER.exec(top) ?? [];
  if (BARE_STATUS.test(header)) {
    return note("this status is shown as text, and holds nothing back", `set "draft: true"; ${WHERE}`);
  }
  return BARE_TITLE.test(header) ? note("these keys are shown as text, and set nothing", WHERE) : [];
}

/** YAML drops a value when its key comes again, and the end of one that has a "#". */
function lossesInYAML({ head }: PageText): Diagnostic[] {
  if (head?.format !== "yaml") return [];
  const losses: Diagnostic[] = [];
  const lines = new Map<string, number>();
  for (const { 1: typed, 2: cutValue, index } of head.text.matchAll(YAML_KEY)) {
    const key = typed.toLowerCase();
    const lineAt = (offset: number): number => head.line + countLineBreaks(head.text, offset);
    if (lines.has(key)) {
      const message = `"${typed}" is set again, so its value on line ${lineAt(lines.get(key)!)} is lost`;
      losses.push({ severity: "note", line: lineAt(index), message });
    }
    lines.set(key, index);
    if (cutValue && PROSE_KEY.test(key)) {
      const message = `"${typed}" ends before its "#", which starts a comment`;
      losses.push({ severity: "note", line: lineAt(index), message, hint: "put the value in quotes" });
    }
  }
  return losses;
}
