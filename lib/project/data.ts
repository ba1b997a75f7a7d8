/** The files of data/ and i18n/. */
import { attempt, type Report, SourceError } from "../diagnostic.ts";
import { dataFormatOf, parseData } from "../text/data.ts";
import { type Fields, isTable, lowerKeys, mergeFields, nest } from "../text/fields.ts";
import { nameOf, withoutExtension } from "../text/paths.ts";
import type { Disk } from "./disk.ts";
import type { SiteFile } from "./project.ts";

/** `data/club/boats.yaml` is `club.boats`. Keys keep their letter case. */
export function readData(files: readonly SiteFile[], disk: Disk, report: Report): Fields {
  return readEach(files, disk, report, (value, path) => nest(withoutExtension(path).split("/"), value ?? {}));
}

/** By language code. A file is a table of strings, or a list of `id` and `translation`. */
export function readStrings(files: readonly SiteFile[], disk: Disk, report: Report): Record<string, Fields> {
  return readEach(files, disk, report, (typed, path) => {
    const value = lowerKeys(typed ?? {});
    const table = Array.isArray(value) && value.every(isTable)
      ? Object.fromEntries(value.map(({ id, translation }) => [String(id).toLowerCase(), translation]))
      : value;
    if (!isTable(table)) throw new SourceError("translations must be keys with values", { line: 1 });
    return { [withoutExtension(nameOf(path)).toLowerCase()]: table };
  }, true) as Record<string, Fields>;
}

function readEach(
  files: readonly SiteFile[],
  disk: Disk,
  report: Report,
  place: (value: unknown, path: string) => Fields,
  asTyped = false,
): Fields {
  return files.reduce((all: Fields, { path, file }) => {
    const format = dataFormatOf(path);
    if (!format) {
      report({ severity: "note", file, message: "skipped: only YAML, TOML and JSON are read here" });
    }
    const read = format &&
      attempt(file, report, () => place(parseData(disk.text(file, report), format, { asTyped }), path));
    return read ? mergeFields(read, all) : all;
  }, {});
}
