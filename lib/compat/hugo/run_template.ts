/** Runs a template with all that it may use. */
import { LIMITS } from "../../limits.ts";
import type { Rendering } from "../../render/jobs/rendering.ts";
import { remember } from "../../text/memo.ts";
import { SITE_BOUND } from "./functions/library.ts";
import { functionsOf, PURE } from "./go/functions/library.ts";
import { Budget } from "./go/template/budget.ts";
import { BudgetError, LimitError, TemplateError } from "./go/template/errors.ts";
import { execute } from "./go/template/execute.ts";
import type { Template } from "./go/template/syntax.ts";
import type { Value } from "./go/template/values.ts";
import { LIST_METHODS } from "./objects/lists.ts";
import { PAGE } from "./objects/page.ts";
import { SITE } from "./objects/site.ts";
import { goQueries } from "./queries.ts";
import { during, outerRun, type Run, type Runtime, sessionOf } from "./run.ts";
import { findTemplate } from "./template_files.ts";

/** Enough for a usual call, and spent in a few milliseconds. */
const STEPS_AFTER_RUNAWAY = 20_000;

export const FOR_SHORTCODES: Runtime = {
  functions: functionsOf(PURE, SITE_BOUND),
  listMethods: LIST_METHODS,
  types: { page: PAGE, site: SITE },
  findTemplate,
};

/** What a run starts from. */
export interface Start extends Pick<Run, "runtime" | "call" | "scope" | "place"> {
  readonly budget?: Budget;
}

/** @throws {TemplateError} */
export function runTemplate(template: Template, dot: Value, start: Start): string {
  return inRun(template, start, (run) => execute(template, dot, run).text);
}

/** Does work that needs a run, such as making a page's object. */
export function inRun<T>(template: Template, start: Start, work: (run: Run) => T): T {
  const { runtime, call, scope, place } = start;
  const { rendering, page } = scope;
  const session = sessionOf(rendering);
  const outer = outerRun();
  const depth = outer ? outer.depth + (place ? 0 : 1) : 0;
  if (depth >= LIMITS.shortcodeDepth) {
    // It is the fault of the template that has asked for this text.
    throw new LimitError(`shortcodes nest over ${LIMITS.shortcodeDepth} deep`);
  }
  const runaway = rendering.renderer.scratch.get(runawayKey(template));
  const entered = new Set([template]);
  const run: Run = {
    runtime,
    place,
    functions: runtime.functions,
    // A template that renders its own call must run out of it too.
    budget: outer?.budget ?? (runaway ? new Budget(STEPS_AFTER_RUNAWAY) : start.budget ?? new Budget()),
    timeZone: page.language.settings.timeZone,
    locale: page.language.locale,
    titleStyle: page.language.settings.titleCaseStyle,
    passesBareReturn: page.language.settings.goLayouts,
    seed: page.id,
    listMethods: runtime.listMethods,
    now: () => rendering.ask(goQueries.clock),
    count: () => session.count(page),
    findTemplate: (name) => runtime.findTemplate(name, entered, rendering),
    onCaught: () => void (run.isFaithful = false),
    scope,
    session,
    call,
    depth,
    types: runtime.types,
    entered,
    isFaithful: session.isFaithful && !rendering.renderer.site.project.absentThemes.length,
  };
  try {
    return during(run, () => work(run));
  } catch (error) {
    const isRunaway = error instanceof TemplateError && error.cause instanceof BudgetError;
    throw isRunaway ? firstRunaway(error, template, rendering) : error;
  }
}

/** A template that never ends would cost a second at each of its calls, so after one such it gets few steps. */
function firstRunaway(error: Error, template: Template, { renderer, diagnostics }: Rendering): Error {
  if (renderer.scratch.has(runawayKey(template))) {
    // A note without a file has the next build try the page again.
    diagnostics.push({
      severity: "note",
      message: `${template.file} was cut short, having run too long at another call`,
    });
  }
  return remember(renderer.scratch, runawayKey(template), () => error) as Error;
}

/** Under it is the first error of a template that has run out of steps or time. */
function runawayKey({ file }: Template): string {
  return `runaway ${file}`;
}
