/**
 * What a site's code reads that no query covers: files, the environment, the clock, the network. It is found
 * in the compiled text, where all that is not known to be harmless counts as a read.
 */
import { resolve } from "node:path";
import { ownURL } from "../../own_files.ts";
import type { Disk } from "../../project/disk.ts";
import { hash } from "../../text/hash.ts";

export type OutsideRead =
  | { readonly of: "variable" | "file"; readonly name: string }
  /** `present` is the clock, chance or the network, `browser` its window or storage, and `anything` may be a file. */
  | { readonly of: "year" | "present" | "browser" | "anything" };

/** For esbuild's `define`. It leaves a local name or a word in a string alone, so `globalThis` marks each true use. */
export const MARKED_GLOBALS: Readonly<Record<string, string>> = Object.fromEntries(
  `Deno process global self Date Temporal.Now Math.random crypto performance fetch WebSocket EventSource Worker
  caches localStorage navigator`.split(/\s+/).map((name) => [name, `globalThis.${name}`]),
);

/** With a mark, these are code that is loaded as it runs, and the formatting of no date, which is of now. */
const MENTION =
  /(?:\b(?:new|typeof|instanceof) )?\bglobalThis\b|(?<![.\w])(?:eval|Function|(?:import|(?:__)?require)(?!\("))\(|\.format(?:ToParts)?\(\)/g;
const HARMLESS = /^(?:typeof|instanceof) |^new Date\((?!\)|\.\.\.)|^Date\.(?:UTC|parse)\(/;
const YEAR = /^new Date\(\)\.get(?:UTC)?FullYear\(\)|^Temporal\.Now\.\w+ISO\(\)\.year\b/;
const VARIABLE = /^Deno\.env\.(?:get|has)\("(\w+)"\)|^process\.env\.([A-Z_][A-Z\d_]*)\b/;
const FILE = /^Deno\.read(?:Text)?File(?:Sync)?\("([^"\\]+)"\)/;
const PRESENT = /^(?:new )?(?:Date|Temporal|Math|crypto|performance|fetch|WebSocket|EventSource)\b|^\.format/;
const BROWSER =
  /^(?:(?:local|session)Storage|navigator|document|location|history|matchMedia|\w+EventListener|(?:scroll|inner)\w+)\b/;
const HARMLESS_MODULE =
  /^npm:preact(?:-render-to-string)?@|^(?:node:)?(?:assert|buffer|events|path|querystring|url|util|zlib)(?:\/|$)/;
const LONGEST_EXPRESSION = 300;

/** Each read in code that was compiled with `MARKED_GLOBALS`, with its line and column from 0. */
export function* findOutsideReads(
  code: string,
): Generator<[read: OutsideRead, line: number, column: number]> {
  for (const [line, text] of code.split("\n").entries()) {
    for (const { index } of text.matchAll(MENTION)) {
      const read = readBy(
        text.slice(index, index + LONGEST_EXPRESSION).replace(/^(\w+ )?globalThis\./, "$1"),
      );
      if (read) yield [read, line, index];
    }
  }
}

function readBy(expression: string): OutsideRead | undefined {
  if (HARMLESS.test(expression)) return undefined;
  if (YEAR.test(expression)) return { of: "year" };
  const variable = VARIABLE.exec(expression);
  if (variable) return { of: "variable", name: variable[1] ?? variable[2] };
  const file = FILE.exec(expression);
  if (file) return { of: "file", name: file[1] };
  if (BROWSER.test(expression)) return { of: "browser" };
  return { of: PRESENT.test(expression) ? "present" : "anything" };
}

/** A module that Deno loads is not in the compiled text, so there is no telling what it reads. */
export function readByImport(specifier: string): OutsideRead | undefined {
  const isHarmless = specifier.startsWith(ownURL("").href) || HARMLESS_MODULE.test(specifier);
  return isHarmless ? undefined : { of: "anything" };
}

/** An island turns to the browser only once it is there, and since it has to run there, it reads no files. */
export function readsOfIsland(reads: readonly OutsideRead[]): OutsideRead[] {
  return reads.filter(({ of }) => of !== "browser").map((read) =>
    read.of === "anything" ? { of: "present" } : read
  );
}

/** Changes whenever one of the reads may give something else. */
export function stampOfReads(reads: readonly OutsideRead[], disk: Disk): string {
  const valueOf = (read: OutsideRead): unknown => {
    switch (read.of) {
      case "year":
        return [new Date().getFullYear(), new Date().getUTCFullYear()];
      case "variable":
        return Deno.env.get(read.name);
      case "file":
        return hash(disk.bytes(resolve(read.name)));
      case "present":
      case "browser":
      case "anything":
        return crypto.randomUUID();
    }
  };
  return hash(JSON.stringify(reads.map((read) => {
    try {
      return valueOf(read);
    } catch {
      // The site's code meets the same failure, and may get over it.
      return false;
    }
  })));
}

export function mayReadFiles(reads: readonly OutsideRead[]): boolean {
  return reads.some(({ of }) => of === "file" || of === "anything");
}
