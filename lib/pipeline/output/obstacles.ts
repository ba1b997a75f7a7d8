import type { Report } from "../../diagnostic.ts";
import { contains, realPathOf, statOf } from "../../project/file_system.ts";
import { remember } from "../../text/memo.ts";
import { folderOf } from "../../text/paths.ts";
import { linkInfoOf } from "./files.ts";
import type { Manifest } from "./manifest.ts";
import { foldCase, type Spellings } from "./spellings.ts";

/** The output folder as it will be once the removals are done. It reports what stands in a file's way. */
export class Obstacles {
  readonly #missing: Map<string, string | null>;
  /** In lower case: where case is ignored, a file that is leaving may be what answers to another's name. */
  readonly #leaving: Set<string>;

  constructor(
    readonly manifest: Manifest,
    readonly removed: readonly string[],
    readonly spellings: Spellings,
    readonly report: Report,
  ) {
    this.#missing = new Map([["", statOf(manifest.output) ? null : ""]]);
    this.#leaving = new Set(removed.map(foldCase));
  }

  /** The topmost of a folder and those above it that is not there; null when they all are. */
  missingFolder(folder: string): string | null {
    return remember(this.#missing, folder, () => {
      const above = this.missingFolder(folderOf(folder));
      if (above !== null) return above;
      const info = this.#infoAt(folder);
      if (!info) return folder;
      if (info.isSymlink && !staysWithin(this.manifest.output, folder)) {
        this.#refuse(folder, "this symbolic link leads out of the output folder");
      } else if (!info.isDirectory && !statOf(`${this.manifest.output}/${folder}`)?.isDirectory) {
        this.#refuse(folder, "this file is where a folder has to be");
      }
      return null;
    });
  }

  hasFileAt(path: string): boolean {
    const info = this.#infoAt(path);
    if (info?.isDirectory && !this.#willBeEmpty(path)) {
      this.#refuse(path, "this folder is where a file has to be");
    }
    return info !== undefined && !info.isDirectory;
  }

  #willBeEmpty(folder: string): boolean {
    try {
      return [...Deno.readDirSync(`${this.manifest.output}/${folder}`)].every(({ name, isDirectory }) => {
        const path = `${folder}/${name}`;
        return isDirectory ? this.#willBeEmpty(path) : this.#leaving.has(foldCase(path));
      });
    } catch {
      // A folder that cannot be read may hold anything.
      return false;
    }
  }

  /** Undefined also for a file that is about to be removed. */
  #infoAt(path: string): Deno.FileInfo | undefined {
    const info = linkInfoOf(`${this.manifest.output}/${path}`);
    if (!info?.isFile || !this.#leaving.has(foldCase(path))) return info;
    return this.removed.includes(path) || !this.spellings.isExact(path) ? undefined : info;
  }

  #refuse(path: string, message: string): void {
    const hint = "move it away, or give the page another address";
    this.report({ severity: "error", file: `${this.manifest.name}/${path}`, message, hint });
  }
}

/** Whether a folder of the output is really there, and no link leads it elsewhere. */
export function staysWithin(output: string, folder: string): boolean {
  const [top, real] = [output, `${output}/${folder}`].map(realPathOf);
  return top !== undefined && real !== undefined && contains(top, real);
}
