/** Gossamer reads keys in lower case. A site's code gets them back as they were typed. */
import { type Fields, isTable, mergeAll } from "./fields.ts";

/**
 * The letter case of the keys of a table, as a table of the same shape, which can be merged as that is. It leaves
 * out what is in lower case anyway, and a list is a table by index.
 */
export type KeyCase = Fields;

/** Holds how the key above it was typed. No key in lower case is this one. */
const TYPED = "Typed";

/** Undefined when all keys are in lower case. */
export function keyCaseOf(value: unknown): KeyCase | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  const entries = Object.entries(value).flatMap(([key, item]) => {
    const [lower, inner] = [key.toLowerCase(), keyCaseOf(item)];
    return key !== lower ? [[lower, { ...inner, [TYPED]: key }]] : inner ? [[lower, inner]] : [];
  });
  return entries.length ? Object.fromEntries(entries) : undefined;
}

export function keyCaseAt(keyCase: KeyCase | undefined, key: string | number): KeyCase | undefined {
  return keyCase && Object.hasOwn(keyCase, key) ? keyCase[key] as KeyCase : undefined;
}

/** That of a page's `params`, which has the keys of several tables of front matter, and those of their `params`. */
export function keyCaseOfParams(tables: readonly (KeyCase | undefined)[]): KeyCase | undefined {
  const all = tables.flatMap((table) => table ? [table, keyCaseAt(table, "params") ?? {}] : []);
  return all.length ? mergeAll(all) : undefined;
}

export function withKeyCase<T>(value: T, keyCase: KeyCase | undefined): T {
  if (!keyCase) return value;
  if (Array.isArray(value)) {
    return value.map((item, index) => withKeyCase(item, keyCaseAt(keyCase, index))) as T;
  }
  if (!isTable(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => {
      const inner = keyCaseAt(keyCase, key);
      return [inner?.[TYPED] ?? key, withKeyCase(item, inner)];
    }),
  ) as T;
}
