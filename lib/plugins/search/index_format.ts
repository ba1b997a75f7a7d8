/**
 * Pagefind's files, as its browser script reads them. Each is gzipped, after a signature.
 *
 * | File | Holds, as CBOR |
 * |---|---|
 * | `pagefind.NAME.pf_meta` | version, [fragment, words, group][], [first word, last word, chunk][], filters, sorts, fields |
 * | `index/NAME.pf_index` | [word, postings, [spelling with accents, postings][]][] |
 *
 * A posting is [page's number less the one before, positions, positions in fields]. A page's text is the JSON
 * of `fragment/NAME.pf_fragment`. The format is not documented, so a test holds it against Pagefind's own.
 */
import { gunzipSync, gzipSync } from "node:zlib";
import { encode, Reader, type Value } from "./cbor.ts";
import { ENTRY, type Entry, entryIn, fragmentPath } from "./index_files.ts";
import type { Batch, IndexFiles } from "./pagefind.ts";

/** The words of some pages of one language. */
export interface IndexPart {
  readonly version: string;
  /** By their numbers: the name of each one's fragment, and its count of words. */
  readonly pages: readonly (readonly [name: string, words: number])[];
  readonly fields: readonly string[];
  readonly chunks: readonly Uint8Array[];
}

/** A part that has just been made, with the files that are published beside the merged index. */
export interface NewPart {
  /** These two are unset when its pages have no words. */
  readonly part?: IndexPart;
  readonly entry?: Entry;
  readonly files: IndexFiles;
}

/** All that Pagefind finds by itself. */
export const FIELDS = ["image", "image_alt", "title"] as const;

const SIGNATURE = new TextEncoder().encode("pagefind_dcd");
/** Positions hardly compress, and the best level takes five times as long for 1% less. */
const LEVEL = 4;

export function unpack(stored: Uint8Array): Uint8Array {
  const { buffer, byteOffset, length } = gunzipSync(stored);
  return new Uint8Array(buffer, byteOffset + SIGNATURE.length, length - SIGNATURE.length);
}

export function pack(bytes: Uint8Array): Uint8Array {
  const signed = new Uint8Array(SIGNATURE.length + bytes.length);
  signed.set(SIGNATURE);
  signed.set(bytes, SIGNATURE.length);
  // Most files are small, and the compressor's usual tables would take longer to clear than they do to pack.
  const small = signed.length < 1 << 14 ? { windowBits: 14, memLevel: 5, chunkSize: 1 << 12 } : undefined;
  // A copy, since the result is a view of a larger buffer.
  return new Uint8Array(gzipSync(signed, { level: LEVEL, ...small }));
}

export const metaPath = (name: string): string => `pagefind.${name}.pf_meta`;
export const chunkPath = (name: string): string => `index/${name}.pf_index`;

export function readPart({ hash }: Entry, read: (path: string) => Uint8Array): IndexPart {
  const meta = new Reader(unpack(read(metaPath(hash))));
  meta.number();
  const version = meta.text();
  const pages = meta.list(() => {
    meta.number();
    const page = [meta.text(), meta.number()] as const;
    // Pagefind puts fragments into groups only when it is asked to.
    meta.raw();
    return page;
  });
  const chunks = meta.list(() => unpack(read(chunkPath(meta.list(() => meta.text())[2]))));
  // The filters and the sort keys, which a part that is merged does not have.
  meta.raw();
  meta.raw();
  return { version, pages, chunks, fields: meta.list(() => meta.text()) };
}

export function writeMeta({ version, pages, fields }: Omit<IndexPart, "chunks">, chunks: Value): Uint8Array {
  return encode([version, pages.map((page) => [...page, ""]), chunks, [], [], fields]);
}

/** @param names What to call the fragment of each of the batch's pages. */
export function toPart(made: IndexFiles, { language, pages }: Batch, names: readonly string[]): NewPart {
  const files = new Map([...made].filter(([path]) => !path.includes(".pf_")));
  const entry = entryIn(made.get(ENTRY)!, language);
  // Pagefind makes no index of pages without a word.
  if (!entry) return { files };
  const nameAt = new Map(pages.map(({ url }, index) => [url, names[index]]));
  const part = readPart(entry, (path) => made.get(path)!);
  const renamed = part.pages.map(([own, words]) => {
    const fragment = made.get(fragmentPath(own))!;
    const name = nameAt.get(JSON.parse(new TextDecoder().decode(unpack(fragment))).url)!;
    files.set(fragmentPath(name), fragment);
    return [name, words] as const;
  });
  return { part: { ...part, pages: renamed }, entry, files };
}
