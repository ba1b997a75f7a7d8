/** What one build tells the next. It is no stored format: any other Gossamer ignores it. */
import type { Outline } from "../project/project.ts";
import type { Receipt } from "../render/jobs.ts";
import { readSealed, writeSealed } from "./files.ts";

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
  readonly receipts: ReadonlyMap<string, Receipt>;
  readonly search: SearchIndex;
}

export interface SearchIndex {
  /** The digest of the pages that are in it. */
  readonly stamp: string;
  /** How many it has. */
  readonly files: number;
}

export function emptyCache(code: string): Cache {
  return {
    code,
    settings: "",
    model: "",
    outlines: new Map(),
    receipts: new Map(),
    search: { stamp: "", files: 0 },
  };
}

export function readCache(state: string, code: string): Cache {
  const bytes = readSealed(`${state}/cache`), stored = bytes && JSON.parse(new TextDecoder().decode(bytes));
  if (stored?.code !== code) return emptyCache(code);
  const receipts = new Map((stored.receipts as Receipt[]).map((receipt) => [receipt.job.path, receipt]));
  return { ...stored, outlines: new Map(stored.outlines), receipts };
}

export function writeCache(state: string, cache: Cache): void {
  const stored = { ...cache, outlines: [...cache.outlines], receipts: [...cache.receipts.values()] };
  writeSealed(`${state}/cache`, new TextEncoder().encode(JSON.stringify(stored)));
}
