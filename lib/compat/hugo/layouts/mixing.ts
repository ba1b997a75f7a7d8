/** Partials in TSX for Go templates, and Go partials for TSX. */
import type { PageView } from "../../../contract/views.ts";
import { type ComponentChildren, h, isValidElement } from "../../../preact.ts";
import type { Renderer, Scope } from "../../../render/jobs/rendering.ts";
import { componentOf, type Override } from "../../../render/layouts/overrides.ts";
import { provide } from "../../../render/prose/tree.ts";
import { TrackedPage } from "../../../render/views/page_view.ts";
import { TrackedSite } from "../../../render/views/site_view.ts";
import { languageSiteOf } from "../../../site/lookup.ts";
import type { Page } from "../../../site/site.ts";
import { raw, toHTML } from "../../../template/html.ts";
import { caseless } from "../../../text/caseless.ts";
import { include } from "../functions/templates.ts";
import { asText, toText } from "../go/template/convert.ts";
import { CallError } from "../go/template/errors.ts";
import { member } from "../go/template/members.ts";
import type { Template } from "../go/template/syntax.ts";
import {
  GoObject,
  isDict,
  isList,
  isParams,
  numberOf,
  Safe,
  safeHTML,
  underlying,
  type Value,
} from "../go/template/values.ts";
import { pageObject, pageOf, siteObject } from "../objects/wrappers.ts";
import { running, type Runtime } from "../run.ts";
import { asLayout, inLayout } from "./run_layout.ts";

const NO_TEMPLATE: Template = { file: "", escapes: true, body: [], definitions: new Map() };
/** The objects that TSX has been given, by what it sees of them. */
const originals = new WeakMap<object, GoObject>();

export function tsxPartial(
  name: string,
  { registry: { overrides: { files } } }: Renderer,
): Override | undefined {
  if (!files.size) return undefined;
  const path = name.toLowerCase().replace(/^\.?\/?(_?partials\/)?|\.html$/g, "");
  return files.get(`partials/${path}`) ?? files.get(`_partials/${path}`);
}

/** Hugo's `partial`. */
export function includePartial(name: Value, dot: Value = undefined): Value {
  const { scope: { rendering, page }, session } = running();
  const own = tsxPartial(toText(name), rendering.renderer);
  if (!own) return include(name, dot);
  session.dependsOn("page");
  const view = rendering.renderer.views.page(page);
  const props = { page: view, site: view.site, context: toJS(dot) };
  const element = h(componentOf<typeof props>(own), props);
  return safeHTML(toHTML(provide({ rendering, page, file: page.source?.file }, undefined, element)));
}

/** `useGossamer().partial`. It runs the Go template, so that a partial in TSX can wrap the one that it replaces. */
export function renderPartial(
  name: string,
  context: unknown,
  scope: Scope,
  runtime: Runtime,
): ComponentChildren {
  try {
    return asLayout(() =>
      inLayout(NO_TEMPLATE, { runtime, scope }, () => {
        const result = include(name, toGo(context));
        return result instanceof Safe ? raw(result.text) : toJS(result) as ComponentChildren;
      })
    );
  } catch (error) {
    // A new error has the caller's line in its stack.
    throw error instanceof CallError ? new Error(error.message) : error;
  }
}

function toJS(value: Value): unknown {
  const run = running(), { views, site } = run.scope.rendering.renderer;
  if (value instanceof Safe) return value.kind === "HTML" ? raw(value.text) : value.text;
  if (isList(value)) return value.map(toJS);
  if (isDict(value)) {
    const table = Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toJS(item)]));
    return isParams(value) ? caseless(table) : table;
  }
  if (!(value instanceof GoObject)) return numberOf(value) ?? value ?? undefined;
  const page = pageOf(value), language = GoObject.unwrap(run.types.site, value);
  if (page) return views.page(page);
  if (language) return views.page(languageSiteOf(site.languageSites, language.code)!.home).site;
  if (underlying(value) !== value) return toJS(underlying(value));
  // Any other has its fields under Hugo's names.
  const fields = Object.entries(value.type.methods).filter(([, { length }]) => length < 2)
    .map(([name]) => [name, { get: () => toJS(member(value, name, [], run)) }]);
  const object = Object.defineProperties({ toString: () => asText(value) ?? "" }, Object.fromEntries(fields));
  return originals.set(object, value), object;
}

function toGo(value: unknown): Value {
  if (typeof value === "function") throw new CallError("a Go partial cannot be passed a function");
  if (typeof value !== "object" || value === null || value instanceof Date) return value as Value;
  if (Array.isArray(value)) return value.map(toGo);
  if (isValidElement(value)) return safeHTML(toHTML(provide(running().scope, undefined, value)));
  if (value instanceof TrackedPage) return pageObject(pageBehind(value));
  if (value instanceof TrackedSite) return siteObject(siteOf(value.language.code).language);
  return originals.get(value) ??
    Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toGo(item)]));
}

function siteOf(code: string): Renderer["site"]["main"] {
  return languageSiteOf(running().scope.rendering.renderer.site.languageSites, code)!;
}

function pageBehind(view: PageView): Page {
  const { page, rendering: { renderer: { views } } } = running().scope;
  const { byPath, pages } = siteOf(view.site.language.code);
  const isIt = (each: Page | undefined): boolean => each !== undefined && views.page(each) === view;
  return [page, byPath.get(view.path.slice(1))].find(isIt) ?? pages.find(isIt)!;
}
