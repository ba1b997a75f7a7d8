/** Finds the themes that a site names, and Hugo's modules, where they lie in the site. None is fetched. */
import type { Report } from "../../diagnostic.ts";
import { FieldReader, type Fields, isTable } from "../../text/fields.ts";
import { once } from "../../text/memo.ts";
import { isWithin, joinPath, nameOf } from "../../text/paths.ts";
import { didYouMean } from "../../text/suggest.ts";
import type { Conventions } from "../conventions.ts";
import { Disk } from "../disk.ts";
import { type Mount, readMount } from "../mounts.ts";
import type { Theme, ThemeTree } from "../project.ts";
import { type Configuration, readConfiguration } from "../settings/configuration.ts";
import { findLocalModules } from "./local_modules.ts";

/** A theme whose files are yet to be listed. */
export interface ThemeFolder extends Pick<Theme, "name" | "folder" | "params"> {
  readonly mounts: readonly Mount[];
}

export const THEME_TREES: readonly ThemeTree[] = [
  "layouts",
  "assets",
  "static",
  "data",
  "i18n",
  "archetypes",
];

/** Those that are there, the uppermost first and each before those that it imports, and the names of the others. */
export function findThemes(
  configuration: Configuration,
  { sharesSettings, foreignThemes }: Conventions,
  disk: Disk,
  report: Report,
): { found: ThemeFolder[]; absent: string[] } {
  const { environment, placeOf } = configuration;
  const site = sharesSettings ? configuration.reader().quiet() : configuration.reader();
  const themesDir = disk.nameOf(site.text("themesDir") ?? "themes");
  const replacements = new Map(
    (site.texts("module.replacements") ?? []).flatMap((text) => text.split(","))
      .map((rule) => rule.split("->").map((side) => side.trim()) as [string, string]),
  );
  const local = once(() => findLocalModules(site.text("module.workspace"), disk));
  const found: ThemeFolder[] = [];
  const absent: string[] = [];
  const seen = new Set([""]);

  const visit = (importer: FieldReader): void => {
    for (const { name, entry } of importsOf(importer)) {
      if (seen.has(name)) continue;
      seen.add(name);
      const stated = [joinPath(themesDir, replacements.get(name) ?? name), joinPath("_vendor", name)]
        .concat(local().get(name) ?? [])
        .map((path) => disk.nameOf(path))
        // A submodule that was never fetched is an empty folder. Only the site may lead out of its folders.
        .find((path) => disk.list(path).length && (importer === site || !name.split(/[\\/]/).includes("..")));
      const folder = stated ?? standInFor(name);
      if (folder === undefined) {
        absent.push(name);
        if (importer === site) reportAbsence(name, entry !== undefined);
        continue;
      }
      const own = settingsOf(folder, environment, disk);
      const params = isTable(own.fields.params) ? own.fields.params : {};
      found.push({ name, folder, params, mounts: mountsOf(folder, [entry, own.table("module")], disk) });
      if (!entry?.flag("ignoreImports")) visit(own);
    }
  };
  /** A module may also be there as a clone, and a name that suits macOS may differ in letter case. */
  const standInFor = (name: string): string | undefined => {
    const last = nameOf(name.replace(/\/v\d+$/, "")).toLowerCase();
    const folder = disk.list(themesDir).filter((each) => each.toLowerCase() === last)
      .map((each) => joinPath(themesDir, each))
      .find((path) => disk.list(path).length && !found.some((theme) => theme.folder === path));
    if (!foreignThemes || !folder) return undefined;
    report({ severity: "note", ...placeOf("theme"), message: `${folder}/ stands in for "${name}"` });
    return folder;
  };
  const reportAbsence = (name: string, isModule: boolean): void =>
    report({
      severity: foreignThemes ? "note" : "warning",
      ...placeOf(isModule ? "module.imports" : "theme"),
      message: isModule
        ? `the module "${name}" is not in _vendor/`
        : `the theme "${name}" is not in ${themesDir}/`,
      hint: isModule
        ? "`hugo mod vendor` puts it there, and then its shortcodes are run"
        : disk.list(themesDir).includes(name)
        ? "its folder is empty: `git submodule update --init` may fill it"
        : didYouMean(name, disk.list(themesDir)),
    });
  visit(site);
  return { found, absent };
}

function importsOf(settings: FieldReader): { name: string; entry?: FieldReader }[] {
  const modules = settings.table("module").tables("imports").filter((entry) => !entry.flag("disable"));
  return [
    ...modules.map((entry) => ({ name: entry.text("path") ?? "", entry })),
    ...(settings.texts("theme") ?? []).map((name) => ({ name })),
  ];
}

/** A theme's own configuration. What is wrong with it is nothing that the site's owner could mend. */
function settingsOf(folder: string, environment: string, disk: Disk): FieldReader {
  const fields: Fields =
    readConfiguration(new Disk(disk.locate(folder), []), { environment }, () => {}).fields;
  return new FieldReader(fields, () => {});
}

/** By the first of `modules` that has any, else the usual folders. None reaches out of the theme. */
function mountsOf(folder: string, modules: readonly (FieldReader | undefined)[], disk: Disk): Mount[] {
  const named = modules.map((module) => module?.tables("mounts") ?? []).find(({ length }) => length);
  if (!named) return THEME_TREES.map((tree) => ({ tree, source: joinPath(folder, tree), target: "" }));
  return named.flatMap((mount) => readMount(mount, new Disk(disk.locate(folder), [])) ?? [])
    .filter(({ tree, source }) => tree !== "content" && !isWithin("..", source))
    .map((mount) => ({ ...mount, source: joinPath(folder, mount.source) }));
}
