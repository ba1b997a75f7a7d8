/** What follows from the table of settings: the keys that each table may hold, and typed values. */
import type { FieldReader } from "../../text/fields.ts";
import { remember } from "../../text/memo.ts";
import { ORDINARY, type Row, SETTINGS } from "./table.ts";

type Table = typeof SETTINGS;
type Types = { text: string; flag: boolean; number: number; texts: string[] };
/** The keys that have one value, and a row to themselves. */
type Key = Exclude<
  { [K in keyof Table]: Table[K][0] extends keyof Types | readonly string[] ? K : never }[keyof Table],
  `${string}${"{" | "*"}${string}`
>;
type TypeOf<T> = T extends readonly (infer Word)[] ? Word : Types[T & keyof Types];

/** It may be unset only if it has no default. */
export type ValueOf<K extends Key> =
  | TypeOf<Table[K][0]>
  | (Table[K]["length"] extends 1 | 2 ? undefined : never);
export type OrdinarySettings = { readonly [K in keyof typeof ORDINARY]: ValueOf<K> };

/** By dotted key, with the braces spelt out. */
export const ROWS: ReadonlyMap<string, Row> = new Map(
  Object.entries(SETTINGS).flatMap(([keys, row]) => expand(keys).map((key) => [key, row])),
);
const KEYS = new Map<string, Set<string>>();
for (const names of ROWS.keys().map((key) => key.split("."))) {
  names.forEach((name, depth) => remember(KEYS, names.slice(0, depth).join("."), () => new Set()).add(name));
}

export const SETTING_KEYS: readonly string[] = keysOf("").sort((a, b) =>
  a.toLowerCase() < b.toLowerCase() ? -1 : 1
);
/** What a language's table may hold besides those. */
export const LANGUAGE_KEYS: readonly string[] = keysOf("languages.*");

export function keysOf(table: string): string[] {
  return [...KEYS.get(table) ?? []];
}

/** @param key In lower case, as every key is once it has been read. */
export function isAmong(keys: readonly string[], key: string): boolean {
  return keys.some((known) => known.toLowerCase() === key);
}

/** A setting's value, else that under its older name, else its default. One of the wrong type is reported. */
export function setting<K extends Key>(site: FieldReader, key: K, older?: Key): ValueOf<K> {
  const [type, , otherwise] = SETTINGS[key] as readonly [keyof Types | string[], string?, unknown?];
  const read = (name: string): unknown => Array.isArray(type) ? site.choice(name, type) : site[type](name);
  return (read(key) ?? (older && read(older)) ?? otherwise) as ValueOf<K>;
}

/** @param lenient Reads the settings that are marked so. */
export function readOrdinary(site: FieldReader, lenient: FieldReader): OrdinarySettings {
  const entries = Object.entries<Row>(ORDINARY)
    .map(([key, row]) => [key, setting(row[3] ? lenient : site, key as Key)]);
  return Object.fromEntries(entries);
}

/** `a.{b,c}` is `a.b` and `a.c`. */
function expand(keys: string): string[] {
  const [braces, names] = /\{([^{}]*)\}/.exec(keys) ?? [];
  return braces ? names!.split(",").flatMap((name) => expand(keys.replace(braces, name))) : [keys];
}
