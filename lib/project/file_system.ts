/** Queries to the system about any path. A site's own files are read through `Disk`. */
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import { messageOf } from "../diagnostic.ts";

/** What systems leave in a folder, then the backups, locks and swap files of editors. */
const LITTER_NAME =
  /^(?:(?:\.DS_Store|(?:eh)?thumbs\.db|desktop\.ini|__MACOSX|Icon\r|4913)$|\._|\.#|#.*#$|~\$|\.~lock\.)/i;
const LITTER_ENDING = /~$|\.(?:swp|swx|kate-swp|crswap)$|^\..*\.sw[a-p]$|___jb_\w+___$/i;

/** Whether an editor or a system left a file of this name behind. */
export function isLitter(name: string): boolean {
  return LITTER_NAME.test(name) || LITTER_ENDING.test(name);
}

/** Size, inode and both times. A program can put back a file's time of modification, but not its time of change. */
export function signatureOf({ size, ino, mtime, ctime }: Deno.FileInfo): string {
  return `${size}:${ino}:${mtime?.getTime()}:${(ctime ?? mtime)?.getTime()}`;
}

/**
 * Whether a signature will show any later write. One within the same tick of the clock would not: Deno gives
 * the time of change in whole seconds, and some file systems keep both times to two.
 */
export function isSettled(signature: string): boolean {
  const cut = signature.lastIndexOf(":");
  const tick = signature.endsWith("000", cut) ? 2020 : 1020;
  return Math.abs(Date.now() - Number(signature.slice(cut + 1))) >= tick;
}

/** Whether a folder answers to the name of one of its files in another letter case. False when it has none. */
export function ignoresCase(folder: string): boolean {
  const names = namesIn(folder);
  const name = names.find((each) => /[a-z]/.test(each));
  const other = name?.replace(/[a-z]/g, (letter) => letter.toUpperCase());
  return other !== undefined && !names.includes(other) && statOf(`${folder}/${other}`) !== undefined;
}

/** As they are spelt on disk; none when the folder cannot be read. */
export function namesIn(folder: string): string[] {
  try {
    return Array.from(Deno.readDirSync(folder), ({ name }) => name);
  } catch {
    return [];
  }
}

export function statOf(path: string): Deno.FileInfo | undefined {
  try {
    return Deno.statSync(path);
  } catch {
    return undefined;
  }
}

/** A file of a package that has been imported, which Deno cannot import itself. Undefined if it may not be read. */
export function readPackageFile(specifier: string): Uint8Array | undefined {
  try {
    const path = new URL(import.meta.resolve(specifier));
    // Trying would make Deno ask the user.
    const { state } = Deno.permissions.querySync({ name: "read", path });
    return state === "granted" ? Deno.readFileSync(path) : undefined;
  } catch {
    return undefined;
  }
}

export function realPathOf(path: string): string | undefined {
  try {
    return Deno.realPathSync(path);
  } catch {
    return undefined;
  }
}

/** The real path of something that may not exist yet. */
export function eventualPathOf(path: string): string {
  return realPathOf(path) ??
    (dirname(path) === path ? path : join(eventualPathOf(dirname(path)), basename(path)));
}

/** Whether one of the system's paths is a folder, or lies within it. */
export function contains(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** The system's reason for a failure, without its error number and the call that met it. */
export function reasonOf(error: unknown): string {
  const reason = messageOf(error).replace(/ \(os error \d+\).*/s, "");
  return reason.replace(/^\w(?=[a-z])/, (first) => first.toLowerCase());
}
