/** The objects, functions and templates that layouts, hooks and shortcodes have where layouts are run. */
import type { Project } from "../../../project/project.ts";
import type { Rendering } from "../../../render/jobs/rendering.ts";
import { memoize } from "../../../text/memo.ts";
import { embeddedPartial, embeddedShortcode } from "../embedded/mod.ts";
import { SITE_BOUND } from "../functions/library.ts";
import { functionsOf, type Library, PURE } from "../go/functions/library.ts";
import { toText } from "../go/template/convert.ts";
import type { Template } from "../go/template/syntax.ts";
import type { List, Methods, Value } from "../go/template/values.ts";
import { HIGHLIGHTING } from "../hooks/code.ts";
import { pageObject } from "../objects/wrappers.ts";
import type { Run, Runtime } from "../run.ts";
import { FOR_SHORTCODES } from "../run_template.ts";
import { findTemplate, load } from "../template_files.ts";
import { includeCached } from "./cached_partials.ts";
import { includePartial, tsxPartial } from "./mixing.ts";
import { LAYOUT_PAGE } from "./page.ts";
import { RELATED_METHODS } from "./related.ts";

const OWN: Library<Run> = {
  globals: {
    page() {
      this.session.dependsOn("page");
      return pageObject(this.scope.page);
    },
  },
  namespaces: {
    partials: { Include: includePartial, IncludeCached: includeCached },
    templates: { Exists: exists },
    transform: HIGHLIGHTING,
  },
  aliases: {},
};

/** Hugo sorts from the oldest and then reverses, and so turns the pages of one date around too. */
const BY_DATE: Methods<List> = Object.fromEntries(
  ["Date", "ExpiryDate", "Lastmod", "PublishDate"].map((date) => `GroupBy${date}`).map((name) => [
    name,
    (list: List, layout: Value, order: Value = "desc") =>
      FOR_SHORTCODES.listMethods[name](
        /^(asc|rev)/i.test(toText(order)) ? list : list.toReversed(),
        layout,
        order,
      ),
  ]),
);

export const RUNTIME: Runtime = {
  functions: functionsOf(PURE, SITE_BOUND, OWN),
  listMethods: { ...FOR_SHORTCODES.listMethods, ...RELATED_METHODS, ...BY_DATE },
  types: { ...FOR_SHORTCODES.types, page: LAYOUT_PAGE },
  embeddedShortcode,
  findTemplate(name, entered, rendering) {
    const [, folder, path] = /^(_internal|_?partials)\/(.+)/.exec(name) ?? [];
    if (folder === "_internal") return embeddedPartial(path) ?? findTemplate(name, entered, rendering);
    return findTemplate(name, entered, rendering) ??
      (path ? embeddedPartial(path) : layoutAt(name, rendering));
  },
};

/** Every file below layouts/, by its path in one spelling. The site's replace a theme's. */
const filesOf = memoize(({ layouts, themes }: Project) =>
  new Map(
    [...layouts, ...themes.flatMap(({ files }) => files.layouts)].reverse().map((
      { path, file },
    ) => [plain(path), file]),
  )
);

function plain(path: string): string {
  return path.toLowerCase().replace(/^\/?(theme\/)?(_default\/|_(?=partials|shortcodes))?/, "");
}

/** A `template` action may name any file. */
function layoutAt(path: string, rendering: Rendering): Template | undefined {
  const file = filesOf(rendering.renderer.site.project).get(plain(path));
  return file === undefined ? undefined : load(file, rendering).template;
}

function exists(this: Run, name: Value): boolean {
  const { renderer } = this.scope.rendering;
  const path = plain(toText(name)), [, partial] = /^partials\/(.+\..+)/.exec(path) ?? [];
  return filesOf(renderer.site.project).has(path) ||
    Boolean(partial && (tsxPartial(partial, renderer) ?? embeddedPartial(partial)));
}
