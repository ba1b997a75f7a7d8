import { hash } from "../../text/hash.ts";
import { nameOf } from "../../text/paths.ts";

/** The ending of an island's file. esbuild takes it as a filter, so it has no flags. */
export const ISLAND = /\.island\.[jt]sx?$/;

/** What the page and the script call an island. The digest keeps namesakes in two folders apart. */
export function islandName(file: string): string {
  return `${nameOf(file).replace(ISLAND, "").replace(/[^\w-]+/g, "-")}-${hash(file).slice(0, 4)}`;
}
