/** Writes that leave either the old file or the new one, never a part of either. */
import { dirname } from "node:path";
import { messageOf, SourceError } from "../../diagnostic.ts";
import { reasonOf } from "../../project/file_system.ts";
import { Digest, hash } from "../../text/hash.ts";

const ENCODER = new TextEncoder();
const PAUSES_MS = [10, 40, 150, 400, 900];

export function toBytes(content: string | Uint8Array): Uint8Array {
  return typeof content === "string" ? ENCODER.encode(content) : content;
}

/**
 * Runs a step that writes, and turns the system's refusal into a plain message. It waits a little for a file
 * that is locked, as one is while a virus scanner or a sync program reads it.
 *
 * @param suspicion What may be wrong with the path, should the system refuse it.
 */
export function writing<T>(path: string, step: () => T, suspicion?: string): T {
  for (let tries = 0;; tries++) {
    try {
      return step();
    } catch (error) {
      if (error instanceof SourceError) throw error;
      const problem = `cannot write ${path}: ${reasonOf(error)}`;
      if (!isLocked(error)) throw new SourceError(suspicion ? `${problem} (${suspicion})` : problem);
      if (tries === PAUSES_MS.length) {
        throw new SourceError(problem, {
          hint: "if another program has it open, close that and build again",
        });
      }
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSES_MS[tries]);
    }
  }
}

/** Windows calls it a denied access (5), or a violation of sharing (32), of a lock (33) or of a mapping (1224). */
function isLocked(error: unknown): boolean {
  return error instanceof Deno.errors.Busy ||
    (Deno.build.os === "windows" && /\(os error (5|32|33|1224)\)/.test(messageOf(error)));
}

/** @param more What follows the content. */
export function writeWhole(path: string, content: string | Uint8Array, more?: Uint8Array): void {
  // Threads share the id of their process, so that would not keep their drafts apart.
  const draft = `${path}.${crypto.randomUUID().slice(0, 8)}.tmp`;
  writing(path, () => {
    Deno.mkdirSync(dirname(path), { recursive: true });
    try {
      Deno.writeFileSync(draft, toBytes(content));
      if (more) Deno.writeFileSync(draft, more, { append: true });
      Deno.renameSync(draft, path);
    } catch (error) {
      remove(draft);
      throw error;
    }
  });
}

/** Makes a file unless there is one. Returns whether it did. */
export function writeNew(path: string, content: string | Uint8Array): boolean {
  return writing(path, () => {
    Deno.mkdirSync(dirname(path), { recursive: true });
    try {
      Deno.writeFileSync(path, toBytes(content), { createNew: true });
      return true;
    } catch (error) {
      if (error instanceof Deno.errors.AlreadyExists) return false;
      // On a full disk the file is made and stays empty, and would pass for a good one from then on.
      if (linkInfoOf(path)?.size === 0) remove(path);
      throw error;
    }
  });
}

export function readIfThere(path: string): Uint8Array | undefined {
  try {
    return Deno.readFileSync(path);
  } catch {
    return undefined;
  }
}

/** A file of the cache, which starts with its own digest so that damage shows. */
export function writeSealed(path: string, content: Uint8Array): void {
  writeWhole(path, hash(content), content);
}

/** Undefined when it is missing or damaged. */
export function readSealed(path: string): Uint8Array | undefined {
  const sealed = readIfThere(path);
  if (!sealed) return undefined;
  const { length } = hash("");
  const content = sealed.subarray(length);
  return new TextDecoder().decode(sealed.subarray(0, length)) === hash(content) ? content : undefined;
}

/** Read in pieces, since it may be a film. Undefined when it cannot be read. */
export function hashFile(path: string): string | undefined {
  try {
    using file = Deno.openSync(path);
    const digest = new Digest();
    const buffer = new Uint8Array(Math.min(file.statSync().size + 1, 1 << 20));
    // A digest takes only whole words before its last piece, so the buffer is filled before it is added.
    let filled = 0;
    for (let count; (count = file.readSync(buffer.subarray(filled))) !== null;) {
      filled = (filled + count) % buffer.length;
      if (!filled) digest.add(buffer);
    }
    digest.add(buffer.subarray(0, filled));
    return digest.toString();
  } catch {
    return undefined;
  }
}

/** What is at a path itself, and not what a link there leads to. */
export function linkInfoOf(path: string): Deno.FileInfo | undefined {
  try {
    return Deno.lstatSync(path);
  } catch {
    return undefined;
  }
}

/** Returns whether there was something to remove, and it could be. */
export function remove(path: string, options?: Deno.RemoveOptions): boolean {
  try {
    Deno.removeSync(path, options);
    return true;
  } catch {
    return false;
  }
}
