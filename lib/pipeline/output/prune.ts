/** Clears away what `.gossamer/` holds for no purpose any more. */
import { namesIn } from "../../project/file_system.ts";
import type { BuildRecord } from "../../render/jobs/jobs.ts";
import { nameOf } from "../../text/paths.ts";
import { linkInfoOf, remove } from "./files.ts";

/** @param build records Those of all the files that the site has. */
export function pruneState(state: string, records: Iterable<BuildRecord>): void {
  const pictures = new Set(
    [...records].flatMap(({ job }) => job.type === "picture" ? nameOf(job.path) : []),
  );
  for (const name of ownNamesIn(state)) {
    if (/^preview-\d+$/.test(name) && isAbandoned(`${state}/${name}`)) {
      remove(`${state}/${name}`, { recursive: true });
    }
  }
  for (const name of ownNamesIn(`${state}/pictures`)) {
    if (!pictures.has(name)) remove(`${state}/pictures/${name}`);
  }
}

/** None behind a symbolic link, since those would be someone else's. */
function ownNamesIn(folder: string): string[] {
  return linkInfoOf(folder)?.isDirectory ? namesIn(folder) : [];
}

/** A running preview holds the lock in its folder. Where that cannot be told, the folder stays. */
function isAbandoned(folder: string): boolean {
  if (!linkInfoOf(folder)?.isDirectory) return false;
  try {
    using lock = Deno.openSync(`${folder}/lock`, { write: true, create: true });
    return lock.tryLockSync(true);
  } catch {
    return false;
  }
}
