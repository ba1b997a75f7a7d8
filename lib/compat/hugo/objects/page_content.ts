/** The methods of a page that read its text. */
import type { ContentsEntry, PageView } from "../../../contract/views.ts";
import { parsePassage } from "../../../markdown/parse.ts";
import { findTags } from "../../../markdown/shortcodes/tags.ts";
import type { Block } from "../../../markdown/tree.ts";
import { textOfBlocks } from "../../../markdown/walk.ts";
import { queries } from "../../../render/jobs/queries.ts";
import { summaryOf } from "../../../render/prose/content.ts";
import { documentOf, isBeingRead, readingOf } from "../../../render/prose/documents.ts";
import { contentsOf } from "../../../render/prose/table_of_contents.ts";
import type { Page } from "../../../site/site.ts";
import { toHTML } from "../../../template/html.ts";
import { splitPage } from "../../../text/front_matter.ts";
import { escapeHTML } from "../../../text/html.ts";
import { measureText } from "../../../text/words.ts";
import { plainify } from "../go/functions/html_text.ts";
import { toDict, toInt, toText } from "../go/template/convert.ts";
import { entry, GoObject, type Methods, safeHTML, toParams, type Value } from "../go/template/values.ts";
import { asCall, htmlOf, renderMarkdown, withShortcodes } from "../markup.ts";
import { ask, inOutline, running } from "../run.ts";
import { struct } from "./structs.ts";

/** As in Hugo, a page's content is empty to its own shortcodes, but its headings are not. */
export const CONTENT_METHODS: Methods<Page> = {
  Content: (page) => safeHTML(viewOf(page).html),
  ContentWithoutSummary: (page) => {
    const { scope, call } = running();
    const { blocks } = summaryOf(page, scope.rendering);
    const rest = viewOf(page).blocks.filter((block) => !blocks.includes(block));
    return safeHTML(htmlOf(rest, call, { ...scope, page, file: page.source?.file }));
  },
  Fragments: fragmentsOf,
  FuzzyWordCount: (page) => Math.floor(measure(page).words / 100 + 1) * 100,
  HasShortcode: (page, name) => findTags(bodyOf(page).body).some((tag) => tag.name === toText(name)),
  Len: (page) => viewOf(page).html.length,
  Plain: (page) => plainify(viewOf(page).html),
  PlainWords: (page) => plainify(viewOf(page).html).split(/\s+/).filter(Boolean),
  RawContent: (page) => bodyOf(page).body,
  ReadingTime: (page) => measure(page).minutes,
  RenderShortcodes: (page) => {
    const { scope: { rendering }, call } = running();
    const { body, line } = bodyOf(page);
    return safeHTML(
      asCall(() => withShortcodes(body, line, { rendering, page, file: page.source?.file }, call)),
    );
  },
  RenderString: (_, first, second = undefined) =>
    second === undefined ? renderString(first) : renderString(second, first),
  Summary: (page) => safeHTML(toHTML(viewOf(page).summary).trim()),
  TableOfContents: (page) => tableOf(contentsOf(blocksOf(page), page.language.settings.contentsLevels)),
  Truncated: (page) => viewOf(page).truncated,
  WordCount: (page) => measure(page).words,
};

/** Its links are those of the page that has the call, where a browser will follow them. */
export function renderString(text: Value, options: Value = {}): Value {
  const { scope, call } = running();
  const display = entry(toParams(toDict(options)), "display") === "block" ? "block" : "inline";
  return safeHTML(asCall(() => renderMarkdown(toText(text), display, call, scope)));
}

function viewOf(page: Page): PageView {
  return running().scope.rendering.renderer.views.page(page);
}

export function bodyOf({ source }: Page): { body: string; line: number } {
  const text = source && ask(queries.text, source.file)?.text;
  return text && !source.adapter ? asCall(() => splitPage(text)) : { body: text ?? "", line: 1 };
}

/** A page that is still being read is read once more, with only the calls that may write headings. */
function blocksOf(page: Page): readonly Block[] {
  const { scope: { rendering }, session } = running();
  if (!isBeingRead(page, rendering) || session.isOutline) return documentOf(page, rendering).blocks;
  const { body: text, line } = bodyOf(page);
  return asCall(() => inOutline(() => parsePassage({ text, line }, readingOf(page, rendering)).blocks));
}

function measure(page: Page): ReturnType<typeof measureText> {
  return measureText(textOfBlocks(blocksOf(page)));
}

function tableOf(entries: readonly ContentsEntry[]): Value {
  const listOf = (entries: readonly ContentsEntry[]): string => {
    const items = entries.map(({ id, text, children }) =>
      `<li><a href="#${escapeHTML(id)}">${escapeHTML(text)}</a>${listOf(children)}</li>\n`
    );
    return items.length ? `\n<ul>\n${items.join("")}</ul>\n` : "";
  };
  return safeHTML(`<nav id="TableOfContents">${listOf(entries)}</nav>`);
}

function fragmentsOf(page: Page): Value {
  const blocks = blocksOf(page);
  const byId = new Map<string, Value>();
  const headingOf = ({ id, level, text, children }: ContentsEntry): Value => {
    const fields = { ID: id, Level: level, Title: escapeHTML(text), Headings: children.map(headingOf) };
    return byId.set(id, struct("*tableofcontents.Heading", fields)).get(id);
  };
  const top = contentsOf(blocks, [1, 6]);
  // Hugo's tree always starts at the first level, with an empty heading if need be.
  const roots = top[0]?.level > 1 ? [{ id: "", level: 0, text: "", children: top }] : top;
  const headings = roots.map(headingOf);
  byId.delete("");
  return GoObject.of({
    name: "*tableofcontents.Fragments",
    methods: {
      Headings: () => headings,
      HeadingsMap: () => Object.fromEntries(byId),
      Identifiers: () => [...byId.keys()].sort(),
      ToHTML: (_, first, last) => tableOf(contentsOf(blocks, [toInt(first), toInt(last)])),
    },
  }, page);
}
