/** Go's `time.Time`, which is any `Date`: one that knows no offset is in UTC. */
import { formatByLayout } from "../../../../text/date_layouts.ts";
import { ZonedDate } from "../../../../text/dates.ts";
import { CallError } from "./errors.ts";

export const RFC_3339 = "2006-01-02T15:04:05.999999999Z07:00";

/** A date that also knows its zone, and so its summer time. */
export class Time extends ZonedDate {
  constructor(time: number, readonly zone: string) {
    super(checkTime(time), zone === "UTC" ? 0 : offsetIn(zone, time));
  }
}

function offsetIn(zone: string, time: number): number {
  return Temporal.Instant.fromEpochMilliseconds(Math.floor(time)).toZonedDateTimeISO(zone).offsetNanoseconds /
    6e10;
}

function checkTime(time: number): number {
  if (Math.abs(time) < 8e15) return time;
  throw new CallError("the time is too far away");
}

export function zoned(date: Date): ZonedDate {
  return date instanceof ZonedDate ? date : new ZonedDate(date.getTime(), 0);
}

/** Another moment in the zone of `date`. */
export function moved(date: Date, time: number): ZonedDate {
  return date instanceof Time
    ? new Time(time, date.zone)
    : new ZonedDate(checkTime(time), zoned(date).offset);
}

export function isSummerTime(date: Date): boolean {
  if (!(date instanceof Time)) return false;
  const year = date.getUTCFullYear();
  return date.offset > Math.min(...[0, 6].map((month) => offsetIn(date.zone, Date.UTC(year, month))));
}

export function formatTime(date: Date, layout: string, locale = "en"): string {
  return formatByLayout(
    zoned(date),
    layout,
    locale,
    layout.includes("MST") ? abbreviationOf(date) : undefined,
  );
}

export function showTime(date: Date): string {
  return formatTime(date, "2006-01-02 15:04:05.999999999 -0700 MST");
}

/** Each kind of English knows the abbreviations of its own part of the world. */
function abbreviationOf(date: Date): string | undefined {
  if (!(date instanceof Time) || date.zone === "UTC") return undefined;
  for (const locale of ["en-US", "en-GB", "en-AU", "en-IN"]) {
    const name = date.toLocaleTimeString(locale, { timeZone: date.zone, timeZoneName: "short" }).split(" ")
      .pop()!;
    if (/^[A-Z]+$/.test(name)) return name;
  }
}
