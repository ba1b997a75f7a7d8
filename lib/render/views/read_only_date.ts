import { ZonedDate } from "../../text/dates.ts";

class ReadOnlyDate extends ZonedDate {
  static {
    const setters = Object.getOwnPropertyNames(Date.prototype).filter((name) => name.startsWith("set"));
    for (const name of setters) Object.defineProperty(this.prototype, name, { value: refuse });
  }
}

/** Freezing does nothing to a date, and one that a layout changed would be wrong on every later page. */
export function readOnlyDate(date: ZonedDate | undefined): Date | undefined {
  return date && new ReadOnlyDate(date.getTime(), date.offset);
}

function refuse(): never {
  throw new TypeError("a page's dates are read-only; copy one first, as with new Date(page.date)");
}
