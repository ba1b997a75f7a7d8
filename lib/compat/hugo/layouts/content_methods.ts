/** The methods of a page that read its text, by Hugo's rules. */
import type { Piece } from "../../../markdown/shortcodes/calls.ts";
import type { Page } from "../../../site/site.ts";
import { toFlag, valueAt } from "../../../text/fields.ts";
import { remember } from "../../../text/memo.ts";
import { toDict, toText } from "../go/template/convert.ts";
import { entry, type Methods, safeHTML, toParams, type Value } from "../go/template/values.ts";
import { fragmentsOf, tableOfContents } from "../hooks/contents.ts";
import { asCall, renderMarkdown } from "../markup.ts";
import { CONTENT_METHODS } from "../objects/page_content.ts";
import { running } from "../run.ts";
import { type Content, contentOf, headingsOf } from "./content.ts";
import { resultsOf } from "./shared_work.ts";
import { endOfSummary, plainOf, readingTimeOf, wordCountOf } from "./summary.ts";

export const LAYOUT_CONTENT: Methods<Page> = {
  Content: (page) => safeHTML(content(page).html),
  ContentWithoutSummary(page) {
    const { html } = content(page);
    return safeHTML(isStated(page) ? html : html.slice(endOfSummary(content(page), page)).trim());
  },
  Fragments: (page) => fragmentsOf(headingsOf(page, running().scope.rendering)),
  FuzzyWordCount: (page) => Math.floor(wordCountOf(content(page), page) / 100 + 1) * 100,
  Len: (page) => new TextEncoder().encode(content(page).html).length,
  Plain: (page) => plainOf(content(page)),
  PlainWords: (page) => plainOf(content(page)).match(/\S+/g) ?? [],
  ReadingTime: (page) => readingTimeOf(content(page), page),
  RenderShortcodes(page) {
    const text = CONTENT_METHODS.RenderShortcodes(page);
    const { place, session } = running();
    // A shortcode hands the calls in it on to the page that takes it in.
    return place
      ? safeHTML(session.held.release(toText(text)).map((piece) => htmlOf(piece, page)).join(""))
      : text;
  },
  RenderString: (page, first, second = undefined) =>
    second === undefined ? renderString(page, first) : renderString(page, second, first),
  Summary(page) {
    if (!isStated(page)) {
      return safeHTML(content(page).html.slice(0, endOfSummary(content(page), page)).trim());
    }
    const { rendering } = running().scope;
    return remember(
      resultsOf(rendering),
      `summary ${rendering.format.name} ${page.id}`,
      () => renderString(page, page.fields.summary),
    ) as Value;
  },
  TableOfContents(page) {
    const { contentsLevels: [first, last], go } = page.language.settings;
    return tableOfContents(headingsOf(page, running().scope.rendering), first, last, isOrdered(go.typed));
  },
  Truncated: (page) =>
    !isStated(page) && content(page).html.slice(endOfSummary(content(page), page)).trim() !== "",
  WordCount: (page) => wordCountOf(content(page), page),
};

function isOrdered(typed: Page["fields"]["params"]): boolean {
  return toFlag(valueAt(typed, "markup.tableOfContents.ordered")) === true;
}

function content(page: Page): Content {
  return contentOf(page, running().scope.rendering);
}

/** A divider in the text comes before a summary in the front matter. */
function isStated(page: Page): boolean {
  return Boolean(page.fields.summary) && content(page).divider === undefined;
}

function renderString(page: Page, text: Value, options: Value = {}): Value {
  const { scope, call } = running();
  const display = entry(toParams(toDict(options)), "display") === "block" ? "block" : "inline";
  return safeHTML(asCall(() => renderMarkdown(toText(text), display, call, { ...scope, page })));
}

function htmlOf(piece: Piece, page: Page): string {
  if (typeof piece === "string") return piece;
  return piece.write?.()?.map((each) => htmlOf(each, page)).join("") ??
    toText(renderString(page, piece.source));
}
