/** Makes the index of one language on one host, with as little of Pagefind's work as will do. */
import { mayReachOwnCode, VERSION } from "../../own_files.ts";
import { hash } from "../../text/hash.ts";
import { Thread } from "../../thread.ts";
import { type BatchRequest, indexBatch } from "./batches.ts";
import { ENTRY, type Entry, entryIn, fragmentPath } from "./index_files.ts";
import type { NewPart } from "./index_format.ts";
import { type IndexFiles, PAGEFIND } from "./pagefind.ts";
import type { Searchable } from "./searchable.ts";

export interface SearchPage extends Searchable {
  /** The folder of the output that its host serves. */
  readonly host: string;
  /** From the host's root. */
  readonly url: string;
  /** The system's path of the finished page. */
  readonly file: string;
}

/** The sound index that a host has from the last build. */
export interface FormerIndex {
  /** In the index's folder. */
  readonly paths: ReadonlySet<string>;
  read(path: string): Uint8Array;
}

export interface LanguageIndex {
  /** Unset when its pages have no words. */
  readonly entry?: Entry;
  readonly made: IndexFiles;
  /** The files of the former index that are a part of this one. */
  readonly kept: readonly string[];
}

/** Each run of Pagefind has a cost of its own. A language with no more pages than this is indexed in one. */
const BATCH_SIZE = 400;
/** This many repay the start of a thread. */
const PAGES_PER_THREAD = 1000;
/** V8 lets garbage pile up in step with a heap's size, so a thread that holds more pages than this takes no batches. */
const MOST_PAGES_HERE = 10_000;
/** Each holds a batch and its index in memory, and so does its Pagefind. */
const MOST_THREADS = Math.min(navigator.hardwareConcurrency, 4);

/** It changes with all that the fragment is made from, so that no browser keeps a stale one. */
function fragmentNameOf({ language, url, digest }: SearchPage): string {
  return `${language}_${hash(`${VERSION} ${PAGEFIND} ${url} ${digest}`)}`;
}

/**
 * @param pages All of one host and language, in order.
 * @throws {Error} When Pagefind fails, or it is called off.
 */
export async function indexLanguage(
  pages: readonly SearchPage[],
  former: FormerIndex,
  signal?: AbortSignal,
): Promise<LanguageIndex> {
  const [{ language }] = pages;
  // Filters and sort keys cannot be merged.
  if (pages.length <= BATCH_SIZE || pages.some(({ isCustom }) => isCustom)) {
    const { files } = await indexBatch(requestOf(pages));
    return { entry: entryIn(files.get(ENTRY)!, language), made: files, kept: [] };
  }

  const [{ readPart }, { mergeParts }] = await Promise.all([
    import("./index_format.ts"),
    import("./merge.ts"),
  ]);
  const before = former.paths.has(ENTRY) ? entryIn(former.read(ENTRY), language) : undefined;
  const missing = pages.filter((page) => !former.paths.has(fragmentPath(fragmentNameOf(page))));
  const fresh = await indexInParts(missing, signal);
  const parts = [
    ...fresh.flatMap(({ part }) => part ?? []),
    ...before ? [readPart(before, former.read)] : [],
  ];
  const made = new Map(fresh.flatMap(({ files }) => [...files]));
  const names = pages.map(fragmentNameOf);
  const merged = parts.length ? mergeParts(parts, names, language) : undefined;
  if (!merged?.pageCount) return { made, kept: [] };

  for (const [path, pack] of merged.files) if (!former.paths.has(path)) made.set(path, pack());
  const wasm = before?.wasm ?? fresh.find(({ entry }) => entry)?.entry?.wasm ?? null;
  const all = [...names.map(fragmentPath), ...merged.files.keys(), `wasm.${wasm}.pagefind`];
  return {
    entry: { hash: merged.name, wasm, page_count: merged.pageCount },
    made,
    kept: all.filter((path) => !made.has(path) && former.paths.has(path)),
  };
}

/** This thread takes batches too if it can, so that it never waits for the others to start. */
async function indexInParts(
  pages: readonly SearchPage[],
  signal?: AbortSignal,
): Promise<NewPart[]> {
  const count = mayReachOwnCode()
    ? Math.min(MOST_THREADS, 1 + Math.floor(pages.length / PAGES_PER_THREAD))
    : 1;
  const worksHere = pages.length <= MOST_PAGES_HERE || count === 1;
  const size = Math.min(Math.ceil(pages.length / count), BATCH_SIZE);
  const requests: BatchRequest[] = [];
  for (let start = 0; start < pages.length; start += size) {
    const batch = pages.slice(start, start + size);
    requests.push({ ...requestOf(batch), names: batch.map(fragmentNameOf) });
  }
  const parts: NewPart[] = [];
  using threads = new DisposableStack();
  const work = async (thread?: Thread<BatchRequest, NewPart>): Promise<void> => {
    for (let request; (request = requests.shift());) {
      signal?.throwIfAborted();
      const part = await thread?.ask(request);
      // Another batch has failed, or it has all been called off.
      if (threads.disposed) return;
      // What a thread has failed at is done here, which tells why.
      parts.push(part ?? await indexBatch(request));
    }
  };
  await Promise.all(Array.from({ length: count }, (_, index) => {
    const isHere = worksHere && index === count - 1;
    return work(isHere ? undefined : threads.use(new Thread(new URL("./worker.ts", import.meta.url))));
  }));
  return parts;
}

function requestOf(pages: readonly SearchPage[]): BatchRequest {
  return { language: pages[0].language, pages: pages.map(({ url, file }) => ({ url, file })) };
}
