/** The answers of servers, which are kept in `.gossamer/remote/`. */
import { readSealed, toBytes, writeSealed, writeWhole } from "../../../pipeline/output/files.ts";
import { statOf } from "../../../project/file_system.ts";
import { STATE } from "../../../project/load.ts";
import type { Site } from "../../../site/site.ts";
import { hash } from "../../../text/hash.ts";
import { memoize, remember } from "../../../text/memo.ts";
import { parseDuration } from "../go/template/duration.ts";

export interface Answer {
  readonly status: number;
  readonly statusText: string;
  /** By their names in lower case. */
  readonly headers: Readonly<Record<string, string>>;
  /** What it is published as. */
  readonly name: string;
}

export interface StoredResponse extends Answer {
  /** The body's path from the site's root. */
  readonly file: string;
  readonly digest: string;
  /** In milliseconds. */
  readonly fetched: number;
}

/** One build sees one answer, however old that grows meanwhile. */
const knownTo = memoize((_: Site) => new Map<string, StoredResponse | undefined>());

export function storedResponse(key: string, site: Site): StoredResponse | undefined {
  return remember(knownTo(site), key, () => {
    const { root, languages: [{ settings }] } = site.project;
    const bytes = readSealed(`${root}/${folderOf(key)}.response`);
    const stored: StoredResponse | undefined = bytes && JSON.parse(new TextDecoder().decode(bytes));
    const isFresh = stored && Date.now() - stored.fetched < toMilliseconds(settings.go.remoteMaxAge ?? "-1");
    return isFresh && statOf(`${root}/${stored.file}`) ? stored : undefined;
  });
}

/** @throws {SourceError} */
export function keepResponse(key: string, answer: Answer, body: Uint8Array, site: Site): StoredResponse {
  const file = `${folderOf(key)}/${answer.name}`;
  const stored = { ...answer, file, digest: hash(hash(body) + JSON.stringify(answer)), fetched: Date.now() };
  writeWhole(`${site.project.root}/${file}`, body);
  writeSealed(`${site.project.root}/${folderOf(key)}.response`, toBytes(JSON.stringify(stored)));
  knownTo(site).set(key, stored);
  return stored;
}

/** Has the next look go to the disk, where another thread may have put the answer. */
export function forgetResponse(key: string, site: Site): void {
  knownTo(site).delete(key);
}

/** A number counts seconds, and one below 0 is for ever. */
function toMilliseconds(typed: string): number {
  const length = /^-?\d+$/.test(typed) ? Number(typed) * 1000 : parseDuration(typed) / 1e6;
  return length < 0 ? Infinity : length;
}

function folderOf(key: string): string {
  return `${STATE}/remote/${toBytes(key).toHex()}`;
}
