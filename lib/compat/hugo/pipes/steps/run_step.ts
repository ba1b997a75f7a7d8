/** The steps that need a tool. Each tool is loaded only by a site that uses it. */
import { messageOf, SourceError } from "../../../../diagnostic.ts";
import { placed } from "../../../../pipeline/assets/messages.ts";
import type { Esbuild } from "../../../../pipeline/bundling/esbuild.ts";
import { flatten } from "../../../../render/jobs/query_store.ts";
import type { Renderer } from "../../../../render/jobs/rendering.ts";
import { NOTHING, type Options, type Outcome, type Step, type StepName } from "../recipe.ts";
import { buildScript, buildStyles } from "./bundles.ts";
import { minify } from "./minify.ts";
import { PipeSources } from "./pipe_sources.ts";
import { runBabel, runPostCSS } from "./programs.ts";
import { toCSS } from "./sass.ts";
import { runTailwind } from "./tailwind.ts";

const STEPS: Partial<Record<StepName, (sources: PipeSources, options: Options) => Promise<string>>> = {
  babel: runBabel,
  cssBuild: buildStyles,
  jsBuild: buildScript,
  minify,
  postCSS: runPostCSS,
  sass: toCSS,
  tailwind: runTailwind,
};

export async function runStep(
  step: Step,
  input: string,
  renderer: Renderer,
): Promise<Outcome> {
  const sources = new PipeSources(renderer, step, input);
  const { diagnostics, companions, reads } = sources, file = sources.disk.nameOf(sources.entry);
  const text = await STEPS[step.step]!(sources, step.options).catch((error) => {
    const { errors = [] } = error as Partial<Esbuild.BuildFailure>;
    const found = error instanceof SourceError
      ? [error.diagnostic]
      : errors.map((each) => placed(each, sources));
    if (!found.length) found.push({ severity: "error", message: messageOf(error) });
    diagnostics.push(...found.map((each) => ({ ...each, file: each.file ?? file })));
    return "";
  });
  return { ...NOTHING, text, diagnostics, companions, reads: flatten(reads), isVolatile: sources.isVolatile };
}
