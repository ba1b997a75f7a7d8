/** `where` and `sort`, which look into the items of a list. */
import { parseDate } from "../../../../../text/dates.ts";
import { remember } from "../../../../../text/memo.ts";
import type { Context, Namespace } from "../../template/context.ts";
import { toList, toText } from "../../template/convert.ts";
import { CallError } from "../../template/errors.ts";
import { member } from "../../template/members.ts";
import {
  type Dict,
  GoObject,
  isDict,
  isList,
  isNil,
  keysOf,
  type List,
  numberOf,
  textOf,
  underlying,
  type Value,
} from "../../template/values.ts";
import { areEqual, compare } from "../compare.ts";
import { matchesOf } from "../patterns.ts";
import { contains } from "./sets.ts";

type Test = (value: Value, wanted: Value, context: Context) => boolean;

export const QUERIES: Namespace = {
  Sort(whole, key = "", order = "asc") {
    const plain = underlying(whole), path = toText(key), direction = order === "desc" ? -1 : 1;
    if (isDict(plain) && !path) return valuesOf(plain, this, direction);
    const items = isDict(plain) ? keysOf(plain).map((name) => plain[name]) : toList(whole);
    const read = reader(path === "value" ? "" : path, this);
    return sortedBy(items, items.map(read), direction, this);
  },
  Where(whole, key, first, ...rest) {
    const [operator, wanted] = rest.length ? [toText(first).trim().toLowerCase(), rest[0]] : ["eq", first];
    const test = TESTS.get(operator), read = reader(toText(key), this), plain = underlying(whole);
    if (!test) throw new CallError(`there is no operator "${operator}"`);
    const passes = (item: Value): boolean => {
      this.budget.spend(0.25);
      return test(alike(read(item), wanted, this), wanted, this);
    };
    if (!isDict(plain)) return toList(whole).filter(passes);
    return Object.fromEntries(
      Object.entries(plain).filter(([, items]) => isList(items) && items.some(passes)),
    );
  },
};

const COLLATORS = new Map<string, Intl.Collator>();

function sortedBy(items: List, keys: List, direction: number, { locale, budget }: Context): List {
  budget.spend(items.length);
  const compareTexts = (a: string, b: string): number =>
    remember(COLLATORS, locale, () => new Intl.Collator(locale)).compare(a, b);
  // A key that is missing counts as the least of the other's kind.
  const orEmpty = (key: Value, other: Value): Value => key ?? (textOf(other) === undefined ? 0 : "");
  return [...items.keys()]
    .sort((a, b) => direction * compare(orEmpty(keys[a], keys[b]), orEmpty(keys[b], keys[a]), compareTexts))
    .map((index) => items[index]);
}

/** In the language's order of their keys. */
export function valuesOf(dict: Dict, context: Context, direction = 1): List {
  return sortedBy(Object.values(dict), Object.keys(dict), direction, context);
}

/** Reads what a path such as "Params.author.name" leads to. */
function reader(path: string, context: Context): (item: Value) => Value {
  const names = path.split(".").filter(Boolean);
  const step = (value: Value, name: string): Value =>
    typeof value === "object" ? member(value, name, [], context) : undefined;
  return (item) => names.reduce(step, item);
}

/** The dates of front matter and data files are kept as text, which is read when it meets a date. */
function alike(value: Value, wanted: Value, { timeZone }: Context): Value {
  if (typeof value !== "string" || !(wanted instanceof Date)) return value;
  const date = parseDate(value, timeZone);
  return date instanceof Date ? date : value;
}

/** Values of different kinds pass no comparison, not even "ne". */
function kindOf(value: Value): string {
  if (textOf(value) !== undefined) return "text";
  if (numberOf(value) !== undefined) return "number";
  return value instanceof Date ? "date" : value instanceof GoObject ? "object" : typeof value;
}

function ordered(holds: (order: number) => boolean): Test {
  return (value, wanted) =>
    /^(text|number|date)$/.test(kindOf(value)) && kindOf(value) === kindOf(wanted) &&
    holds(compare(value, wanted));
}

const TESTS: ReadonlyMap<string, Test> = new Map(
  Object.entries<Test>({
    "=,==,eq,": areEqual,
    "!=,<>,ne": (value, wanted) =>
      (isNil(value) || isNil(wanted) || kindOf(value) === kindOf(wanted)) && !areEqual(value, wanted),
    ">=,ge": ordered((order) => order >= 0),
    ">,gt": ordered((order) => order > 0),
    "<=,le": ordered((order) => order <= 0),
    "<,lt": ordered((order) => order < 0),
    "in": (value, wanted, context) => contains(wanted, value, context),
    "not in": (value, wanted, context) =>
      !isNil(value) && !isNil(wanted) && !isList(value) && !contains(wanted, value, context),
    "intersect": (value, wanted, context) =>
      isList(value) && isList(wanted) && value.some((item) => contains(wanted, item, context)),
    "like": (value, wanted, context) =>
      textOf(value) !== undefined && matchesOf(wanted, value, 1, context).length > 0,
  }).flatMap(([names, test]) => names.split(",").map((name) => [name, test] as const)),
);
