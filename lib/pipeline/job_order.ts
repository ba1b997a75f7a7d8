import type { Job } from "../render/jobs/jobs.ts";
import type { Page, Site } from "../site/site.ts";

/** Puts each list right after its pages, so that the thread that has just parsed them has their summaries. */
export function inReadingOrder(jobs: readonly Job[], { languageSites }: Site): Job[] {
  const ranks = new Map<string, number>();
  let count = 0;
  const rank = ({ id, children }: Page): void => {
    if (ranks.has(id)) return;
    // A term may list a page above itself.
    ranks.set(id, 0);
    children.forEach(rank);
    ranks.set(id, ++count);
  };
  for (const { home, pages } of languageSites) [home, ...pages].forEach(rank);
  const rankOf = (job: Job): number => "page" in job ? ranks.get(job.page) ?? 0 : 0;
  return jobs.toSorted((a, b) => rankOf(a) - rankOf(b));
}
