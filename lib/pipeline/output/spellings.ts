/**
 * Where letter case is ignored, `team/` answers though the disk has `Team/`. A host that tells the two apart
 * would not find what is published from there.
 */
import type { Report } from "../../diagnostic.ts";
import { isLitter, namesIn } from "../../project/file_system.ts";
import { once, remember } from "../../text/memo.ts";
import { folderOf, foldersAbove, joinPath, nameOf } from "../../text/paths.ts";
import { linkInfoOf } from "./files.ts";

/** A file or a folder, and the name that it is to have. */
export type Respelling = readonly [from: string, to: string];

export class Spellings {
  readonly #names = new Map<string, ReadonlySet<string>>();

  constructor(readonly output: string) {}

  /** Whether each name of a path is on disk in just that letter case. */
  isExact(path: string): boolean {
    return !path ||
      (this.#namesIn(folderOf(path)).has(nameOf(path).normalize()) && this.isExact(folderOf(path)));
  }

  /**
   * What to rename, outermost first, for new files to be found by their paths.
   *
   * @param wanted All that the output is to hold.
   */
  respell(
    added: readonly string[],
    wanted: ReadonlyMap<string, unknown>,
    removed: readonly string[],
    report: Report,
  ): Respelling[] {
    const folders = once(() => new Set(wanted.keys().flatMap(foldersAbove)));
    const ours = once(() => new Set([...wanted.keys(), ...removed].map(foldCase)));
    const paths = new Set(added.flatMap((path) => [path, ...foldersAbove(path)]).filter(Boolean));
    return [...paths].sort().flatMap((path): Respelling[] => {
      const other = this.#otherSpelling(path);
      // Where the site itself has both spellings, its model has said so.
      if (other === undefined || folders().has(other)) return [];
      if (wanted.has(path) || this.#holdsOnly(other, ours())) return [[other, path]];
      report({
        severity: "warning",
        file: other,
        message: `the site's ${path}/ was written to this folder, which differs from it by letter case`,
        hint: "give both one spelling, or a host that tells them apart will not find the files",
      });
      return [];
    });
  }

  #otherSpelling(path: string): string | undefined {
    const [folder, name] = [folderOf(path), nameOf(path).normalize()];
    const names = this.#namesIn(folder);
    if (!names.size || names.has(name) || !linkInfoOf(`${this.output}/${path}`)) return undefined;
    const other = names.values().find((each) => foldCase(each) === foldCase(name));
    return other && joinPath(folder, other);
  }

  #holdsOnly(path: string, files: ReadonlySet<string>): boolean {
    if (!linkInfoOf(`${this.output}/${path}`)?.isDirectory) {
      return files.has(foldCase(path)) || isLitter(nameOf(path));
    }
    return this.#namesIn(path).values().every((name) => this.#holdsOnly(`${path}/${name}`, files));
  }

  /** Some disks list the accents of a name apart, however it was written. */
  #namesIn(folder: string): ReadonlySet<string> {
    const read = (): Set<string> =>
      new Set(namesIn(`${this.output}/${folder}`).map((name) => name.normalize()));
    return remember(this.#names, folder, read);
  }
}

export function foldCase(path: string): string {
  return path.normalize().toLowerCase();
}
