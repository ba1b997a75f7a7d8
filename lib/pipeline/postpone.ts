/** Lets the preview of a large site show the pages that are being looked at before it makes the rest. */
import type { BuildRecord } from "../render/jobs/jobs.ts";
import type { FreshRecord } from "./schedule.ts";

/** A site of fewer files is made whole in little more time than a browser takes to load a page. */
export const LARGE_SITE = 200;

/** Which of the stale pages and copies a build makes. */
export interface Priority {
  /** Paths in the output. */
  readonly urgent: ReadonlySet<string>;
  /** How many others. */
  readonly quota: number;
}

/**
 * Passes the rest for fresh, in this build alone.
 *
 * @param before The build records of the last build.
 * @param postponed Gets their paths.
 */
export function postponing(
  freshRecord: FreshRecord,
  before: ReadonlyMap<string, BuildRecord>,
  { urgent, quota }: Priority,
  postponed: Set<string>,
): FreshRecord {
  let stale = 0;
  return (job) => {
    const fresh = freshRecord(job);
    const mayWait = (job.type === "page" || job.type === "copy") && !urgent.has(job.path);
    if (fresh || !mayWait || ++stale <= quota) return fresh;
    postponed.add(job.path);
    const { hash = "", anchors } = before.get(job.path) ?? {};
    // What it wanted may be gone, and what it had to say may be mended.
    return { job, hash, anchors, reads: [], isVolatile: true };
  };
}
