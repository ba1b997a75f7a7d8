import type { Stage } from "../output/stage.ts";
import { StageThread } from "../output/stage_thread.ts";
import type { Job } from "../render/jobs.ts";
import type { Renderer } from "../render/renderer.ts";
import { type Outcome, performShare } from "./perform.ts";
import type { Brief } from "./prepare.ts";

export type Request = Brief | {
  readonly jobs: readonly Job[];
  readonly taken: Int32Array;
  readonly stage?: string;
};

const CORES = navigator.hardwareConcurrency;
/**
 * A worker must make its own model and compile its own code, which this many pages repay. With two cores it
 * takes far more, since V8 already compiles and collects on the second.
 */
const PAGES_PER_WORKER = CORES > 2 ? 1500 : 12_000;
/** Where no worker renders, this many pages repay a thread that writes. */
const PAGES_FOR_WRITER = 600;
/** Each holds a model of the site, so more would cost more memory than they save time. */
const MOST_WORKERS = 7;

/** The threads that help with one build. This one works too, so a build never waits for them to start. */
export class Pool implements Disposable {
  readonly #workers: Worker[] = [];
  #brief?: Brief;

  /** @param threads How many to use, this one included; unset to go by the cores and the work. */
  constructor(readonly threads?: number) {}

  /** Starts as many workers as that many pages repay. */
  growFor(pages: number): void {
    const wanted = this.threads
      ? this.threads - 1
      : Math.min(CORES - 1, MOST_WORKERS, Math.floor(pages / PAGES_PER_WORKER));
    while (this.#workers.length < wanted) {
      const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
      // One that cannot start takes no jobs, and the others do them.
      worker.onerror = (event) => event.preventDefault();
      if (this.#brief) worker.postMessage(this.#brief);
      this.#workers.push(worker);
    }
  }

  brief({ project, bundle, hasSearch }: Brief): void {
    this.#brief = { project, bundle, hasSearch };
    for (const worker of this.#workers) worker.postMessage(this.#brief);
  }

  async perform(
    jobs: readonly Job[],
    renderer: Renderer,
    stage: Stage,
    onProgress?: (done: number, total: number) => void,
  ): Promise<Outcome[]> {
    const pages = jobs.filter(({ type }) => type === "page").length;
    this.growFor(pages);
    const taken = new Int32Array(new SharedArrayBuffer(4)), shares: Outcome[][] = [];
    let arrived = Promise.withResolvers<void>(), failure: Error | undefined;
    for (const worker of this.#workers) {
      worker.onmessage = ({ data }: MessageEvent<Outcome[]>) => (shares.push(data), arrived.resolve());
      worker.onerror = (event) => {
        event.preventDefault();
        failure = new Error(`a worker failed: ${event.message}`);
        arrived.resolve();
      };
      worker.postMessage({ jobs, taken, stage: stage.folder } satisfies Request);
    }
    const paysToWrite = !this.threads && !this.#workers.length && CORES > 1 && pages >= PAGES_FOR_WRITER;
    using writer = paysToWrite && stage.folder ? new StageThread(stage.folder) : undefined;
    shares.push(await performShare({ jobs, taken, renderer, stage, writer, onProgress }));
    while (shares.reduce((sum, { length }) => sum + length, 0) < jobs.length) {
      if (failure) throw failure;
      await (arrived = Promise.withResolvers()).promise;
    }
    return shares.flat();
  }

  [Symbol.dispose](): void {
    for (const worker of this.#workers.splice(0)) worker.terminate();
  }
}
