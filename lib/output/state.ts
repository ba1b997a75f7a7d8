import { SourceError } from "../diagnostic.ts";
import { STATE } from "../project/load.ts";
import { linkInfoOf, writeNew, writing } from "./files.ts";

/** Makes a folder of `.gossamer/`, and waits until no other build is using it. A killed build's lock ends with it. */
export async function lockState(root: string, folder: string): Promise<Disposable> {
  for (const path of [`${root}/${STATE}`, folder]) {
    if (linkInfoOf(path)?.isSymlink) {
      throw new SourceError(`${path} is a symbolic link`, { hint: "remove it" });
    }
  }
  writeNew(`${root}/${STATE}/.gitignore`, "*\n");
  writeNew(`${folder}/lock`, "");
  const file = writing(folder, () => Deno.openSync(`${folder}/lock`, { write: true }));
  try {
    await file.lock(true);
  } catch {
    // Some network file systems have no locks. One build at a time still works there.
  }
  return file;
}
