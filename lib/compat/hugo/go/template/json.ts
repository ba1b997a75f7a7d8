/** Values as Go's `encoding/json` writes them: keys in order, and nothing that could end a script. */
import { checkLength, checkSize } from "./budget.ts";
import { CallError } from "./errors.ts";
import { stringOf } from "./print.ts";
import { formatTime, RFC_3339 } from "./time.ts";
import {
  GoObject,
  isDict,
  isList,
  isNil,
  keysOf,
  numberOf,
  textOf,
  typeName,
  underlying,
  type Value,
} from "./values.ts";

interface JSONOptions {
  /** Starts each line but the first. */
  readonly prefix?: string;
  readonly indent?: string;
  readonly escapesHTML?: boolean;
}

export function toJSON(
  root: Value,
  { prefix = "", indent = "", escapesHTML = true }: JSONOptions = {},
): string {
  const isSpread = Boolean(prefix || indent);
  const special = escapesHTML ? /[<>&\u2028\u2029]/g : /[\u2028\u2029]/g;
  const quote = (text: string): string => JSON.stringify(text).replace(special, unicodeEscape);
  const enclose = ([open, close]: string, items: readonly string[], margin: string): string => {
    if (!isSpread || !items.length) return open + items.join(",") + close;
    checkLength(items.length * (margin.length + indent.length));
    return `${open}${items.map((item) => `\n${margin}${indent}${item}`).join(",")}\n${margin}${close}`;
  };
  const write = (given: Value, margin: string): string => {
    const value = underlying(given), inner = margin + indent;
    if (isNil(value) || typeof value === "boolean") return String(value ?? null);
    if (value instanceof Date) return quote(formatTime(value, RFC_3339));
    if (isList(value)) return enclose("[]", value.map((item) => write(item, inner)), margin);
    const map = value instanceof GoObject ? value.type.fields?.(value.self) : value;
    if (isDict(map)) {
      const colon = isSpread ? ": " : ":", keys = map === value ? keysOf(map) : Object.keys(map);
      return enclose("{}", keys.map((key) => quote(key) + colon + write(map[key], inner)), margin);
    }
    const number = numberOf(value), text = textOf(value) ?? stringOf(value);
    if (Number.isFinite(number)) return String(number);
    if (text === undefined) throw new CallError(`JSON cannot hold this value of type ${typeName(value)}`);
    return quote(text);
  };
  checkSize(root);
  return write(root, prefix);
}

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
