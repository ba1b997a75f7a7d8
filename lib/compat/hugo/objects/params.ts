/** Front matter and settings as Hugo's `Params`. */
import { type Fields, valueAt } from "../../../text/fields.ts";
import { remember } from "../../../text/memo.ts";
import { type Dict, isDict, toParams, type Value } from "../go/template/values.ts";
import { running } from "../run.ts";

const made = new WeakMap<Fields, Dict>();

export function paramsOf(fields: Fields): Dict {
  const { goLayouts } = running().scope.page.language.settings;
  return remember(made, fields, () => toParams((goLayouts ? withParamsInLists(fields) : fields) as Dict));
}

/** The tables within a list have their keys in lower case too, so a template must find those in any case. */
function withParamsInLists(value: unknown, isInList = false): unknown {
  if (Array.isArray(value)) return value.map((item) => withParamsInLists(item, true));
  if (!isDict(value as Value)) return value;
  const entries = Object.entries(value as Dict).map(([key, item]) => [key, withParamsInLists(item)]);
  return isInList ? toParams(Object.fromEntries(entries)) : Object.fromEntries(entries);
}

/** The value for a dotted key in the first table that has one. */
export function paramIn(tables: readonly Dict[], key: string): Value {
  return tables.map((table) => valueAt(table, key) as Value).find((value) => value !== undefined);
}
