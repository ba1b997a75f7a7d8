import { fileURLToPath } from "node:url";
import { mayReachOwnCode, ownURL, readOwnFile, VERSION } from "../own_files.ts";
import { Disk } from "../project/disk.ts";
import { signatureOf, statOf } from "../project/file_system.ts";
import { hash } from "../text/hash.ts";

/** A relative import, static or lazy, or a thread's module. */
const LOADS =
  /(?:^(?:import|export|\})(?! type\b)[^"\n]*\bfrom |^import |\bimport\(|\bnew URL\()"(\.[^"]+)"/gm;

/**
 * Changes whenever Gossamer or Deno does, so that no page outlives the code that made it. A change within one
 * version shows too, unless permissions keep Gossamer from its own files.
 */
export async function codeStamp(): Promise<string> {
  const top = ownURL("");
  const parts = [Deno.version.deno, VERSION, top.href];
  if (mayReachOwnCode()) {
    parts.push(...top.protocol === "file:" ? signaturesOnDisk(top) : await textsAt(ownURL("mod.ts")));
  }
  return hash(parts.join("\n"));
}

function signaturesOnDisk(top: URL): string[] {
  const disk = new Disk(fileURLToPath(top), []);
  return ["lib", "components", "templates"]
    .flatMap((folder) => disk.walk(folder, () => {}).map((path) => `${folder}/${path}`))
    .flatMap((file) => statOf(disk.locate(file)) ?? [])
    .map(signatureOf);
}

/** The text of every module that `entry` may load, a level of imports at a time. */
async function textsAt(entry: URL): Promise<string[]> {
  const urls = new Set([entry.href]);
  const texts: string[] = [];
  while (texts.length < urls.size) {
    const level = [...urls].slice(texts.length);
    const read = await Promise.all(level.map((url) => readOwnFile(new URL(url)).catch(() => "")));
    read.forEach((text, index) => {
      texts.push(text);
      for (const [, path] of text.matchAll(LOADS)) urls.add(new URL(path, level[index]).href);
    });
  }
  return texts;
}
