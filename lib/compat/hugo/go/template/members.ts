/** What `.Name` means. A template reaches own keys and the methods in tables, and so never a prototype. */
import { parseDate } from "../../../../text/dates.ts";
import { countOf } from "../../../../text/words.ts";
import type { Context } from "./context.ts";
import { CallError } from "./errors.ts";
import { TIME_METHODS } from "./time_methods.ts";
import {
  entry,
  GoObject,
  isDict,
  isList,
  isNil,
  type Methods,
  typeName,
  underlying,
  type Value,
} from "./values.ts";

export function member(value: Value, name: string, args: readonly Value[], context: Context): Value {
  if (value instanceof GoObject && Object.hasOwn(value.type.methods, name)) {
    return call(value.type.methods[name], value.type.takesContext ? context : value.self, args, context);
  }
  const plain = underlying(value);
  if (isNil(plain)) return undefined;
  if (isDict(plain)) {
    if (args.length) throw new CallError("it is a key of a map, and takes no arguments");
    return entry(plain, name);
  }
  const { listMethods = {} } = context;
  if (isList(plain) && Object.hasOwn(listMethods, name)) return call(listMethods[name], plain, args, context);
  if (Object.hasOwn(TIME_METHODS, name)) {
    // The dates of front matter and data files are kept as text.
    const date = typeof plain === "string" ? parseDate(plain, context.timeZone) : plain;
    if (date instanceof Date) return call(TIME_METHODS[name], date, args, context);
  }
  throw new CallError(`there is no such field or method in type ${typeName(value)}`);
}

function call<Self>(
  method: Methods<Self>[string],
  self: Self,
  args: readonly Value[],
  context: Context,
): Value {
  checkArguments(method.length - 1, args);
  // A field hands on what exists already, and only a call makes something.
  if (!args.length) return method(self);
  const result = method(self, ...args);
  context.budget.spendOn(result);
  return result;
}

export function checkArguments(least: number, { length }: readonly Value[]): void {
  if (length < least) throw new CallError(`it needs ${countOf(least, "argument")} but has ${length}`);
}
