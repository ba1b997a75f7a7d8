/** The block tree of each page. */
import { attempt, type Diagnostic, type Report, SourceError } from "../../diagnostic.ts";
import { asksForMath, withMath, withPatterns } from "../../markdown/dialect.ts";
import { parsePassage } from "../../markdown/parse.ts";
import type { Passage, Reading } from "../../markdown/reading.ts";
import type { Templates } from "../../markdown/shortcodes/written.ts";
import type { Block } from "../../markdown/tree.ts";
import { reportEncoding } from "../../project/disk.ts";
import { formatOf, isSourceName } from "../../project/sources.ts";
import { paramOf } from "../../site/page.ts";
import type { Page } from "../../site/site.ts";
import { type PageText, splitPage } from "../../text/front_matter.ts";
import { hash } from "../../text/hash.ts";
import { extensionOf } from "../../text/paths.ts";
import type { ShortcodeTemplates } from "../jobs/hooks.ts";
import { queries } from "../jobs/queries.ts";
import { distrust } from "../jobs/query_store.ts";
import type { PageDocument, Rendering } from "../jobs/rendering.ts";
import { scopeOf } from "../jobs/roles.ts";
import { transformed } from "./transforms.ts";
import { documentOfTSX, isInTSX } from "./tsx_document.ts";

const EMPTY: PageDocument = { blocks: [], macros: {}, diagnostics: [], body: "" };
/** What a page's own templates see of it. */
const UNFINISHED: PageDocument = { ...EMPTY };

export function documentOf(page: Page, rendering: Rendering): PageDocument {
  rendering.ask(queries.source, page.id);
  const document = isInTSX(page) ? documentOfTSX(page, rendering) ?? EMPTY : parsedOnce(page, rendering);
  dependOn(document, rendering);
  return document;
}

/** Takes over what the reading of a document has asked, and has had to say. */
export function dependOn(
  document: Pick<PageDocument, "reads" | "diagnostics" | "wants" | "assets">,
  rendering: Rendering,
): void {
  const { reads, diagnostics, assets } = rendering;
  for (const job of document.wants ?? []) rendering.want(job);
  for (const asset of document.assets ?? []) assets.add(asset);
  for (const [key, fingerprint] of document.reads ?? []) reads.set(key, fingerprint);
  if (document.diagnostics.length && !diagnostics.includes(document.diagnostics[0])) {
    for (const diagnostic of document.diagnostics) diagnostics.push(diagnostic);
  }
}

export function isBeingRead(page: Page, { ownDocuments }: Rendering): boolean {
  return ownDocuments.get(page) === UNFINISHED;
}

/** How a page's Markdown is read. */
export function readingOf(
  page: Page,
  rendering: Rendering,
  templates: Templates | undefined = templatesOf(page, rendering),
): Reading {
  const dialect = withPatterns(page.language.settings.dialect, page.fields.patterns);
  return {
    dialect: asksForMath((key) => paramOf(page, key)) ? withMath(dialect) : dialect,
    grammar: rendering.renderer.plugins.grammar,
    shortcodes: rendering.renderer.registry.shortcodeNames,
    templates,
  };
}

function templatesOf(page: Page, rendering: Rendering): ShortcodeTemplates | undefined {
  const plugin = rendering.renderer.plugins.active.find(({ shortcodeTemplates }) => shortcodeTemplates);
  return plugin?.shortcodeTemplates?.(scopeOf(page, rendering));
}

function parsedOnce(page: Page, rendering: Rendering): PageDocument {
  const { ownDocuments, documents, renderer: { recentDocuments } } = rendering;
  const known = ownDocuments.get(page) ?? documents.get(page);
  if (known) return known;
  const templates = templatesOf(page, rendering);
  const waits = rendering.pending.length;
  const runsCode = page.source?.format?.isCode;
  if (templates || runsCode) ownDocuments.set(page, UNFINISHED);
  // What `transform` hooks see of other pages is kept apart from what they have made of them.
  const { scratch } = rendering.renderer;
  const kept = rendering.isTransforming
    ? scratch.get(`parsed ${page.id}`) as PageDocument
    : recentDocuments.get(page);
  const document = kept ?? parseSource(page, rendering, templates);
  // One that code has made, or that was read without something still being loaded, does not outlast this try.
  if (runsCode || rendering.pending.length > waits) ownDocuments.set(page, document);
  else if (templates?.firstLine !== undefined) {
    const typedBlocks = document.isTransformed || rendering.isTransforming
      ? 0
      : countBefore(templates.firstLine, document.blocks);
    ownDocuments.set(page, { ...document, typedBlocks });
    return ownDocuments.get(page)!;
  } else if (rendering.isTransforming) {
    ownDocuments.set(page, document);
    scratch.set(`parsed ${page.id}`, document);
  } else {
    ownDocuments.delete(page);
    documents.set(page, document);
    recentDocuments.set(page, document);
  }
  return document;
}

/** How many blocks surely end before a line. The last that starts before it may not. */
function countBefore(end: number, blocks: readonly Block[]): number {
  const reached = blocks.findIndex(({ type, line }) => line >= end || type === "footnotes");
  return Math.max(0, (reached < 0 ? blocks.length : reached) - 1);
}

function parseSource(page: Page, rendering: Rendering, templates?: Templates): PageDocument {
  const { source, fields } = page;
  const { disk } = rendering.renderer;
  if (!source) return EMPTY;
  const diagnostics: Diagnostic[] = [];
  const reads = new Map<string, string>();
  const report = (diagnostic: Diagnostic): void => {
    diagnostics.push({ ...diagnostic, file: diagnostic.file ?? source.file });
  };
  const reading = readingOf(page, rendering, templates);
  const { extensions } = reading.grammar;
  const include = includesOf(page, rendering, reads, report);
  const blocksOf = (passage: Passage): readonly Block[] => {
    const dialect = extensions.reduce(
      (usual, each) => each.dialect?.(usual, passage.text) ?? usual,
      reading.dialect,
    );
    const parsed = parsePassage(passage, { ...reading, dialect, include });
    parsed.diagnostics.forEach(report);
    return parsed.blocks;
  };
  const read = source.format
    ? undefined
    : rendering.renderer.plugins.entry("formats", extensionOf(source.path));
  const parsed = attempt(source.file, report, () => {
    const text = source.text ?? disk!.decode(source.file).text;
    // The file has changed since the site was read. If that is undone, its digest will not tell the next build.
    if (source.text === undefined && hash(text) !== source.outline.hash) {
      distrust(reads, queries.source, page.id);
    }
    if (read) return { body: text };
    const format = markupOf(source.path, rendering);
    const split = source.adapter ? { body: text, line: 1, macros: {} } : splitPage(text);
    const { line, macros } = split;
    // It is published as it stands in the Markdown format.
    const body = extensions.reduce((text, each) => each.preprocess?.(text) ?? text, split.body);
    const parser = rendering.provided("parsers", format ?? "");
    const blocks = parser?.blocks?.({ text: body, line }, blocksOf, scopeOf(page, rendering)) ??
      blocksOf(passageOf(split, fields.markup ?? format, rendering));
    return { body, macros, blocks };
  });
  const document = { ...EMPTY, ...parsed, diagnostics, reads };
  if (!parsed) return document;
  // What a format has to say was reported when the site was read.
  return transformed(
    document,
    page,
    rendering,
    read && (() => read(parsed.body, { file: source.file, report() {} }).blocks),
  );
}

/** Finds the files that a page includes, and notes in `reads` what it has asked for that. */
export function includesOf(
  page: Page,
  rendering: Rendering,
  reads: Map<string, string>,
  report: Report,
): Reading["include"] {
  const { answers } = rendering.renderer;
  return (name, from) => {
    for (const file of answers.ask(reads, queries.files, [page.id, name, from ?? ""])) {
      const decoded = answers.ask(reads, queries.text, [file]);
      if (decoded === null) throw new SourceError(`${file} is too large to include, or cannot be read`);
      if (!decoded) continue;
      reportEncoding(file, decoded.legacyLine, report);
      const format = markupOf(file, rendering);
      if (!format) return { file, text: decoded.text, line: 1 };
      const isHeldBack = format === "html" && !page.language.settings.dialect.rawHTML;
      return { file, ...passageOf(splitPage(decoded.text), isHeldBack ? "markdown" : format, rendering) };
    }
  };
}

function passageOf(
  { head, body, line }: PageText,
  markup: string | undefined,
  rendering: Rendering,
): Passage {
  const parser = rendering.provided("parsers", markup ?? "");
  const isLoading = !parser && rendering.renderer.plugins.has("parsers", markup ?? "");
  const syntax = isLoading ? () => [] : parser?.syntax?.(head);
  return { text: body, line, isHTML: markup?.startsWith("htm"), syntax };
}

/** "markdown", "html" or the ending of a plugin's format. Undefined for a file that is no page. */
function markupOf(path: string, { renderer }: Rendering): string | undefined {
  if (!isSourceName(path, renderer.site.main.language.settings)) return undefined;
  return formatOf(path) ?? [extensionOf(path)].find((ending) => renderer.plugins.has("parsers", ending));
}
