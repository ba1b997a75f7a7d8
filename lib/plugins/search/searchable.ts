/** The part of a finished page that the search index is made from. */
import { hash } from "../../text/hash.ts";

/** What a build must know of a page to tell whether the index has it. */
export interface Searchable {
  /** The index that it belongs to: its `lang`, in lower case. */
  readonly language: string;
  /** Of the text that Pagefind gets. */
  readonly digest: string;
  /** Whether it marks its text. If any page of a host does, Pagefind leaves out the others. */
  readonly isMarked: boolean;
  /** Whether it gives Pagefind filters, sort keys or fields of its own. */
  readonly isCustom: boolean;
}

const MARK = /data-pagefind-body/g;
const CUSTOM = /data-pagefind-(?:filter|sort|meta|default-meta)=(?!&quot;)/;
const OPEN_TAG = /^<([a-z][\w-]*)(?:"[^"]*"|'[^']*'|[^"'>])*\s$/i;
const LANGUAGE = /<html\b[^>]*?\slang=["']?([a-z][\w-]*)/i;
const TITLE = /<h1\b[^>]*>(?:\s|<(?!\/h1)[^>]*>)*[^\s<]/;
/** It is never indexed, but is most of a short page. */
const SIDEBAR = /<nav id="?G-sidebar[^]*?<\/nav>/;

/** @param locale That of a page that names no language. */
export function searchableOf(page: string, locale: string): Searchable {
  const { html, marked, isCustom } = readMarks(page);
  const language = (LANGUAGE.exec(page)?.[1] ?? locale).toLowerCase();
  return { language, digest: hash(html), isMarked: marked !== "", isCustom };
}

/** The HTML that a page is indexed from. */
export function searchTextOf(page: string): string {
  return readMarks(page).html;
}

function readMarks(page: string): { html: string; marked: string; isCustom: boolean; isEnough: boolean } {
  const marked = markedElements(page).join("\n");
  const isCustom = CUSTOM.test(page);
  // Pagefind takes a page's title from its first h1, and its own attributes from anywhere.
  const isEnough = TITLE.test(marked) && !isCustom;
  return {
    html: isEnough ? `<html>${marked}</html>` : page.replace(SIDEBAR, ""),
    marked,
    isCustom,
    isEnough,
  };
}

function markedElements(page: string): string[] {
  const elements: string[] = [];
  for (let mark; (mark = MARK.exec(page));) {
    const at = mark.index;
    const start = page.lastIndexOf("<", at);
    const tag = OPEN_TAG.exec(page.slice(start, at))?.[1];
    if (!tag) continue;
    MARK.lastIndex = endOfElement(page, start, tag);
    elements.push(page.slice(start, MARK.lastIndex));
  }
  return elements;
}

function endOfElement(page: string, start: number, name: string): number {
  const tags = new RegExp(`<(?:!--[^]*?-->|script[\\s>][^]*?</script>|(/?)${name}(?:>|\\s[^>]*>))`, "gi");
  tags.lastIndex = start;
  for (let depth = 0, tag; (tag = tags.exec(page));) {
    if (tag[1] !== undefined) depth += tag[1] ? -1 : 1;
    if (depth === 0) return tags.lastIndex;
  }
  return page.length;
}
