/** Tells which of a site's files have changed. */
import { dirname, resolve } from "node:path";
import { contains, Disk, isLitter, statOf } from "../project/disk.ts";
import { nameOf } from "../text/paths.ts";

/** Long enough for the steps of one save to arrive together. */
const SETTLE_MS = 12;

export class Watcher implements Disposable {
  /** By folder, with a mark for those that are watched at any depth. */
  readonly #watchers = new Map<string, Deno.FsWatcher>();
  readonly #changed = new Set<string>();
  readonly #created = new Set<string>();
  readonly #disk: Disk;
  #ignored: readonly string[] = [];
  #timer?: ReturnType<typeof setTimeout>;

  /** @param onChange Given the paths from the root, or undefined when events were lost. */
  constructor(readonly root: string, readonly onChange: (files: string[] | undefined) => void) {
    this.#disk = new Disk(root, []);
  }

  /**
   * Watches the site, less its output, hidden folders and node_modules, which would flood it with events.
   *
   * @param inputs What the site reads, of which some may lie outside it.
   * @returns Whether a folder is watched that was not, in which a change may thus have been missed.
   */
  watch(output: string | undefined, inputs: readonly string[]): boolean {
    this.#ignored = output === undefined ? [] : [output];
    const inside = this.#disk.list("").filter((name) => name[0] !== "." && name !== "node_modules");
    const paths = [...inside, ...inputs.filter((file) => file.startsWith("."))].map((file) =>
      resolve(this.root, file)
    );
    const wanted = new Map([[`${this.root}`, false]]);
    for (
      const path of paths.filter((each) =>
        each !== output && !each.includes("node_modules", this.root.length)
      )
    ) {
      if (statOf(path)?.isDirectory) wanted.set(path, true);
      else if (!wanted.has(dirname(path)) && statOf(dirname(path))) wanted.set(dirname(path), false);
    }
    // A folder that was replaced has its old name and another inode, and needs a new watch.
    const keys = new Map(
      [...wanted].map((
        [path, recursive],
      ) => [`${recursive} ${statOf(path)?.ino} ${statOf(path)?.birthtime?.getTime()} ${path}`, {
        path,
        recursive,
      }]),
    );
    for (const [key, watcher] of this.#watchers) {
      if (!keys.has(key)) this.#watchers.delete(key), watcher.close();
    }
    const added = [...keys].filter(([key]) => !this.#watchers.has(key));
    for (const [key, { path, recursive }] of added) this.#listen(key, path, recursive);
    return added.some(([key]) => this.#watchers.has(key));
  }

  async #listen(key: string, path: string, recursive: boolean): Promise<void> {
    try {
      const watcher = Deno.watchFs(path, { recursive });
      this.#watchers.set(key, watcher);
      for await (const event of watcher) this.#note(event);
    } catch {
      // The folder has gone, of which its parent's watch tells.
      this.#watchers.delete(key);
    }
  }

  #note({ kind, paths, flag }: Deno.FsEvent): void {
    if (flag === "rescan") return this.onChange(undefined);
    const files = paths.filter((path) => !this.#ignored.some((folder) => contains(folder, path))).map((
      path,
    ) => this.#disk.nameOf(path))
      .filter((file) =>
        !isLitter(nameOf(file)) && !/^(\.gossamer|\.git|node_modules|generated-plan\.txt)/.test(file)
      );
    if (kind === "access" || !files.length) return;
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
    for (const watcher of this.#watchers.values()) watcher.close();
    this.#watchers.clear();
  }
}
