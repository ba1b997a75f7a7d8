/** Tells which of a site's files have changed. */
import { dirname, isAbsolute, resolve } from "node:path";
import { SourceError } from "../../diagnostic.ts";
import { Disk } from "../../project/disk.ts";
import { contains, isLitter, reasonOf, statOf } from "../../project/file_system.ts";
import { STATE } from "../../project/load.ts";
import { nameOf } from "../../text/paths.ts";

/** Long enough for the steps of one save to arrive together. */
const SETTLE_MS = 12;
const PACKAGES = /(^|\/)node_modules(\/|$)/;
/** What changes with no bearing on the site. */
const UNREAD = /^(\.gossamer|\.git|node_modules)(\/|$)/;

interface Folder {
  readonly path: string;
  readonly recursive: boolean;
}

export class Watcher implements Disposable {
  readonly #watches = new Map<string, { watcher: Deno.FsWatcher; ended: Promise<void> }>();
  readonly #changed = new Set<string>();
  readonly #created = new Set<string>();
  readonly #disk: Disk;
  #output?: string;
  #generated: readonly string[] = [];
  #timer?: ReturnType<typeof setTimeout>;

  /** @param onChange Given the paths from the root, or undefined when events were lost. */
  constructor(readonly root: string, readonly onChange: (files: string[] | undefined) => void) {
    this.#disk = new Disk(root, []);
  }

  /**
   * Watches the site, less its output, hidden folders and node_modules, which would flood it with events.
   *
   * @param inputs What the site reads, of which some may lie outside it.
   * @param generated The files that a build writes among those, each through a draft with a longer name.
   * @returns Whether a folder is watched that was not, in which a change may thus have been missed.
   */
  async watch(
    output: string | undefined,
    inputs: readonly string[],
    generated: readonly string[],
  ): Promise<boolean> {
    this.#generated = generated;
    this.#output = output;
    const wanted = this.#foldersToWatch(inputs);
    for (const [key, { watcher, ended }] of this.#watches) {
      if (wanted.has(key)) continue;
      this.#watches.delete(key);
      watcher.close();
      // Deno shares one watch between all who ask for a path, so the old one has to be gone before the new begins.
      await ended;
    }
    const before = this.#watches.size;
    for (const [key, folder] of wanted) if (!this.#watches.has(key)) this.#begin(key, folder);
    return this.#watches.size > before;
  }

  /** By a key that changes when a folder is replaced by another of its name, which needs a new watch. */
  #foldersToWatch(inputs: readonly string[]): Map<string, Folder> {
    const inside = this.#disk.list("").filter((name) => name[0] !== ".");
    // Paths that start with a dot lead out of the site, or into one of its hidden folders.
    const files = [...inside, ...inputs.filter((file) => file[0] === "." || isAbsolute(file))];
    const paths = files.filter((file) => !PACKAGES.test(file)).map((file) => resolve(this.root, file));
    const folders = new Map<string, Folder>();
    for (const path of [this.root, ...paths]) {
      if (path === this.#output) continue;
      const folder = statOf(path)?.isDirectory
        ? { path, recursive: path !== this.root }
        : { path: dirname(path), recursive: false };
      const info = statOf(folder.path);
      if (info) {
        folders.set(`${folder.recursive} ${info.ino} ${info.birthtime?.getTime()} ${folder.path}`, folder);
      }
    }
    return folders;
  }

  #begin(key: string, { path, recursive }: Folder): void {
    try {
      const watcher = Deno.watchFs(path, { recursive });
      const listen = async (): Promise<void> => {
        for await (const event of watcher) this.#note(event);
      };
      this.#watches.set(key, { watcher, ended: listen().catch(() => this.onChange(undefined)) });
    } catch (error) {
      // A folder that has just gone is no fault, and its parent's watch tells of it.
      if (statOf(path)) throw new SourceError(`cannot watch ${path}: ${reasonOf(error)}`);
    }
  }

  #note({ kind, paths, flag }: Deno.FsEvent): void {
    if (flag === "rescan") return this.onChange(undefined);
    if (kind === "access") return;
    // The preview's own files go with the state folder, and have to be made again.
    const isLostState = (file: string): boolean => file === STATE && (kind === "remove" || kind === "rename");
    const files = paths.filter((path) => this.#output === undefined || !contains(this.#output, path))
      .map((path) => this.#disk.nameOf(path))
      .filter((file) => !this.#generated.some((name) => file.startsWith(name)))
      .filter((file) => isLostState(file) || !(isLitter(nameOf(file)) || UNREAD.test(file)));
    if (!files.length) return;
    for (const file of files) {
      if (kind === "create" && !this.#changed.has(file)) this.#created.add(file);
      this.#changed.add(file);
    }
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#flush(), SETTLE_MS);
  }

  /** A file that came and went is an editor's, on its way to saving by rename. */
  #flush(): void {
    const files = [...this.#changed].filter((file) => !this.#created.has(file) || this.#disk.kindOf(file));
    this.#changed.clear();
    this.#created.clear();
    if (files.length) this.onChange(files);
  }

  [Symbol.dispose](): void {
    clearTimeout(this.#timer);
    for (const { watcher } of this.#watches.values()) watcher.close();
    this.#watches.clear();
  }
}
