/** The build record of a job that has made its text. */
import { anchorsIn } from "../text/html.ts";
import type { Rendered } from "./jobs/jobs.ts";
import { flatten } from "./jobs/query_store.ts";
import type { Rendering } from "./jobs/rendering.ts";

export function renderedOf(rendering: Rendering, text: string): Rendered {
  const { job, format, layout } = rendering;
  const isPage = job.type === "page" && format.isHTML;
  const isSearched = job.type === "page" && job.format === "html" && !job.pager;
  const record = {
    job,
    reads: flatten(rendering.reads),
    wants: some(rendering.wants.values()),
    diagnostics: some(rendering.diagnostics),
    links: some(rendering.links),
    anchors: isPage ? anchorsIn(text) : undefined,
    unknown: some(rendering.unknown.values()),
    faults: some(rendering.faults),
    layout,
    searchable: isSearched ? rendering.renderer.search?.describe(text, rendering) : undefined,
  };
  return { text, bytes: rendering.bytes, record };
}

/** Undefined for an empty list, which then takes no room in the cache. */
function some<T>(items: Iterable<T>): T[] | undefined {
  const list = [...items];
  return list.length ? list : undefined;
}
