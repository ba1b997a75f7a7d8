/** Go's own functions, apart from those that Hugo replaces. */
import type { Namespace } from "../template/context.ts";
import { cannotConvert } from "../template/convert.ts";
import { escapeString } from "../template/escaping/escapers.ts";
import { unicodeEscape } from "../template/json.ts";
import { sprint } from "../template/print.ts";
import {
  isDict,
  isList,
  isTrue,
  Safe,
  safeHTML,
  textOf,
  underlying,
  type Value,
} from "../template/values.ts";
import { queryEscape } from "./url_escapes.ts";

export const BUILT_INS: Namespace = {
  // The evaluator has its own `and` and `or`, which evaluate no more than they must. These serve `apply`.
  and: (first, ...rest) => rest.reduce((value, next) => isTrue(value) ? next : value, first),
  or: (first, ...rest) => rest.reduce((value, next) => isTrue(value) ? value : next, first),
  not: (value) => !isTrue(value),
  len: lengthOf,
  // The results are safe, since Go does not escape them a second time.
  html: (...values) => safeHTML(escapeString(sprint(values))),
  urlquery: (...values) => new Safe("URL", queryEscape(sprint(values))),
  js: (...values) =>
    sprint(values).replace(/[\\'"]/g, "\\$&")
      .replace(/[<>&=\p{Cc}\u2028\u2029]/gu, (each) => `\\u${unicodeEscape(each).slice(2).toUpperCase()}`),
};

/** Text is measured in bytes. */
function lengthOf(value: Value): number {
  const plain = underlying(value) ?? [], text = textOf(plain);
  if (text !== undefined) return new TextEncoder().encode(text).length;
  if (isList(plain)) return plain.length;
  if (isDict(plain)) return Object.keys(plain).length;
  throw cannotConvert(value, "text, a list or a map");
}
