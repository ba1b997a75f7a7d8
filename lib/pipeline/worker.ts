/** A thread that makes its own model of the site, and takes its share of each list of jobs. */
import type { JobRenderer } from "../render/job_renderer.ts";
import { answerRequests } from "../thread.ts";
import { LoadedBundle } from "./bundling/load_bundle.ts";
import { Stage } from "./output/stage.ts";
import { type JobList, type Outcome, performShare } from "./perform.ts";
import { createRenderer, type RenderInput } from "./prepare.ts";

/** The input comes first, and then each list with the folder of its stage. */
export type RenderRequest = RenderInput | JobList & { readonly stage?: string };

let renderer: JobRenderer | undefined;

answerRequests(async (request: RenderRequest): Promise<Outcome[] | undefined> => {
  if (!("project" in request)) {
    return renderer && await performShare({ ...request, renderer, stage: new Stage(request.stage) });
  }
  const loaded = request.bundle && await LoadedBundle.load(request.bundle, "layouts");
  // The main thread reports what is wrong with the model.
  renderer = await createRenderer(request, loaded, () => {});
});
