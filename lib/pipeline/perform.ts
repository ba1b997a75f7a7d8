/** Does jobs, on whichever thread, and puts their files on the stage. */
import { SourceError } from "../diagnostic.ts";
import { readAsset } from "../render/assets/theme_assets.ts";
import type { JobRenderer, TextJob } from "../render/job_renderer.ts";
import type { BuildRecord, Job } from "../render/jobs/jobs.ts";
import { queries } from "../render/jobs/queries.ts";
import { flatten } from "../render/jobs/query_store.ts";
import { splitPage } from "../text/front_matter.ts";
import { extensionOf } from "../text/paths.ts";
import type { Stage, Written } from "./output/stage.ts";
import type { StageThread } from "./output/stage_thread.ts";

/** Twice the most threads, so that one which is slow with its run does not keep the others waiting. */
const RUNS = 16;

export interface Outcome {
  readonly record: BuildRecord;
  /** The staged file's; unset when the job failed. */
  readonly signature?: string;
}

/** A list of jobs that several threads take from. */
export interface JobList {
  readonly jobs: readonly Job[];
  /** Counts the jobs that all threads together have taken. */
  readonly taken: Int32Array;
}

interface Share extends JobList {
  readonly renderer: JobRenderer;
  readonly stage: Stage;
  /** Writes the rendered files in this thread's stead. */
  readonly writer?: StageThread;
  onProgress?(done: number, total: number): void;
}

/** Takes jobs from a list that other threads take from too, until none is left. */
export async function performShare(
  { jobs, taken, renderer, stage, writer, onProgress }: Share,
): Promise<Outcome[]> {
  const outcomes: (Outcome | Promise<Outcome>)[] = [];
  const write = async (path: string, text: string | Uint8Array): Promise<Written> =>
    typeof text === "string" && writer ? await writer.put(path, text) : stage.put(path, text);
  for (const index of take(taken, jobs.length)) {
    const job = jobs[index];
    if (job.type === "given") throw new Error(`${job.path} is the main thread's to write`);
    if (job.type === "asset" || "file" in job) {
      outcomes.push(await conclude(recordOfFile(job, renderer), renderer, stageFile(job, renderer, stage)));
    } else {
      const { record, text, bytes } = await renderer.render(job);
      // The write is not awaited, since another thread may be doing it.
      outcomes.push(
        text === undefined
          ? { record: { ...record, hash: "" } }
          : conclude(record, renderer, write(job.path, bytes ?? text)),
      );
    }
    await writer?.catchUp();
    onProgress?.(index + 1, jobs.length);
  }
  writer?.flush();
  return await Promise.all(outcomes);
}

/** Neighbours share most, so they are taken in long runs at first, and in short ones as the end nears. */
function* take(taken: Int32Array, count: number): Generator<number> {
  for (let left; (left = count - Atomics.load(taken, 0)) > 0;) {
    const length = Math.ceil(left / RUNS);
    const start = Atomics.add(taken, 0, length);
    for (let index = start; index < Math.min(start + length, count); index++) yield index;
  }
}

/** The build record of a job that renders nothing, and so reads at most the file that it is made from. */
export function recordOfFile(job: Job, { answers }: JobRenderer): Omit<BuildRecord, "hash"> {
  const reads = new Map<string, string>();
  if ("file" in job) answers.ask(reads, queries.file, [job.file]);
  return { job, reads: flatten(reads) };
}

/** The outcome of a job, once its file is on the stage or has been refused. */
export async function conclude(
  record: Omit<BuildRecord, "hash">,
  renderer: JobRenderer,
  writing: Promise<Written>,
): Promise<Outcome> {
  try {
    const [hash, signature] = await writing;
    return { record: { ...record, hash }, signature };
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const { job } = record;
    const { diagnostic } = error;
    const failed = { job, hash: "", reads: [] };
    // An error that names a file is about that source, and any other about the stage.
    if (diagnostic.file) return { record: { ...failed, diagnostics: [diagnostic] } };
    const source = "page" in job ? renderer.answers.page(job.page).source : undefined;
    return { record: { ...failed, refusal: { ...diagnostic, file: source?.file } } };
  }
}

async function stageFile(
  job: Exclude<Job, TextJob | { type: "given" }>,
  renderer: JobRenderer,
  stage: Stage,
): Promise<Written> {
  const { path } = job;
  const disk = renderer.disk!;
  if (job.type === "asset") return stage.put(path, await readAsset(job, renderer.plugins));
  const { file } = job;
  if (job.type === "copy") return stage.copy(path, disk.locate(file), file);
  const parser = await renderer.plugins.load("parsers", extensionOf(file));
  return stage.put(path, await parser!.download!(splitPage(disk.decode(file).text).body));
}
