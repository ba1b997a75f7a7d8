import type { Diagnostic } from "../diagnostic.ts";
import type { Shared } from "./context.ts";
import { Footnotes } from "./footnotes.ts";
import { HeadingIds } from "./heading_ids.ts";
import { readPassage } from "./passage.ts";
import type { Passage, Reading } from "./reading.ts";
import type { Document } from "./tree.ts";

const TYPED_ID = /^#.*\{#([^\s{}]+)(?:[ \t][^{}\n]*)?\}[ \t]*$/gm;

/** Reads a text as a document of its own: with its own ids, link definitions and footnotes. */
export function parsePassage(passage: Passage, reading: Reading): Pick<Document, "blocks" | "diagnostics"> {
  const shared: Shared = {
    links: Object.create(null),
    footnotes: new Footnotes(),
    unusedFootnotes: new Set(),
    ids: new HeadingIds(),
    calls: [],
    depth: 0,
  };
  if (reading.dialect.headingAttributes && passage.text.includes("{#")) {
    for (const [, id] of passage.text.matchAll(TYPED_ID)) shared.ids.reserve(id);
  }
  const diagnostics: Diagnostic[] = [];
  const included = { count: 0, length: 0 };
  const blocks = readPassage(passage, { ...reading, shared, diagnostics, files: [], depth: 0, included });
  const footnotes = shared.footnotes.close(passage.line);
  return { blocks: blocks.concat(footnotes), diagnostics: diagnostics.concat([...shared.unusedFootnotes]) };
}
