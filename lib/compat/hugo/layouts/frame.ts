/** Writes a page with its layout and its base, each of which is Go or TSX. */
import { LayoutError } from "../../../diagnostic.ts";
import { renderLayout } from "../../../render/frame.ts";
import { queries } from "../../../render/jobs/queries.ts";
import type { Rendering } from "../../../render/jobs/rendering.ts";
import { scopeOf } from "../../../render/jobs/roles.ts";
import type { Override } from "../../../render/layouts/overrides.ts";
import { documentOf } from "../../../render/prose/documents.ts";
import { isInTSX } from "../../../render/prose/tsx_document.ts";
import type { ComponentChildren } from "../../../preact.ts";
import { raw } from "../../../template/html.ts";
import { isDocument } from "../../../text/html.ts";
import type { Template } from "../go/template/syntax.ts";
import { safeHTML } from "../go/template/values.ts";
import { pageObject } from "../objects/wrappers.ts";
import { inBase, needsBase, withBlocks } from "./base.ts";
import { type Choice, chooseLayout } from "./choice.ts";
import { fixedPage } from "./fixed_pages.ts";
import { checkLinks } from "./links.ts";
import { loadLayout, runLayout } from "./run_layout.ts";
import { RUNTIME } from "./runtime.ts";

const OUR_ASSETS = ["content", "controls", "landing"] as const;
const OUR_MARKUP = /class="(?:[^"]* )?g-|data-lightbox/;

export function writeFramed(rendering: Rendering): string | undefined {
  const { page, format, job, renderer } = rendering;
  const choice = chooseLayout(page, format.name, job.type === "404", renderer);
  if (!choice || (choice.tsx && !choice.goBase)) return undefined;
  if (job.type === "page" && isInTSX(page) && documentOf(page, rendering).isWhole) return undefined;
  const text = choice.tsx ? writeTSX(choice, rendering) : writeGo(choice, rendering);
  if (!format.isHTML) return text;
  checkLinks(text, rendering, { layout: (choice.go ?? choice.tsx)!.file });
  // The text of another page, with a component of ours, may have been read only to count its words.
  if (rendering.assets.size && !OUR_MARKUP.test(text)) {
    for (const name of OUR_ASSETS) rendering.assets.delete(name);
  }
  return text;
}

function writeGo({ go, goBase, tsxBase }: Choice, rendering: Rendering): string {
  const { file } = go!;
  const layout = load(file, rendering);
  const isPart = needsBase(rendering.ask(queries.text, file)!.text);
  const base = isPart ? goBase ?? tsxBase : undefined;
  rendering.layout = base ? `${file} in ${base.file}` : file;
  if (isPart && goBase) return run(inBase(layout, load(goBase.file, rendering)), rendering);
  if (!isPart) {
    const text = run(layout, rendering);
    return tsxBase && !isDocument(text) ? inTSX(tsxBase, raw(text), rendering) : text;
  }
  const main = layout.definitions.get("main");
  if (tsxBase && main) return inTSX(tsxBase, raw(run(main, rendering)), rendering);
  // It may define templates for its own use.
  const text = run(layout, rendering);
  if (text.trim()) return text;
  const lack = tsxBase ? `none is "main", which ${tsxBase.file} needs` : "there is no baseof for it";
  throw new LayoutError(`it only defines blocks, and ${lack}`, { file, line: 1 });
}

function writeTSX({ tsx, goBase }: Choice, rendering: Rendering): string {
  const { page, job, renderer: { views } } = rendering;
  const inside = inTSX(tsx!, job.type === "404" ? undefined : views.page(page).content, rendering);
  rendering.layout = tsx!.file;
  if (isDocument(inside)) return inside;
  const { file } = goBase!;
  rendering.layout += ` in ${file}`;
  const base = load(file, rendering);
  const body = [{ kind: "print", line: 1, value: { kind: "literal", value: safeHTML(inside) } }] as const;
  const text = run(withBlocks(base, new Map([["main", { ...base, body }]])), rendering);
  if (text.includes(inside)) return text;
  throw new LayoutError(`it has no block "main" for ${tsx!.file} to fill`, { file, line: 1 });
}

function load(file: string, rendering: Rendering): Template {
  return loadLayout(file, scopeOf(rendering.page, rendering));
}

function run(template: Template, rendering: Rendering): string {
  const page = rendering.job.type === "404" ? fixedPage("404", rendering.page) : rendering.page;
  return runLayout(template, () => pageObject(page), { runtime: RUNTIME, scope: { rendering, page } });
}

function inTSX(layout: Override, children: ComponentChildren, rendering: Rendering): string {
  return renderLayout(layout, children, scopeOf(rendering.page, rendering));
}
