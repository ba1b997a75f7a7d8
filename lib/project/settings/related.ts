/** Hugo's `related` settings. */
import type { FieldReader } from "../../text/fields.ts";

export interface RelatedSettings {
  /** How alike two pages must be, from 0 to 100. */
  readonly threshold: number;
  readonly includeNewer: boolean;
  readonly indices: readonly RelatedIndex[];
}

export interface RelatedIndex {
  /** A key of front matter, in lower case. */
  readonly name: string;
  readonly weight: number;
  readonly toLower: boolean;
  /** The Go layout by which dates are compared. */
  readonly pattern: string;
  /** A keyword that more than this percentage of the pages have does not count. */
  readonly cardinalityThreshold: number;
}

const USUAL = { toLower: false, pattern: "2006", cardinalityThreshold: 100 };

export function readRelated(related: FieldReader, taxonomies: readonly string[]): RelatedSettings {
  const toLower = related.flag("toLower") ?? false;
  const stated = related.tables("indices").map((index): RelatedIndex => ({
    name: index.text("name")?.toLowerCase() ?? "",
    weight: index.number("weight") ?? 0,
    toLower: toLower || (index.flag("toLower") ?? false),
    pattern: index.text("pattern") ?? USUAL.pattern,
    cardinalityThreshold: readPercentage(index, "cardinalityThreshold") || USUAL.cardinalityThreshold,
  }));
  const weights = { keywords: 100, date: 10, ...taxonomies.includes("tags") && { tags: 80 } };
  return {
    threshold: readPercentage(related, "threshold") ?? (stated.length ? 0 : 80),
    includeNewer: related.flag("includeNewer") ?? false,
    indices: stated.length
      ? stated
      : Object.entries(weights).map(([name, weight]) => ({ ...USUAL, name, weight, toLower })),
  };
}

function readPercentage(table: FieldReader, key: string): number | undefined {
  const number = table.number(key);
  if (number === undefined || (number >= 0 && number <= 100)) return number;
  table.complain(key, `must be from 0 to 100, not ${number}`);
}
