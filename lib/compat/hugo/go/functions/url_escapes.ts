/** The escapes of Go's `net/url`, which keeps other characters in each part of an address. */
import { comparePaths } from "../../../../text/paths.ts";
import { cannotConvert } from "../template/convert.ts";

/** @param kept Besides letters, digits and `-_.~`. */
export function escapeExcept(kept: string, text: string): string {
  return text.toWellFormed().replace(/[^\w.~-]/gu, (character) => {
    if (kept.includes(character)) return character;
    return new TextEncoder().encode(character).toHex().toUpperCase().replace(/../g, "%$&");
  });
}

export function escapePath(path: string): string {
  return escapeExcept("$&+,/:;=@", path);
}

export function queryEscape(text: string): string {
  return escapeExcept(" ", text).replaceAll(" ", "+");
}

/** In the order of the keys. */
export function encodeQuery(pairs: readonly (readonly [string, string])[]): string {
  return pairs.toSorted(([a], [b]) => comparePaths(a, b)).map((pair) => pair.map(queryEscape).join("=")).join(
    "&",
  );
}

export function unescape(text: string): string {
  if (/%(?![\da-f]{2})/i.test(text)) throw cannotConvert(text, "a URL: it has a % that starts no escape");
  return text.replace(
    /(%..)+/g,
    (run) => new TextDecoder().decode(Uint8Array.fromHex(run.replaceAll("%", ""))),
  );
}
