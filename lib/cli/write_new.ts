import { SourceError } from "../diagnostic.ts";
import { writeNew } from "../pipeline/output/files.ts";
import type { Disk } from "../project/disk.ts";
import type { Terminal } from "./terminal.ts";

/**
 * Adds files to a site, and names each.
 *
 * @throws {SourceError} Having written none, when one is there already.
 */
export function writeAllNew(
  files: readonly { file: string; content: string | Uint8Array }[],
  disk: Disk,
  terminal: Terminal,
): void {
  const taken = files.find(({ file }) => disk.kindOf(file));
  if (taken) throw new SourceError("is there already, and was kept", { file: taken.file });
  for (const { file, content } of files) {
    writeNew(disk.locate(file), content);
    terminal.say(`Wrote ${file}`);
  }
}
