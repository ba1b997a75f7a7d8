/** Reports the keys of a configuration file that will have no effect. */

import type { Report } from "../../diagnostic.ts";
import type { Layer } from "../../project/settings/configuration.ts";
import { OWN_FILES } from "../../project/settings/file_names.ts";
import { isAmong, keysOf, LANGUAGE_KEYS, ROWS, SETTING_KEYS } from "../../project/settings/keys.ts";
import type { OtherSettings } from "../../project/settings/other_settings.ts";
import { type Fields, isTable, toList, valueAt } from "../../text/fields.ts";
import { keyAsTyped, lineOfKey } from "../../text/key_places.ts";
import { didYouMean } from "../../text/suggest.ts";

/** Settings that are also the keys of tables, such as `params` and `services`. */
const ALSO_IN_TABLES = ["mainSections", "googleAnalytics"];
/** Settings of several words, which no table has for keys of its own. */
const UNMISTAKABLE = SETTING_KEYS.filter((key) => /[A-Z]/.test(key) && !ALSO_IN_TABLES.includes(key));
/** A language's table is checked as the site's is, and the keys under `markup` are checked as dotted wholes. */
const TABLES = SETTING_KEYS.filter((key) => key !== "languages" && key !== "markup");
const MARKUP_KEYS = [...ROWS.keys()].filter((key) => key.startsWith("markup."))
  .map((key) => key.slice("markup.".length));

interface UnreadKey {
  /** Dotted. */
  readonly path: string;
  /** What its table may hold. Unset for a key that another tool knows. */
  readonly candidates?: readonly string[];
}

/** In another tool's file, unknown keys are most likely a theme's. In Gossamer's own file they are mistakes. */
export function checkKeys(layer: Layer, other: OtherSettings, report: Report): void {
  const { file, text, fields } = layer;
  const markupKeys = [...MARKUP_KEYS, ...other.markupKeys];
  const isOwn = OWN_FILES.includes(file.toLowerCase());
  const unread = Object.keys(fields).filter((key) => !isAmong(SETTING_KEYS, key));
  const ignored = unread.filter((key) => (!isOwn || isAmong(other.keys, key)) && !other.isRead?.(key));
  if (valueAt(fields, "module.imports")) ignored.push("module.imports");
  const markup = leavesOf(fields.markup).filter((key) => !isAmong(markupKeys, key) && !other.ownsMarkup(key));
  ignored.push(...[...other.unreadMarkup(fields), ...isOwn ? [] : markup].map((key) => `markup.${key}`));
  const inTables = [fields, ...Object.values(isTable(fields.languages) ? fields.languages : {})]
    .filter(isTable).flatMap((site) =>
      TABLES.flatMap((key) => unreadKeysAt(site[key.toLowerCase()], other, key))
    );
  ignored.push(...inTables.filter(({ candidates }) => !isOwn || !candidates).map(({ path }) => path));
  if (!isOwn) ignored.push(...other.unreadParameters(fields));
  if (ignored.length) {
    const names = [...new Set(ignored)].map((key) => keyAsTyped(key, text)).join(", ");
    const message = `ignored, since only ${other.readers} reads them: ${names}`;
    report({ severity: "note", file, message });
  }
  if (!isOwn) return;
  const strays = /\.toml$/i.test(file) ? reportStrays(layer, report) : [];

  const warn = (path: string, hint: string): void => {
    const message = `unknown setting "${keyAsTyped(path, text)}"`;
    report({ severity: "warning", file, line: lineOfKey(text, path), message, hint });
  };
  const checkTable = (table: unknown, known: readonly string[], prefix: string): void => {
    for (const key of isTable(table) ? Object.keys(table) : []) {
      if (isAmong(known, key) || isAmong(other.keys, key)) continue;
      warn(prefix + key, didYouMean(key, known) ?? "values of your own go under [params]");
    }
  };
  for (const { path, candidates } of inTables) {
    const key = path.split(".").at(-1)!;
    if (!candidates || strays.includes(path)) continue;
    warn(path, didYouMean(key, candidates) ?? `the keys here are ${candidates.join(", ")}`);
  }
  checkTable(fields, SETTING_KEYS, "");
  checkTable(Object.fromEntries(markup.map((key) => [key, true])), markupKeys, "markup.");
  for (const [code, own] of isTable(fields.languages) ? Object.entries(fields.languages) : []) {
    checkTable(own, [...SETTING_KEYS, ...LANGUAGE_KEYS], `languages.${code}.`);
  }
}

/**
 * In a table and those below it. A list counts as the tables in it, and a key that is off asks for nothing.
 *
 * @param row The table's key in `SETTINGS`, which has `*` where `path` has a name.
 */
function unreadKeysAt(value: unknown, other: OtherSettings, row: string, path = row): UnreadKey[] {
  const own = keysOf(row);
  const { harmless, unread } = other.keysIn(row);
  const candidates = [...own, ...harmless];
  const tables = own.length ? toList(value).filter(isTable) : [];
  const here = tables.flatMap(Object.entries).flatMap(([key, inner]): UnreadKey[] => {
    if (own.includes("*") || key === "_merge" || isAmong(candidates, key)) return [];
    if (!isAmong(unread, key)) return [{ path: `${path}.${key}`, candidates }];
    return inner ? [{ path: `${path}.${key}` }] : [];
  });
  const below = (name: string, table: Fields): UnreadKey[] =>
    (name === "*" ? Object.keys(table) : [name])
      .flatMap((key) => unreadKeysAt(table[key.toLowerCase()], other, `${row}.${name}`, `${path}.${key}`));
  return [...here, ...own.toSorted().flatMap((name) => tables.flatMap((table) => below(name, table)))];
}

function leavesOf(table: unknown, prefix = ""): string[] {
  return Object.entries(isTable(table) ? table : {})
    .flatMap(([key, value]) => isTable(value) ? leavesOf(value, `${prefix}${key}.`) : prefix + key);
}

/** In TOML, a line that is added at the end of the file belongs to the last table. Returns the dotted keys. */
function reportStrays({ file, text, fields }: Layer, report: Report): string[] {
  const strays: string[] = [];
  const visit = (value: unknown, path: readonly string[]): void => {
    if (Array.isArray(value)) return value.forEach((item) => visit(item, path));
    for (const [key, inner] of isTable(value) ? Object.entries(value) : []) {
      const isOwnKey = path[0] === "pagination" && key === "disablealiases";
      if (isAmong(UNMISTAKABLE, key) && !Object.hasOwn(fields, key) && !isOwnKey) {
        strays.push([...path, key].join("."));
        report({
          severity: "warning",
          file,
          line: lineOfKey(text, [...path, key].join(".")),
          message: `"${keyAsTyped(key, text)}" is no setting here, since it stands in [${path.join(".")}]`,
          hint: "move it above the first line in brackets",
        });
      }
      // What lies deeper in the parameters is the site's own business.
      if (path[0] !== "params") visit(inner, [...path, key]);
    }
  };
  for (const [key, value] of Object.entries(fields)) if (key !== "languages") visit(value, [key]);
  return strays;
}
