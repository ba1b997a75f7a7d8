/** What a page in TSX says, for its summary, its contents and its length. Only rendering it shows that. */
import type { Block } from "../../markdown/tree.ts";
import { textOfBlocks } from "../../markdown/walk.ts";
import { isTSXPage } from "../../project/content/code_files.ts";
import type { Page } from "../../site/site.ts";
import { isDocument, textOfHTML } from "../../text/html.ts";
import { closedElementsIn, withEdits } from "../../text/html_elements.ts";
import { attributeOf, type Token, tokensOf } from "../../text/html_tokens.ts";
import type { OnThread, PageDocument, Rendering } from "../jobs/rendering.ts";
import type { Loader } from "../jobs/roles.ts";

/** What the keys of these documents start with, among a renderer's loads. */
export const TSX_DOCUMENT = "document ";

const NO_PROSE = /^(head|script|style|svg|template|nav|button|select)$/;
/** The tags that part two texts. */
const BOUNDARY =
  /^(p|h[1-6]|li|d[dlt]|t[dhr]|div|pre|section|article|aside|header|footer|main|blockquote|figcaption|summary)$/;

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
    const blocks = blocksOf(withEdits(html, closedElementsIn(html, NO_PROSE)));
    const isWhole = isDocument(html);
    return { blocks, body: blocks.map(markdownOf).join("\n\n"), macros: {}, diagnostics: [], reads, isWhole };
  });
}

function blocksOf(html: string): Block[] {
  const tags = tokensOf(html).filter(({ name }) => BOUNDARY.test(name));
  return [undefined, ...tags].flatMap((tag, index) =>
    blockOf(tag, html.slice(tag?.end, tags[index]?.start)) ?? []
  );
}

/** @param tag The one that the piece follows. */
function blockOf(tag: Token | undefined, piece: string): Block | undefined {
  // JSX leaves no space between two links.
  const isParting = ({ name, start }: Token): boolean =>
    name === "br" || (name === "a" && piece.endsWith("</a>", start));
  const text = textOfHTML(piece, isParting).replace(/\s+/g, " ").trim();
  if (!text) return undefined;
  const children = [{ type: "text", text } as const];
  return tag?.type === "open" && /^h\d$/.test(tag.name)
    ? { type: "heading", line: 1, level: Number(tag.name[1]), id: attributeOf(tag, "id"), children }
    : { type: "paragraph", line: 1, children };
}

function markdownOf(block: Block): string {
  const text = textOfBlocks([block]).replace(/[\\`*_[\]<]|^[#>+-]/g, "\\$&");
  return block.type === "heading" ? `${"#".repeat(block.level)} ${text}` : text;
}
