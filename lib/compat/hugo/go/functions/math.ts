import { checkLength } from "../template/budget.ts";
import type { GoFunction, Namespace } from "../template/context.ts";
import { cannotConvert, toFloat, toInt } from "../template/convert.ts";
import { CallError } from "../template/errors.ts";
import { float, isFloat, isList, numberOf, textOf, type Value } from "../template/values.ts";
import { randomFor } from "./chance.ts";

const OPERATIONS = {
  "+": (a: number, b: number) => a + b,
  "-": (a: number, b: number) => a - b,
  "*": (a: number, b: number) => a * b,
  "/": (a: number, b: number) => a / nonZero(b),
};

export const MATH: Namespace = {
  Abs: unary(Math.abs),
  Acos: unary(Math.acos),
  Add: chain("+"),
  Asin: unary(Math.asin),
  Atan: unary(Math.atan),
  Atan2: (y, x) => float(Math.atan2(toFloat(y), toFloat(x))),
  Ceil: unary(Math.ceil),
  Cos: unary(Math.cos),
  Counter() {
    return this.count();
  },
  Div: chain("/"),
  Floor: unary(Math.floor),
  Log: unary(Math.log),
  Max: overAll((a, b) => Math.max(a, b)),
  MaxInt64: () => 2 ** 63,
  Min: overAll((a, b) => Math.min(a, b)),
  Mod: remainder,
  ModBool: (a, b) => remainder(a, b) === 0,
  Mul: chain("*"),
  Pi: () => Math.PI,
  Pow: (base, exponent) => float(toFloat(base) ** toFloat(exponent)),
  Product: overAll(OPERATIONS["*"]),
  Rand() {
    return float(randomFor(this)());
  },
  Round: unary(roundHalfAway),
  Sin: unary(Math.sin),
  Sqrt: unary(Math.sqrt),
  Sub: chain("-"),
  Sum: overAll(OPERATIONS["+"]),
  Tan: unary(Math.tan),
  ToDegrees: unary((radians) => radians * 180 / Math.PI),
  ToRadians: unary((degrees) => degrees * Math.PI / 180),
};

/** The result is an integer when both are. Two texts can be added. */
export function calculate(operator: keyof typeof OPERATIONS, a: Value, b: Value): Value {
  const start = textOf(a), end = textOf(b);
  if (operator === "+" && start !== undefined && end !== undefined) {
    checkLength(start.length + end.length);
    return start + end;
  }
  const left = numberOf(a), right = numberOf(b);
  if (left === undefined || right === undefined) throw cannotConvert(left === undefined ? a : b, "a number");
  const result = OPERATIONS[operator](left, right);
  return isFloat(a) || isFloat(b) ? float(result) : Math.trunc(result) + 0;
}

export function roundHalfAway(number: number): number {
  return Math.sign(number) * Math.round(Math.abs(number));
}

function nonZero(divisor: number): number {
  if (divisor === 0) throw new CallError("cannot divide by 0");
  return divisor;
}

function remainder(a: Value, b: Value): number {
  return toInt(a) % nonZero(toInt(b)) + 0;
}

function chain(operator: keyof typeof OPERATIONS): GoFunction {
  return (first, second, ...rest) => [second, ...rest].reduce((a, b) => calculate(operator, a, b), first);
}

function unary(operation: (number: number) => number): GoFunction {
  return (value) => float(operation(toFloat(value)));
}

/** Takes numbers and lists of them. */
function overAll(operation: (a: number, b: number) => number): GoFunction {
  return (first, ...rest) => {
    const numbers = [first, ...rest].flatMap((each) => isList(each) ? each.map(toFloat) : toFloat(each));
    return float(numbers.length ? numbers.reduce(operation) : 0);
  };
}
