/**
 * A build writes to a stage, from which its files are moved into the output only once it has succeeded.
 * So errors, a full disk or a kill leave every page as it was or as it should be.
 */
import { Buffer } from "node:buffer";
import { SourceError } from "../../diagnostic.ts";
import { reasonOf, signatureOf } from "../../project/file_system.ts";
import { hash } from "../../text/hash.ts";
import { folderOf, resolvePath } from "../../text/paths.ts";
import { obstacleOnWindows } from "../../text/windows_names.ts";
import { hashFile, toBytes, writing } from "./files.ts";

/** What is known of a written file: the digest of its bytes, and the signature that says they are still those. */
export type Written = readonly [hash: string, signature: string];

/** Writing a page into this takes half the time of `TextEncoder`, unless it is all ASCII. */
const SCRATCH = Buffer.allocUnsafe(1 << 19);

export class Stage {
  readonly #made = new Set<string>();

  /** @param folder Unset for a build that writes nothing. */
  constructor(readonly folder: string | undefined) {}

  put(path: string, content: string | Uint8Array): Written {
    const fits = typeof content === "string" && content.length * 3 <= SCRATCH.length;
    const bytes = fits ? SCRATCH.subarray(0, SCRATCH.write(content)) : toBytes(content);
    return [hash(bytes), this.#write(path, (target) => Deno.writeFileSync(target, bytes))];
  }

  /** @param file The source's name in messages. */
  copy(path: string, source: string, file: string): Written {
    try {
      Deno.openSync(source).close();
    } catch (error) {
      throw new SourceError(`cannot be read: ${reasonOf(error)}`, { file });
    }
    const signature = this.#write(path, (target) => Deno.copyFileSync(source, target));
    return [hashFile(this.folder ? `${this.folder}/${path}` : source) ?? "", signature];
  }

  #write(path: string, write: (target: string) => void): string {
    const obstacle = obstacleOnWindows(path);
    // Windows would take some of these names for others, or for a device.
    if (obstacle && Deno.build.os === "windows") throw new SourceError(`cannot write ${path}: ${obstacle}`);
    if (!isInside(path)) throw new SourceError(`"${path}" is no path within the output folder`);
    if (this.folder === undefined) return "";
    return writing(path, () => {
      const folder = folderOf(path);
      const target = `${this.folder}/${path}`;
      if (!this.#made.has(folder)) Deno.mkdirSync(`${this.folder}/${folder}`, { recursive: true });
      this.#made.add(folder);
      write(target);
      return signatureOf(Deno.statSync(target));
    }, obstacle);
  }
}

/** Whether a path stays below its folder on this system. Windows also parts names at `\`, and has `:` for drives and streams. */
export function isInside(path: string): boolean {
  return path !== "" && resolvePath(path) === path && !path.includes("\0") &&
    !(Deno.build.os === "windows" && /[\\:]/.test(path));
}
