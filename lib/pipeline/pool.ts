import { mayReachOwnCode } from "../own_files.ts";
import type { JobRenderer } from "../render/job_renderer.ts";
import type { Job } from "../render/jobs/jobs.ts";
import { Thread } from "../thread.ts";
import type { Stage } from "./output/stage.ts";
import { StageThread } from "./output/stage_thread.ts";
import { type Outcome, performShare } from "./perform.ts";
import type { RenderInput } from "./prepare.ts";
import type { RenderRequest } from "./worker.ts";

const CORES = navigator.hardwareConcurrency;
/**
 * A worker must make its own model and compile its own code, which this many pages repay. With two cores it
 * takes more, since V8 already compiles and collects on the second.
 */
const PAGES_PER_WORKER = CORES > 2 ? 1500 : 2500;
/** Where no worker renders, this many pages repay a thread that writes. */
const PAGES_FOR_WRITER = 600;
/** Each holds a model of the site, so more would cost more memory than they save time. */
const MOST_WORKERS = 7;

/** The threads that help with one build. This one works too, so a build never waits for them to start. */
export class Pool implements Disposable {
  readonly #workers: Thread<RenderRequest, Outcome[]>[] = [];
  #input?: RenderInput;

  /** @param threads How many to use, this one included; unset to go by the cores and the work. */
  constructor(readonly threads?: number) {}

  /** Starts as many workers as that many pages repay. */
  growFor(pages: number): void {
    const wanted = this.threads
      ? this.threads - 1
      : Math.min(CORES - 1, MOST_WORKERS, Math.floor(pages / PAGES_PER_WORKER));
    while (this.#workers.length < wanted && mayReachOwnCode()) {
      const worker = new Thread<RenderRequest, Outcome[]>(new URL("./worker.ts", import.meta.url));
      if (this.#input) worker.ask(this.#input);
      this.#workers.push(worker);
    }
  }

  setInput({ project, bundle, hasSearch, stamp }: RenderInput): void {
    this.#input = { project, bundle, hasSearch, stamp };
    for (const worker of this.#workers) worker.ask(this.#input);
  }

  async perform(
    jobs: readonly Job[],
    renderer: JobRenderer,
    stage: Stage,
    onProgress?: (done: number, total: number) => void,
  ): Promise<Outcome[]> {
    const pages = jobs.filter(({ type }) => type === "page").length;
    this.growFor(pages);
    using writer = stage.folder && this.#paysToWrite(pages) ? new StageThread(stage.folder) : undefined;
    const taken = newCounter();
    const outcomes = await gather(jobs.length, [
      ...this.#workers.map(async (worker) => await worker.ask({ jobs, taken, stage: stage.folder }) ?? []),
      performShare({ jobs, taken, renderer, stage, writer, onProgress }),
    ]);
    if (outcomes.length === jobs.length) return outcomes;

    // A worker has failed, and what it had taken is done here.
    const done = new Set(outcomes.map(({ record }) => record.job.path));
    const rest = jobs.filter(({ path }) => !done.has(path));
    return outcomes.concat(await performShare({ jobs: rest, taken: newCounter(), renderer, stage }));
  }

  #paysToWrite(pages: number): boolean {
    const isCoreFree = !this.threads && !this.#workers.length && CORES > 1;
    return isCoreFree && pages >= PAGES_FOR_WRITER && mayReachOwnCode();
  }

  [Symbol.dispose](): void {
    for (const worker of this.#workers.splice(0)) worker[Symbol.dispose]();
  }
}

function newCounter(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
}

/** The outcomes of all shares, or of the first few if those make up the `count`: the others then have none. */
async function gather(count: number, shares: readonly Promise<Outcome[]>[]): Promise<Outcome[]> {
  let outcomes: Outcome[] = [];
  const complete = Promise.withResolvers<void>();
  const arrivals = shares.map(async (share) => {
    const arrived = await share;
    outcomes = outcomes.concat(arrived);
    if (outcomes.length === count) complete.resolve();
  });
  await Promise.race([complete.promise, Promise.all(arrivals)]);
  return outcomes;
}
