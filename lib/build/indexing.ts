/** Which pages are searchable, and their index for each host. */
import { buildIndex } from "../output/search.ts";
import type { Receipt } from "../render/jobs.ts";
import type { Site } from "../site/site.ts";
import { hash } from "../text/hash.ts";

/** Empty when no page is searchable. */
export function searchStamp(receipts: ReadonlyMap<string, Receipt>): string {
  const pages = searchable(receipts).map((path) => `${path} ${receipts.get(path)!.hash}`);
  return pages.length ? hash(pages.sort().join("\n")) : "";
}

/** The index's files by their paths in the output; undefined when it was called off. */
export async function indexPages(
  receipts: ReadonlyMap<string, Receipt>,
  { editions }: Site,
  output: string,
  isCalledOff: () => boolean,
): Promise<[string, Uint8Array][] | undefined> {
  const all = searchable(receipts), files: [string, Uint8Array][] = [];
  for (const host of new Set(editions.map(({ language }) => language.folder))) {
    const pages = all.filter((path) => path.startsWith(host)).map((path) => path.slice(host.length));
    const index = pages.length ? await buildIndex(`${output}/${host}`, pages, isCalledOff) : [];
    if (!index) return undefined;
    for (const [path, bytes] of index) if (!receipts.has(host + path)) files.push([host + path, bytes]);
  }
  return files;
}

function searchable(receipts: ReadonlyMap<string, Receipt>): string[] {
  return [...receipts.keys()].filter((path) => receipts.get(path)!.isSearchable);
}

/** Whether a path of the output is in the folder of a host's index. */
export function isInIndex(path: string): boolean {
  return path.includes("pagefind/") && /^([\w-]+\/)?pagefind\//.test(path);
}
