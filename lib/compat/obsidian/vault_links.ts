/** In an Obsidian vault a file goes by its name, or by the end of its path, wherever it is. */
import type { Site } from "../../site/site.ts";
import { remember } from "../../text/memo.ts";
import { comparePaths, nameOf } from "../../text/paths.ts";

const pathsByName = new WeakMap<Site, ReadonlyMap<string, readonly string[]>>();

/** The paths in the content that a name may mean, each from the top, the shortest first. */
export function pathsInVault(typed: string, site: Site): string[] {
  const paths = remember(
    pathsByName,
    site,
    ({ project: { sources, resources } }) =>
      Map.groupBy(
        [...sources, ...resources].map(({ path }) => `/${path}`),
        (path) => nameOf(path).toLowerCase(),
      ),
  );
  const name = typed.normalize().toLowerCase();
  // A link starts from the top of the vault, which may be above the content.
  const isMeant = (path: string, end: string): boolean =>
    path.endsWith(`/${end}`) || `/${end}`.endsWith(path);
  return [`${name}.md`, name]
    .flatMap((end) => paths.get(nameOf(end))?.filter((path) => isMeant(path.toLowerCase(), end)) ?? [])
    .sort((a, b) => a.split("/").length - b.split("/").length || comparePaths(a, b));
}
