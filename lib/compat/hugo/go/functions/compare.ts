import { comparePaths } from "../../../../text/paths.ts";
import { checkSize } from "../template/budget.ts";
import type { GoFunction, Namespace } from "../template/context.ts";
import { readDecimal } from "../template/literals.ts";
import {
  GoObject,
  isDict,
  isList,
  isNil,
  isTrue,
  keysOf,
  numberOf,
  textOf,
  underlying,
  type Value,
} from "../template/values.ts";

export const COMPARE: Namespace = {
  Conditional: (condition, yes, no) => isTrue(condition) ? yes : no,
  Default: (fallback, given = undefined) => given === false || isTrue(given) ? given : fallback,
  Eq: (first, second, ...rest) => areEqual(first, second) || rest.some((other) => areEqual(first, other)),
  Ne: (first, second, ...rest) => ![second, ...rest].some((other) => areEqual(first, other)),
  Ge: ordered((order) => order >= 0),
  Gt: ordered((order) => order > 0),
  Le: ordered((order) => order <= 0),
  Lt: ordered((order) => order < 0),
};

function ordered(holds: (order: number) => boolean): GoFunction {
  return (first, second, ...rest) => [second, ...rest].every((other) => holds(compare(first, other)));
}

export function areEqual(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (typeof a === "string" && typeof b === "string") return false;
  const order = ownOrder(a, b);
  return order === undefined ? identityOf(a) === identityOf(b) : order === 0;
}

const SERIALS = new WeakMap<WeakKey, number>();
let lastSerial = 0;

/**
 * The same for equal values, so that it can be the key of a set. 2 equals 2.0, unlike in Go, since data does not
 * keep them apart.
 */
export function identityOf(root: Value): unknown {
  const spell = (value: Value): string => {
    if (isList(value)) return `[${value.map(spell)}]`;
    if (isDict(value)) return `{${keysOf(value).map((key) => JSON.stringify(key) + spell(value[key]))}}`;
    const identity = identityOf(value);
    if (typeof identity !== "object" || identity === null) return String(JSON.stringify(identity));
    if (!SERIALS.has(identity)) SERIALS.set(identity, ++lastSerial);
    return `#${SERIALS.get(identity)}`;
  };
  if (isNil(root)) return null;
  if (root instanceof Date) return `\0@${root.getTime()}`;
  if (!isList(root) && !isDict(root)) {
    return textOf(root) ?? numberOf(root) ?? (root instanceof GoObject ? root.self : root);
  }
  checkSize(root);
  return `\0${spell(root)}`;
}

function ownOrder(a: Value, b: Value): number | undefined {
  if (a instanceof GoObject && a.type.compare) return a.type.compare(a.self, b);
  return b instanceof GoObject && b.type.compare ? -b.type.compare(b.self, a) : undefined;
}

/** Two texts are compared as text, and anything else by a number that stands for it. */
export function compare(
  a: Value,
  b: Value,
  compareTexts: (a: string, b: string) => number = comparePaths,
): number {
  const left = textOf(a), right = textOf(b);
  if (left !== undefined && right !== undefined) return ownOrder(a, b) ?? compareTexts(left, right);
  return ownOrder(a, b) ?? (sizeOf(a) - sizeOf(b) || 0);
}

function sizeOf(given: Value): number {
  const value = underlying(given);
  if (value instanceof Date) return value.getTime() / 1000;
  if (isList(value)) return value.length;
  if (isDict(value)) return Object.keys(value).length;
  return numberOf(value) ?? readDecimal(textOf(value) ?? "") ?? Number(value === true);
}
