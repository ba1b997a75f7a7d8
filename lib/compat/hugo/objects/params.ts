/** Front matter and settings as Hugo's `Params`. */
import { type Fields, valueAt } from "../../../text/fields.ts";
import { remember } from "../../../text/memo.ts";
import { type Dict, toParams, type Value } from "../go/template/values.ts";

const made = new WeakMap<Fields, Dict>();

export function paramsOf(fields: Fields): Dict {
  return remember(made, fields, () => toParams(fields as Dict));
}

/** The value for a dotted key in the first table that has one. */
export function paramIn(tables: readonly Dict[], key: string): Value {
  return tables.map((table) => valueAt(table, key) as Value).find((value) => value !== undefined);
}
