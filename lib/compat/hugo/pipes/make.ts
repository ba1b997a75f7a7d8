/** Runs a recipe: once for all pages and threads, and not at all if an earlier build's outcome still holds. */
import { hasErrors, SourceError } from "../../../diagnostic.ts";
import { codeStamp } from "../../../pipeline/code_stamp.ts";
import type { BuildRecord } from "../../../render/jobs/jobs.ts";
import { queries } from "../../../render/jobs/queries.ts";
import type { Renderer } from "../../../render/jobs/rendering.ts";
import { hash } from "../../../text/hash.ts";
import { once, remember } from "../../../text/memo.ts";
import { keyOf, NOTHING, type Outcome, type Product, type Recipe, type Step } from "./recipe.ts";
import { storeOf } from "./store.ts";

/** A product has a `version` as a compiled file does, under this and its key. No path starts so. */
export const VERSION_PREFIX = "/pipes/";
const VERSION_READ = `${queries.version.name}\0${VERSION_PREFIX}`;
const ownStamp = once(codeStamp);

interface Making {
  readonly done: Promise<Product>;
  product?: Product;
}

/** It lasts until a source changes. */
export function making(recipe: Recipe, renderer: Renderer): Making {
  const key = keyOf(recipe);
  return remember(renderer.scratch, `pipe ${key}`, () => {
    const made: Making = {
      done: make(recipe, renderer).then((product) => {
        renderer.answers.versions.set(VERSION_PREFIX + key, product.digest);
        return made.product = product;
      }),
    };
    return made;
  }) as Making;
}

/** Brings the last build's products up to date, so that only the pages with an outdated one are rendered. */
export async function recall(renderer: Renderer, records: Iterable<BuildRecord>): Promise<void> {
  storeOf(renderer.site).sweep();
  await recallVersions([...records].map(({ reads }) => reads), renderer);
}

async function recallVersions(lists: readonly (readonly string[])[], renderer: Renderer): Promise<void> {
  const asked = new Set<string>();
  for (const reads of lists) {
    for (let index = 0; index < reads.length; index += 2) {
      if (reads[index].startsWith(VERSION_READ)) asked.add(reads[index]);
    }
  }
  for (const read of asked) {
    const key = read.slice(VERSION_READ.length), recipe = storeOf(renderer.site).recipe(key);
    if (recipe) await making(recipe, renderer).done;
    else if (!renderer.scratch.has(`pipe ${key}`)) renderer.answers.versions.delete(VERSION_PREFIX + key);
  }
}

async function make(recipe: Recipe, renderer: Renderer): Promise<Product> {
  // The try that asked for it has to end first.
  await undefined;
  if (!("step" in recipe)) return productOf([readSource(recipe, renderer)]);
  const inputs = await Promise.all(recipe.inputs.map(({ source }) => making(source, renderer).done));
  if (inputs.some(({ diagnostics }) => hasErrors(diagnostics))) return productOf(inputs);
  if (recipe.step === "concat") {
    // A script may end without a semicolon, or in a comment.
    const text = inputs.map(({ text }) => text).join(/\.m?js$/.test(recipe.inputs[0].route) ? "\n;\n" : "");
    return productOf([...inputs, { ...NOTHING, text }]);
  }
  return productOf([...inputs, await outcomeOf(recipe, inputs[0], renderer)]);
}

function readSource(source: { file: string } | { text: string }, { disk }: Renderer): Outcome {
  if ("text" in source) return { ...NOTHING, text: source.text };
  try {
    return { ...NOTHING, text: disk!.decode(source.file).text };
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    return { ...NOTHING, diagnostics: [error.diagnostic] };
  }
}

async function outcomeOf(step: Step, input: Product, renderer: Renderer): Promise<Outcome> {
  const key = keyOf(step), store = storeOf(renderer.site), isTemplate = step.step === "template";
  const stamp = [await ownStamp(), input.digest, isTemplate && renderer.stamp].join();
  const stored = async (): Promise<Outcome | undefined> => {
    const outcome = store.outcome(key);
    return outcome?.stamp === stamp && await stillHolds(outcome.reads, renderer) ? outcome : undefined;
  };
  const known = await stored();
  if (known) return known;
  // A template may need other products, and two threads could then wait for each other.
  using lock = isTemplate ? undefined : await store.lock(key);
  const meanwhile = lock && await stored();
  if (meanwhile) return meanwhile;
  const outcome = isTemplate
    ? await runTemplateStep(step, renderer)
    : await (await import("./steps/run_step.ts")).runStep(step, input.text, renderer);
  // What a failure lacked may be there next time.
  store.keepOutcome(key, {
    ...outcome,
    stamp,
    isVolatile: outcome.isVolatile || hasErrors(outcome.diagnostics),
  });
  return outcome;
}

async function stillHolds(reads: readonly string[], renderer: Renderer): Promise<boolean> {
  await recallVersions([reads], renderer);
  return reads.every((key, index) => index % 2 || renderer.answers.stillHolds(key, reads[index + 1], false));
}

/** The template is a job of its own, whose file goes nowhere. */
async function runTemplateStep(step: Step, renderer: Renderer): Promise<Outcome> {
  const { text = "", record } = await renderer.render({
    path: step.route,
    type: "written",
    writer: "sharedTemplate",
    language: step.options.language as string,
    subject: JSON.stringify(step),
  });
  const { reads, wants = [], faults = [], diagnostics = [], failure } = record;
  const { file, line, message = "" } = failure ?? {};
  const failures = failure ? [{ severity: "error", file, line, message } as const] : [];
  return { ...NOTHING, text, reads, wants, faults, diagnostics: [...diagnostics, ...failures] };
}

/** The text of the last, with all that any of them has to publish and to say. */
function productOf(parts: readonly Omit<Product, "digest">[]): Product {
  const { text } = parts.at(-1)!;
  const rest = {
    diagnostics: parts.flatMap(({ diagnostics }) => diagnostics),
    companions: parts.flatMap(({ companions }) => companions),
    wants: parts.flatMap(({ wants }) => wants),
    faults: parts.flatMap(({ faults }) => faults),
  };
  return { text, ...rest, digest: hash(hash(text) + JSON.stringify(rest)) };
}
