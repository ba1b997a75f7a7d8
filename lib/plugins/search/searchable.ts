/** The part of a finished page that the search index is made from. */
import { hash } from "../../text/hash.ts";
import { type Element, elementsIn, withEdits } from "../../text/html_elements.ts";
import { attributeOf, findToken, tokensOf } from "../../text/html_tokens.ts";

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

const PREFIX = "data-pagefind-";
/** What follows one of these is no markup, whatever it looks like. */
const LEFT_OPEN = /<!--(?![^]*?-->)|<(script|style|textarea)(?![^]*?<\/\1)/i;
const CUSTOM = /^data-pagefind-(filter|sort|meta|default-meta)$/;
const LANGUAGE = /^[a-z][\w-]*/i;
/** It is never indexed, but is most of a short page. */
const SIDEBAR = "G-sidebar";

/** @param locale That of a page that names no language. */
export function searchableOf(page: string, locale: string): Searchable {
  const { html, isMarked, isCustom } = readMarks(page);
  const root = findToken(page, ({ type, name }) => type === "open" && name === "html");
  const language = (LANGUAGE.exec(root && attributeOf(root, "lang") || "")?.[0] ?? locale).toLowerCase();
  return { language, digest: hash(html), isMarked, isCustom };
}

/** The HTML that a page is indexed from. */
export function searchTextOf(page: string): string {
  return readMarks(page).html;
}

function readMarks(page: string): { html: string; isMarked: boolean; isCustom: boolean } {
  const rest = fromFirstMark(page);
  const marked: Element[] = [];
  for (const element of elementsIn(rest, (open) => attributeOf(open, "data-pagefind-body") !== undefined)) {
    if (element.start >= (marked.at(-1)?.end ?? 0)) marked.push(element);
  }
  const isCustom = tokensOf(rest).some(({ attributes }) =>
    attributes.some(({ name, typed }) => typed !== undefined && CUSTOM.test(name))
  );
  // Pagefind takes a page's title from its first h1, and its own attributes from anywhere.
  const html = !isCustom && hasTitle(rest, marked)
    ? `<html>${marked.map(({ start, end }) => rest.slice(start, end)).join("\n")}</html>`
    : withoutSidebar(page);
  return { html, isMarked: marked.length > 0, isCustom };
}

/** Passes over the head and the menus, which are most of a page, unless it is in doubt where the first mark stands. */
function fromFirstMark(page: string): string {
  const mark = page.indexOf(PREFIX);
  if (mark < 0) return "";
  if (LEFT_OPEN.test(page.slice(0, mark))) return page;
  const rest = page.slice(Math.max(0, page.lastIndexOf("<", mark)));
  const [{ name, attributes }] = tokensOf(rest);
  return /^[\w-]+$/.test(name) && attributes.some((each) => each.name.startsWith(PREFIX)) ? rest : page;
}

function withoutSidebar(page: string): string {
  if (!page.includes(SIDEBAR)) return page;
  return withEdits(
    page,
    elementsIn(page, (open) => open.name === "nav" && attributeOf(open, "id") === SIDEBAR),
  );
}

function hasTitle(page: string, marked: readonly Element[]): boolean {
  let isInTitle = false;
  return tokensOf(page).some(({ type, name, start, end }) => {
    if (name === "h1") {
      isInTitle = type === "open" && marked.some((each) => each.start <= start && start < each.end);
    }
    return isInTitle && type === "text" && page.slice(start, end).trim() !== "";
  });
}
