/** Go's `time.Duration`: a number of nanoseconds. */
import { cannotConvert, toInt, toText } from "./convert.ts";
import { float, GoObject, type GoType, textOf, type Value } from "./values.ts";

export const NANOSECONDS: ReadonlyMap<string, number> = new Map(
  Object.entries({ ns: 1, us: 1e3, µs: 1e3, μs: 1e3, ms: 1e6, s: 1e9, m: 6e10, h: 3.6e12 }),
);
const PART = /(\d+(?:\.\d*)?|\.\d+)([nuµμm]?s|m|h)/gy;

const DURATION: GoType<number> = {
  name: "time.Duration",
  underlying: (length) => length,
  methods: {
    String: showDuration,
    Abs: (length) => duration(Math.abs(length)),
    Hours: (length) => float(length / 3.6e12),
    Minutes: (length) => float(length / 6e10),
    Seconds: (length) => float(length / 1e9),
    Milliseconds: (length) => Math.trunc(length / 1e6),
    Microseconds: (length) => Math.trunc(length / 1e3),
    Nanoseconds: (length) => length,
    Round: (length, unit) => toMultiple(length, toNanoseconds(unit), Math.round),
    Truncate: (length, unit) => toMultiple(length, toNanoseconds(unit), Math.floor),
  },
};

export function duration(nanoseconds: number): GoObject {
  return GoObject.of(DURATION, Math.round(nanoseconds));
}

export function toNanoseconds(value: Value): number {
  return textOf(value) === undefined ? toInt(value) : parseDuration(toText(value));
}

/** Reads "1h30m" and its like. */
export function parseDuration(typed: string): number {
  const unsigned = typed.replace(/^[+-]/, "");
  let total = 0;
  const rest = unsigned.replace(PART, (_, number, unit) => {
    total += Number(number) * NANOSECONDS.get(unit)!;
    return "";
  });
  if (!unsigned || (rest && unsigned !== "0")) throw cannotConvert(typed, "a duration");
  return typed[0] === "-" ? 0 - total : total;
}

function toMultiple(length: number, unit: number, round: (number: number) => number): GoObject {
  return duration(unit > 0 ? Math.sign(length) * round(Math.abs(length) / unit) * unit : length);
}

function showDuration(length: number): string {
  if (length < 0) return `-${showDuration(-length)}`;
  if (length && length < 1e9) {
    const unit = length < 1e3 ? "ns" : length < 1e6 ? "µs" : "ms";
    return length / NANOSECONDS.get(unit)! + unit;
  }
  const minutes = Math.floor(length / 6e10), hours = Math.floor(minutes / 60);
  return `${hours ? `${hours}h` : ""}${minutes ? `${minutes % 60}m` : ""}${length % 6e10 / 1e9}s`;
}
