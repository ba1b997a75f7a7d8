/** Where a page's dates come from, and what they mean for its publication. */
import type { Language } from "../project/languages.ts";
import { parseDate, type ZonedDate } from "../text/dates.ts";
import { type Fields, toFlag, toText } from "../text/fields.ts";
import type { PageFields } from "./page_fields.ts";
import type { HoldReason, ModelReport } from "./site.ts";

/** What a page's dates may come from besides its front matter. */
export interface Origin {
  readonly file?: string;
  /** The name of its file or its bundle. */
  readonly name: string;
  readonly commitDate?: string;
}

const DATED_NAME = /^(\d{4}-\d\d-\d\d)(?:[ _T-]([01]\d|2[0-3])-([0-5]\d)-([0-5]\d))?[ _-]*(.*)/;
/** Go's zero time, which tools write for "no date". */
const NO_DATE = "0001-01-01";

/** Finds one page's dates. The lists of keys overlap, so it keeps the date that it parsed last. */
export class DateFinder {
  /** What follows the date in the file's name, once a date has been taken from there. */
  slug: string | undefined;
  #lastKey: string | undefined;
  #lastDate: ZonedDate | undefined;

  constructor(
    readonly fields: Fields,
    readonly origin: Origin,
    readonly language: Language,
    readonly report: ModelReport,
  ) {}

  /** The date under the first of `keys` that has one. */
  first(keys: readonly string[]): ZonedDate | undefined {
    const key = keys.find(this.#has, this);
    if (key === undefined) return undefined;
    if (key !== this.#lastKey) this.#lastDate = this.#parse(key, this.#textOf(key)!);
    this.#lastKey = key;
    return this.#lastDate;
  }

  #has(key: string): boolean {
    return key === this.#lastKey || this.#textOf(key) !== undefined;
  }

  #textOf(key: string): string | undefined {
    if (key === ":git") return this.origin.commitDate;
    if (key === ":filename") return this.#readName();
    const value = this.fields[key];
    // `published: true` is no date, and neither is a key that is empty or switched off.
    if (!value || (key === "published" && toFlag(value) !== undefined)) return undefined;
    const text = toText(value) ?? JSON.stringify(value);
    return text.startsWith(NO_DATE) ? undefined : text;
  }

  #readName(): string | undefined {
    const { date, rest } = splitDatedName(this.origin.name) ?? {};
    this.slug = rest || undefined;
    return date;
  }

  #parse(key: string, text: string): ZonedDate | undefined {
    const date = parseDate(text, this.language.settings.timeZone, this.language.locale);
    if (!("problem" in date)) return date;
    this.report({
      severity: "error",
      file: this.origin.file,
      message: `"${key}" ${date.problem}: ${text.slice(0, 100)}`,
      hint: "write the year first, as in 2024-03-04",
    }, key);
  }
}

/** The date that a name starts with, and what follows it. Numbers that only look like one, as a part's do, are none. */
export function splitDatedName(name: string): { date: string; rest: string } | undefined {
  const [, day, hour, minute, second, rest] = DATED_NAME.exec(name) ?? [];
  if (!day || "problem" in parseDate(day, "UTC")) return undefined;
  return { date: hour ? `${day}T${hour}:${minute}:${second}` : day, rest };
}

/** Why a page is held back, if it is. */
export function holdOf(fields: PageFields, language: Language, now: number): HoldReason | undefined {
  const { draft, publishDate, expiryDate } = fields;
  const { includes } = language.settings;
  if (draft && !includes.draft) return "draft";
  if (publishDate && publishDate.getTime() > now && !includes.future) return "future";
  return expiryDate && expiryDate.getTime() <= now && !includes.expired ? "expired" : undefined;
}
