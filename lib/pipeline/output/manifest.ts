/**
 * The record of the files that builds have written, which are the only ones that a build may remove.
 *
 * Version 1: `{ "version": 1, "outputs": { FOLDER: { PATH: [HASH, SIGNATURE] } } }`, where FOLDER is an
 * output folder's path from the site's root.
 */
import { SourceError } from "../../diagnostic.ts";
import { isSettled, signatureOf } from "../../project/file_system.ts";
import { type Fields, isTable } from "../../text/fields.ts";
import { hashFile, linkInfoOf, readIfThere, writeWhole, writing } from "./files.ts";
import type { Written } from "./stage.ts";

const VERSION = 1;

export class Manifest {
  /** By path in the output. */
  files: Map<string, Written>;
  /** Whether `files` has news that the stored manifest lacks. */
  #isDirty = false;
  /** The stored records of all output folders, by name. */
  readonly #outputs: Fields;
  readonly #path: string;
  /** The manifest that is about to be true. It is written before any file is moved, and replaces the other after the last. */
  readonly #pendingPath: string;

  /** @param name The output folder's path from the site's root. */
  constructor(state: string, readonly output: string, readonly name: string) {
    this.#path = `${state}/manifest.json`;
    this.#pendingPath = `${state}/manifest.pending.json`;
    this.#outputs = read(this.#path);
    this.files = filesOf(this.#outputs[name]);
    // A killed build got as far as moving those of its files that are there.
    for (const [path, written] of filesOf(read(this.#pendingPath)[name])) {
      if (this.files.get(path)?.[0] === written[0] || hashFile(`${output}/${path}`) !== written[0]) continue;
      this.files.set(path, written);
      this.#isDirty = true;
    }
  }

  /** The digest of the file at a path; undefined when there is none. It is read only if its signature has changed. */
  hashOnDisk(path: string): string | undefined {
    const info = linkInfoOf(`${this.output}/${path}`);
    const known = this.files.get(path);
    if (!info?.isFile) return undefined;
    const signature = signatureOf(info);
    if (known?.[1] === signature) return known[0];
    const found = hashFile(`${this.output}/${path}`);
    if (known && found === known[0] && isSettled(signature)) {
      this.files.set(path, [found, signature]);
      this.#isDirty = true;
    }
    return found;
  }

  /** Makes `files` the record, around the step that makes them true. A kill within that step loses track of none. */
  replace(files: Map<string, Written>, step: () => void): void {
    const isSame = files.size === this.files.size &&
      files.entries().every(([path, entry]) => this.files.get(path) === entry);
    if (isSame && !this.#isDirty) return;
    // What was learnt from a killed build's record must be stored before that is overwritten.
    if (linkInfoOf(this.#pendingPath)) writeWhole(this.#path, this.#format(this.files));
    writeWhole(this.#pendingPath, this.#format(files));
    step();
    writing(this.#path, () => Deno.renameSync(this.#pendingPath, this.#path));
    this.files = files;
    this.#isDirty = false;
  }

  #format(files: ReadonlyMap<string, Written>): string {
    const others = Object.entries(this.#outputs).filter(([name]) => name !== this.name)
      .map(([name, table]) => `${JSON.stringify(name)}:${JSON.stringify(table)},`);
    const lines = Array.from(
      files,
      ([path, [hash, signature]]) => `${JSON.stringify(path)}:["${hash}","${signature}"]`,
    );
    const own = `${JSON.stringify(this.name)}:{\n${lines.join(",\n")}\n}`;
    return `{"version":${VERSION},"outputs":{${others.join("")}${own}}}\n`;
  }
}

/** A damaged manifest counts as none, so that nothing is removed on its word. */
function read(path: string): Fields {
  let stored: unknown;
  try {
    stored = JSON.parse(new TextDecoder().decode(readIfThere(path)));
  } catch {
    return {};
  }
  if (!isTable(stored)) return {};
  if (typeof stored.version === "number" && stored.version > VERSION) {
    throw new SourceError(`${path} is of version ${stored.version}, from a newer Gossamer`, {
      hint: "use that one, or delete the file",
    });
  }
  return stored.version === VERSION && isTable(stored.outputs) ? stored.outputs : {};
}

function filesOf(table: unknown): Map<string, Written> {
  const files = new Map<string, Written>();
  if (!isTable(table)) return files;
  for (const path in table) {
    const entry = table[path];
    if (Array.isArray(entry) && /^\w+,[\w:]*$/.test(`${entry[0]},${entry[1]}`)) {
      files.set(path, entry as unknown as Written);
    }
  }
  return files;
}
