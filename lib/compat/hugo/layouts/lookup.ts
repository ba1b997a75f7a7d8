/** Which Go layout, base template and render hook a page gets. */
import type { Project } from "../../../project/project.ts";
import type { Format } from "../../../project/settings/output_formats.ts";
import { logicalPath } from "../../../site/page.ts";
import type { Page } from "../../../site/site.ts";
import { memoize, remember } from "../../../text/memo.ts";
import { folderOf, foldersAbove, isWithin, nameOf } from "../../../text/paths.ts";
import { type LayoutFile, layoutFilesOf } from "./layout_files.ts";

export interface Wanted {
  readonly kind: string;
  /** The page's logical path, with its type in place of its section. */
  readonly path: string;
  /** What its front matter names as its `layout`. */
  readonly layout?: string;
  readonly language: string;
  readonly format: Pick<Format, "name" | "ending">;
}

const foldersOf = memoize((project: Project) =>
  new Set(layoutFilesOf(project).flatMap(({ folder }) => [folder, ...foldersAbove(folder)]))
);
const foundIn = memoize((_: Project) => new Map<string, LayoutFile | undefined>());

export function wantedBy({ kind, path, fields, language }: Page, format: Wanted["format"]): Wanted {
  const typed = fields.type && logicalPath(fields.type);
  return {
    kind,
    path: typed
      ? `${typed}/${path.replace(kind === "page" && !path.includes("/") ? "" : /^[^/]*\/?/, "")}`
      : path,
    layout: fields.layout?.toLowerCase().replace(/\.html$/, ""),
    language: language.code,
    format,
  };
}

export function findLayout(wanted: Wanted, project: Project): LayoutFile | undefined {
  const found = findBest(
    "layout",
    wanted,
    project,
    (file) => file.role === "layout" ? rankOf(file, wanted) : undefined,
  );
  // Before 0.146 a page at the top had its layouts in page/.
  const isAtTop = wanted.kind === "page" && !wanted.path.includes("/");
  return found ?? (isAtTop ? findLayout({ ...wanted, path: `page/${wanted.path}` }, project) : undefined);
}

/** One with more in its name than `baseof`, as `baseof.list.html`, is for the layouts of that name. */
export function findBase(
  { kind, name }: Pick<LayoutFile, "kind" | "name">,
  wanted: Wanted,
  project: Project,
): LayoutFile | undefined {
  return findBest(`base ${kind} ${name}`, wanted, project, (file) => {
    const suits = file.role === "base" && (file.kind ?? kind) === kind && (file.name ?? name) === name;
    return suits ? [Number(Boolean(file.kind ?? file.name)), file.folder.length, ...fitOf(file)] : undefined;
  });
}

/** One that is asked for by its name alone: a view of `.Render`, or the layout of the 404 page. */
export function findNamed(path: string, wanted: Wanted, project: Project): LayoutFile | undefined {
  const [below, name] = [folderOf(path), nameOf(path)];
  return findBest(`named ${path}`, wanted, project, (file) => {
    const isNamed = file.role === "layout" && (file.name ?? file.kind) === name;
    return isNamed ? [file.folder.length, ...fitOf(file)] : undefined;
  }, below);
}

/** @param variant The language of a code block, or the type of a quote or a passthrough. */
export function findHook(
  name: string,
  variant: string,
  wanted: Wanted,
  project: Project,
): LayoutFile | undefined {
  const ranked = (file: LayoutFile): number[] | undefined => {
    if (file.role !== "hook" || (file.kind && file.kind !== wanted.kind)) return undefined;
    const fit = [name, `${name}-${variant}`].indexOf(file.name!);
    return fit < 0 ? undefined : [fit, file.folder.length, ...fitOf(file)];
  };
  const own = findBest(`hook ${name}-${variant}`, wanted, project, ranked);
  if (own || wanted.format.ending === ".html") return own;
  return findHook(name, variant, { ...wanted, format: { name: "html", ending: ".html" } }, project);
}

/** The higher the better, by the first number that differs. Undefined for a layout that is for other pages. */
export function rankOf(file: LayoutFile, { kind, layout }: Wanted): number[] | undefined {
  const usual = kind === "page" ? "single" : kind === "404" ? undefined : "list";
  const isAskedFor = layout !== undefined && file.name === layout;
  if (file.kind && file.kind !== kind) return undefined;
  if (file.name && !isAskedFor && file.name !== usual && file.name !== "all") return undefined;
  const precision = (file.kind ? 5 : 0) + (file.name === "all" ? 2 : file.name ? 4 : 0);
  return [Number(isAskedFor), file.folder.length, precision, ...fitOf(file)];
}

export function compareRanks(a: readonly number[], b: readonly number[]): number {
  return a.map((each, index) => each - b[index]).find(Boolean) ?? 0;
}

function fitOf({ format, language }: LayoutFile): number[] {
  return [Number(format !== undefined), Number(language !== undefined)];
}

/**
 * Among equals it is the site's before a theme's.
 *
 * @param below The folder that it is in, below the one that says which pages it is for.
 */
function findBest(
  subject: string,
  { kind, path, layout, language, format }: Wanted,
  project: Project,
  rankOf: (file: LayoutFile) => number[] | undefined,
  below = "",
): LayoutFile | undefined {
  const folders = foldersOf(project);
  while (path && !folders.has(path)) path = folderOf(path);
  return remember(
    foundIn(project),
    `${subject}\0${kind} ${path} ${layout} ${language} ${format.name}`,
    () => {
      const isFor = (folder: string): boolean =>
        below
          ? `/${folder}`.endsWith(`/${below}`) && isWithin(folder.slice(0, -below.length - 1), path)
          : isWithin(folder, path);
      const suits = (file: LayoutFile): boolean =>
        file.ending === format.ending && (file.format ?? format.name) === format.name &&
        (file.language ?? language) === language && isFor(file.folder);
      const ranked = layoutFilesOf(project).filter(suits).map((file) => ({ file, rank: rankOf(file)! }));
      return ranked.filter(({ rank }) => rank).sort((a, b) => compareRanks(b.rank, a.rank)).at(0)?.file;
    },
  );
}
