/** Reads a site's folder into a `Project`. */
import { basename, resolve } from "node:path";
import { type Report, SourceError } from "../diagnostic.ts";
import { joinPath } from "../text/paths.ts";
import { humanize } from "../text/words.ts";
import { findPluginFiles, sortModules } from "./content/code_files.ts";
import { withoutCopies, withoutDraftFolders } from "./content/stray_files.ts";
import { readData, readStrings } from "./data.ts";
import { readTemplateFolders, TEMPLATE_FOLDER } from "./design/template_folder.ts";
import { findThemes } from "./design/theme_folders.ts";
import { overlay, overlayLayouts, readTheme } from "./design/themes.ts";
import { Disk } from "./disk.ts";
import { contains, eventualPathOf, ignoresCase, realPathOf } from "./file_system.ts";
import { findConventions } from "./find_conventions.ts";
import type { ProjectPlugins } from "./hooks.ts";
import { readIgnored } from "./ignored_files.ts";
import { defaultLanguageOf, type Language, readLanguages } from "./languages.ts";
import { type FileTree, listTree, type Mount, readMounts } from "./mounts.ts";
import type { ProjectOptions } from "./options.ts";
import type { Outline, Project, SiteFile, ThemeTree } from "./project.ts";
import type { SiteFolder } from "./site_folder.ts";
import { readSource, sortContent } from "./sources.ts";

/** Gossamer's own folder in a site. */
export const STATE = ".gossamer";
const PACKAGES = /(?:^|\/)(?:node_modules|site-packages)$/;

export interface Loading {
  /** The outline that an earlier run made of a file. */
  outlineOf?(file: string): Outline | undefined;
  /** Told how many pages there are, before they are read. */
  onCount?(pages: number): void;
  /** Lets a preview move the languages to its own addresses. */
  adjust?(languages: Language[]): Language[];
}

/** @throws {SourceError} When there is no site, or its output would lie on its sources. */
export function loadProject(
  folder: SiteFolder,
  plugins: ProjectPlugins,
  options: ProjectOptions,
  report: Report,
  loading: Loading = {},
): Project {
  const { disk: home, configuration } = folder;
  const { root } = home;
  const site = configuration.reader();
  const conventions = findConventions(folder, plugins);
  const folderTitle = humanize(basename(root));
  const configured = readLanguages(configuration, { ...configuration, conventions, options, folderTitle });
  const languages = loading.adjust?.(configured) ?? configured;

  const mounts = readMounts(configuration, home, conventions, languages);
  const { found: themeFolders, absent: absentThemes } = findThemes(configuration, conventions, home, report);
  const mounted = [...mounts, ...themeFolders.flatMap(({ mounts }) => mounts)].map(({ source }) => source);
  const themeTemplates = themeFolders.map(({ folder }) => joinPath(folder, TEMPLATE_FOLDER));
  const reached = [...mounted, ...themeTemplates].flatMap((source) => realPathOf(home.locate(source)) ?? []);
  const disk = new Disk(root, [root, ...reached]);
  const inputs = [...mounted, ...themeTemplates, TEMPLATE_FOLDER, "config"];
  const usualOutput = resolve(root, site.text("publishDir") ?? conventions.output);
  const output = resolve(root, options.destination ?? usualOutput);
  refuseOverlap(output, inputs, disk);

  // The real path has the spelling on disk, where letter case is ignored.
  const outputs = [output, usualOutput].flatMap((path) => [path, eventualPathOf(path)]);
  const isIgnored = readIgnored(configuration, conventions, disk);
  const skipTests = plugins.active.flatMap((plugin) => plugin.skippedContent?.(folder, report) ?? []);
  const list = (tree: FileTree, from: readonly Mount[] = mounts, tell = report): SiteFile[] => {
    // Where the site's own folder is its content, its other trees are no part of that.
    const others = tree === "content" && !conventions.content
      ? [...inputs, ...configuration.files, ...themeFolders.map(({ folder }) => folder)]
      : [];
    const unread = [...new Set([...outputs.map((path) => disk.nameOf(path)), ...others])];
    const skip = (file: string): boolean =>
      unread.includes(file) || isIgnored(file, tree) || (tree !== "static" && PACKAGES.test(file)) ||
      (tree === "content" && skipTests.some((test) => test(file)));
    return listTree(tree, from, disk, skip, tell);
  };
  const themes = themeFolders.map((folder) =>
    readTheme(folder, list, configuration, conventions, disk, report)
  );
  const layers = themes.filter(({ isGo }) => !isGo);
  const layersOf = (tree: ThemeTree) => [list(tree), ...layers.map(({ files }) => files[tree])];
  const { modules, content, data } = sortModules(list("content"), layersOf("data"), conventions, report);
  const meant = withoutCopies(
    conventions.folderPages ? withoutDraftFolders(content, report) : content,
    conventions,
    report,
  );
  const { pages, resources, unread } = sortContent(meant, conventions, report);
  const { templates, statics } = readTemplateFolders(list("static"), layers, conventions, disk, report);
  const notation = { dialect: languages[0].settings.dialect, grammar: plugins.grammar };
  loading.onCount?.(pages.length);
  const sources = pages.map((page) =>
    readSource(page, loading.outlineOf?.(page.file), disk, notation, plugins.active, report)
  )
    .filter((source) => source !== undefined);
  const layouts = overlayLayouts(list("layouts"), layers);
  const read = {
    ...folder,
    conventions,
    mounts,
    languages,
    pages,
    resources,
    sources,
    layouts,
    plugins: plugins.active,
  };
  for (const plugin of plugins.active) plugin.checkFolder?.(read, report);
  const contentFolders = contentFoldersOf(mounts, languages, disk);
  const dating = site.flag("enableGitInfo") ? plugins.active.find((each) => each.commitDates) : undefined;
  return {
    root,
    plugins: plugins.active.map(({ name }) => name),
    pluginData: Object.fromEntries(
      plugins.active.map((
        plugin,
      ) => [plugin.name, plugin.readData?.({ pages, resources, unread }, disk, report)]),
    ),
    bounds: disk.bounds,
    output,
    inputs,
    settingsFiles: configuration.files,
    ignoresCase: ignoresCase(root) || ignoresCase(output),
    contentFolders,
    layoutFolder: mounts.find(({ tree }) => tree === "layouts")!.source,
    now: options.clock?.getTime() ?? Date.now(),
    languages,
    sources,
    resources,
    unread,
    statics,
    assets: overlay(layersOf("assets")),
    layouts,
    archetypes: overlay(layersOf("archetypes")),
    themes,
    absentThemes,
    modules: { ...modules, plugins: findPluginFiles(themes, disk, report) },
    codeStamps: {},
    codeFiles: [],
    // Tables are merged key by key, and the last file wins.
    data: readData(data, disk, report),
    dataFiles: data,
    strings: readStrings(layersOf("i18n").reverse().flat(), disk, report),
    templates,
    lengths: plugins.active.find((each) => each.lengths)?.lengths?.(sources, languages, disk),
    commitDates: dating?.commitDates?.(root, contentFolders, report) ?? {},
  };
}

/** The default language's first. */
function contentFoldersOf(mounts: readonly Mount[], languages: readonly Language[], disk: Disk): string[] {
  const main = defaultLanguageOf(languages).code;
  const isMain = ({ language = main }: Mount): number => Number(language === main);
  return mounts.filter(({ tree, source }) => tree === "content" && disk.kindOf(source) !== "file")
    .sort((a, b) => isMain(b) - isMain(a))
    .map(({ source }) => source);
}

/** The output may lie in the site's own folder, and in no other that is read. It may hold none of them. */
function refuseOverlap(output: string, inputs: readonly string[], disk: Disk): void {
  const real = eventualPathOf(output);
  const clash = ["", ...inputs, STATE].find((input) => {
    const source = eventualPathOf(resolve(disk.root, input));
    return contains(real, source) || (input !== "" && contains(source, real));
  });
  if (clash === undefined) return;
  const other = clash ? `${clash}/` : "the site's own folder";
  throw new SourceError(`the output folder ${output} overlaps ${other}`, {
    hint: "choose a destination of its own, such as public",
  });
}
