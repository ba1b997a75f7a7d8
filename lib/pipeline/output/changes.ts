/** Works out what a build will do to its output folder. It changes nothing. */
import type { Diagnostic, Report } from "../../diagnostic.ts";
import { isSettled } from "../../project/file_system.ts";
import { folderOf } from "../../text/paths.ts";
import { countOf } from "../../text/words.ts";
import type { Manifest } from "./manifest.ts";
import { Obstacles, staysWithin } from "./obstacles.ts";
import { type Respelling, Spellings } from "./spellings.ts";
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
  /** What the output has in another letter case. */
  readonly respelt: Respelling[];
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
    respelt: [],
    files,
    diagnostics: [],
  };
  const spellings = new Spellings(manifest.output);
  const obstacles = new Obstacles(
    manifest,
    removed,
    spellings,
    (diagnostic) => changes.diagnostics.push(diagnostic),
  );
  const added = new Set<string>();

  for (const [path, entry] of staged) {
    const missing = obstacles.missingFolder(folderOf(path));
    const isOccupied = missing === null && obstacles.hasFileAt(path);
    const known = manifest.files.get(path);
    // A folder that is moved whole has the stage's spelling.
    if (!known) added.add(missing ?? path);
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
    // A signature that is too fresh to show a later write is left blank, which has the next build read the file.
    files.set(path, isSettled(entry[1]) ? entry : [entry[0], ""]);
    changes.written.push(path);
    changes.moves.add(missing ?? path);
  }
  changes.written.sort();
  const warn: Report = (each) => changes.diagnostics.push({ ...each, file: `${manifest.name}/${each.file}` });
  for (const names of spellings.respell([...added], files, removed, warn)) changes.respelt.push(names);
  if (changes.foreign.length) changes.diagnostics.push(foreignWarning(changes.foreign.sort(), manifest.name));
  return changes;
}

/** A manifest may have been edited, and a file replaced by hand, so its word alone is not enough to remove one. */
function isOurs(path: string, manifest: Manifest): boolean {
  return isInside(path) && manifest.hashOnDisk(path) === manifest.files.get(path)![0] &&
    staysWithin(manifest.output, folderOf(path));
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
