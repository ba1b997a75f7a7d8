import type { Stage } from "../output/stage.ts";
import type { Job } from "../render/jobs.ts";
import type { Renderer } from "../render/renderer.ts";
import { type Outcome, performShare } from "./perform.ts";
import type { Brief } from "./prepare.ts";

export type Request = Brief | {
  readonly jobs: readonly Job[];
  readonly taken: Int32Array;
  readonly stage?: string;
};

/** A thread costs about as much to start and to warm up as this many pages do to render. */
const JOBS_PER_WORKER = 1000;
/** Each holds a model of the site, so more would cost more memory than they save time. */
const MOST_WORKERS = 7;

/** The threads that help with one build. This one works too, so a build never waits for them to start. */
export class Pool implements Disposable {
  readonly #workers: Worker[] = [];
  #brief?: Brief;

  /** @param threads How many to use, this one included; unset to go by the cores and the work. */
  constructor(readonly threads?: number) {}

  /** Starts as many workers as that many jobs repay. */
  growFor(jobs: number): void {
    const wanted = this.threads
      ? this.threads - 1
      : Math.min(navigator.hardwareConcurrency - 1, MOST_WORKERS, Math.floor(jobs / JOBS_PER_WORKER));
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
    this.growFor(jobs.filter(({ type }) => type === "page").length);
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
    shares.push(await performShare(jobs, taken, renderer, stage, onProgress));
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
