/** Chooses between a page's Go layouts and its TSX. */
import type { Project } from "../../../project/project.ts";
import type { Renderer } from "../../../render/jobs/rendering.ts";
import type { Override } from "../../../render/layouts/overrides.ts";
import type { Page } from "../../../site/site.ts";
import { describe, type LayoutFile } from "./layout_files.ts";
import { compareRanks, findBase, findLayout, findNamed, rankOf, type Wanted, wantedBy } from "./lookup.ts";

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
  const go = is404 ? findNamed("404", wanted, project) : findLayout(wanted, project);
  const own = layout && asGo(layout, format, project);
  const isOwn = own && (!go || compareRanks(coarseRank(own, wanted), coarseRank(go, wanted)) >= 0);
  if (!isOwn && !go) return undefined;
  const goBase = findBase(isOwn ? own : go!, wanted, project);
  const isOwnBase = base && (!goBase || asGo(base, format, project).folder.length >= goBase.folder.length);
  return { ...isOwn ? { tsx: layout } : { go }, ...isOwnBase ? { tsxBase: base } : { goBase } };
}

/** What a Go layout of the same name would be for. */
function asGo({ file }: Override, { ending }: Wanted["format"], project: Project): LayoutFile {
  const { path } = project.layouts.find((each) => each.file === file)!;
  return describe({ file, path: path.replace(/\.\w+$/, ending) }, 0, project);
}

/** TSX wins over Go of the same rank, in which `single` and `page` count as one, since TSX has no `page`. */
function coarseRank(file: LayoutFile, wanted: Wanted): number[] {
  const plain = file.kind === "page" ? { ...file, kind: undefined, name: file.name ?? "single" } : file;
  return rankOf(plain, wanted)?.slice(0, 3) ?? [0, 0, 0];
}
