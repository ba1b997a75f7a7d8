/** What was meant as front matter, and is not taken for it. */
import type { Diagnostic } from "../diagnostic.ts";
import type { PageText } from "./front_matter.ts";
import { countLineBreaks } from "./words.ts";

const DRAFT_MARK =
  /^ {0,3}"?(?:draft"? *[:=：]\s?"?(?:true|yes)|publish(?:ed)?"? *[:=：]\s?"?(?:false|no))"?,? *$/im;
/** How far into a page front matter that was not recognised may reach. */
export const STRAY_REACH = 1500;
const SECOND_HEAD = /^\s*(---|\+\+\+)/;
const FENCE = /^\W?(--|[—–{]|\+\+)/m;
const SAMPLE = /```|~~~|\{\{[<%]|<pre|<code/;
/** The header of Pelican and MultiMarkdown: a first paragraph of `Key: value` lines, which may go on indented. */
export const BARE_HEADER =
  /^\s*(?:[a-z][\w-]*:(?:[ \t].*)?(?:\n|$)(?:(?: {4}|\t).+(?:\n|$))*)+(?=[ \t]*(?:\n|$))/i;
export const BARE_TITLE = /^title:/im;
/** Pelican's for a page that is not published. */
export const BARE_STATUS = /^status:[ \t]+["']?(?:draft|skip)["']?[ \t]*$/im;
export const WHERE = 'front matter is one block at the very top, between two lines of "---"';

/** Set when what only looks like front matter marks a Markdown page as a draft. It is to be held back all the same. */
export function strayDraftMark(page: PageText): Diagnostic | undefined {
  if (page.head && !SECOND_HEAD.test(page.body)) return undefined;
  const top = page.body.slice(0, STRAY_REACH);
  const mark = offsetOfDraftMark(top);
  if (mark < 0) return undefined;
  const message = "this line is not in the front matter, but the page was taken for a draft";
  return { severity: "warning", line: page.line + countLineBreaks(top, mark), message, hint: WHERE };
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
