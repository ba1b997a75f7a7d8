/** Gives each file among the sources to the page whose folder it lies in. */
import { mergeFields } from "../text/fields.ts";
import { glob } from "../text/glob.ts";
import { remember } from "../text/memo.ts";
import { comparePaths, foldersAbove, joinPath, nameOf, withoutExtension } from "../text/paths.ts";
import type { ContentFile } from "./content_files.ts";
import { logicalPath } from "./page.ts";
import { holdOf } from "./page_dates.ts";
import { readPageFields, type ResourceRule } from "./page_fields.ts";
import type { PageTree } from "./page_tree.ts";
import type { Page, Resource } from "./site.ts";

/** In one language, the page that each folder belongs to, by its logical path. It may be held back. */
interface Owners {
  readonly tree: PageTree;
  readonly byFolder: ReadonlyMap<string, Page>;
}

/** A file as one page has it. */
interface Share {
  readonly resource: ContentFile;
  /** Its folder within the page's. */
  readonly subfolder: string;
  /** Lower is better, among the files that have one name but for their language. */
  readonly rank: number;
}

/** Returns the files that no published page may have, since their own page is held back. */
export function shareResources(resources: readonly ContentFile[], trees: readonly PageTree[]): string[] {
  if (!resources.length) return [];
  const main = trees.find(({ language }) => language.isDefault)!;
  const owners = trees.map((tree) => ownersIn(tree, trees));
  const shares = new Map<Page, Map<string, Share>>();
  const held: string[] = [];
  for (const resource of resources) {
    const { folder, pages } = findOwners(resource, owners);
    if (!pages.length || isHeldPage(resource, main)) {
      held.push(resource.file.file);
      continue;
    }
    const subfolder = resource.folder.split("/").slice(folder ? folder.split("/").length : 0).join("/");
    const fileName = nameOf(resource.file.path);
    const name = joinPath(subfolder, resource.stem + fileName.slice(withoutExtension(fileName).length));
    for (const page of pages) {
      const named = remember(shares, page, () => new Map<string, Share>());
      const rank = rankOf(resource, page.language.code, main.language.code);
      if (rank < (named.get(name)?.rank ?? Infinity)) named.set(name, { resource, subfolder, rank });
    }
  }
  for (const [page, named] of shares) {
    page.resources = applyRules(resourcesOf(page, named), page.fields.resourceRules);
  }
  return held;
}

function ownersIn(tree: PageTree, trees: readonly PageTree[]): Owners {
  const hasFolder = ({ kind, isBundle }: Page): boolean => isBundle || kind !== "page";
  const published = tree.pages.filter(hasFolder);
  const held = [...tree.held.keys()];
  const isPublishedNowhere = ({ path }: Page): boolean => trees.every(({ byPath }) => !byPath.has(path));
  // Later ones win. A draft `trip.md` keeps `trip/` back, and a list that is held back keeps its folder from
  // the one that stands in for it.
  const pages = [
    ...held.filter(isPublishedNowhere),
    ...published.filter(({ source }) => !source),
    ...held.filter(hasFolder),
    ...published.filter(({ source }) => source),
  ];
  return { tree, byFolder: new Map(pages.map((page) => [page.path, page])) };
}

/** The nearest folder that is a page's in any language, and the published pages that it belongs to. */
function findOwners(resource: ContentFile, owners: readonly Owners[]): { folder: string; pages: Page[] } {
  // A bundle may have no page at all, when its index is in a language that is disabled.
  const folder = resource.bundle === undefined
    ? [...foldersAbove(logicalPath(resource.file.path))]
      .find((path) => owners.some(({ byFolder }) => byFolder.has(path)))!
    : logicalPath(resource.bundle);
  const pages: Page[] = [];
  for (const { tree, byFolder } of owners) {
    const page = byFolder.get(folder);
    if (!page) continue;
    if (!tree.held.has(page)) pages.push(page);
    // The file of a translation that is held back is not for the others either.
    else if (resource.language === tree.language.code) return { folder, pages: [] };
  }
  return { folder, pages };
}

/** A page within a bundle can be a draft too. */
function isHeldPage({ source, stem }: ContentFile, { language, project }: PageTree): boolean {
  const fields = source && readPageFields(source.outline.frontMatter, { name: stem }, language, () => {});
  return fields !== undefined && holdOf(fields, language, project.now) !== undefined;
}

/** A translation has its own file of a name, else the one in no language, else the default language's. */
function rankOf({ language }: ContentFile, own: string, main: string): number {
  const preferred = [own, undefined, main];
  return preferred.includes(language) ? preferred.indexOf(language) : preferred.length;
}

function resourcesOf({ route }: Page, shares: ReadonlyMap<string, Share>): Resource[] {
  const base = route === "" || route.endsWith("/") ? route : `${withoutExtension(route)}/`;
  return [...shares].sort(([a], [b]) => comparePaths(a, b)).map(([name, { resource, subfolder }]) => ({
    name,
    title: name,
    params: {},
    file: resource.file.file,
    route: resource.source ? undefined : base + joinPath(subfolder, nameOf(resource.file.path)),
  }));
}

/** The first rule to give a name, a title or a parameter wins. `:counter` counts each rule's matches. */
function applyRules(resources: readonly Resource[], rules: readonly ResourceRule[]): readonly Resource[] {
  return rules.reduceRight((described, { src, name, title, params }) => {
    const matches = glob(src);
    let count = 0;
    return described.map((resource, index) => {
      if (!matches(resources[index].name)) return resource;
      const counter = String(++count);
      return {
        ...resource,
        name: name?.replaceAll(":counter", counter) ?? resource.name,
        title: title?.replaceAll(":counter", counter) ?? resource.title,
        params: mergeFields(resource.params, params),
      };
    });
  }, resources);
}
