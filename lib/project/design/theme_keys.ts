/** The names that steer the built-in theme. A plugin can put other themes' names beside them. */
import type { PageView } from "../../contract/views.ts";

/** Of several keys, the first that is set counts. */
export interface ThemeKeys {
  /** The values of `layout` that need no file, in lower case, each with the look that the theme gives it. */
  readonly layouts: Readonly<Record<string, PageView["design"]>>;
  /** Of front matter, in lower case: a page's picture. */
  readonly cover: readonly string[];
  /** The same, for the switches that keep a page out of one place. */
  readonly keptOut: Readonly<Record<"home" | "feed" | "search", readonly string[]>>;
  /** Of the site's parameters, dotted: who it is by. */
  readonly profile: Readonly<Record<"title" | "text" | "image" | "accounts", readonly string[]>>;
}

export const THEME_KEYS: ThemeKeys = {
  layouts: { archive: "archives", archives: "archives", search: "search" },
  cover: ["cover", "image"],
  keptOut: { home: ["hiddeninhomelist"], feed: ["hiddeninrss"], search: ["searchhidden"] },
  profile: { title: [], text: ["author.bio"], image: ["author.image"], accounts: ["author.links"] },
};
