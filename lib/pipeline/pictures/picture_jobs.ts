/** Scales and draws pictures, several at a time. The libraries have threads of their own for that. */
import { type Diagnostic, placed, SourceError } from "../../diagnostic.ts";
import { STATE } from "../../project/load.ts";
import type { JobRenderer } from "../../render/job_renderer.ts";
import type { Job } from "../../render/jobs/jobs.ts";
import { reasonOf } from "../../render/pictures/sharp.ts";
import type { Variant } from "../../render/pictures/variants.ts";
import { nameOf } from "../../text/paths.ts";
import { readSealed, writeSealed } from "../output/files.ts";
import type { Stage } from "../output/stage.ts";
import { conclude, type Outcome, recordOfFile } from "../perform.ts";
import { scalePicture } from "./scale.ts";

type PictureJob = Extract<Job, { type: "picture" }>;

interface Copies {
  readonly copies: readonly Uint8Array[];
  readonly diagnostics?: readonly Diagnostic[];
}

/** Each holds a file and its decoded pixels, so the count bounds the memory. The one extra covers the waits. */
const AT_ONCE = Math.min(navigator.hardwareConcurrency, 7) + 1;

/** @param stage Unset when nobody wants the bytes yet: in a dry run, and in a preview until they are asked for. */
export async function performPictures(
  jobs: readonly PictureJob[],
  renderer: JobRenderer,
  stage: Stage | undefined,
): Promise<Outcome[]> {
  if (!stage) return jobs.map((job) => ({ record: { job, hash: "", reads: [] } }));
  const outcomes: Outcome[] = [];
  const waiting = Map.groupBy(jobs, (job) => "drawing" in job ? job.path : job.file).values();
  const work = async (): Promise<void> => {
    for (const ofOneFile of waiting) {
      const making = copiesFor(ofOneFile, renderer);
      const diagnostics = await making.then(({ diagnostics }) => diagnostics, () => undefined);
      for (const [index, job] of ofOneFile.entries()) {
        const writing = making.then(({ copies }) => stage.put(job.path, copies[index]));
        const record = "drawing" in job ? { job, reads: [] } : recordOfFile(job, renderer);
        outcomes.push(await conclude({ ...record, diagnostics }, renderer, writing));
      }
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  return outcomes;
}

/** @param jobs All of one picture. */
export async function copiesFor(jobs: readonly PictureJob[], renderer: JobRenderer): Promise<Copies> {
  // A name has the digest of what the picture is made from, so one of that name can be used again.
  const cacheOf = ({ path }: PictureJob): string =>
    `${renderer.disk!.root}/${STATE}/pictures/${nameOf(path)}`;
  const known = jobs.map((job) => readSealed(cacheOf(job)));
  const missing = jobs.filter((_, index) => !known[index]);
  const { copies, diagnostics } = missing.length ? await make(missing, renderer) : { copies: [] };
  // A damaged picture is not kept, so that every build tells of it.
  if (!diagnostics) missing.forEach((job, index) => writeSealed(cacheOf(job), copies[index]));
  return { copies: jobs.map((job, index) => known[index] ?? copies[missing.indexOf(job)]), diagnostics };
}

async function make(jobs: readonly PictureJob[], renderer: JobRenderer): Promise<Copies> {
  const { disk, plugins } = renderer;
  const [job] = jobs, { file } = job;
  if (!("drawing" in job)) return await scale(file, jobs.filter((each) => "width" in each), renderer);
  const diagnostics: Diagnostic[] = [];
  const draw = plugins.entry("services", "draw")!;
  const bytes = await draw(job.drawing, disk!, (each) => diagnostics.push({ file, ...each }))
    .catch((error) => Promise.reject(placed(error, file)));
  return { copies: [bytes], diagnostics: diagnostics.length ? diagnostics : undefined };
}

async function scale(
  file: string,
  jobs: readonly Variant[],
  { disk, plugins }: JobRenderer,
): Promise<Copies> {
  const bytes = disk!.bytes(file), filter = plugins.entry("services", "filterPicture");
  try {
    return { copies: await scalePicture(bytes, jobs, filter) };
  } catch (error) {
    const copies = await scalePicture(bytes, jobs, filter, true).catch(() => {
      throw new SourceError(`the picture cannot be scaled: ${reasonOf(error)}`, { file });
    });
    const message = `the picture is damaged, and so are its copies: ${reasonOf(error)}`;
    return { copies, diagnostics: [{ severity: "warning", file, message }] };
  }
}
