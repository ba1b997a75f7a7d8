import { checkCount } from "../../template/budget.ts";
import type { Namespace } from "../../template/context.ts";
import { asText, cannotConvert, toInt, toList, toText } from "../../template/convert.ts";
import { CallError } from "../../template/errors.ts";
import { callFunction } from "../../template/execute.ts";
import { show } from "../../template/print.ts";
import {
  GoObject,
  type GoType,
  isDict,
  isList,
  isNil,
  type List,
  Safe,
  textOf,
  underlying,
  type Value,
} from "../../template/values.ts";
import { randomFor, seededRandom, shuffled } from "../chance.ts";
import { textOfBytes } from "../encoding.ts";
import { MAPS } from "./maps.ts";
import { QUERIES, valuesOf } from "./queries.ts";
import { append, newScratch } from "./scratch.ts";
import { SETS } from "./sets.ts";

const GROUP: GoType<{ key: Value; pages: List }> = {
  name: "page.PageGroup",
  methods: { Key: ({ key }) => key, Pages: ({ pages }) => pages },
  underlying: ({ pages }) => pages,
};

const KEY_VALUES: GoType<{ key: Value; values: List }> = {
  name: "types.KeyValues",
  methods: {
    Key: ({ key }) => key,
    Values: ({ values }) => values,
    String: ({ key, values }) => `${show(key)}: ${show(values)}`,
  },
};

export const COLLECTIONS: Namespace = {
  ...MAPS,
  ...QUERIES,
  ...SETS,
  After: (count, items) => part(items, toCount(count), Infinity),
  Append(first, second, ...rest) {
    const added = [first, second, ...rest];
    return append(added.pop(), added);
  },
  Apply(items, name, ...args) {
    return toList(items).map((item) =>
      callFunction(toText(name), args.map((each) => each === "." ? item : each), this)
    );
  },
  D(seed, count, limit) {
    const all = Array.from({ length: checkCount(toCount(limit)) }, (_, index) => index);
    this.budget.spend(all.length);
    return shuffled(all, seededRandom(toText(seed))).slice(0, toCount(count)).sort((a, b) => a - b);
  },
  Delimit(items, separator, last = separator) {
    const plain = underlying(items);
    // Front matter often has one word where a template expects a list.
    if (typeof plain === "string") return plain;
    const texts = (isDict(plain) ? valuesOf(plain, this) : toList(items)).flatMap((item) =>
      asText(item) ?? []
    );
    const end = texts.pop() ?? "";
    return texts.length ? texts.join(toText(separator)) + toText(last) + end : end;
  },
  First: (count, items) => part(items, 0, toCount(count)),
  Group: (key, pages) => GoObject.of(GROUP, { key, pages: toList(pages) }),
  KeyVals: (key, ...values) => GoObject.of(KEY_VALUES, { key, values }),
  Last: (count, items) => part(items, -toCount(count) || Infinity, Infinity),
  NewScratch: newScratch,
  Reverse: (items) => isNil(items) ? items : toList(items).toReversed(),
  Seq: (first, ...rest) => sequence([first, ...rest].map(toInt)),
  Shuffle(items) {
    return shuffled(toList(items), randomFor(this));
  },
  Slice: (...items) => items,
};

function toCount(value: Value): number {
  const count = toInt(value);
  if (count < 0) throw new CallError(`the count ${count} is negative`);
  return count;
}

function part(whole: Value, start: number, end: number): Value {
  const text = textOf(whole), items = underlying(whole) ?? [];
  if (whole instanceof Safe) return new Safe(whole.kind, partOfText(whole.text, start, end));
  if (text !== undefined) return partOfText(text, start, end);
  if (!isList(items)) throw cannotConvert(whole, "a list or text");
  return items.slice(start, end);
}

/** It counts bytes, as `len` does. Where Hugo would cut a character in two, the whole of it is kept. */
function partOfText(text: string, start: number, end: number): string {
  const bytes = new TextEncoder().encode(text), isWithin = (at: number): boolean => bytes[at] >> 6 === 0b10;
  let from = start < 0 ? Math.max(0, bytes.length + start) : start, to = end;
  while (isWithin(from)) from--;
  while (isWithin(to)) to++;
  return textOfBytes(bytes.subarray(from, to));
}

function sequence(numbers: readonly number[]): number[] {
  if (numbers.length > 3) throw new CallError("it takes at most 3 arguments");
  const last = numbers.at(-1)!, first = numbers.length > 1 ? numbers[0] : Math.sign(last);
  if (numbers.length === 1 && !last) return [];
  const step = numbers.length === 3 ? numbers[1] : last < first ? -1 : 1;
  if (!step || (last - first) * step < 0) {
    throw new CallError(`steps of ${step} never lead from ${first} to ${last}`);
  }
  const items = new Array<number>(checkCount(Math.floor((last - first) / step) + 1));
  for (let index = 0; index < items.length; index++) items[index] = first + index * step;
  return items;
}
