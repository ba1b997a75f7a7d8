/** The part of a finished page that the search index is made from. */
import { hash } from "../../text/hash.ts";
import { type Element, elementsIn, withEdits } from "../../text/html_elements.ts";
import { attributeOf, tokensOf } from "../../text/html_tokens.ts";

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

const CUSTOM = /^data-pagefind-(filter|sort|meta|default-meta)$/;
const LANGUAGE = /^[a-z][\w-]*/i;
/** It is never indexed, but is most of a short page. */
const SIDEBAR = "G-sidebar";

/** @param locale That of a page that names no language. */
export function searchableOf(page: string, locale: string): Searchable {
  const { html, isMarked, isCustom } = readMarks(page);
  const root = tokensOf(page).find(({ type, name }) => type === "open" && name === "html");
  const language = (LANGUAGE.exec(root && attributeOf(root, "lang") || "")?.[0] ?? locale).toLowerCase();
  return { language, digest: hash(html), isMarked, isCustom };
}

/** The HTML that a page is indexed from. */
export function searchTextOf(page: string): string {
  return readMarks(page).html;
}

function readMarks(page: string): { html: string; isMarked: boolean; isCustom: boolean } {
  const tokens = tokensOf(page);
  const marked: Element[] = [];
  for (const element of elementsIn(page, (open) => attributeOf(open, "data-pagefind-body") !== undefined)) {
    if (element.start >= (marked.at(-1)?.end ?? 0)) marked.push(element);
  }
  const isCustom = tokens.some(({ attributes }) =>
    attributes.some(({ name, typed }) => typed !== undefined && CUSTOM.test(name))
  );
  // Pagefind takes a page's title from its first h1, and its own attributes from anywhere.
  const html = !isCustom && hasTitle(page, marked)
    ? `<html>${marked.map(({ start, end }) => page.slice(start, end)).join("\n")}</html>`
    : withEdits(page, elementsIn(page, (open) => open.name === "nav" && attributeOf(open, "id") === SIDEBAR));
  return { html, isMarked: marked.length > 0, isCustom };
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
