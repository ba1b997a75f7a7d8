/** What a page in TSX says, for its summary, its contents and its length. Only rendering it shows that. */
import type { Block } from "../../markdown/tree.ts";
import { textOfBlocks } from "../../markdown/walk.ts";
import { isTSXPage } from "../../project/content/code_files.ts";
import type { Page } from "../../site/site.ts";
import { anchorsIn, isDocument, textOfHTML } from "../../text/html.ts";
import type { OnThread, PageDocument, Rendering } from "../jobs/rendering.ts";
import type { Loader } from "../jobs/roles.ts";

/** What the keys of these documents start with, among a renderer's loads. */
export const TSX_DOCUMENT = "document ";

const NO_PROSE = /<(head|script|style|svg|template|nav|button|select)[\s>][^]*?<\/\1>/gi;
/** The tags that part two texts. Each piece then starts with one. */
const BOUNDARY =
  /(?=<\/?(?:p|h[1-6]|li|d[dlt]|t[dhr]|div|pre|section|article|aside|header|footer|main|blockquote|figcaption|summary)[\s>])/i;

export function isInTSX({ source }: Page): boolean {
  return source !== undefined && isTSXPage(source.path);
}

/**
 * The page's headings and paragraphs, as plain text. Undefined until they are known. While they are being found no
 * TSX page has any, so a page can list its own headings or the summaries of all pages.
 */
export function documentOfTSX(
  page: Page,
  rendering: Loader & OnThread & Pick<Rendering, "isProbe">,
): PageDocument | undefined {
  if (rendering.isProbe) return undefined;
  return rendering.need(TSX_DOCUMENT + page.id, async () => {
    const { html, reads } = await rendering.renderer.probe(page);
    const blocks = html.replace(NO_PROSE, "").split(BOUNDARY).flatMap((piece) => blockOf(piece) ?? []);
    const isWhole = isDocument(html);
    return { blocks, body: blocks.map(markdownOf).join("\n\n"), macros: {}, diagnostics: [], reads, isWhole };
  });
}

function blockOf(piece: string): Block | undefined {
  // JSX leaves no space between two links.
  const spaced = piece.replace(/<br\b|(?<=<\/a>)<a\b/gi, " $&").replace(/<!doctype[^>]*>/i, "");
  const text = textOfHTML(spaced).replace(/\s+/g, " ").trim();
  if (!text) return undefined;
  const children = [{ type: "text", text } as const];
  const [tag, level] = /^<h([1-6])[^>]*>/i.exec(piece) ?? [];
  return tag
    ? { type: "heading", line: 1, level: Number(level), id: anchorsIn(tag).at(0), children }
    : { type: "paragraph", line: 1, children };
}

function markdownOf(block: Block): string {
  const text = textOfBlocks([block]).replace(/[\\`*_[\]<]|^[#>+-]/g, "\\$&");
  return block.type === "heading" ? `${"#".repeat(block.level)} ${text}` : text;
}
