import { hash } from "../../text/hash.ts";
import { nameOf } from "../../text/paths.ts";

/** The ending of an island's file. esbuild takes it as a filter, so it has no flags. */
export const ISLAND = /\.island\.(?:[jt]sx?|mjs)$/;
/** The name of the script that starts the islands of a page. */
export const LOADER = "loader";
/** What stands before a package's name in Deno's cache, and differs between machines. */
const CACHE = /^(?:\.|[a-z]:\/).*?\/npm\/[^/]+\//i;

/** What the page and the script call an island. The digest keeps namesakes in two folders apart. */
export function islandName(file: string): string {
  const digest = hash(file.replace(CACHE, "")).slice(0, 4);
  return `${nameOf(file).replace(ISLAND, "").replace(/[^\w-]+/g, "-")}-${digest}`;
}
