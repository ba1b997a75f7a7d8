import { fileURLToPath } from "node:url";
import { ownURL, readOwnFile } from "../own_files.ts";
import { Disk, signatureOf } from "../project/disk.ts";
import { hash } from "../text/hash.ts";

/** Changes whenever Gossamer or Deno does, even within one version, so that no page outlives the code that made it. */
export async function codeStamp(): Promise<string> {
  const top = ownURL("");
  return hash(
    [
      Deno.version.deno,
      top.href,
      ...top.protocol === "file:" ? signaturesOnDisk(top) : await textsAt(ownURL("mod.ts")),
    ].join("\n"),
  );
}

function signaturesOnDisk(top: URL): string[] {
  try {
    const disk = new Disk(fileURLToPath(top), []);
    return ["lib", "components", "templates"]
      .flatMap((folder) =>
        disk.walk(folder, () => {}).map((path) =>
          signatureOf(Deno.statSync(disk.locate(`${folder}/${path}`)))
        )
      );
  } catch {
    return [];
  }
}

/** The text of every module that `entry` imports, by following their relative imports. */
async function textsAt(entry: URL): Promise<string[]> {
  const urls = new Set([entry.href]), texts: string[] = [];
  for (const url of urls) {
    texts.push(await readOwnFile(new URL(url)).catch(() => ""));
    const imports = /^(?:import|export|\})(?! type\b)[^"\n]*\bfrom "(\.[^"]+)"/gm;
    for (const [, path] of texts.at(-1)!.matchAll(imports)) urls.add(new URL(path, url).href);
  }
  return texts;
}
