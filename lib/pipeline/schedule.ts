/** Decides which jobs have to be done again, and has them done. */
import { type BuildRecord, type Job, want } from "../render/jobs/jobs.ts";
import type { Cache } from "./output/cache.ts";
import type { Output } from "./output/output.ts";
import type { Written } from "./output/stage.ts";
import type { Outcome } from "./perform.ts";
import type { Prepared } from "./prepare.ts";

export interface Work {
  /** Of every file that the site has, by path. */
  readonly records: ReadonlyMap<string, BuildRecord>;
  /** Those that were made anew. */
  readonly staged: ReadonlyMap<string, Written>;
}

/** Gives the build record of a job that need not be done again. */
export type FreshRecord = (job: Job) => BuildRecord | undefined;

/** Does the planned jobs that are not fresh, then those that any of them wants, and so on. */
export async function doJobs(
  planned: readonly Job[],
  freshRecord: FreshRecord,
  perform: (jobs: readonly Job[]) => Promise<Outcome[]>,
): Promise<Work> {
  const records = new Map<string, BuildRecord>();
  const staged = new Map<string, Written>();
  for (let jobs = planned; jobs.length;) {
    const stale: Job[] = [];
    for (const job of jobs) {
      const record = freshRecord(job);
      if (record) records.set(job.path, record);
      else stale.push(job);
    }
    for (const { record, signature } of stale.length ? await perform(stale) : []) {
      records.set(record.job.path, record);
      if (signature !== undefined) staged.set(record.job.path, [record.hash, signature]);
    }
    const wanted = new Map<string, Job>();
    for (const { path } of jobs) {
      for (const job of records.get(path)!.wants ?? []) {
        if (!records.has(job.path)) want(job, wanted);
      }
    }
    jobs = [...wanted.values()];
  }
  return { records, staged };
}

/**
 * Gives a job's last build record if doing it again would give the same file, and that file is in the output.
 *
 * @param trustsOutput Whether nothing else writes there, as in a preview between two edits.
 */
export function freshness(
  { renderer: { answers }, stamps }: Prepared,
  cache: Cache,
  output: Output,
  trustsOutput: boolean,
): FreshRecord {
  const isSameSettings = cache.settings === stamps.settings;
  const isSameModel = cache.model === stamps.model;
  const hasSameAnswers = ({ reads }: BuildRecord): boolean => {
    for (let index = 0; index < reads.length; index += 2) {
      if (!answers.stillHolds(reads[index], reads[index + 1], isSameModel)) return false;
    }
    return true;
  };
  const isInOutput = ({ job: { path }, hash }: BuildRecord): boolean =>
    trustsOutput ? output.manifest.files.get(path)?.[0] === hash : output.holds(path, hash);

  return (job) => {
    // What is made from one file alone owes nothing to the settings.
    const record = isSameSettings || "file" in job ? cache.records.get(job.path) : undefined;
    if (!record || record.isVolatile || !isSameJob(job, record.job) || wasHampered(record)) {
      return undefined;
    }
    return hasSameAnswers(record) && isInOutput(record) ? record : undefined;
  };
}

/** A note that names no file is of something that this machine could not do, and next time may. */
function wasHampered({ diagnostics }: BuildRecord): boolean {
  return diagnostics?.some(({ severity, file }) => severity === "note" && file === undefined) === true;
}

function isSameJob(a: Job, b: Job): boolean {
  if (a === b) return true;
  // The cache does not keep a key whose value is undefined.
  return (Object.keys({ ...a, ...b }) as (keyof Job)[]).every((key) => a[key] === b[key]);
}
