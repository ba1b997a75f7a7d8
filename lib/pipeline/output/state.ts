import { SourceError } from "../../diagnostic.ts";
import { STATE } from "../../project/load.ts";
import { OWN_FILES } from "../../project/settings/file_names.ts";
import { linkInfoOf, readIfThere, writeNew, writeWhole, writing } from "./files.ts";

const SCHEMA = `${STATE}/schema.json`;

/** Makes `.gossamer/`, which ignores itself in git. */
export function makeState(root: string): void {
  refuseLink(`${root}/${STATE}`);
  writeNew(`${root}/${STATE}/.gitignore`, "*\n");
}

/** Keeps the JSON Schema of the settings current, for a site whose settings file points an editor to it. */
export async function updateSchema(root: string, schemaOf: () => Promise<object | undefined>): Promise<void> {
  const textOf = (file: string): string => new TextDecoder().decode(readIfThere(`${root}/${file}`));
  if (!OWN_FILES.some((file) => textOf(file).includes(SCHEMA))) return;
  const text = JSON.stringify(await schemaOf());
  if (!text || textOf(SCHEMA) === text) return;
  makeState(root);
  writeWhole(`${root}/${SCHEMA}`, text);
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
