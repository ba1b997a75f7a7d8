/** The examples and tables of the manual, so that tests can hold them against the product. */
import { join } from "node:path";
import { REPOSITORY } from "./site.js";

export const readManual = (name) => Deno.readTextFileSync(join(REPOSITORY, "docs", name));

/**
 * The code blocks of a page that have a file's path as their title, by that path.
 *
 * @param opening Takes only those above the page's first section.
 */
export function examplesOf(name, { opening = false } = {}) {
  const found = readManual(name).matchAll(/^## |^(`{3,})\w+ \{title="(.+)"\}\n([^]*?)^\1$/gm);
  const files = {};
  for (const [, , path, text] of found) {
    if (path) files[path] = text.replaceAll("{{</*", "{{<").replaceAll("*/>}}", ">}}");
    else if (opening) break;
  }
  return files;
}

/** The cells of each row of the table whose first heading is this. */
export function tableOf(name, heading) {
  const tables = readManual(name).split("\n\n").filter((text) => text.startsWith(`| ${heading} |`));
  const rows = tables[0].trim().split("\n").slice(2);
  return rows.map((row) => row.split("|").slice(1, -1).map((cell) => cell.trim()));
}

/** The names in a cell's code spans, without their arguments. */
export const namesIn = (cell) => [...cell.matchAll(/`([^`(]+)[^`]*`/g)].map(([, name]) => name);
