/** Works out what a build will do to its output folder. It changes nothing. */
import type { Diagnostic } from "../diagnostic.ts";
import { contains, isSettled, realPathOf, statOf } from "../project/disk.ts";
import { remember } from "../text/memo.ts";
import { folderOf } from "../text/paths.ts";
import { countOf } from "../text/words.ts";
import { linkInfoOf } from "./files.ts";
import type { Manifest } from "./manifest.ts";
import { isInside, type Written } from "./stage.ts";

/** What to do about a file that is in the way, and that no build is known to have written. */
export type Policy = "replace" | "warn" | "keep";

export interface Changes {
  readonly written: string[];
  readonly removed: string[];
  /** Others' files among the `written`, of which a copy is kept. */
  readonly foreign: string[];
  /** What is moved from the stage: files, and whole folders that the output lacks. */
  readonly moves: Set<string>;
  /** What the manifest will be. */
  readonly files: Map<string, Written>;
  readonly diagnostics: Diagnostic[];
}

/** @param kept The files that stay as the manifest has them. */
export function planChanges(
  staged: ReadonlyMap<string, Written>,
  kept: Iterable<string>,
  manifest: Manifest,
  policyOf: (path: string) => Policy,
): Changes {
  const files = new Map<string, Written>();
  for (const path of kept) {
    const entry = manifest.files.get(path);
    if (entry) files.set(path, entry);
  }
  const removed = [...manifest.files.keys()].filter((path) =>
    !files.has(path) && !staged.has(path) && isOurs(path, manifest)
  );
  const changes: Changes = {
    written: [],
    removed: removed.sort(),
    foreign: [],
    moves: new Set(),
    files,
    diagnostics: [],
  };
  const ground = new Ground(manifest, changes);

  for (const [path, entry] of staged) {
    const missing = ground.missingFolder(folderOf(path));
    const isOccupied = missing === null && ground.hasFileAt(path);
    const known = manifest.files.get(path);
    if (isOccupied && manifest.hashOnDisk(path) === entry[0]) {
      files.set(path, known?.[0] === entry[0] ? manifest.files.get(path)! : [entry[0], ""]);
      continue;
    }
    const policy = isOccupied && !known ? policyOf(path) : "replace";
    if (policy === "keep") {
      const message = "this file was kept, although the site has another of its name";
      changes.diagnostics.push({
        severity: "warning",
        file: `${manifest.name}/${path}`,
        message,
        hint: "remove one of the two",
      });
      continue;
    }
    if (policy === "warn") changes.foreign.push(path);
    // Until the commit no one else can have written to it. A blank signature has the next build read it.
    files.set(path, isSettled(entry[1]) ? entry : [entry[0], ""]);
    changes.written.push(path);
    changes.moves.add(missing ?? path);
  }
  changes.written.sort();
  if (changes.foreign.length) changes.diagnostics.push(foreignWarning(changes.foreign.sort(), manifest.name));
  return changes;
}

/** A manifest may have been edited, and a file replaced by hand, so its word alone is not enough to remove one. */
function isOurs(path: string, manifest: Manifest): boolean {
  return isInside(path) && manifest.hashOnDisk(path) === manifest.files.get(path)![0] &&
    staysWithin(manifest.output, folderOf(path));
}

function staysWithin(output: string, folder: string): boolean {
  const [top, real] = [output, `${output}/${folder}`].map(realPathOf);
  return top !== undefined && real !== undefined && contains(top, real);
}

function foreignWarning(paths: readonly string[], output: string): Diagnostic {
  const names = paths.slice(0, 10).join(", ") + (paths.length > 10 ? "…" : "");
  return {
    severity: "warning",
    file: `${output}/${paths[0]}`,
    message: `replacing ${countOf(paths.length, "file")} that Gossamer did not write: ${names}`,
    hint: "a build that is not strict goes ahead, and keeps the former ones in .gossamer/replaced/",
  };
}

/** The output folder as it will be once the removals are done. It reports what stands in a file's way. */
class Ground {
  readonly #missing: Map<string, string | null>;
  /** In lower case: where case is ignored, a file that is leaving may be what answers to another's name. */
  readonly #leaving: Set<string>;

  constructor(readonly manifest: Manifest, readonly changes: Changes) {
    this.#missing = new Map([["", statOf(manifest.output) ? null : ""]]);
    this.#leaving = new Set(changes.removed.map((path) => path.toLowerCase()));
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
    return [...Deno.readDirSync(`${this.manifest.output}/${folder}`)].every(({ name, isDirectory }) =>
      isDirectory
        ? this.#willBeEmpty(`${folder}/${name}`)
        : this.#leaving.has(`${folder}/${name}`.toLowerCase())
    );
  }

  #infoAt(path: string): Deno.FileInfo | undefined {
    const info = linkInfoOf(`${this.manifest.output}/${path}`);
    if (!info?.isFile || !this.#leaving.has(path.toLowerCase())) return info;
    const isLeaving = (each: string): boolean =>
      each.toLowerCase() === path.toLowerCase() &&
      linkInfoOf(`${this.manifest.output}/${each}`)?.ino === info.ino;
    return this.changes.removed.some(isLeaving) ? undefined : info;
  }

  #refuse(path: string, message: string): void {
    const hint = "move it away, or give the page another address";
    this.changes.diagnostics.push({
      severity: "error",
      file: `${this.manifest.name}/${path}`,
      message,
      hint,
    });
  }
}
