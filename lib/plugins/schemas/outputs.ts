/** What a schema gives for a page, and how that joins the page's `params`. */
import { SourceError } from "../../diagnostic.ts";
import { describe, toPlainData } from "../../pipeline/code/plain_data.ts";
import { type Fields, isTable } from "../../text/fields.ts";

/**
 * Plain data, in which dates stay dates, since the schema's type says so.
 *
 * @throws {SourceError} When it is anything else.
 */
export function toOutput(value: unknown): Fields {
  const plain = withDatesOf(value, toPlainData(value, "params"));
  if (isKeyed(plain)) return plain;
  throw new SourceError(`the schema must give keys with values, not ${describe(value)}`);
}

function withDatesOf(original: unknown, copy: unknown): unknown {
  if (original instanceof Date) return new Date(original.getTime());
  const at = (key: string | number): unknown => (original as Fields | undefined)?.[key];
  if (Array.isArray(copy)) return copy.map((item, index) => withDatesOf(at(index), item));
  if (!isTable(copy)) return copy;
  return Object.fromEntries(Object.entries(copy).map(([key, item]) => [key, withDatesOf(at(key), item)]));
}

/** Merges at any depth, so that a key which the schema does not name stays. Keys are in lower case, as in `params`. */
export function overlay(params: Fields, output: Fields): Fields {
  const merge = (under: unknown, over: unknown): unknown => {
    if (Array.isArray(over)) return over.map((item) => merge(undefined, item));
    return isKeyed(over) ? overlay(isKeyed(under) ? under : {}, over) : over;
  };
  const merged = Object.entries(output).map(([typed, value]) => {
    const key = typed.toLowerCase();
    return [key, merge(Object.hasOwn(params, key) ? params[key] : undefined, value)];
  });
  return { ...params, ...Object.fromEntries(merged) };
}

function isKeyed(value: unknown): value is Fields {
  return isTable(value) && !(value instanceof Date);
}
