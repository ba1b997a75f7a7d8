/** `site.data`. A page depends on the keys that it reads, so a changed row renders only that row's readers. */
import { caseless, READ_ONLY, spellingIn } from "../../text/caseless.ts";
import { type Fields, isTable } from "../../text/fields.ts";
import { remember } from "../../text/memo.ts";
import { queries } from "../jobs/queries.ts";
import type { Rendering } from "../jobs/rendering.ts";
import type { Tracker } from "../jobs/roles.ts";

/**
 * A read-only view of a table, whose keys may be spelt in any letter case.
 *
 * @param current Gives the try that is running.
 * @param keys The way to the table from the top of the data.
 * @param isCovered Whether that try depends on all of a table that holds this one.
 */
export function dataView(
  table: Fields,
  current: () => Rendering,
  keys: readonly string[] = [],
  isCovered = (): boolean => false,
): Fields {
  const views = new Map<string, Fields>();
  let lister: Tracker | undefined;
  // Whoever lists the keys mostly reads them all, and one query is cheaper than one for each.
  const isListed = (): boolean => lister === current() || isCovered();
  const find = (key: string | symbol): string | undefined => {
    if (typeof key === "symbol") return undefined;
    if (!isListed()) current().ask(queries.datum, ...keys, key);
    return spellingIn(table, key);
  };
  const valueOf = (key: string): unknown => {
    const value = table[key];
    if (!isTable(value)) return caseless(value);
    return remember(views, key, () => dataView(value, current, [...keys, key], isListed));
  };
  return new Proxy<Fields>(table, {
    ...READ_ONLY,
    get(_, key) {
      const own = find(key);
      return own === undefined ? Reflect.get(table, key) : valueOf(own);
    },
    has: (_, key) => find(key) !== undefined || key in table,
    getOwnPropertyDescriptor(_, key) {
      const own = find(key);
      return own === key ? { value: valueOf(own), enumerable: true, configurable: true } : undefined;
    },
    ownKeys() {
      if (!keys.length) current().ask(queries.allData);
      else if (!isListed()) current().ask(queries.data, ...keys);
      lister = current();
      return Reflect.ownKeys(table);
    },
  });
}
