/** How a job gets what a pipe makes, and has it published. */
import { formatPlace } from "../../../diagnostic.ts";
import type { Language } from "../../../project/languages.ts";
import { queries } from "../../../render/jobs/queries.ts";
import type { Rendering } from "../../../render/jobs/rendering.ts";
import { fileOf } from "../../../site/addresses/urls.ts";
import { CallError } from "../go/template/errors.ts";
import { making, VERSION_PREFIX } from "./make.ts";
import { pipeQueries } from "./queries.ts";
import { type Input, keyOf, type Product, type Recipe } from "./recipe.ts";
import { storeOf } from "./store.ts";

/** Each page's build record holds the jobs that it wants, so a longer recipe is named by its key. */
const LONGEST_IN_JOB = 400;

/** Ends the try, which is repeated once the work is done. No stand-in can then get into another pipe. */
export function waitFor(work: Promise<unknown>, rendering: Rendering): never {
  rendering.pending.push(work);
  throw new Error("a resource is not made yet");
}

/** Like `Rendering.need`, but it ends the try, and what it has loaded is forgotten when a source changes. */
export function awaited<T>(key: string, load: () => Promise<T>, rendering: Rendering): T {
  const { scratch } = rendering.renderer;
  const known = scratch.get(key) as
    | { value: T }
    | { error: unknown }
    | { waiting: Promise<unknown> }
    | undefined;
  if (known && "value" in known) return known.value;
  if (known && "error" in known) throw known.error;
  const waiting = known?.waiting ??
    load().then((value) => scratch.set(key, { value }), (error) => scratch.set(key, { error }));
  scratch.set(key, { waiting });
  return waitFor(waiting, rendering);
}

function productOf(recipe: Recipe, rendering: Rendering): Product {
  const { product, done } = making(recipe, rendering.renderer);
  if (!product) return waitFor(done, rendering);
  storeOf(rendering.renderer.site).keepRecipe(recipe);
  rendering.ask(queries.version, VERSION_PREFIX + keyOf(recipe));
  return product;
}

/** @throws {CallError} With the place of the mistake in the pipe's sources. */
export function soundProduct(recipe: Recipe, rendering: Rendering): Product {
  const product = productOf(recipe, rendering);
  const error = product.diagnostics.find(({ severity }) => severity === "error");
  if (!error) return product;
  throw new CallError(
    [formatPlace(error), error.message].filter(Boolean).join(": ") + (error.hint ? `; ${error.hint}` : ""),
  );
}

/** The text, for a job that puts it into its own file, and so needs whatever that text leads to. */
export function useProduct(product: Product, rendering: Rendering): string {
  for (const { route, ...source } of product.companions) {
    const path = fileOf(rendering.page.language, route);
    rendering.want("file" in source ? { path, type: "copy", ...source } : { path, type: "text", ...source });
  }
  for (const job of product.wants) rendering.want(job);
  rendering.diagnostics.push(...product.diagnostics);
  rendering.faults.push(...product.faults);
  return product.text;
}

/** A page that only links to the file does not depend on its text. */
export function publishRecipe(
  { route, source: recipe }: Input,
  language: Language,
  rendering: Rendering,
): void {
  const path = fileOf(language, route);
  if ("file" in recipe) return rendering.want({ path, type: "copy", ...recipe });
  const whole = JSON.stringify(recipe);
  const isStored = whole.length > LONGEST_IN_JOB && storeOf(rendering.renderer.site).keepRecipe(recipe) &&
    rendering.ask(pipeQueries.hasRecipe, keyOf(recipe));
  const subject = isStored ? keyOf(recipe) : whole;
  rendering.want({ path, type: "written", writer: "pipe", language: language.code, subject });
}

export function writePipe(rendering: Rendering, subject: string): string {
  const recipe = subject[0] === "{" ? JSON.parse(subject) : storeOf(rendering.renderer.site).recipe(subject);
  if (!recipe) throw new Error("the cache was removed during the build; build again");
  return "text" in recipe ? recipe.text : useProduct(productOf(recipe, rendering), rendering);
}
