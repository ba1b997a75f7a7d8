import { WEEKDAYS } from "../../../../text/date_layouts.ts";
import { dayOfYear, MONTHS, parseDate } from "../../../../text/dates.ts";
import { cannotConvert, toInt, toText } from "./convert.ts";
import { duration, toNanoseconds } from "./duration.ts";
import { formatTime, isSummerTime, moved, showTime, Time, zoned } from "./time.ts";
import {
  GoObject,
  type GoType,
  isFloat,
  isNil,
  type Methods,
  textOf,
  type Value,
  ZERO_TIME,
} from "./values.ts";

const MONTH: GoType<number> = {
  name: "time.Month",
  underlying: (month) => month,
  methods: { String: (month) => MONTHS[month - 1] },
};

const WEEKDAY: GoType<number> = {
  name: "time.Weekday",
  underlying: (day) => day,
  methods: { String: (day) => WEEKDAYS[day] },
};

export const TIME_METHODS: Methods<Date> = {
  Add: (date, length) => moved(date, date.getTime() + toNanoseconds(length) / 1e6),
  AddDate: (date, years, months, days) => addDate(date, toInt(years), toInt(months), toInt(days)),
  After: (date, other) => date > toTime(other),
  Before: (date, other) => date < toTime(other),
  Compare: (date, other) => Math.sign(date.getTime() - toTime(other).getTime()),
  Day: (date) => clockOf(date).getUTCDate(),
  Equal: (date, other) => date.getTime() === toTime(other).getTime(),
  Format: (date, layout) => formatTime(date, toText(layout)),
  Hour: (date) => clockOf(date).getUTCHours(),
  IsDST: isSummerTime,
  IsZero: (date) => date.getTime() === ZERO_TIME.getTime(),
  // The zone of the machine is not asked, so that every machine builds the same site.
  Local: (date) => date,
  Location: (date) => date instanceof Time ? date.zone : zoned(date).offset ? "" : "UTC",
  Minute: (date) => clockOf(date).getUTCMinutes(),
  Month: (date) => GoObject.of(MONTH, clockOf(date).getUTCMonth() + 1),
  Nanosecond: (date) => date.getUTCMilliseconds() * 1e6,
  Round: (date, unit) => toMultiple(date, toNanoseconds(unit) / 1e6, Math.round),
  Second: (date) => clockOf(date).getUTCSeconds(),
  String: showTime,
  Sub: (date, other) => duration((date.getTime() - toTime(other).getTime()) * 1e6),
  Truncate: (date, unit) => toMultiple(date, toNanoseconds(unit) / 1e6, Math.floor),
  UTC: (date) => new Time(date.getTime(), "UTC"),
  Unix: (date) => Math.floor(date.getTime() / 1000),
  UnixMicro: (date) => date.getTime() * 1e3,
  UnixMilli: (date) => date.getTime(),
  UnixNano: (date) => date.getTime() * 1e6,
  Weekday: (date) => GoObject.of(WEEKDAY, clockOf(date).getUTCDay()),
  Year: (date) => clockOf(date).getUTCFullYear(),
  YearDay: (date) => dayOfYear(zoned(date)),
};

/** A number counts seconds from 1970. Text without an offset is in `timeZone`. */
export function toTime(value: Value, timeZone = "UTC"): Date {
  if (value instanceof Date) return value;
  if (isNil(value)) return ZERO_TIME;
  if (typeof value === "number" && !isFloat(value)) return new Time(value * 1000, timeZone);
  const date = parseDate(textOf(value) ?? "", timeZone);
  if ("problem" in date) throw cannotConvert(value, "a date");
  const inZone = new Time(date.getTime(), timeZone);
  return inZone.offset === date.offset ? inZone : date;
}

function clockOf(date: Date): Date {
  return zoned(date).wallClock;
}

/** The time of day stays, also over a change to summer time. A day past the month's end runs into the next. */
function addDate(date: Date, years: number, months: number, days: number): Date {
  const clock = clockOf(date), { offset } = zoned(date);
  clock.setUTCFullYear(
    clock.getUTCFullYear() + years,
    clock.getUTCMonth() + months,
    clock.getUTCDate() + days,
  );
  const guess = moved(date, clock.getTime() - offset * 60_000);
  return moved(date, clock.getTime() - guess.offset * 60_000);
}

function toMultiple(date: Date, unit: number, round: (number: number) => number): Date {
  const zero = ZERO_TIME.getTime();
  return unit < 1 ? date : moved(date, zero + round((date.getTime() - zero) / unit) * unit);
}
