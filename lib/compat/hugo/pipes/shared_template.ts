/** Runs a template of `ExecuteAsTemplate` that gives the same for all pages of a language. */
import { LayoutError } from "../../../diagnostic.ts";
import type { Rendering } from "../../../render/jobs/rendering.ts";
import { queries } from "../../../render/jobs/queries.ts";
import { TemplateError } from "../go/template/errors.ts";
import { runLayout } from "../layouts/run_layout.ts";
import { RUNTIME } from "../layouts/runtime.ts";
import { pageObject, siteObject } from "../objects/wrappers.ts";
import type { Step } from "./recipe.ts";
import { parsed } from "./templates.ts";

export function write(rendering: Rendering, subject: string): string {
  const { options, inputs: [{ source }] }: Step = JSON.parse(subject);
  const { file } = source as { file: string }, { page } = rendering;
  try {
    const template = parsed(rendering.ask(queries.text, file)?.text ?? "", file, rendering);
    const dotOf = () => options.dot === "site" ? siteObject(page.language) : pageObject(page);
    return runLayout(template, dotOf, { runtime: RUNTIME, scope: { rendering, page } });
  } catch (error) {
    throw error instanceof TemplateError ? new LayoutError(error.message, { file, line: error.line }) : error;
  }
}
