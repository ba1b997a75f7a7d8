/**
 * Indexes pages that only mark their text, as the theme's do, in about half the time that Pagefind takes. It is
 * left the words, each once. A test holds the result against Pagefind's own.
 */
import { remember } from "../../text/memo.ts";
import { fragmentPath } from "./index_files.ts";
import { FIELDS, type NewPart, pack } from "./index_format.ts";
import { type PageText, readPageText, splitWords } from "./page_text.ts";
import type { Batch } from "./pagefind.ts";
import { chunkOf } from "./postings.ts";
import { lookUp } from "./vocabulary.ts";

/**
 * @param names What to call the fragment of each of the batch's pages.
 * @returns Undefined when Pagefind has to read the pages itself after all.
 */
export async function indexPlainPages(
  { language, pages }: Batch,
  names: readonly string[],
): Promise<NewPart | undefined> {
  const vocabulary = new Map<string, number>();
  const nextNumber = (): number => vocabulary.size;
  const numberOf = (word: string): number => remember(vocabulary, word, nextNumber);
  const numbered = pages.map(({ url, html }, index) => {
    const text = readPageText(html());
    // Unlike Pagefind, this does not find a page by its picture's address, and takes `a.b` in a title for a word too.
    const fields = FIELDS.map((name) =>
      name === "image" ? [] : splitWords(text.fields[name] ?? "").map(numberOf)
    );
    const words = new Uint32Array(text.words.map(numberOf));
    return { name: names[index], fragment: fragmentOf(url, text), words, headings: text.headings, fields };
  });

  const { uses, made } = await lookUp([...vocabulary.keys()], language) ?? {};
  if (!uses || !made?.part) return undefined;
  // Pagefind leaves out a page that no search could find.
  const found = numbered.filter(({ words }) => words.some((word) => uses[word].length));
  const files = new Map([
    ...[...made.files].filter(([path]) => !path.includes(".pf_")),
    ...found.map(({ name, fragment }) => [fragmentPath(name), fragment] as const),
  ]);
  const part = {
    version: made.part.version,
    pages: found.map(({ name, words }) => [name, words.length] as const),
    fields: FIELDS,
    // A copy, since the result is a view of a buffer up to twice its size.
    chunks: [chunkOf(found, uses).slice()],
  };
  return { part, entry: made.entry, files };
}

function fragmentOf(url: string, { words, fields, anchors }: PageText): Uint8Array {
  const fragment = {
    url,
    content: words.join(" "),
    word_count: words.length,
    filters: {},
    meta: fields,
    anchors,
  };
  return pack(new TextEncoder().encode(JSON.stringify(fragment)));
}
