/** The search index, which Pagefind makes from finished pages. */
import type * as Pagefind from "npm:pagefind@1.6.0";
import { messageOf, SourceError } from "../diagnostic.ts";
import { comparePaths } from "../text/paths.ts";
import { encodePath } from "../text/urls.ts";

// Not a literal in `import()`, so that Deno fetches it only for a site that has search.
const PAGEFIND = "npm:pagefind@1.6.0";
/** Pagefind's own interfaces, which the theme does not use. */
const UNUSED = /^pagefind-(ui|modular-ui|component-ui|highlight)\./;
const NOT_TEXT = [".g-diagram", ".g-board", ".g-game-replay", ".footnote-ref", ".footnote-backref"];

/** Pagefind's service is one for the process, and closing it would end another build's indexing. */
let users = 0;

async function withIndex<T>(use: (index: Pagefind.PagefindIndex) => Promise<T>): Promise<T> {
  const pagefind: typeof Pagefind = await import(PAGEFIND);
  users++;
  try {
    const { index, errors } = await pagefind.createIndex({ excludeSelectors: NOT_TEXT });
    if (!index) throw new Error(errors.join("; "));
    return await use(index).finally(() => index.deleteIndex());
  } finally {
    if (--users === 0) await pagefind.close();
  }
}

/** Why Pagefind cannot run on this machine; undefined when it can. */
export async function obstacleToSearch(): Promise<string | undefined> {
  try {
    return await withIndex(() => Promise.resolve(undefined));
  } catch (error) {
    return messageOf(error).split("\n")[0];
  }
}

/**
 * @param host The system's path of the folder that one host serves.
 * @param pages Paths within that folder.
 * @returns The index's files by their paths within it; undefined when it was called off.
 */
export function buildIndex(
  host: string,
  pages: readonly string[],
  isCalledOff: () => boolean,
): Promise<[string, Uint8Array][] | undefined> {
  return withIndex(async (index) => {
    for (const path of pages.toSorted(comparePaths)) {
      if (isCalledOff()) return undefined;
      const url = `/${encodePath(path.replace(/(^|\/)index\.html$/, "$1"))}`;
      check(await index.addHTMLFile({ url, content: Deno.readTextFileSync(`${host}/${path}`) }));
    }
    const { files } = check(await index.getFiles());
    return files.filter(({ path }) => !UNUSED.test(path)).map(toPublished);
  });
}

function toPublished({ path, content }: Pagefind.IndexFile): [string, Uint8Array] {
  return [
    `pagefind/${path.replaceAll("\\", "/")}`,
    path === "pagefind-entry.json" ? inOrder(content) : content,
  ];
}

function check<T extends { errors: string[] }>(response: T): T {
  if (response.errors.length) {
    throw new SourceError(`the search index could not be made: ${response.errors.join("; ")}`);
  }
  return response;
}

/** Pagefind lists the languages in another order each time. */
function inOrder(bytes: Uint8Array): Uint8Array {
  const entry = JSON.parse(new TextDecoder().decode(bytes));
  const languages = Object.entries(entry.languages).sort(([a], [b]) => comparePaths(a, b));
  return new TextEncoder().encode(JSON.stringify({ ...entry, languages: Object.fromEntries(languages) }));
}
