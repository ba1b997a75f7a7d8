/** Front matter and configuration: tables whose keys are in lower case and whose values are not yet checked. */
export type Fields = Readonly<Record<string, unknown>>;

export function isTable(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function lowerKeys<T>(value: T): T {
  if (Array.isArray(value)) return value.map(lowerKeys) as T;
  if (!isTable(value)) return value;
  if (isFlatAndLower(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key.toLowerCase(), lowerKeys(item)]),
  ) as T;
}

/** Most front matter is, and need not be copied. */
function isFlatAndLower(table: Fields): boolean {
  for (const key in table) if (typeof table[key] === "object" || key !== key.toLowerCase()) return false;
  return true;
}

/** The value at a dotted key in any letter case. Inherited names such as `constructor` are not keys. */
export function valueAt(fields: unknown, key: string): unknown {
  if (!isTable(fields)) return undefined;
  const name = key.toLowerCase();
  if (Object.hasOwn(fields, name)) return fields[name] ?? undefined;
  const dot = name.indexOf(".");
  return dot < 0 ? undefined : valueAt(valueAt(fields, name.slice(0, dot)), name.slice(dot + 1));
}

/** Tables are merged at any depth, and any other value of `over` replaces that of `under`. */
export function mergeFields(under: Fields, over: Fields): Fields {
  return mergeAll([under, over]);
}

/** Merges each table over those before it, in time that is linear in their size. */
export function mergeAll(tables: readonly Fields[]): Fields {
  const byKey = Map.groupBy(tables.flatMap((table) => Object.entries(table)), ([key]) => key);
  return Object.fromEntries([...byKey].map(([key, entries]) => {
    const values = entries.map(([, value]) => value);
    const lastTables = values.slice(values.findLastIndex((value) => !isTable(value)) + 1) as Fields[];
    return [key, lastTables.length > 1 ? mergeAll(lastTables) : values.at(-1)];
  }));
}

/** `value` inside a table for each of `keys`. */
export function nest(keys: readonly string[], value: unknown): Fields {
  return keys.reduceRight((inner, key) => ({ [key]: inner }), value) as Fields;
}

export function toFlag(value: unknown): boolean | undefined {
  if (typeof value === "boolean") return value;
  if (typeof value !== "string" && typeof value !== "number") return undefined;
  const word = String(value).trim();
  if (/^(true|yes|on|y|1)$/i.test(word)) return true;
  return /^(false|no|off|n|0)$/i.test(word) ? false : undefined;
}

export function toText(value: unknown): string | undefined {
  return typeof value === "object" || value === undefined ? undefined : String(value);
}

export function toNumber(value: unknown): number | undefined {
  const number = typeof value === "string" && value.trim() ? Number(value) : value;
  return Number.isFinite(number) ? number as number : undefined;
}

/** A single value is a list of one. */
export function toList(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value.filter((item) => item !== null);
  return value === undefined || value === null || value === "" ? [] : [value];
}

/** Reads fields as the types they should have, and complains of any other. An empty value is unset. */
export class FieldReader {
  constructor(
    readonly fields: Fields,
    readonly complain: (key: string, message: string, hint?: string) => void,
  ) {}

  text(key: string): string | undefined {
    return this.#read(key, "text", toText);
  }

  flag(key: string): boolean | undefined {
    return this.#read(key, "true or false", toFlag);
  }

  number(key: string): number | undefined {
    return this.#read(key, "a number", toNumber);
  }

  choice<T extends string>(key: string, options: readonly T[]): T | undefined {
    if (valueAt(this.fields, key) === undefined) return undefined;
    const pick = (value: unknown): T | undefined =>
      options.find((option) => option.toLowerCase() === toText(value)?.trim().toLowerCase());
    return this.#read(key, `one of ${options.join(", ")}`, pick);
  }

  texts(key: string): string[] | undefined {
    return this.#read(key, "a list of text", toTexts);
  }

  /** A reader of the table at `key`, which is empty when there is none. */
  table(key: string): FieldReader {
    return this.#within(key, this.#read(key, "a table", toTable) ?? {});
  }

  /** A reader for each table in the list at `key`. */
  tables(key: string): FieldReader[] {
    return this.#read(key, "a list of tables", toTables)?.map((table) => this.#within(key, table)) ?? [];
  }

  value(key: string): unknown {
    return valueAt(this.fields, key);
  }

  /** A reader of the same fields that takes a wrong value for none. */
  quiet(): FieldReader {
    return new FieldReader(this.fields, () => {});
  }

  /** Hugo's `_merge` steers the merging of themes, and is no entry of its table. */
  keys(): string[] {
    return Object.keys(this.fields).filter((key) => key !== "_merge");
  }

  #within(key: string, fields: Fields): FieldReader {
    return new FieldReader(fields, (inner, message, hint) => this.complain(`${key}.${inner}`, message, hint));
  }

  #read<T>(key: string, wanted: string, convert: (value: unknown) => T | undefined): T | undefined {
    const value = valueAt(this.fields, key);
    if (value === undefined || value === "") return undefined;
    const converted = convert(value);
    if (converted === undefined) this.complain(key, `must be ${wanted}, not ${describe(value)}`);
    return converted;
  }
}

function toTexts(value: unknown): string[] | undefined {
  const texts = toList(value).map(toText);
  return texts.includes(undefined) ? undefined : texts as string[];
}

/** Hugo takes a list of one table for that table, which `[[name]]` in TOML gives by a mistake. */
function toTable(value: unknown): Fields | undefined {
  if (isTable(value)) return value;
  const tables = toTables(value);
  return tables && mergeAll(tables);
}

function toTables(value: unknown): readonly Fields[] | undefined {
  const list = toList(value);
  return list.every(isTable) ? list : undefined;
}

function describe(value: unknown): string {
  const typed = JSON.stringify(value);
  if (typed.length <= 60) return typed;
  if (Array.isArray(value)) return "this list";
  return isTable(value) ? "a table" : "this text";
}
