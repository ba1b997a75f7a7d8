/** Moves a build's files from the stage into the output, and removes those that it no longer has. */
import { dirname } from "node:path";
import type { Diagnostic } from "../diagnostic.ts";
import { contains, realPathOf, statOf } from "../project/disk.ts";
import { remember } from "../text/memo.ts";
import { folderOf, foldersAbove, nameOf } from "../text/paths.ts";
import { countOf } from "../text/words.ts";
import { linkInfoOf, remove, writing } from "./files.ts";
import type { Manifest } from "./manifest.ts";
import { isInside, type Written } from "./stage.ts";

/** What to do about a file that is in the way and that no build is known to have written. */
export type Policy = "replace" | "warn" | "keep";

export interface Changes {
  readonly written: readonly string[];
  readonly removed: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
  /** What the manifest will be. */
  readonly files: Map<string, Written>;
  /** Files, and folders that the output lacks and that move whole. */
  readonly moves: readonly string[];
  /** Staged files that stay out of the output. */
  readonly skipped: readonly string[];
  /** Others' files that will be replaced, of which a copy is kept. */
  readonly foreign: readonly string[];
}

/**
 * Looks at the output and changes nothing.
 *
 * @param kept The files that stay as the manifest has them.
 */
export function planChanges(
  staged: ReadonlyMap<string, Written>,
  kept: Iterable<string>,
  manifest: Manifest,
  policyOf: (path: string) => Policy,
): Changes {
  const { output, name } = manifest, files = new Map<string, Written>(), diagnostics: Diagnostic[] = [];
  const [written, skipped, foreign]: string[][] = [[], [], []], moves = new Set<string>();
  const refuse = (path: string, message: string): void =>
    void diagnostics.push({
      severity: "error",
      file: `${name}/${path}`,
      message,
      hint: "move it away, or give the page another address",
    });
  for (const path of kept) if (manifest.files.has(path)) files.set(path, manifest.files.get(path)!);

  const realOutput = realPathOf(output),
    isWithin = (folder: string): boolean => contains(realOutput!, realPathOf(`${output}/${folder}`) ?? "/");
  const removed = [...manifest.files].filter(([path, [hash]]) =>
    !files.has(path) && !staged.has(path) && isInside(path) && manifest.hashOnDisk(path) === hash &&
    isWithin(folderOf(path))
  ).map(([path]) => path);
  const leaving = new Set(removed), leavingInAnyCase = new Set(removed.map((path) => path.toLowerCase()));

  /** The topmost folder of a path that the output lacks; null when it has them all. */
  const missing = new Map<string, string | null>([["", realOutput === undefined ? "" : null]]);
  const missingAt = (folder: string): string | null =>
    remember(missing, folder, () => {
      const above = missingAt(folderOf(folder));
      if (above !== null) return above;
      const info = linkInfoOf(`${output}/${folder}`);
      if (!info || leaving.has(folder)) return folder;
      if (info.isSymlink && !isWithin(folder)) {
        refuse(folder, "this symbolic link leads out of the output folder");
      } else if (!statOf(`${output}/${folder}`)?.isDirectory) {
        refuse(folder, "this file is where a folder has to be");
      }
      return null;
    });

  for (const [path, entry] of staged) {
    const folder = missingAt(folderOf(path));
    // Where case is ignored, a file that is leaving may be what answers to this name.
    const info = folder === null && !leavingInAnyCase.has(path.toLowerCase())
      ? linkInfoOf(`${output}/${path}`)
      : undefined;
    if (info?.isDirectory && !removed.some((each) => each.startsWith(`${path}/`))) {
      refuse(path, "this folder is where a file has to be");
    }
    if (info && manifest.hashOnDisk(path) === entry[0]) {
      files.set(
        path,
        manifest.files.get(path)?.[0] === entry[0] ? manifest.files.get(path)! : [entry[0], ""],
      );
      skipped.push(path);
      continue;
    }
    const policy = info && !info.isDirectory && !manifest.files.has(path) ? policyOf(path) : "replace";
    if (policy === "keep") {
      const message = "this file was kept, although the site has another of its name";
      diagnostics.push({
        severity: "warning",
        file: `${name}/${path}`,
        message,
        hint: "remove one of the two",
      });
      skipped.push(path);
      continue;
    }
    if (policy === "warn") foreign.push(path);
    files.set(path, entry);
    written.push(path);
    moves.add(folder ?? path);
  }
  if (foreign.length) {
    const names = foreign.sort().slice(0, 10).join(", ") + (foreign.length > 10 ? "…" : "");
    const message = `replacing ${countOf(foreign.length, "file")} that Gossamer did not write: ${names}`;
    diagnostics.push({
      severity: "warning",
      file: `${name}/${foreign[0]}`,
      message,
      hint: "a build keeps the former ones in .gossamer/replaced/",
    });
  }
  return {
    written: written.sort(),
    removed: removed.sort(),
    diagnostics,
    files,
    moves: [...moves],
    skipped,
    foreign,
  };
}

export function commit(changes: Changes, manifest: Manifest, stage: string, state: string): void {
  const { output } = manifest, { written, removed, files, moves, skipped, foreign } = changes;
  const isChange = written.length > 0 || files.size !== manifest.files.size ||
    skipped.some((path) => files.get(path) !== manifest.files.get(path));
  manifest.replace(files, isChange || removed.length > 0, () => {
    for (const path of foreign.filter((each) => linkInfoOf(`${output}/${each}`)?.isFile)) {
      writing(`${state}/replaced`, () => copy(`${output}/${path}`, `${state}/replaced/${path}`));
    }
    for (const path of removed) {
      writing(`${output}/${path}`, () => Deno.removeSync(`${output}/${path}`));
      for (const folder of foldersAbove(path)) {
        if (!folder || !linkInfoOf(`${output}/${folder}`)?.isDirectory || !remove(`${output}/${folder}`)) {
          break;
        }
      }
    }
    for (const path of moves) {
      writing(
        `${output}/${path}`,
        () => move(path ? `${stage}/${path}` : stage, path ? `${output}/${path}` : output),
      );
    }
  });
}

function move(from: string, to: string): void {
  if (!statOf(dirname(to))) Deno.mkdirSync(dirname(to), { recursive: true });
  try {
    Deno.renameSync(from, to);
  } catch {
    // The output is on another device, or Windows has a folder open. Each file is copied beside its place first.
    if (Deno.statSync(from).isDirectory) {
      return [...Deno.readDirSync(from)].forEach(({ name }) => move(`${from}/${name}`, `${to}/${name}`));
    }
    const draft = `${dirname(to)}/.${nameOf(to).slice(0, 100)}.gossamer`;
    try {
      copy(from, draft);
      Deno.renameSync(draft, to);
    } finally {
      remove(draft);
    }
  }
}

function copy(from: string, to: string): void {
  Deno.mkdirSync(dirname(to), { recursive: true });
  remove(to);
  Deno.copyFileSync(from, to);
}
