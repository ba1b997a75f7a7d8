/** A page's text as an element, which works wherever it is rendered. */
import { DIVIDER } from "../../markdown/divider.ts";
import { type Opening, openingOf } from "../../markdown/opening.ts";
import { parsePassage } from "../../markdown/parse.ts";
import type { Block } from "../../markdown/tree.ts";
import { nodesIn } from "../../markdown/walk.ts";
import { type ComponentChildren, h } from "../../preact.ts";
import { paramOf } from "../../site/page.ts";
import type { Page } from "../../site/site.ts";
import { toFlag } from "../../text/fields.ts";
import { queries } from "../jobs/queries.ts";
import type { PageDocument, Rendering, Scope } from "../jobs/rendering.ts";
import type { Summary } from "../jobs/summary_cache.ts";
import { dependOn, documentOf, readingOf } from "./documents.ts";
import { fillsSummary, summaryByDivider, summaryByLength } from "./summary.ts";
import { provide, renderBlocks } from "./tree.ts";

/** `blocks` is called only if the element is rendered, and only after the frame around it has been. */
export function renderContent(
  page: Page,
  rendering: Rendering,
  blocks: () => readonly Block[],
  isExcerpt = false,
): ComponentChildren {
  return h(Content, { scope: { rendering, page, file: page.source?.file, isExcerpt }, blocks });
}

function Content({ scope, blocks }: { scope: Scope; blocks(): readonly Block[] }): ComponentChildren {
  return provide(scope, undefined, renderBlocks(blocks(), scope));
}

/** The heading that a page's text opens with, if that is its title and so is not to be shown again. */
export function titleHeadingOf(page: Page, blocks: readonly Block[]): Opening | undefined {
  const opening = openingOf(blocks);
  if (!opening) return undefined;
  const { title } = page.fields;
  if (opening.heading.level > 1) return !title && opening.title === page.title ? opening : undefined;
  const isSame = !title || plainOf(title) === plainOf(opening.title);
  return isSame || toFlag(paramOf(page, "chapter")) ? opening : undefined;
}

/** Without what Markdown and typography change, since they act on a heading and not on front matter. */
function plainOf(title: string): string {
  return title.toLowerCase().replace(/['"‘’“”«»`*_.…–—\s-]/g, "");
}

export function summaryOf(page: Page, rendering: Rendering): Summary {
  const { summaries } = rendering.renderer;
  const kept = !rendering.isTransforming && summaries.get(page);
  if (kept) {
    rendering.ask(queries.source, page.id);
    dependOn(kept, rendering);
    return kept;
  }
  const document = documentOf(page, rendering);
  const typed = typedSummary(page, document, rendering);
  const summary = typed ?? findSummary(page, document, rendering);
  // A formula needs the macros and labels of its whole page, and a shortcode may hold one.
  const standsAlone = !nodesIn(summary.blocks).some(({ type }) => type === "math" || type === "shortcode");
  if (standsAlone && (typed || isLasting(page, rendering))) summaries.set(page, summary, document);
  return summary;
}

/** For a feed or a list that will ask for it, if the page has been parsed anyway. */
export function keepSummary(page: Page, rendering: Rendering): void {
  if (isLasting(page, rendering) || rendering.ownDocuments.get(page)?.typedBlocks) summaryOf(page, rendering);
}

/** What a template has had a say in holds for one try only, and one may be called in a stated summary too. */
function isLasting(page: Page, { documents }: Rendering): boolean {
  return documents.has(page) && page.fields.summary === undefined;
}

/** That of a page with templates, if it ends before the first of them. No feed then has to run them again. */
function typedSummary(page: Page, document: PageDocument, rendering: Rendering): Summary | undefined {
  const { typedBlocks, body, reads, diagnostics } = document;
  if (!typedBlocks || reads?.size || diagnostics.length || page.fields.summary !== undefined) {
    return undefined;
  }
  const start = document.blocks.slice(0, typedBlocks);
  const { blocks } = findSummary(page, { ...document, blocks: start }, rendering);
  const isWhole = DIVIDER.test(body)
    ? start.some(({ type }) => type === "more")
    : fillsSummary(titleHeadingOf(page, start)?.rest ?? start, page.language.settings.summaryLength);
  return isWhole ? { blocks, isTruncated: true } : undefined;
}

/** What a divider marks, else what the front matter states, else the first words. */
function findSummary(page: Page, { blocks: all, body, reads }: PageDocument, rendering: Rendering): Summary {
  const { summary } = page.fields;
  const blocks = titleHeadingOf(page, all)?.rest ?? all;
  // Searching the whole tree is slow, and a divider that is not in the page's own text was read from somewhere.
  const mayHaveDivider = DIVIDER.test(body) || reads?.size || blocks.some(({ type }) => type === "more");
  const marked = mayHaveDivider ? summaryByDivider(blocks) : undefined;
  if (marked && (marked.blocks.length || summary === undefined)) return marked;
  if (summary === undefined) return summaryByLength(blocks, page.language.settings.summaryLength);
  return {
    blocks: parsePassage({ text: summary, line: 1 }, readingOf(page, rendering)).blocks,
    isTruncated: true,
  };
}
