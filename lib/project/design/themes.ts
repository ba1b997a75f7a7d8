/** The theme folders that lie below a site's own. */
import type { Diagnostic, Report } from "../../diagnostic.ts";
import { isScript, joinPath, withoutExtension } from "../../text/paths.ts";
import type { Conventions } from "../conventions.ts";
import type { Disk } from "../disk.ts";
import type { Mount } from "../mounts.ts";
import type { SiteFile, Theme, ThemeTree } from "../project.ts";
import type { Configuration } from "../settings/configuration.ts";
import { TEMPLATE_FOLDER } from "./template_folder.ts";
import { THEME_TREES, type ThemeFolder } from "./theme_folders.ts";

/** @param list Gives the files of one tree of some mounts. */
export function readTheme(
  { name, folder, params, mounts }: ThemeFolder,
  list: (tree: ThemeTree, mounts: readonly Mount[], report: Report) => SiteFile[],
  { placeOf, fields }: Configuration,
  { foreignThemes }: Conventions,
  disk: Disk,
  report: Report,
): Theme {
  const problems: Diagnostic[] = [];
  const filesOf = (tree: ThemeTree): SiteFile[] =>
    list(tree, mounts, (each) => problems.push(each)).map((file) => ({ ...file, theme: name }));
  const files = Object.fromEntries(THEME_TREES.map((tree) => [tree, filesOf(tree)])) as Record<
    ThemeTree,
    SiteFile[]
  >;
  const hasLayout = (pattern: RegExp): boolean => files.layouts.some(({ path }) => pattern.test(path));
  const isOurs = hasLayout(/\.[jt]sx$/i) || disk.kindOf(joinPath(folder, TEMPLATE_FOLDER)) === "folder";
  const isGo = !isOurs && (foreignThemes || hasLayout(/\.html$/i));
  if (isGo && !fields.golayouts) {
    const message = `the theme "${name}" is made for Hugo, so only its shortcodes are used`;
    report({ severity: "note", ...placeOf("theme"), message });
  } else problems.forEach(report);
  return { name, folder, params, isGo, files };
}

/** The files of all layers, the uppermost first, less those that an upper one has a file for. */
export function overlay(
  layers: readonly (readonly SiteFile[])[],
  keyOf = ({ path }: SiteFile): string => path,
): readonly SiteFile[] {
  return layers.reduce((upper, lower) => {
    const taken = new Set(upper.map(keyOf));
    return [...upper, ...lower.filter((file) => !taken.has(keyOf(file)))];
  });
}

/** A site's layout replaces a theme's of the same name, in whichever way each is spelt. */
export function overlayLayouts(own: readonly SiteFile[], themes: readonly Theme[]): readonly SiteFile[] {
  const scripts = themes.map(({ files }) => files.layouts.filter(({ path }) => isScript(path)));
  return overlay([own, ...scripts], ({ path }) => isScript(path) ? layoutKey(path) : path);
}

function layoutKey(path: string): string {
  return withoutExtension(path).toLowerCase().replace(/^_default\//, "").replace(/(?<=^|\/)baseof\b/, "base");
}
