/** Has Pagefind's service index pages. */
import type * as Pagefind from "npm:pagefind@1.6.0";
import { messageOf } from "../../diagnostic.ts";

/** Pages of one language, in the order that the index is to have. */
export interface Batch {
  readonly language: string;
  readonly pages: readonly { readonly url: string; html(): string }[];
}

/** By their paths in the index's folder. */
export type IndexFiles = ReadonlyMap<string, Uint8Array>;

// Not a literal in `import()`, so that Deno fetches it only for a site that has search.
export const PAGEFIND = "npm:pagefind@1.6.0";
/** Pagefind's own interfaces, which the theme does not use. */
const UNUSED = /^pagefind-(ui|modular-ui|component-ui|highlight)\./;
/** The classes of what is drawn or only points elsewhere. */
const NOT_TEXT = ["g-diagram", "g-board", "g-game-replay", "footnote-ref", "footnote-backref"];
const PING_MS = 1000;

/** Pagefind's service is one for the thread, and closing it would end another build's indexing. */
let users = 0;
let printError: typeof console.error;

/** @throws {Error} When Pagefind fails. */
export function runPagefind({ language, pages }: Batch): Promise<IndexFiles> {
  return withIndex(language, async (index) => {
    // They are sent without waiting for an answer, and Pagefind takes them in order.
    const added = pages.map(({ url, html }) => index.addHTMLFile({ url, content: html() }));
    (await Promise.all(added)).forEach(check);
    const files = check(await index.getFiles()).files.filter(({ path }) => !UNUSED.test(path));
    return new Map(files.map(({ path, content }) => [path.replaceAll("\\", "/"), content]));
  });
}

/** Why Pagefind cannot run on this machine; undefined when it can. */
export async function obstacleToSearch(): Promise<string | undefined> {
  try {
    return await withIndex("en", () => Promise.resolve(undefined));
  } catch (error) {
    return messageOf(error).split("\n")[0];
  }
}

async function withIndex<T>(
  language: string,
  use: (index: Pagefind.PagefindIndex) => Promise<T>,
): Promise<T> {
  const pagefind: typeof Pagefind = await import(PAGEFIND);
  if (users++ === 0) {
    // The library prints the stack of a failure that it also throws, and that the build reports in one line.
    printError = console.error;
    console.error = (...parts) => parts[0] === "Service stopped" || printError(...parts);
  }
  // It would also wait for ever for a service that has died, and finds out only by writing to it.
  const ping = setInterval(() => pagefind.createIndex().catch(() => {}), PING_MS);
  try {
    const { index, errors } = await pagefind.createIndex({
      excludeSelectors: NOT_TEXT.map((name) => `.${name}`),
      forceLanguage: language,
    });
    if (!index) throw new Error(errors.join("; "));
    return await use(index).finally(() => index.deleteIndex());
  } finally {
    clearInterval(ping);
    if (--users === 0) {
      const closing = pagefind.close();
      console.error = printError;
      await closing;
    }
  }
}

function check<T extends { errors: string[] }>(response: T): T {
  if (response.errors.length) throw new Error(response.errors.join("; "));
  return response;
}
