/** The functions of `collections` that take lists as sets. */
import type { Context, Namespace } from "../../template/context.ts";
import { asText, toList } from "../../template/convert.ts";
import { isList, isNil, type List, underlying, type Value } from "../../template/values.ts";
import { areEqual, identityOf } from "../compare.ts";

export const SETS: Namespace = {
  Complement(first, second, ...rest) {
    const lists = [first, second, ...rest].map(toList);
    return sift(lists.pop()!, lists.flat(), false, this);
  },
  In(whole, item) {
    return contains(whole, item, this);
  },
  Intersect(first, second) {
    if (isNil(first) || isNil(second)) return [];
    return unique(sift(toList(first), toList(second), true, this), this);
  },
  SymDiff(second, first) {
    const [a, b] = [first, second].map(toList);
    return [...sift(a, b, false, this), ...sift(b, a, false, this)];
  },
  Union(first, second) {
    return unique([...toList(first), ...toList(second)], this);
  },
  Uniq(items) {
    return unique(toList(items), this);
  },
};

/** Whether a list holds an item, or a text another. */
export function contains(whole: Value, item: Value, { budget }: Context): boolean {
  const items = underlying(whole);
  if (isNil(items) || isNil(item)) return false;
  budget.spendOn(items);
  if (isList(items)) return items.some((each) => areEqual(each, item));
  const text = asText(whole), piece = asText(item);
  return text !== undefined && piece !== undefined && text.includes(piece);
}

/** The items that are among `others`, or those that are not. */
function sift(items: List, others: List, areAmong: boolean, { budget }: Context): List {
  budget.spend(items.length + others.length);
  const known = new Set(others.map(identityOf));
  return items.filter((item) => known.has(identityOf(item)) === areAmong);
}

function unique(items: List, { budget }: Context): List {
  budget.spend(items.length);
  const seen = new Set<unknown>();
  return items.filter((item) => seen.size < seen.add(identityOf(item)).size);
}
