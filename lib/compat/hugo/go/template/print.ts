/** Values as Go's `fmt` prints them when no format is given. */
import { checkSize } from "./budget.ts";
import { formatFloat, plainDecimal } from "./floats.ts";
import { showTime } from "./time.ts";
import {
  GoObject,
  isDict,
  isFloat,
  isList,
  isNil,
  keysOf,
  numberOf,
  Safe,
  textOf,
  underlying,
  type Value,
} from "./values.ts";

/** As by `%v`. */
export function show(value: Value): string {
  if (typeof value === "string") return value;
  return value instanceof Safe ? value.text : showEach(value, showSingle);
}

/** Writes the brackets of lists and maps, and has `single` write what they hold. */
export function showEach(root: Value, single: (value: Value) => string): string {
  if (typeof root !== "object") return single(root);
  const write = (value: Value): string => {
    const plain = stringOf(value) === undefined ? underlying(value) : value;
    if (isList(plain)) return `[${plain.map(write).join(" ")}]`;
    if (!isDict(plain)) return single(plain);
    return `map[${keysOf(plain).map((key) => `${single(key)}:${write(plain[key])}`).join(" ")}]`;
  };
  checkSize(root);
  return write(root);
}

/** What its `String` method says, if it has one. */
export function stringOf(value: Value): string | undefined {
  if (value instanceof Date) return showTime(value);
  if (!(value instanceof GoObject) || !Object.hasOwn(value.type.methods, "String")) return undefined;
  return show(value.type.methods.String(value.self));
}

function showSingle(value: Value): string {
  if (isNil(value)) return "<nil>";
  const text = stringOf(value) ?? textOf(value), number = numberOf(value);
  if (text !== undefined) return text;
  if (number === undefined) return value instanceof GoObject ? `{${value.type.name}}` : String(value);
  if (!isFloat(value) || !Number.isFinite(number)) return plainDecimal(number);
  return (number < 0 || Object.is(number, -0) ? "-" : "") + formatFloat(Math.abs(number), "g");
}

/** As `print`: a space goes between two values of which neither is text. */
export function sprint(values: readonly Value[]): string {
  const isText = (index: number): boolean => index < 0 || textOf(values[index]) !== undefined;
  return values.map((value, index) => (isText(index) || isText(index - 1) ? "" : " ") + show(value)).join("");
}
