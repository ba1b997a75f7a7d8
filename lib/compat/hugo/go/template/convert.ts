/** Hugo's `cast`: how its functions take a value of one type for another. Each fails with a `CallError`. */
import { CallError } from "./errors.ts";
import { plainDecimal } from "./floats.ts";
import { quote, readDecimal, readInteger } from "./literals.ts";
import { show } from "./print.ts";
import {
  type Dict,
  GoObject,
  isDict,
  isList,
  isNil,
  type List,
  numberOf,
  textOf,
  typeName,
  underlying,
  type Value,
} from "./values.ts";

export function cannotConvert(value: Value, wanted: string): CallError {
  const text = textOf(value);
  const subject = text === undefined ? `a value of type ${typeName(value)}` : quote(text.slice(0, 60));
  return new CallError(`${isNil(value) ? "nil" : subject} is not ${wanted}`);
}

/** Undefined for lists, maps and objects that cannot be written. */
export function asText(value: Value): string | undefined {
  if (typeof value === "string") return value;
  if (isNil(value)) return "";
  const isWritable = value instanceof GoObject && Object.hasOwn(value.type.methods, "String");
  if (isWritable || value instanceof Date || typeof value === "boolean") return show(value);
  const number = numberOf(value);
  return number === undefined ? textOf(value) : plainDecimal(number);
}

export function toText(value: Value): string {
  const text = asText(value);
  if (text === undefined) throw cannotConvert(value, "text");
  return text;
}

export function toInt(value: Value): number {
  const text = textOf(value);
  const number = text ? readInteger(text.replace(/(?<=\d)\.\d*$/, "")) : Math.trunc(toFloat(value));
  if (number === undefined || !Number.isFinite(number)) throw cannotConvert(value, "a whole number");
  return number + 0;
}

export function toFloat(value: Value): number {
  if (isNil(value) || typeof value === "boolean") return Number(value ?? 0);
  const text = textOf(value);
  const number = text === undefined ? numberOf(value) : text ? readDecimal(text) : 0;
  if (number === undefined) throw cannotConvert(value, "a number");
  return number;
}

export function toBool(value: Value): boolean {
  const text = textOf(value);
  if (text === undefined) return toFloat(value) !== 0;
  if (!/^(1|t|true|0|f|false|)$/i.test(text)) throw cannotConvert(value, "true or false");
  return /^[1t]/i.test(text);
}

/** Nil is an empty list, since a function here may give nil where Go's gives a nil slice. */
export function toList(value: Value): List {
  const plain = underlying(value) ?? [];
  if (!isList(plain)) throw cannotConvert(value, "a list");
  return plain;
}

export function toDict(value: Value): Dict {
  const plain = underlying(value) ?? {};
  if (!isDict(plain)) throw cannotConvert(value, "a map");
  return plain;
}
