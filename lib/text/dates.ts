/** A moment that remembers the UTC offset it was written in, since that decides its calendar day. */
export class ZonedDate extends Date {
  /** @param offset Minutes east of UTC. */
  constructor(time: number, readonly offset: number) {
    super(time);
  }

  /** A date whose UTC fields show this one's local time. */
  get wallClock(): Date {
    return new Date(this.getTime() + this.offset * 60_000);
  }
}

export interface DateProblem {
  readonly problem: string;
}

const MONTHS = "january february march april may june july august september october november december".split(
  " ",
);
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/i;
const ISO = /^(\d{4})-(\d\d)-(\d\d)$/;
const TIME =
  /(?:T|,?\s+(?:at\s+)?)(\d{1,2})(?::(\d\d)(?::(\d\d)([.,]\d+)?)?|(?=\s*[ap]\.?m))\s*(?:([ap])\.?m\.?)?/i;
const ZONE =
  /^\s*(?:(?:Z|UTC?|GMT)?\s*([+-])(\d\d?):?(\d\d)?(?:\s+\(?[A-Z]{3,5}\)?)?|(Z|UTC?|GMT)|([ECMP])([SD])T)/i;
const NO_DATE: DateProblem = { problem: "is not a date" };

/** Reads a date in any spelling that has one meaning. Without an offset of its own it is in `timeZone`. */
export function parseDate(typed: string, timeZone: string): ZonedDate | DateProblem {
  let text = typed.trim();
  if (ISO.test(text)) return toDate(text.split("-").map(Number), [0, 0, 0, 0], undefined, timeZone);
  text = text.replace(WEEKDAY, "").replace(/^(\d{8})T(\d\d)(\d\d)(\d\d)/, "$1T$2:$3:$4");
  const time = TIME.exec(text);
  let clock = [0, 0, 0, 0], offset: number | undefined;
  if (time) {
    const [whole, hour, minute = 0, second = 0, fraction = "0", half] = time;
    if (half && (+hour < 1 || +hour > 12)) return { problem: "is a time that does not exist" };
    const hours = half ? +hour % 12 + (half.toLowerCase() === "p" ? 12 : 0) : +hour;
    clock = [hours, +minute, +second, Math.floor(Number(fraction.replace(",", ".")) * 1000)];
    const rest = text.slice(time.index + whole.length), zone = ZONE.exec(rest);
    offset = zone ? offsetOfZone(zone) : undefined;
    text = `${text.slice(0, time.index)} ${rest.slice(zone?.[0].length)}`;
  }
  const day = readDay(text.trim());
  return "problem" in day ? day : toDate(day, clock, offset, timeZone);
}

function offsetOfZone([, sign, hours, minutes = "0", universal, american, season]: RegExpExecArray): number {
  if (universal) return 0;
  if (sign) return (sign === "-" ? -1 : 1) * (+hours * 60 + +minutes);
  return -60 * (5 + "ECMP".indexOf(american.toUpperCase()) - Number(season.toUpperCase() === "D"));
}

/** Year, month and day. */
function readDay(text: string): number[] | DateProblem {
  const parts = text.toLowerCase().replace(/^(\d{4})(\d\d)(\d\d)$/, "$1 $2 $3")
    .replace(/(?<=\d)(st|nd|rd|th)\b|\bof\b/g, "").split(/[\s,./年月日년월일-]+/).filter(Boolean);
  const numbers = parts.filter((part) => /^\d+$/.test(part)),
    words = parts.filter((part) => !/^\d+$/.test(part));
  if (parts.length !== 3 || words.length > 1) return NO_DATE;
  const yearAt = numbers.findIndex((part) => part.length === 4);
  if (yearAt < 0) return { problem: "is ambiguous without a year of four digits" };
  const [year, first, second] = [numbers[yearAt], ...numbers.toSpliced(yearAt, 1)].map(Number);
  if (words.length) {
    const month = MONTHS.findIndex((name) => words[0].length >= 3 && name.startsWith(words[0])) + 1;
    return month ? [year, month, first] : NO_DATE;
  }
  if (yearAt === 1) return NO_DATE;
  if (yearAt === 0 || first === second || second > 12) return [year, first, second];
  return first > 12 ? [year, second, first] : { problem: "is ambiguous: either number could be the month" };
}

function toDate(
  day: number[],
  clock: number[],
  offset: number | undefined,
  zone: string,
): ZonedDate | DateProblem {
  const [year, month, date] = day, [hour, minute, second, millisecond] = clock;
  const local = new Date(Date.UTC(2000, 0, 1, hour, minute, second, millisecond));
  local.setUTCFullYear(year, month - 1, date);
  if (hour > 23 || minute > 59 || second > 59 || Math.abs(offset ?? 0) > 18 * 60) {
    return { problem: "is a time that does not exist" };
  }
  if (local.getUTCMonth() !== month - 1 || local.getUTCDate() !== date) {
    return { problem: "is a day that does not exist" };
  }
  offset ??= zone === "UTC"
    ? 0
    : Temporal.ZonedDateTime.from({ year, month, day: date, hour, minute, timeZone: zone })
      .offsetNanoseconds / 6e10;
  return new ZonedDate(local.getTime() - offset * 60_000, offset);
}

export function isTimeZone(name: string): boolean {
  try {
    return Boolean(Temporal.Now.zonedDateTimeISO(name));
  } catch {
    return false;
  }
}

const GO_LAYOUT = /January|Jan|Monday|Mon|2006|002|0[1-6]|15|[1-5]|PM/g;

/** Formats by one of Go's layouts, in which the parts of "Mon Jan 2 15:04:05 2006" stand for the date's own. */
export function formatByLayout(date: ZonedDate, layout: string, locale = "en"): string {
  const local = date.wallClock;
  const pad = (number: number, width = 2): string => String(number).padStart(width, "0");
  const name = (options: Intl.DateTimeFormatOptions): string =>
    local.toLocaleDateString(locale, { ...options, timeZone: "UTC" });
  const hour = local.getUTCHours();
  const numbered = [
    local.getUTCMonth() + 1,
    local.getUTCDate(),
    hour % 12 || 12,
    local.getUTCMinutes(),
    local.getUTCSeconds(),
  ];
  return layout.replace(GO_LAYOUT, (part) => {
    if (part.startsWith("Jan")) return name({ month: part === "Jan" ? "short" : "long" });
    if (part.startsWith("Mon")) return name({ weekday: part === "Mon" ? "short" : "long" });
    if (part === "2006") return pad(local.getUTCFullYear(), 4);
    if (part === "06") return pad(local.getUTCFullYear() % 100);
    if (part === "002") return pad(dayOfYear(date), 3);
    if (part === "15") return pad(hour);
    if (part === "PM") return hour < 12 ? "AM" : "PM";
    return pad(numbered[Number(part) - 1], part.length);
  });
}

export function dayOfYear({ wallClock }: ZonedDate): number {
  const newYear = new Date(wallClock);
  newYear.setUTCMonth(0, 1);
  return (wallClock.getTime() - newYear.getTime()) / 86_400_000 + 1;
}
