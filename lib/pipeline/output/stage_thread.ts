import { SourceError } from "../../diagnostic.ts";
import { Thread } from "../../thread.ts";
import { Stage, type Written } from "./stage.ts";

interface Batch {
  readonly folder: string;
  readonly files: readonly (readonly [path: string, text: string])[];
}

/** For each file of a batch, what was written or why it could not be. */
type BatchResult = readonly (Written | string)[];

/** Enough to make a message's own cost small, and few enough for the last batch to be written soon. */
const BATCH_SIZE = 40;
const MOST_UNDER_WAY = 8;

/**
 * Writes pages to a stage from another thread, while this one renders the next. Unlike a second renderer it
 * has next to no code to compile, so it pays on a site of a few hundred pages.
 */
export class StageThread implements Disposable {
  readonly #thread = new Thread<Batch, BatchResult>(new URL("./stage_worker.ts", import.meta.url));
  /** The results of the last batches that have been sent, oldest first. */
  readonly #sent: Promise<BatchResult>[] = [];
  #files: [string, string][] = [];
  #done = Promise.withResolvers<BatchResult>();

  constructor(readonly folder: string) {}

  /** The promise settles only after its batch has filled up, or a `flush`. */
  async put(path: string, text: string): Promise<Written> {
    const index = this.#files.push([path, text]) - 1;
    const { promise } = this.#done;
    if (this.#files.length === BATCH_SIZE) this.flush();
    const result = (await promise)[index];
    if (typeof result === "string") throw new SourceError(result);
    return result;
  }

  /** Settles when few enough batches are under way. Until a batch's result has been taken, its pages stay in memory. */
  catchUp(): Promise<unknown> | undefined {
    return this.#sent.length > MOST_UNDER_WAY ? this.#sent.shift() : undefined;
  }

  flush(): void {
    const batch = { folder: this.folder, files: this.#files };
    // If that thread cannot start, or fails, this one does its work.
    this.#done.resolve(this.#thread.ask(batch).then((result) => result ?? writeBatch(batch)));
    this.#sent.push(this.#done.promise);
    this.#files = [];
    this.#done = Promise.withResolvers();
  }

  [Symbol.dispose](): void {
    this.#thread[Symbol.dispose]();
  }
}

export function writeBatch({ folder, files }: Batch): BatchResult {
  const stage = new Stage(folder);
  return files.map(([path, text]) => {
    try {
      return stage.put(path, text);
    } catch (error) {
      if (error instanceof SourceError) return error.diagnostic.message;
      throw error;
    }
  });
}
