/** Finds a site's files by the names that authors type for them. */
import { isCodePage } from "../../project/content/code_files.ts";
import type { Language } from "../../project/languages.ts";
import { remember } from "../../text/memo.ts";
import { folderOf, resolvePath, withoutExtension } from "../../text/paths.ts";
import { findPage, folderOfPage, languageSiteOf } from "../lookup.ts";
import type { Page, Site } from "../site.ts";

interface FileIndex {
  /** The files at each path of the content. */
  readonly content: ReadonlyMap<string, readonly string[]>;
  /** Where each file is published. */
  readonly routes: ReadonlyMap<string, readonly { language: Language; route: string }[]>;
  /** The path that each file has in the content, or among the static files and assets. */
  readonly paths: ReadonlyMap<string, string>;
  /** The files that are held back, in lower case, since a file system may open them by any. */
  readonly held: ReadonlySet<string>;
}

const indexes = new WeakMap<Site, FileIndex>();

/** The files that an `include` or a layout may mean by a name, the likeliest first. */
export function candidateFiles(site: Site, from: Page, typed: string, includer: string): string[] {
  const languageSite = languageSiteOf(site.languageSites, from.language.code)!;
  const name = typed.replaceAll("\\", "/").normalize();
  const pageFile = findPage(name, from, languageSite, site.languageSites)?.source?.file;
  const files = [
    from.resources.find((resource) =>
      [resource.name, withoutExtension(resource.name)].includes(resolvePath(name) ?? "")
    )?.file,
    pageFile && !isCodePage(pageFile) ? pageFile : undefined,
    ...contentPaths(from, name).map((path) => fileIndexOf(site).content.get(path)?.[0]),
    ...otherPaths(site, name).map((path) => fileIndexOf(site).content.get(path.slice(1))?.[0]),
    site.project.assets.find(({ path }) => path === resolvePath(name))?.file,
    name.startsWith("/") ? undefined : resolvePath(folderOf(includer || from.source?.file || ""), name),
    resolvePath(name),
    site.project.statics.find(({ path }) => path === resolvePath(name))?.file,
  ];
  const { held } = fileIndexOf(site);
  return [...new Set(files)].filter((file): file is string => Boolean(file && !held.has(file.toLowerCase())));
}

/** What a name may mean in the content: beside the page, or from the top. */
export function contentPaths(from: Page, typed: string): string[] {
  return [typed.startsWith("/") ? undefined : resolvePath(folderOfPage(from), typed), resolvePath(typed)]
    .filter((path) => path !== undefined);
}

/** What else it may mean there, to the site's plugins. Each starts with a slash. */
export function otherPaths(site: Site, typed: string): string[] {
  return site.plugins.flatMap((plugin) => plugin.pathsMeant?.(typed, site) ?? []);
}

export function fileIndexOf(site: Site): FileIndex {
  return remember(indexes, site, ({ project, languageSites, main, looseFiles, held }) => {
    const content = new Map<string, string[]>();
    const routes = new Map<string, { language: Language; route: string }[]>();
    for (const { path, file } of [...project.resources, ...project.sources]) {
      remember(content, path, () => []).push(file);
    }
    for (const { language, resources } of languageSites.flatMap(({ pages }) => pages)) {
      for (const { file, route } of resources) {
        if (route) remember(routes, file, () => []).push({ language, route });
      }
    }
    for (const { path, file } of looseFiles) {
      routes.set(file, [{ language: main.language, route: path }]);
    }
    const files = [project.statics, project.assets, project.resources, project.sources].flat();
    const paths = new Map(files.map(({ file, path }) => [file.normalize(), path]));
    return { content, routes, paths, held: new Set([...held.keys()].map((file) => file.toLowerCase())) };
  });
}
