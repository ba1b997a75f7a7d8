/** The files of data/ and i18n/. */
import { attempt, type Report, SourceError } from "../diagnostic.ts";
import { dataFormatOf, type DataOptions, parseData } from "../text/data.ts";
import { type Fields, isTable, lowerKeys, mergeAll, nest } from "../text/fields.ts";
import { nameOf, withoutExtension } from "../text/paths.ts";
import type { Disk } from "./disk.ts";
import type { SiteFile } from "./project.ts";

export const UNREAD_DATA = "skipped: only YAML, TOML, JSON and TypeScript are read here";

/** `data/club/boats.yaml` is `club.boats`. Keys keep their letter case. */
export function readData(files: readonly SiteFile[], disk: Disk, report: Report): Fields {
  return readEach(files, disk, report, {}, (value, path) => nest(withoutExtension(path).split("/"), value));
}

/** By language code. */
export function readStrings(files: readonly SiteFile[], disk: Disk, report: Report): Record<string, Fields> {
  const place = (value: unknown, path: string): Fields => ({
    [withoutExtension(nameOf(path)).toLowerCase()]: toStringTable(lowerKeys(value)),
  });
  return readEach(files, disk, report, { asTyped: true }, place) as Record<string, Fields>;
}

/** A file is a table of strings, or a list of `id` and `translation`. */
function toStringTable(value: unknown): Fields {
  if (isTable(value)) return value;
  if (Array.isArray(value) && value.every(isTable)) {
    return Object.fromEntries(value.map(({ id, translation }) => [String(id).toLowerCase(), translation]));
  }
  throw new SourceError("translations must be keys with values", { line: 1 });
}

/** Merges what `place` makes of each file. */
function readEach(
  files: readonly SiteFile[],
  disk: Disk,
  report: Report,
  options: DataOptions,
  place: (value: unknown, path: string) => Fields,
): Fields {
  const tables = files.flatMap<Fields>(({ path, file }) => {
    const format = dataFormatOf(path);
    if (!format) {
      report({ severity: "note", file, message: UNREAD_DATA });
      return [];
    }
    const read = (): Fields => place(parseData(disk.text(file, report), format, options) ?? {}, path);
    return attempt(file, report, read) ?? [];
  });
  return mergeAll(tables);
}
