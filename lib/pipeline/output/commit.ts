/** Moves a build's files from the stage into the output, and removes those that it no longer has. */
import { basename, dirname, join } from "node:path";
import { namesIn, statOf } from "../../project/file_system.ts";
import { foldersAbove } from "../../text/paths.ts";
import { obstacleOnWindows } from "../../text/windows_names.ts";
import type { Changes } from "./changes.ts";
import { linkInfoOf, remove, writing } from "./files.ts";
import type { Manifest } from "./manifest.ts";
import { foldCase } from "./spellings.ts";

export function commit(changes: Changes, manifest: Manifest, state: string): void {
  const { removed, foreign, moves, respelt, files } = changes;
  const { output } = manifest;
  manifest.replace(files, () => {
    for (const path of foreign.filter((each) => linkInfoOf(join(output, each))?.isFile)) {
      const kept = join(state, "replaced", path);
      writing(kept, () => copy(join(output, path), kept));
    }
    for (const path of removed) {
      writing(join(output, path), () => Deno.removeSync(join(output, path)));
      removeEmptyFolders(output, path);
    }
    for (const [from, to] of respelt.filter(([from]) => linkInfoOf(join(output, from)))) {
      writing(join(output, to), () => Deno.renameSync(join(output, from), join(output, to)));
    }
    const moved = new Set<string>();
    for (const path of moves) {
      const staged = join(state, "stage", path);
      // Where letter case is ignored, two folders of the site may be one of the stage. Only a listing tells, since
      // a system may remember the other spelling after the folder has gone.
      if (moved.has(foldCase(path)) && !namesIn(dirname(staged)).includes(basename(staged))) continue;
      writing(join(output, path), () => move(staged, join(output, path)), obstacleOnWindows(path));
      moved.add(foldCase(path));
    }
  });
}

function removeEmptyFolders(output: string, path: string): void {
  for (const folder of foldersAbove(path)) {
    if (!folder || !linkInfoOf(join(output, folder))?.isDirectory || !remove(join(output, folder))) return;
  }
}

function move(from: string, to: string): void {
  if (!statOf(dirname(to))) Deno.mkdirSync(dirname(to), { recursive: true });
  try {
    Deno.renameSync(from, to);
  } catch {
    moveByCopying(from, to);
  }
}

/** For an output on another device, or a folder that Windows has open. Each file is whole before it takes its place. */
function moveByCopying(from: string, to: string): void {
  if (Deno.statSync(from).isDirectory) {
    for (const { name } of [...Deno.readDirSync(from)]) move(join(from, name), join(to, name));
    return;
  }
  if (linkInfoOf(to)?.isDirectory) removeIfEmpty(to);
  const draft = join(dirname(to), `.${basename(to).slice(0, 50)}.gossamer`);
  try {
    copy(from, draft);
    Deno.renameSync(draft, to);
  } finally {
    remove(draft);
  }
}

function removeIfEmpty(folder: string): void {
  for (const { name, isDirectory } of [...Deno.readDirSync(folder)]) {
    if (isDirectory) removeIfEmpty(join(folder, name));
  }
  remove(folder);
}

function copy(from: string, to: string): void {
  Deno.mkdirSync(dirname(to), { recursive: true });
  // Copying onto a symbolic link would write to wherever that leads.
  remove(to);
  Deno.copyFileSync(from, to);
}
