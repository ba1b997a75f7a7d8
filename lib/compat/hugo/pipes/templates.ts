/**
 * The templates of `ExecuteAsTemplate`. Themes pass the page to one that only wants the site, and may have it
 * go through all pages for a search index. Such a template is run once, and not for each page.
 */
import type { Rendering } from "../../../render/jobs/rendering.ts";
import { memoize } from "../../../text/memo.ts";
import { parseTemplate } from "../go/template/parse.ts";
import type { Expression, Node, Template } from "../go/template/syntax.ts";
import { GoObject, type Value } from "../go/template/values.ts";
import { pageOf } from "../objects/wrappers.ts";
import { running } from "../run.ts";
import type { Options } from "./recipe.ts";

/** What all pages of a language have alike. */
const OF_ALL_PAGES = ["Site", "Sites", "Language", "Lang"];
/** What the file that is being made may have left something in. */
const STORES = ["Store", "Scratch"];

export function parsed(text: string, file: string, { renderer: { scratch } }: Rendering): Template {
  const key = `asset template ${file}`;
  const known = scratch.get(key) as { text: string; template: Template } | undefined;
  if (known?.text === text) return known.template;
  const template = parseTemplate(text, { file, escapes: false });
  scratch.set(key, { text, template });
  return template;
}

/** The options of a step that runs the template apart from any page. Undefined when it has to run here. */
export function sharedOptions(template: Template, dot: Value): Options | undefined {
  const { scope: { page, rendering: { job } }, types } = running();
  // One that is run apart would wait for itself, if the text of a page asked for it too.
  const isApart = job.type === "written" && job.writer === "sharedTemplate";
  const { usesDot, usesJob } = usesOf(template), site = GoObject.unwrap(types.site, dot);
  const language = site ?? (usesDot ? undefined : pageOf(dot)?.language);
  if (isApart || usesJob || language !== page.language || !language.settings.goLayouts) return undefined;
  return { dot: site ? "site" : "page", language: language.code };
}

/** Whether a template wants more of its first dot than all pages have alike, and whether of the current file. */
const usesOf = memoize(({ body, definitions }: Template) => {
  const uses = { usesDot: false, usesJob: false };
  const walk = (nodes: readonly Node[], isFirstDot: boolean, isMain: boolean): void => {
    const isDot = (each: Expression): boolean =>
      each.kind === "dot" ? isFirstDot : isMain && each.kind === "variable" && each.slot === 0;
    const visit = (each: Expression): void => {
      uses.usesDot ||= isDot(each);
      if (each.kind === "assign") visit(each.value);
      if (each.kind !== "call" && each.kind !== "member") return;
      uses.usesJob ||= each.kind === "call" ? each.name === "page" : STORES.includes(each.name);
      if (each.kind === "member" && !(isDot(each.target) && OF_ALL_PAGES.includes(each.name))) {
        visit(each.target);
      }
      each.args.forEach(visit);
    };
    for (const node of nodes) {
      if ("value" in node && node.value) visit(node.value);
      if (!("body" in node)) continue;
      walk(node.body, isFirstDot && node.kind === "if", isMain);
      walk(node.otherwise, isFirstDot, isMain);
    }
  };
  walk(body, true, true);
  for (const { body } of definitions.values()) walk(body, false, false);
  return uses;
});
