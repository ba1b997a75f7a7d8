/**
 * Makes one index of several. Pagefind can only index all pages at once, mostly on one core. With this, batches are
 * indexed side by side, and after an edit only the pages that changed.
 */
import { hash } from "../../text/hash.ts";
import { remember } from "../../text/memo.ts";
import { comparePaths } from "../../text/paths.ts";
import { encode, Reader, Writer } from "./cbor.ts";
import { chunkPath, FIELDS, type IndexPart, metaPath, pack, writeMeta } from "./index_format.ts";

interface Merged {
  /** The name of the meta file. */
  readonly name: string;
  readonly pageCount: number;
  /** How to make each file. Its name has the digest of its content, so one that is there already can stay. */
  readonly files: ReadonlyMap<string, () => Uint8Array>;
}

/** What a part's numbers are in the merged index. A page that has none is left out. */
interface Numbering {
  readonly pages: readonly (number | undefined)[];
  readonly fields: readonly number[];
}

/** Where a part has a word's postings. */
interface Occurrence {
  readonly chunk: Uint8Array;
  readonly offset: number;
  readonly numbering: Numbering;
}

/** Where a page's positions are. They stay in their chunk, since a common word has one of these for every page. */
interface Posting {
  readonly page: number;
  readonly occurrence: Occurrence;
  readonly offset: number;
}

/** A search loads a chunk for each word. This is about the size of Pagefind's own. */
const CHUNK_BYTES = 50_000;

/**
 * The result depends on the pages alone, and not on which parts they came in.
 *
 * @param names Those of the pages' fragments, in order. One that no part has is passed over.
 */
export function mergeParts(parts: readonly IndexPart[], names: readonly string[], language: string): Merged {
  const wordCounts = new Map(parts.flatMap(({ pages }) => pages));
  const pages = names.filter((name) => wordCounts.has(name)).map((name) =>
    [name, wordCounts.get(name)!] as const
  );
  const words = findWords(parts, new Map(pages.map(([name], number) => [name, number])));

  const files = new Map<string, () => Uint8Array>();
  const add = (pathOf: (name: string) => string, bytes: Uint8Array): string => {
    const name = `${language}_${hash(bytes)}`;
    files.set(pathOf(name), () => pack(bytes));
    return name;
  };
  const chunks = Array.from(
    inChunks(words),
    (chunk) => [chunk[0][0], chunk.at(-1)![0], add(chunkPath, encode([chunk.map(([, bytes]) => bytes)]))],
  );
  const name = add(metaPath, writeMeta({ version: parts[0].version, pages, fields: FIELDS }, chunks));
  return { name, pageCount: pages.length, files };
}

/** @param unclaimed The pages' numbers. Of the parts that have a page, the first takes it. */
function findWords(parts: readonly IndexPart[], unclaimed: Map<string, number>): Map<string, Occurrence[]> {
  const words = new Map<string, Occurrence[]>();
  for (const part of parts) {
    const pages = part.pages.map(([name]) => unclaimed.get(name));
    for (const [name] of part.pages) unclaimed.delete(name);
    const numbering = {
      pages,
      fields: part.fields.map((field) => FIELDS.findIndex((name) => name === field)),
    };
    for (const chunk of part.chunks) {
      const reader = new Reader(chunk);
      reader.number();
      reader.list(() => {
        reader.number();
        remember(words, reader.text(), () => []).push({ chunk, offset: reader.offset, numbering });
        reader.raw();
        reader.raw();
      });
    }
  }
  return words;
}

function* inChunks(words: ReadonlyMap<string, Occurrence[]>): Generator<[word: string, bytes: Uint8Array][]> {
  let chunk: [string, Uint8Array][] = [];
  let size = 0;
  for (const word of [...words.keys()].sort(byCodePoint)) {
    const bytes = mergeWord(word, words.get(word)!);
    if (!bytes) continue;
    chunk.push([word, bytes]);
    size += bytes.length;
    if (size < CHUNK_BYTES) continue;
    yield chunk;
    [chunk, size] = [[], 0];
  }
  if (chunk.length) yield chunk;
}

/** Undefined for a word that no page has any more. */
function mergeWord(word: string, occurrences: readonly Occurrence[]): Uint8Array | undefined {
  const plain: Posting[] = [];
  const accented = new Map<string, Posting[]>();
  for (const occurrence of occurrences) {
    const reader = new Reader(occurrence.chunk, occurrence.offset);
    readPostings(reader, occurrence, plain);
    reader.list(() => {
      reader.number();
      readPostings(reader, occurrence, remember(accented, reader.text(), () => []));
    });
  }
  const spellings = [...accented].filter(([, postings]) => postings.length)
    .sort(([a], [b]) => comparePaths(a, b)).map(([spelling, postings]) => [spelling, inOrder(postings)]);
  return plain.length || spellings.length ? encode([word, inOrder(plain), spellings]) : undefined;
}

function readPostings(reader: Reader, occurrence: Occurrence, into: Posting[]): void {
  for (let count = reader.number(), own = 0; count > 0; count--) {
    reader.number();
    const page = occurrence.numbering.pages[own += reader.number()];
    if (page !== undefined) into.push({ page, occurrence, offset: reader.offset });
    reader.raw();
    reader.raw();
  }
}

function inOrder(postings: Posting[]): Uint8Array {
  const writer = new Writer();
  writer.startList(postings.length);
  let lastPage = 0;
  for (const { page, occurrence: { chunk, numbering }, offset } of postings.sort((a, b) => a.page - b.page)) {
    const reader = new Reader(chunk, offset);
    // Among the positions in fields, a negative number names the field of those that follow.
    const renumbered = (number: number): number => number < 0 ? -1 - numbering.fields[-1 - number] : number;
    writer.write([page - lastPage, reader.raw(), reader.list(() => renumbered(reader.number()))]);
    lastPage = page;
  }
  return writer.bytes;
}

/** Rust's order, in which the script looks for a word's chunk. */
function byCodePoint(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}
