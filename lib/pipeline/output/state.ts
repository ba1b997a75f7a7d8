import { SourceError } from "../../diagnostic.ts";
import { STATE } from "../../project/load.ts";
import { linkInfoOf, writeNew, writing } from "./files.ts";

/** Makes `.gossamer/`, which ignores itself in git. */
export function makeState(root: string): void {
  refuseLink(`${root}/${STATE}`);
  writeNew(`${root}/${STATE}/.gitignore`, "*\n");
}

/** Makes a folder of `.gossamer/`, and waits until no other build is using it. A killed build's lock ends with it. */
export async function lockState(root: string, folder: string): Promise<Disposable> {
  makeState(root);
  refuseLink(folder);
  writeNew(`${folder}/lock`, "");
  const file = writing(folder, () => Deno.openSync(`${folder}/lock`, { write: true }));
  try {
    await file.lock(true);
  } catch {
    // Some network file systems have no locks. One build at a time still works there.
  }
  return file;
}

function refuseLink(path: string): void {
  if (linkInfoOf(path)?.isSymlink) throw new SourceError(`${path} is a symbolic link`, { hint: "remove it" });
}
