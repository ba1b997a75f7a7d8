/**
 * What one build tells the next. It is no stored format: any other Gossamer ignores it.
 *
 * Writing all of it would take a tenth of a rebuild. So it has two files: a base, and what has changed since.
 */
import type { Outline } from "../../project/project.ts";
import type { BuildRecord } from "../../render/jobs/jobs.ts";
import { readSealed, toBytes, writeSealed } from "./files.ts";

export interface Cache {
  /** The digest of the Gossamer that wrote it. */
  readonly code: string;
  /** The digest of what every page depends on: settings, templates, layouts and translations. */
  readonly settings: string;
  /** The digest of what the site's model is made from. */
  readonly model: string;
  /** By file. */
  readonly outlines: ReadonlyMap<string, Outline>;
  /** By path in the output. */
  readonly records: ReadonlyMap<string, BuildRecord>;
  readonly search: SearchState;
  /** The stored base that it was read from. */
  readonly base?: Base;
}

export interface SearchState {
  /** For each host and language, the digest of the pages that are in the index. */
  readonly stamps: Readonly<Record<string, string>>;
  /** The digest of its files. Another destination, or a killed build, may have left an output with others. */
  readonly files: string;
}

interface Base extends Pick<Cache, "outlines" | "records"> {
  readonly id: string;
}

/** `null` stands for an entry of the base that has gone. */
type Entries<Value> = [key: string, value: Value | null][];

interface Stored extends Omit<Cache, "outlines" | "records" | "base"> {
  /** The base's, which ties changes to the one that they were made against. */
  readonly id: string;
  readonly outlines: Entries<Outline>;
  readonly records: Entries<BuildRecord>;
}

/** Past this share of its entries, changes are folded into a new base. */
const MOST_CHANGES = 0.1;

export function emptyCache(code: string): Cache {
  return {
    code,
    settings: "",
    model: "",
    outlines: new Map(),
    records: new Map(),
    search: { stamps: {}, files: "" },
  };
}

export function readCache(state: string, code: string): Cache {
  const whole = read(`${state}/cache`);
  if (whole?.code !== code) return emptyCache(code);
  const changes = read(`${state}/cache-changes`);
  const base = { id: whole.id, outlines: apply(whole.outlines), records: apply(whole.records) };
  if (changes?.id !== base.id) return { ...whole, ...base, base };
  return {
    ...changes,
    outlines: apply(changes.outlines, base.outlines),
    records: apply(changes.records, base.records),
    base,
  };
}

export function writeCache(state: string, { base, outlines, records, ...stamps }: Cache): void {
  const write = (name: string, entries: Omit<Stored, keyof typeof stamps>): void =>
    writeSealed(`${state}/${name}`, toBytes(JSON.stringify({ ...stamps, ...entries })));
  const changes = base && {
    id: base.id,
    outlines: differences(outlines, base.outlines),
    records: differences(records, base.records),
  };
  if (changes && changes.outlines.length + changes.records.length <= records.size * MOST_CHANGES) {
    write("cache-changes", changes);
  } else {
    write("cache", { id: crypto.randomUUID(), outlines: [...outlines], records: [...records] });
  }
}

function read(path: string): Stored | undefined {
  const bytes = readSealed(path);
  return bytes && JSON.parse(new TextDecoder().decode(bytes));
}

function apply<Value>(entries: Entries<Value>, to?: ReadonlyMap<string, Value>): Map<string, Value> {
  const map = new Map(to);
  for (const [key, value] of entries) {
    if (value === null) map.delete(key);
    else map.set(key, value);
  }
  return map;
}

function differences<Value>(
  now: ReadonlyMap<string, Value>,
  before: ReadonlyMap<string, Value>,
): Entries<Value> {
  const entries: Entries<Value> = [];
  for (const [key, value] of now) if (before.get(key) !== value) entries.push([key, value]);
  for (const key of before.keys()) if (!now.has(key)) entries.push([key, null]);
  return entries;
}
