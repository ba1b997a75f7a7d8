/** Markdown and code that a template has rendered, with the page's settings and components. */
import { SourceError } from "../../diagnostic.ts";
import { parsePassage } from "../../markdown/parse.ts";
import { piecesOf } from "../../markdown/passage.ts";
import type { Call, Piece } from "../../markdown/shortcodes/calls.ts";
import { isWrittenMarkdown, renumber, type WrittenMarkdown } from "../../markdown/shortcodes/written.ts";
import type { Block } from "../../markdown/tree.ts";
import type { Scope } from "../../render/jobs/rendering.ts";
import { includesOf, readingOf } from "../../render/prose/documents.ts";
import { provide, renderBlocks, renderTight } from "../../render/prose/tree.ts";
import { toHTML } from "../../template/html.ts";
import { countLineBreaks } from "../../text/words.ts";
import { CallError } from "./go/template/errors.ts";
import { sessionOf } from "./run.ts";

/**
 * @param display "inline" leaves out the tags of a lone paragraph.
 * @param hasCalls False when all that looks like a call in the text has been answered or was escaped.
 */
export function renderMarkdown(
  text: string,
  display: "inline" | "block",
  call: Call,
  scope: Scope,
  hasCalls = true,
): string {
  const { page, rendering, file } = scope;
  const report = (diagnostic: SourceError["diagnostic"]): void =>
    void rendering.diagnostics.push({ ...diagnostic, file: diagnostic.file ?? file });
  const usual = readingOf(page, rendering);
  const reading = {
    ...usual,
    dialect: hasCalls ? usual.dialect : { ...usual.dialect, shortcodes: false },
    include: includesOf(page, rendering, rendering.reads, report),
  };
  const typedLine = lineOf(text, call);
  const { blocks, diagnostics } = parsePassage({ text, line: typedLine ?? call.line }, reading);
  const onCall = typedLine ? undefined : () => call.line;
  renumber(diagnostics, onCall).forEach(report);
  return htmlOf(renumber(blocks, onCall), call, scope, display);
}

/** The line on which a text starts, if it is a part of the call's own. */
function lineOf(text: string, { typedInner, line, innerOffset }: Call): number | undefined {
  const offset = typedInner?.indexOf(text) ?? -1;
  return offset < 0 ? undefined : line + innerOffset + countLineBreaks(typedInner!, offset);
}

/** A page's text with its `{{% %}}` calls answered, and its others held, for another page to take in. */
export function withShortcodes(text: string, line: number, scope: Scope, at: Call): string {
  const reading = readingOf(scope.page, scope.rendering);
  const { held } = sessionOf(scope.rendering);
  const textOf = (piece: Piece | WrittenMarkdown): string => {
    if (typeof piece === "string") return piece;
    if (isWrittenMarkdown(piece)) return piece.markdown.map(textOf).join("");
    return isValue(piece) && !piece.write
      ? renderValue(piece, scope)
      : held.hold({ ...piece, line: at.line, innerOffset: 0 });
  };
  return reading.templates!.apply(piecesOf(text, line, reading)).map(textOf).join("");
}

/** Their text may be part of an address or of code, so a template gets the text itself. */
export function isValue({ name }: Call): boolean {
  return /^(ref|relref|param|siteparam)$/i.test(name);
}

/** What a built-in shortcode such as `ref` says. */
export function renderValue(call: Call, scope: Scope): string {
  const { name, args, params, line } = call;
  return htmlOf([{ type: "shortcode", name, args, params, line, blocks: [] }], call, scope).trim();
}

export function htmlOf(blocks: readonly Block[], { line }: Call, scope: Scope, display = "block"): string {
  return toHTML(provide(scope, line, (display === "inline" ? renderTight : renderBlocks)(blocks, scope)));
}

/** Makes a text's fault that of the template which asked for it. */
export function asCall<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof SourceError ? new CallError(error.diagnostic.message) : error;
  }
}
