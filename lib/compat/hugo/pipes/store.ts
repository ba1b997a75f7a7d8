/** What pipes leave for other threads and later builds. Any of it may be lost, which only costs time. */
import { attempt } from "../../../diagnostic.ts";
import {
  readIfThere,
  readSealed,
  remove,
  toBytes,
  writeNew,
  writeSealed,
  writeWhole,
} from "../../../pipeline/output/files.ts";
import { namesIn, statOf } from "../../../project/file_system.ts";
import { STATE } from "../../../project/load.ts";
import type { Site } from "../../../site/site.ts";
import { hash } from "../../../text/hash.ts";
import { memoize } from "../../../text/memo.ts";
import { keyOf, type Outcome, type Recipe } from "./recipe.ts";

export const PIPES_FOLDER = `${STATE}/pipes`;
const MONTH_MS = 30 * 24 * 3600 * 1000;
const VOLATILE = "volatile";

interface Stored extends Outcome {
  /** The digest of the step's inputs, and of the code that ran it. */
  readonly stamp: string;
}

export class PipeStore {
  readonly #folder: string;
  /** A dry run makes no folder for its state. */
  readonly #isOpen: boolean;
  readonly #recipes = new Map<string, Recipe>();

  constructor(root: string) {
    this.#folder = `${root}/${PIPES_FOLDER}`;
    this.#isOpen = statOf(`${root}/${STATE}`) !== undefined;
  }

  /** Undefined for one that is not on disk. */
  recipe(key: string): Recipe | undefined {
    const bytes = this.#recipes.has(key) ? undefined : readIfThere(this.#pathOf(key, "recipe"));
    if (bytes && hash(bytes) === key) this.#recipes.set(key, JSON.parse(new TextDecoder().decode(bytes)));
    return this.#recipes.get(key);
  }

  /** @returns Whether it is on disk now, so that its key can stand for it. */
  keepRecipe(recipe: Recipe): boolean {
    const key = keyOf(recipe);
    if (!this.recipe(key)) this.#write(() => writeWhole(this.#pathOf(key, "recipe"), JSON.stringify(recipe)));
    return this.recipe(key) !== undefined;
  }

  outcome(key: string): Stored | undefined {
    const bytes = readSealed(this.#pathOf(key, VOLATILE)) ?? readSealed(this.#pathOf(key, "outcome"));
    return bytes && JSON.parse(new TextDecoder().decode(bytes));
  }

  keepOutcome(key: string, stored: Stored): void {
    const path = this.#pathOf(key, stored.isVolatile ? VOLATILE : "outcome");
    this.#write(() => writeSealed(path, toBytes(JSON.stringify(stored))));
  }

  /** Waits until no other thread is at work on a recipe. Where files cannot be locked, each does it for itself. */
  async lock(key: string): Promise<Disposable | undefined> {
    let file: Deno.FsFile | undefined;
    try {
      if (!this.#isOpen) return undefined;
      writeNew(this.#pathOf(key, "lock"), "");
      file = Deno.openSync(this.#pathOf(key, "lock"), { write: true });
      await file.lock(true);
      return file;
    } catch {
      file?.close();
    }
  }

  /** Removes what held only for the last build, and what is old enough to be a leftover. */
  sweep(): void {
    for (const name of namesIn(this.#folder)) {
      const path = `${this.#folder}/${name}`;
      const isStale = name.endsWith(VOLATILE) || Date.now() - Number(statOf(path)?.mtime) > MONTH_MS;
      if (isStale) remove(path, { recursive: true });
    }
    this.#recipes.clear();
  }

  /** Keys differ by case alone, which some file systems ignore. */
  #pathOf(key: string, ending: string): string {
    return `${this.#folder}/${toBytes(key).toHex()}.${ending}`;
  }

  #write(write: () => void): void {
    if (this.#isOpen) attempt(undefined, () => {}, write);
  }
}

export const storeOf = memoize(({ project }: Site) => new PipeStore(project.root));
