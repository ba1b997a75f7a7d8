/** Gives each file among the sources to the page whose folder it lies in. */
import { mergeFields } from "../text/fields.ts";
import { glob } from "../text/glob.ts";
import { remember } from "../text/memo.ts";
import {
  comparePaths,
  extensionOf,
  folderOf,
  foldersAbove,
  joinPath,
  nameOf,
  withoutExtension,
} from "../text/paths.ts";
import type { ContentFile } from "./content_files.ts";
import { logicalPath } from "./page.ts";
import type { ResourceRule } from "./page_fields.ts";
import type { Page, Resource } from "./site.ts";
import type { Tree } from "./tree.ts";

/** Returns the files that only pages which are held back own. */
export function shareResources(files: readonly ContentFile[], trees: readonly Tree[]): string[] {
  const resources = files.filter(({ role }) => role === "resource");
  if (!resources.length) return [];
  const main = trees.find(({ language }) => language.isDefault)!;
  const ownersIn = new Map(trees.map((tree) => {
    const owners = [...tree.held.keys(), ...tree.pages].filter(({ kind, isBundle }) =>
      isBundle || kind !== "page"
    );
    // A page that is held back keeps its folder from the list that stands in for it.
    owners.sort((a, b) => Number(Boolean(a.source)) - Number(Boolean(b.source)));
    return [tree, new Map(owners.map((page) => [page.path, page]))];
  }));
  const owned = new Map<Page, Map<string, { each: ContentFile; rank: number }>>(), held: string[] = [];

  for (const each of resources) {
    const folders = [...foldersAbove(logicalPath(each.file.path))];
    const folder = folders.find((path) => trees.some((tree) => ownersIn.get(tree)!.has(path)))!;
    const depth = folder ? folder.split("/").length : 0, extension = extensionOf(each.file.path);
    const name = joinPath(
      each.folder.split("/").slice(depth).join("/"),
      each.stem + (extension && each.file.path.slice(-extension.length - 1)),
    );
    let isPublished = false, isHeld = false;
    for (const tree of trees) {
      const owner = ownersIn.get(tree)!.get(folder);
      if (!owner) continue;
      if (tree.held.has(owner) || isHeldIn(each.language, folder)) {
        isHeld = true;
        continue;
      }
      // A translation has its own file of a name, else the one in no language, else any other.
      const rank = each.language === tree.language.code
        ? 0
        : each.language === undefined
        ? 1
        : each.language === main.language.code
        ? 2
        : 3;
      const named = remember(owned, owner, () => new Map());
      if (rank < (named.get(name)?.rank ?? Infinity)) named.set(name, { each, rank });
      isPublished = true;
    }
    if (isHeld && !isPublished) held.push(each.file.file);
  }

  function isHeldIn(code: string | undefined, folder: string): boolean {
    const tree = trees.find(({ language }) => language.code === code),
      owner = tree && ownersIn.get(tree)!.get(folder);
    return Boolean(owner && tree.held.has(owner));
  }

  for (const [page, named] of owned) {
    const base = page.route.endsWith("/") || !page.route ? page.route : `${withoutExtension(page.route)}/`;
    const plain = [...named].sort(([a], [b]) => comparePaths(a, b)).map(([name, { each }]): Resource => ({
      name,
      title: name,
      params: {},
      file: each.file.file,
      route: each.source ? undefined : base + joinPath(folderOf(name), nameOf(each.file.path)),
    }));
    page.resources = describe(plain, page.fields.resourceRules);
  }
  return held;
}

/** The first rule to give a name, a title or a parameter wins. `:counter` counts each rule's matches. */
function describe(resources: readonly Resource[], rules: readonly ResourceRule[]): readonly Resource[] {
  return rules.reduceRight((described, { src, name, title, params }) => {
    const matches = glob(src);
    let count = 0;
    return described.map((resource, index) => {
      if (!matches(resources[index].name)) return resource;
      const counter = String(++count),
        fill = (text?: string): string | undefined => text?.replaceAll(":counter", counter);
      return {
        ...resource,
        name: fill(name) ?? resource.name,
        title: fill(title) ?? resource.title,
        params: mergeFields(resource.params, params),
      };
    });
  }, resources);
}
