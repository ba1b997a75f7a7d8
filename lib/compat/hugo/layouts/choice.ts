/** Chooses between a page's Go layouts and its TSX. */
import type { Project } from "../../../project/project.ts";
import type { Renderer } from "../../../render/jobs/rendering.ts";
import type { Override } from "../../../render/layouts/overrides.ts";
import type { Page } from "../../../site/site.ts";
import { describe, type LayoutFile } from "./layout_files.ts";
import { compareRanks, findLayout, findNamed, rankOf, type Wanted, wantedBy } from "./lookup.ts";

export interface Choice {
  /** One of these two is set. */
  readonly go?: LayoutFile;
  readonly tsx?: Override;
  /** And at most one of these. */
  readonly goBase?: LayoutFile;
  readonly tsxBase?: Override;
}

/** Undefined for a page that has no layout. The 404 page is rendered for the home page. */
export function chooseLayout(
  page: Page,
  formatName: string,
  is404: boolean,
  { site: { project }, registry }: Renderer,
): Choice | undefined {
  const format = page.language.settings.formats.find(({ name }) => name === formatName)!;
  const wanted: Wanted = is404
    ? { kind: "404", path: "", layout: "404", language: page.language.code, format }
    : wantedBy(page, format);
  const { layout, base } = registry.layouts(page, formatName, is404 ? "404" : page.kind);
  const go = is404 ? findNamed("404", wanted, project) : findLayout("layout", wanted, project);
  if (!go && !layout) return undefined;
  const goBase = findLayout("base", wanted, project);
  return {
    ...wins(layout, go, wanted, project) ? { tsx: layout } : { go },
    ...wins(base, goBase, wanted, project) ? { tsxBase: base } : { goBase },
  };
}

/** TSX wins over Go of the same rank. Only `single` and `page` count as one, since TSX has no `page`. */
function wins(
  tsx: Override | undefined,
  go: LayoutFile | undefined,
  wanted: Wanted,
  project: Project,
): boolean {
  if (!tsx || !go) return tsx !== undefined;
  const own = project.layouts.find(({ file }) => file === tsx.file)!;
  const path = own.path.replace(/\.\w+$/, wanted.format.ending).replace(/(?<=^|\/)base\./i, "baseof.");
  const [first, second] = [describe({ ...own, path }, 0, project), go].map((file) =>
    rankOf(file.kind === "page" ? { ...file, kind: undefined, name: "single" } : file, wanted)?.slice(0, 4)
  );
  return first !== undefined && compareRanks(first, second!) >= 0;
}
