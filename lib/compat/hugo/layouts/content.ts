/** A page's text as HTML, with what Hugo works out from that. */
import { DIVIDER } from "../../../markdown/divider.ts";
import { parsePassage } from "../../../markdown/parse.ts";
import type { Block } from "../../../markdown/tree.ts";
import type { Format } from "../../../project/settings/output_formats.ts";
import type { Renderer, Rendering } from "../../../render/jobs/rendering.ts";
import { scopeOf } from "../../../render/jobs/roles.ts";
import { keepSummary } from "../../../render/prose/content.ts";
import { documentOf, isBeingRead, readingOf } from "../../../render/prose/documents.ts";
import type { Page } from "../../../site/site.ts";
import { toHTML } from "../../../template/html.ts";
import { remember } from "../../../text/memo.ts";
import { safeHTML } from "../go/template/values.ts";
import { type Heading, headingsIn } from "../hooks/contents.ts";
import { asCall } from "../markup.ts";
import { bodyOf } from "../objects/page_content.ts";
import { sessionOf } from "../run.ts";
import { indexOf } from "../template_files.ts";
import { layoutFilesOf } from "./layout_files.ts";
import { vouchForLinks } from "./links.ts";
import { resultsOf, shared, type Work } from "./shared_work.ts";

export interface Content {
  readonly html: string;
  /** Where `<!--more-->` stood. */
  readonly divider?: number;
  readonly headings: readonly Heading[];
}

const EMPTY: Content = { html: "", headings: [] };
/** The keys of what is being made of pages' texts, the innermost last. */
const open: { readonly key: string; readonly page?: Page; isInCycle: boolean }[] = [];

/** Whether its text is being rendered for its `.Content`, in which the summary's divider is to be marked. */
export function isOpen(page: Page): boolean {
  return open.some((each) => each.page === page);
}

/** As in Hugo, it is empty to the page's own shortcodes and hooks. */
export function contentOf(page: Page, rendering: Rendering): Content {
  if (!page.source || isBeingRead(page, rendering)) return EMPTY;
  const format = formatFor(rendering), key = `content ${format.name} ${page.id}`;
  const make = (rendering: Rendering): Content => render(page, rendering);
  return madeOnce({ key, page, format, make, valueOf: ({ html }) => safeHTML(html) }, rendering) ?? EMPTY;
}

/**
 * A link's hook asks for those of the page that it leads to, which may link back. So unless the file is the page's
 * own, its text is only parsed, with no calls but those that write Markdown.
 */
export function headingsOf(page: Page, rendering: Rendering): readonly Heading[] {
  if (!page.source) return [];
  const { isOutline } = sessionOf(rendering);
  const isOwn = page === rendering.page && !open.length && !isBeingRead(page, rendering);
  if (isOwn && !isOutline) return contentOf(page, rendering).headings;
  const make = (rendering: Rendering): Heading[] =>
    headingsIn(
      isBeingRead(page, rendering) ? typedBlocks(page, rendering) : documentOf(page, rendering).blocks,
      scopeOf(page, rendering),
    );
  const [format] = page.language.settings.formats;
  const work = { key: `headings ${page.id}`, page, format, isOutline: true, make, valueOf: () => undefined };
  return (isOutline ? undefined : madeOnce(work, rendering)) ??
    headingsIn(typedBlocks(page, rendering), scopeOf(page, rendering));
}

function typedBlocks(page: Page, rendering: Rendering): readonly Block[] {
  const { body: text, line } = bodyOf(page);
  return asCall(() =>
    parsePassage({ text, line }, { ...readingOf(page, rendering), templates: undefined }).blocks
  );
}

/** Undefined while it is being made. */
function madeOnce<Result>(work: Work<Result>, rendering: Rendering): Result | undefined {
  const { key, page, isOutline, make } = work;
  const at = open.findIndex((each) => each.key === key || (!isOutline && each.page === page));
  // What pages that show each other come to depends on which was asked for first.
  if (at >= 0 && at < open.length - 1) { for (const each of open) each.isInCycle = true; }
  if (at >= 0) return undefined;
  return remember(resultsOf(rendering), key, () => {
    const frame = { key, page: isOutline ? undefined : page, isInCycle: false };
    open.push(frame);
    try {
      return shared({ ...work, lasts: () => !frame.isInCycle }, rendering)?.result ?? make(rendering);
    } finally {
      open.pop();
    }
  }) as Result;
}

function render(page: Page, rendering: Rendering): Content {
  const whole = toHTML(rendering.renderer.views.page(page).content);
  const headings = headingsIn(documentOf(page, rendering).blocks, scopeOf(page, rendering));
  if (page.parent?.outputs.some(({ format }) => format.name === "rss")) keepSummary(page, rendering);
  vouchForLinks(whole, rendering);
  const divider = whole.includes("<!--") ? DIVIDER.exec(whole) : null;
  if (!divider) return { html: whole, headings };
  const rest = whole.slice(divider.index + divider[0].length).replace(/^\n/, "");
  return { html: whole.slice(0, divider.index) + rest, divider: divider.index, headings };
}

/** All formats share a page's HTML, but those that have shortcodes, hooks or components of their own. */
function formatFor({ format, renderer, page }: Rendering): Format {
  const isOwn = remember(renderer.scratch, `go format ${format.name}`, () => hasOwnParts(format, renderer));
  return isOwn ? format : page.language.settings.formats[0];
}

function hasOwnParts({ name, ending }: Format, { site: { project }, registry }: Renderer): boolean {
  return indexOf(project).shortcodes.values().some((files) => files.some(({ format }) => format === name)) ||
    layoutFilesOf(project).some((file) =>
      file.role === "hook" &&
      (file.format ? file.format === name : file.ending === ending && ending !== ".html")
    ) || registry.overrides.files.keys().some((path) => path.endsWith(`.${name}`));
}
