/** Does one job, on whichever thread, and puts its file on the stage. */
import { gamesForDownload } from "../chess/download.ts";
import { messageOf, SourceError } from "../diagnostic.ts";
import { readSealed, writeSealed } from "../output/files.ts";
import type { Stage, Written } from "../output/stage.ts";
import { scalePicture } from "../pictures/pictures.ts";
import { STATE } from "../project/load.ts";
import { readAsset } from "../render/assets.ts";
import type { Job, Receipt } from "../render/jobs.ts";
import { flatten } from "../render/questions.ts";
import type { Renderer, TextJob } from "../render/renderer.ts";
import { splitPage } from "../text/front_matter.ts";
import { nameOf } from "../text/paths.ts";

export interface Outcome {
  readonly receipt: Receipt;
  /** The staged file's; unset when the job failed. */
  readonly signature?: string;
}

export async function perform(job: Job, renderer: Renderer, stage: Stage): Promise<Outcome> {
  const done = (receipt: Omit<Receipt, "hash">, written?: Written): Outcome => ({
    receipt: { ...receipt, hash: written?.[0] ?? "" },
    signature: written?.[1],
  });
  try {
    if (job.type === "asset") return done({ job, reads: [] }, stage.put(job.path, await readAsset(job.name)));
    if (!("file" in job)) {
      const { receipt, text } = await renderer.render(job);
      return done(receipt, text === undefined ? undefined : stage.put(job.path, text));
    }
    const reads = new Map<string, string>();
    renderer.answers.ask(reads, "file", [job.file]);
    return done({ job, reads: flatten(reads) }, await stageFile(job, renderer, stage));
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const file = error.diagnostic.file ??
      ("page" in job ? renderer.answers.page(job.page).source?.file : undefined);
    return done({ job, reads: [], diagnostics: [{ ...error.diagnostic, file }] });
  }
}

async function stageFile(
  job: Exclude<Job, TextJob | { type: "asset" }>,
  renderer: Renderer,
  stage: Stage,
): Promise<Written> {
  const { path, file } = job, disk = renderer.disk!;
  if (job.type === "copy") return stage.copy(path, disk.locate(file), file);
  if (job.type !== "picture") {
    return stage.put(path, await gamesForDownload(splitPage(disk.decode(file).text).body));
  }
  // A picture's name has the digest of its original, so one of that name can be used again.
  const cached = `${disk.root}/${STATE}/pictures/${nameOf(path)}`, known = readSealed(cached);
  if (known || !stage.folder) return stage.put(path, known ?? "");
  const bytes = await scalePicture(disk.bytes(file), job.width).catch((error) => {
    throw new SourceError(`the picture cannot be scaled: ${messageOf(error)}`, { file });
  });
  writeSealed(cached, bytes);
  return stage.put(path, bytes);
}

/** Takes jobs from a list that other threads take from too, until none is left. `taken` counts them all. */
export async function performShare(
  jobs: readonly Job[],
  taken: Int32Array,
  renderer: Renderer,
  stage: Stage,
  onProgress?: (done: number, total: number) => void,
): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (let index; (index = Atomics.add(taken, 0, 1)) < jobs.length;) {
    outcomes.push(await perform(jobs[index], renderer, stage));
    onProgress?.(index + 1, jobs.length);
  }
  return outcomes;
}
