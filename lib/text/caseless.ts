import { remember } from "./memo.ts";

const made = new WeakMap<object, object>();

/** The traps of a proxy that refuses every change. */
export const READ_ONLY = { set: refuse, deleteProperty: refuse, defineProperty: refuse };

/** A read-only view of a table, at any depth, whose keys may be spelt in any letter case. */
export function caseless<T>(value: T): T {
  if (!isData(value)) return value;
  return remember(made, value, () =>
    new Proxy(value, {
      get(table, key) {
        const own = typeof key === "string" && !Array.isArray(table) ? spellingIn(table, key) : undefined;
        return caseless(Reflect.get(table, own ?? key));
      },
      has: (table, key) => (typeof key === "string" && spellingIn(table, key) !== undefined) || key in table,
      getOwnPropertyDescriptor(table, key) {
        const own = typeof key === "string" && !Array.isArray(table) ? spellingIn(table, key) : undefined;
        return Reflect.getOwnPropertyDescriptor(table, Object.isExtensible(table) ? own ?? key : key);
      },
      ...READ_ONLY,
    })) as T;
}

/** A page or a date within a table is passed on as it is, so that it stays equal to itself. */
function isData(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype || prototype === Array.prototype;
}

/** The key as the table has it, if it does in any letter case. */
export function spellingIn(table: object, key: string): string | undefined {
  if (Object.hasOwn(table, key)) return key;
  const lower = key.toLowerCase();
  return Object.keys(table).find((each) => each.toLowerCase() === lower);
}

function refuse(_table: object, key: string | symbol): never {
  throw new TypeError(`"${String(key)}" is read-only; copy the value first, as with toSorted() or [...list]`);
}
