/** Keys of front matter that are valid as parameters, but were most likely meant as others. */
import type { Diagnostic } from "../../diagnostic.ts";
import type { Project } from "../../project/project.ts";
import { isAmong } from "../../project/settings/keys.ts";
import type { Settings } from "../../project/settings/settings.ts";
import { FRONT_MATTER_KEYS } from "../../site/page_fields.ts";
import type { ModelReport } from "../../site/site.ts";
import { type Fields, isTable, toFlag } from "../../text/fields.ts";
import { remember } from "../../text/memo.ts";
import { didYouMean, isTypoOf, suggest } from "../../text/suggest.ts";
import { countOf } from "../../text/words.ts";

/** A mistake in one of these publishes what should be held back. */
const HOLDING = ["draft", "publishDate", "expiryDate"];
/** A mistake in another key is less likely than a parameter of that name. */
const USUAL = [
  ...HOLDING,
  "title",
  "linkTitle",
  "date",
  "lastmod",
  "weight",
  "slug",
  "aliases",
  "description",
];
const BUILD_OPTIONS = ["list", "render", "publishResources"];
/** What other generators call these keys. */
const SYNONYMS: ReadonlyMap<string, string> = new Map(Object.entries({
  isdraft: "draft",
  unpublished: "draft",
  expires: "expiryDate",
  expiredate: "expiryDate",
  expirationdate: "expiryDate",
  permalink: "url",
  redirectfrom: "aliases",
  sidebarposition: "weight",
  navorder: "weight",
  sidebarlabel: "linkTitle",
}));
const NO_PASSWORDS = {
  severity: "warning",
  message: '"password" protects nothing, so anyone can read the page',
  hint: 'hold it back with "draft: true", or have the host ask for a password',
} as const;

interface Problem extends Pick<Diagnostic, "severity" | "message" | "hint"> {
  /** Dotted. */
  readonly key: string;
}

/** Names each mistake once, at the first page that has it. */
export function lintKeys({ sources, languages: [{ settings }] }: Project, report: ModelReport): void {
  const problemIn = problemFinder(settings);
  const found: { problem: Problem; file: string }[] = [];
  for (const { file, outline: { frontMatter } } of sources) {
    for (const key in frontMatter) {
      const problem = problemIn(frontMatter, key);
      if (problem) found.push({ problem, file });
    }
  }
  for (
    const [{ problem, file }, ...others] of Map.groupBy(found, ({ problem }) => problem.message).values()
  ) {
    const { key, severity, message, hint } = problem;
    const also = others.length ? `, here and in ${countOf(others.length, "other page")}` : "";
    report({ severity, file, message: message + also, hint }, key);
  }
}

function problemFinder(
  { taxonomies, dateKeys, publishKeys }: Settings,
): (fields: Fields, key: string) => Problem | undefined {
  const known = [...FRONT_MATTER_KEYS, ...taxonomies, ...Object.values(dateKeys).flat()];
  const meanings = new Map<string, string | undefined>(known.map((key) => [key.toLowerCase(), undefined]));
  const guess = (key: string): string | undefined => meaningOf(key, [...USUAL, ...taxonomies]);
  const lists = new Set([...taxonomies, "aliases"]);
  return (fields, key) => {
    const value = fields[key];
    // In Lume and Eleventy these leave a page out.
    if (value === false && (key === "url" || key === "permalink")) return inPlaceOf("draft", key, fields);
    const meant = remember(meanings, key, guess);
    if (meant) return value && toFlag(value) !== false ? inPlaceOf(meant, key, fields) : undefined;
    switch (key) {
      case "publish":
        return !publishKeys.includes(key) && toFlag(value) === false
          ? inPlaceOf("draft", key, fields)
          : undefined;
      case "status":
        // A status is as often there to be shown.
        return value === "draft" ? inPlaceOf("draft", key, fields, "note") : undefined;
      case "visibility":
        return value === "private" ? inPlaceOf("draft", key, fields, "note") : undefined;
      case "private":
        // To some themes it only means that search engines are to stay away.
        return toFlag(value) ? inPlaceOf("draft", key, fields, "note") : undefined;
      case "password":
        return value && !toFlag(fields.draft) ? { key, ...NO_PASSWORDS } : undefined;
      case "cascade":
        return undefined;
      case "build":
      case "_build":
        return unknownBuildOption(key, value);
    }
    if (hasStrayDraft(fields, key)) return inPlaceOf("draft", `${key}.draft`, fields);
    if (typeof value !== "string" || !lists.has(key) || !value.includes(",")) return undefined;
    const hint = `for several, write ${key}: [a, b]`;
    return { key, severity: "note", message: `"${key}" is one entry with a comma in it`, hint };
  };
}

/** In TOML a key that is added at the very end belongs to the last table. Any other table may have its own. */
function hasStrayDraft(fields: Fields, key: string): boolean {
  const table = fields[key];
  if (!isTable(table) || !toFlag(table.draft)) return false;
  const isAtEnd = Object.keys(fields).at(-1) === key && Object.keys(table).slice(1).at(-1) === "draft";
  return isAtEnd || key === "params";
}

/** No mistake, if the page has the real key too. */
function inPlaceOf(
  meant: string,
  key: string,
  fields: Fields,
  severity?: Problem["severity"],
): Problem | undefined {
  if (fields[meant.toLowerCase()] !== undefined) return undefined;
  const isHolding = HOLDING.includes(meant);
  return {
    key,
    severity: severity ?? (isHolding ? "warning" : "note"),
    message: `"${key}" ${isHolding ? "holds nothing back" : "is only a parameter"}`,
    hint: suggest(meant === "draft" ? "draft: true" : meant),
  };
}

function unknownBuildOption(table: string, options: unknown): Problem | undefined {
  const unknown = Object.keys(isTable(options) ? options : {}).find((key) => !isAmong(BUILD_OPTIONS, key));
  if (unknown === undefined) return undefined;
  const key = `${table}.${unknown}`;
  const hint = didYouMean(unknown, BUILD_OPTIONS) ?? `the options are ${BUILD_OPTIONS.join(", ")}`;
  return { key, severity: "warning", message: `"${key}" is no build option`, hint };
}

function meaningOf(key: string, candidates: readonly string[]): string | undefined {
  const bare = key.replace(/[\s_-]/g, "");
  const singularOf = (word: string): string => word.replace(/ies$/, "y").replace(/(?<=s)es$|s$/, "");
  return SYNONYMS.get(bare) ?? candidates.find((each) => {
    const word = each.toLowerCase();
    return bare === word || bare === singularOf(word) || isTypoOf(bare, word);
  });
}
