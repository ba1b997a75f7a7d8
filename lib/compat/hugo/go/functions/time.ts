import { isTimeZone } from "../../../../text/dates.ts";
import type { Namespace } from "../template/context.ts";
import { cannotConvert, toInt, toText } from "../template/convert.ts";
import { duration, NANOSECONDS, parseDuration } from "../template/duration.ts";
import { formatTime, Time, zoned } from "../template/time.ts";
import { toTime } from "../template/time_methods.ts";
import type { Value } from "../template/values.ts";

const UNITS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    nanosecond: "ns",
    microsecond: "us",
    millisecond: "ms",
    second: "s",
    minute: "m",
    hour: "h",
  }),
);
const NAMED_STYLE = /^:(date|time)_(full|long|medium|short)$/;

export const TIME: Namespace = {
  AsTime(value, zone = undefined) {
    return toTime(value, zone === undefined ? this.timeZone : toZone(zone));
  },
  Duration(unit, count) {
    const size = NANOSECONDS.get(UNITS.get(toText(unit)) ?? toText(unit));
    if (!size) throw cannotConvert(unit, "a unit of time");
    return duration(size * toInt(count));
  },
  Format(layout, value) {
    const date = toTime(value, this.timeZone),
      [, part, style] = NAMED_STYLE.exec(toText(layout).toLowerCase()) ?? [];
    if (!part) return formatTime(date, toText(layout), this.locale);
    const timeZone = date instanceof Time ? date.zone : formatTime(zoned(date), "Z07:00").replace("Z", "UTC");
    return date.toLocaleString(this.locale, {
      [`${part}Style`]: style,
      timeZone,
      calendar: "gregory",
      numberingSystem: "latn",
    })
      .replace(/\s[AP]M\b/, (half) => ` ${half.slice(1).toLowerCase()}`);
  },
  In(zone, value) {
    return new Time(toTime(value, this.timeZone).getTime(), toZone(zone));
  },
  Now() {
    // Templates make ids of the time, so no two calls may give the same.
    return new Time(this.now() + this.count() - 1, this.timeZone);
  },
  ParseDuration: (text) => duration(parseDuration(toText(text))),
};

function toZone(value: Value): string {
  const name = toText(value).replace(/^(Local)?$/, "UTC");
  if (!isTimeZone(name)) throw cannotConvert(value, "a time zone");
  return name;
}
