/** Front matter that says something other than its author meant, or is not taken for front matter at all. */
import type { Diagnostic } from "../diagnostic.ts";
import type { PageText } from "./front_matter.ts";
import { countLineBreaks } from "./words.ts";

const DRAFT_MARK =
  /^ {0,3}"?(?:draft"? *[:=：]\s?"?(?:true|yes)|publish(?:ed)?"? *[:=：]\s?"?(?:false|no))"?,? *$/im;
/** How far into a page front matter that was not recognised may reach. */
const STRAY_REACH = 1500;
const SECOND_HEAD = /^\s*(---|\+\+\+)/;
const FENCE = /^\W?(--|[—–{]|\+\+)/m;
const SAMPLE = /```|~~~|\{\{[<%]|<pre|<code/;
const YAML_KEY = /^([\w-]+):(?: +([^\s"'#[{|>][^\n]*? #[^\s#]))?/gm;
const PROSE_KEY = /^(title|linktitle|description|summary)$/;
/** The header of Pelican and MultiMarkdown: a first paragraph of `Key: value` lines, which may go on indented. */
const BARE_HEADER = /^\s*(?:[a-z][\w-]*:(?:[ \t].*)?(?:\n|$)(?:(?: {4}|\t).+(?:\n|$))*)+(?=[ \t]*(?:\n|$))/i;
const BARE_TITLE = /^title:/im;
/** Pelican's for a page that is not published. */
const BARE_STATUS = /^status:[ \t]+["']?(?:draft|skip)["']?[ \t]*$/im;
const PANDOC_TITLE = /^\s*%(?: +\S|[ \t]*\n% +\S)/;
const WHERE = 'front matter is one block at the very top, between two lines of "---"';

interface Findings {
  readonly problems: readonly Diagnostic[];
  /** Set when what only looks like front matter marks the page as a draft. It is to be held back all the same. */
  readonly isDraft?: boolean;
}

export function checkFrontMatter(page: PageText, isMarkdown: boolean): Findings {
  if (isMarkdown && (!page.head || SECOND_HEAD.test(page.body))) {
    const top = page.body.slice(0, STRAY_REACH);
    const mark = offsetOfDraftMark(top);
    if (mark >= 0) {
      const line = page.line + countLineBreaks(top, mark);
      const message = "this line is not in the front matter, but the page was taken for a draft";
      return { problems: [{ severity: "warning", line, message, hint: WHERE }], isDraft: true };
    }
    if (!page.head) return { problems: foreignHeader(top, page.line) };
  }
  return { problems: lossesInYAML(page) };
}

/** -1 when there is none. */
function offsetOfDraftMark(top: string): number {
  // Without a title the lines are not Pelican's, and a status is then as often there to be shown.
  const [header = ""] = BARE_HEADER.exec(top) ?? [];
  if (BARE_TITLE.test(header) && BARE_STATUS.test(header)) return header.search(BARE_STATUS);
  const mark = top.search(DRAFT_MARK);
  if (mark < 0) return mark;
  // Below the first paragraph, such a line is prose unless something like a fence has opened.
  const above = top.slice(0, mark).trim();
  return SAMPLE.test(above) || (above.includes("\n\n") && !FENCE.test(above)) ? -1 : mark;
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
