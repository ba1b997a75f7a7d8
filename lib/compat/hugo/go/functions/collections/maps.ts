/** The functions of `collections` that make and read maps. */
import { checkSize } from "../../template/budget.ts";
import type { Namespace } from "../../template/context.ts";
import { asText, cannotConvert, toDict, toInt, toList, toText } from "../../template/convert.ts";
import { CallError } from "../../template/errors.ts";
import {
  type Dict,
  entry,
  isDict,
  isList,
  isNil,
  isParams,
  isTrue,
  type List,
  numberOf,
  textOf,
  toParams,
  underlying,
  type Value,
} from "../../template/values.ts";
import { encodeQuery } from "../url_escapes.ts";

export const MAPS: Namespace = {
  Dictionary: (...values) => dictionary(values),
  EchoParam: (items, key) => lookUp(items, key) ?? "",
  Index: (items, ...keys) => (keys.length === 1 && isList(keys[0]) ? keys[0] : keys).reduce(lookUp, items),
  IsSet(items, key) {
    const plain = underlying(items);
    if (isList(plain)) return plain.length > toInt(key);
    return isDict(plain) && typeof key === "string" && Object.hasOwn(plain, key);
  },
  Merge: (first, second, ...rest) =>
    [first, second, ...rest].reduceRight((over, under) => {
      checkSize(over);
      return isTrue(under) ? merge(toDict(under), toDict(over)) : over;
    }),
  Querify(...values) {
    const [first] = values;
    const pairs = isDict(first)
      ? Object.entries(first)
      : pairsOf(values.length === 1 ? toList(first) : values);
    return encodeQuery(pairs.map(([key, value]) => [toText(key), toText(value)]));
  },
};

export function pairsOf(values: List): [Value, Value][] {
  if (values.length % 2) throw new CallError("it needs an even number of values, which go in pairs");
  const pairs: [Value, Value][] = [];
  for (let index = 0; index < values.length; index += 2) pairs.push([values[index], values[index + 1]]);
  return pairs;
}

/** A key that is a list names a place within further maps. */
function dictionary(values: List): Dict {
  const entries = new Map<string, Value>();
  for (const [key, value] of pairsOf(values)) {
    const [name, ...deeper] = isList(key) ? key : [key], text = textOf(name);
    if (text === undefined) throw cannotConvert(name, "text, as a key must be");
    entries.set(
      text,
      deeper.length ? withEntry(toDict(entries.get(text)), deeper.map(toText), value) : value,
    );
  }
  return Object.fromEntries(entries);
}

function withEntry(dict: Dict, [key, ...deeper]: readonly string[], value: Value): Dict {
  return { ...dict, [key]: deeper.length ? withEntry(toDict(entry(dict, key)), deeper, value) : value };
}

function lookUp(whole: Value, key: Value): Value {
  const items = underlying(whole);
  if (isNil(items)) return undefined;
  if (isDict(items)) return entry(items, asText(key) ?? "");
  const text = textOf(items), index = numberOf(key);
  if (text === undefined && !isList(items)) throw cannotConvert(whole, "a list or a map");
  if (index === undefined) throw cannotConvert(key, "a number, as a list's index must be");
  return (isList(items) ? items : new TextEncoder().encode(text))[index];
}

/** Keys that differ only in case are one key. */
function merge(under: Dict, over: Dict): Dict {
  const merged = new Map(Object.entries(over));
  const spellings = new Map(Object.keys(over).map((key) => [key.toLowerCase(), key]));
  for (const [key, value] of Object.entries(under)) {
    const own = spellings.get(key.toLowerCase());
    const winner = own === undefined ? value : over[own];
    merged.set(
      own ?? key,
      own !== undefined && isDict(winner) && isDict(value) ? merge(value, winner) : winner,
    );
  }
  const dict = Object.fromEntries(merged);
  return isParams(over) ? toParams(dict) : dict;
}
