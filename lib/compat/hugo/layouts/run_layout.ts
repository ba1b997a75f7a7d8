/** Runs a layout or a render hook. One that fails stops the build. */
import { LayoutError } from "../../../diagnostic.ts";
import { LIMITS } from "../../../limits.ts";
import type { Call } from "../../../markdown/shortcodes/calls.ts";
import type { Scope } from "../../../render/jobs/rendering.ts";
import { Budget } from "../go/template/budget.ts";
import { TemplateError } from "../go/template/errors.ts";
import { execute } from "../go/template/execute.ts";
import type { Template } from "../go/template/syntax.ts";
import type { Value } from "../go/template/values.ts";
import type { Run, Runtime } from "../run.ts";
import { inRun } from "../run_template.ts";
import { load } from "../template_files.ts";

export interface Setting {
  readonly runtime: Runtime;
  readonly scope: Scope;
  /** Of the text that a hook renders. Without it, what is wrong with a link or a picture is at the template's line. */
  readonly line?: number;
}

const NO_CALL: Omit<Call, "line"> = {
  name: "",
  args: [],
  params: {},
  unquoted: [],
  isMarkdown: false,
  source: "",
  indent: "",
  innerOffset: 0,
  isUnclosed: false,
  isAlone: true,
};

/** What stands for a shortcode's call. It is a class, since an object literal with a getter is slow to make. */
class CallAt {
  constructor(readonly place: { readonly line: number }) {
    Object.assign(this, NO_CALL);
  }

  get line(): number {
    return this.place.line;
  }
}

export function loadLayout(file: string, { rendering }: Scope): Template {
  return asLayout(() => load(file, rendering).template);
}

/** @param dotOf Called within the run, as making a page's object needs. */
export function runLayout(template: Template, dotOf: () => Value, setting: Setting): string {
  return asLayout(() => inLayout(template, setting, (run) => execute(template, dotOf(), run).text));
}

/** @throws {TemplateError} */
export function inLayout<T>(template: Template, { runtime, scope, line }: Setting, work: (run: Run) => T): T {
  const place = { file: template.file, line: 1 };
  const { rendering, page } = scope;
  const start = {
    runtime,
    place,
    budget: new Budget(LIMITS.layoutSteps, LIMITS.layoutSeconds),
    call: new CallAt(line === undefined ? place : { line }) as unknown as Call,
    scope: line !== undefined ? scope : {
      rendering,
      page,
      get file(): string {
        return place.file;
      },
    },
  };
  return inRun(template, start, work);
}

export function asLayout<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    throw new LayoutError(error.message, { file: error.file, line: error.line });
  }
}
