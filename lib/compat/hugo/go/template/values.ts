/**
 * What a template computes with. JSON data and dates are values as they are: a whole number is Go's `int`,
 * any other a `float64`, and both `null` and `undefined` are `nil`.
 */
import { comparePaths } from "../../../../text/paths.ts";

export type Value = Nil | boolean | number | WholeFloat | string | Safe | Date | List | Dict | GoObject;
export type Nil = null | undefined;
export type List = readonly Value[];
/** Read it with `entry` and `keysOf`, which never reach a prototype. */
export interface Dict {
  readonly [key: string]: Value;
}

/** A `float64` such as 2.0, which JavaScript cannot tell from an integer. `float` makes one where needed. */
export class WholeFloat {
  constructor(readonly number: number) {}
}

export function float(number: number): number | WholeFloat {
  return Number.isInteger(number) ? new WholeFloat(number) : number;
}

export type SafeKind = "HTML" | "HTMLAttr" | "CSS" | "JS" | "JSStr" | "URL";

/** Text that needs no escaping in one kind of context, as Go's `template.HTML` and its like. */
export class Safe {
  constructor(readonly kind: SafeKind, readonly text: string) {}
}

export function safeHTML(text: string): Safe {
  return new Safe("HTML", text);
}

/** Fields and methods alike. A call must give each parameter that has no default. */
export type Methods<Self> = Readonly<Record<string, (self: Self, ...args: Value[]) => Value>>;

export interface GoType<Self> {
  /** As `printf "%T"` and messages give it. */
  readonly name: string;
  readonly methods: Methods<Self>;
  /** The number, text, list or map that it also is: for truth, comparing, `range`, `len`, `index` and keys. */
  readonly underlying?: (self: Self) => Value;
  /** Its methods get the context of their call in place of `self`. */
  readonly takesContext?: boolean;
  /** For a stand-in: the object that it is, for a function that needs one of that type. */
  readonly standsFor?: () => Value;
  /** Those of a struct, which JSON has in this order. */
  readonly fields?: (self: Self) => Dict;
  /** For a type with an order of its own, such as a version. Negative when `self` comes first. */
  readonly compare?: (self: Self, other: Value) => number;
}

/**
 * Something of the host's, of which a template reaches only the methods of its type. It prints by its
 * `String` method. Two are equal when their `self` is the same.
 */
export class GoObject {
  readonly type: GoType<unknown>;

  private constructor(type: GoType<never>, readonly self: unknown) {
    this.type = type as GoType<unknown>;
  }

  static of<Self>(type: GoType<Self>, self: Self): GoObject {
    return new GoObject(type as GoType<never>, self);
  }

  /** What `value` wraps, if it is of that type. */
  static unwrap<Self>(type: GoType<Self>, value: Value): Self | undefined {
    return value instanceof GoObject && value.type === type ? value.self as Self : undefined;
  }
}

export function underlying(value: Value): Value {
  return value instanceof GoObject && value.type.underlying ? value.type.underlying(value.self) : value;
}

export function isNil(value: Value): value is Nil {
  return value === null || value === undefined;
}

export function isList(value: Value): value is List {
  return Array.isArray(value);
}

export function isDict(value: Value): value is Dict {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** The number that a value is, without conversion. */
export function numberOf(value: Value): number | undefined {
  if (typeof value === "number") return value;
  if (value instanceof WholeFloat) return value.number;
  return value instanceof GoObject && value.type.underlying ? numberOf(underlying(value)) : undefined;
}

export function isFloat(value: Value): boolean {
  return typeof value === "number" ? !Number.isInteger(value) : value instanceof WholeFloat;
}

/** The text that a value is, without conversion. */
export function textOf(value: Value): string | undefined {
  if (typeof value === "string") return value;
  if (value instanceof Safe) return value.text;
  return value instanceof GoObject && value.type.underlying ? textOf(underlying(value)) : undefined;
}

/** Go's zero time, which stands for a date that is not set. */
export const ZERO_TIME: Date = new Date("0001-01-01T00:00:00Z");

export function isTrue(value: Value): boolean {
  if (typeof value !== "object" || value === null) return Boolean(value) || Number.isNaN(value);
  if (isList(value)) return value.length > 0;
  if (value instanceof Safe) return value.text !== "";
  if (value instanceof WholeFloat) return value.number !== 0;
  if (value instanceof Date) return value.getTime() !== ZERO_TIME.getTime();
  if (!(value instanceof GoObject)) return Object.keys(value).length > 0;
  const { methods, underlying } = value.type;
  if (Object.hasOwn(methods, "IsZero")) return !methods.IsZero(value.self);
  return underlying ? isTrue(underlying(value.self)) : true;
}

const PARAMS = new WeakSet<Dict>();

/** A copy as Hugo's `Params`: at every depth its keys are in lower case, and are found in any case. */
export function toParams(dict: Dict): Dict {
  const params = Object.fromEntries(
    Object.entries(dict).map(([key, item]) => [key.toLowerCase(), isDict(item) ? toParams(item) : item]),
  );
  PARAMS.add(params);
  return params;
}

export function isParams(dict: Dict): boolean {
  return PARAMS.has(dict);
}

export function entry(dict: Dict, key: string): Value {
  if (Object.hasOwn(dict, key)) return dict[key];
  if (!PARAMS.has(dict)) return undefined;
  const lower = key.toLowerCase();
  return Object.hasOwn(dict, lower) ? dict[lower] : undefined;
}

/** In the order in which Go ranges over them and prints them. */
export function keysOf(dict: Dict): string[] {
  return Object.keys(dict).sort(comparePaths);
}

/** Go's name for a value's type. */
export function typeName(value: Value): string {
  if (isNil(value)) return "<nil>";
  if (typeof value === "boolean") return "bool";
  if (typeof value === "string") return "string";
  if (typeof value === "number" || value instanceof WholeFloat) return isFloat(value) ? "float64" : "int";
  if (value instanceof Safe) return `template.${value.kind}`;
  if (value instanceof Date) return "time.Time";
  if (value instanceof GoObject) return value.type.name;
  if (!isList(value)) return isParams(value) ? "maps.Params" : "map[string]interface {}";
  return value.length && value.every((item) => typeof item === "string") ? "[]string" : "[]interface {}";
}
