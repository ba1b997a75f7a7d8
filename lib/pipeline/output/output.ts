import { type Changes, planChanges, type Policy } from "./changes.ts";
import { commit } from "./commit.ts";
import { remove } from "./files.ts";
import { Manifest } from "./manifest.ts";
import { Stage, type Written } from "./stage.ts";

/** An output folder, with the manifest and the stage that belong to it. */
export class Output {
  readonly manifest: Manifest;
  readonly #state: string;

  /**
   * @param name The folder's path from the site's root.
   * @param state Where its manifest and its stage are.
   */
  constructor(readonly folder: string, readonly name: string, state: string) {
    this.manifest = new Manifest(state, folder, name);
    this.#state = state;
  }

  /** An empty stage, which is cleared away when it is disposed of. A killed build may have left one. */
  openStage(): Stage & Disposable {
    const folder = `${this.#state}/stage`;
    const clear = (): boolean => remove(folder, { recursive: true });
    clear();
    return Object.assign(new Stage(folder), { [Symbol.dispose]: clear });
  }

  /** Whether the file at a path is one that a build wrote with this digest, and is undamaged. */
  holds(path: string, hash: string | undefined): boolean {
    return hash !== undefined && this.manifest.files.get(path)?.[0] === hash &&
      this.manifest.hashOnDisk(path) === hash;
  }

  /** What it takes for the folder to hold the `staged` and the `kept` files, and no others of a build's. */
  plan(
    staged: ReadonlyMap<string, Written>,
    kept: Iterable<string>,
    policyOf: (path: string) => Policy,
  ): Changes {
    return planChanges(staged, kept, this.manifest, policyOf);
  }

  commit(changes: Changes): void {
    commit(changes, this.manifest, this.#state);
  }
}
