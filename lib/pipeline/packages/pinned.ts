/** How the build's own code names a site's package, once the site's lockfile has decided its version. */
import { PACKAGE } from "../bundling/import_resolver.ts";
import { fetchPackage, type Package } from "./fetch.ts";
import { addPackages, packageWithId, withDependencies } from "./known.ts";

export const PINNED = "site-npm:";

/**
 * Fetches what an `npm:` specifier names, and gives the specifier to import it by after `allowImportOf`.
 *
 * @param root The site's folder.
 */
export async function pin(url: string, root: string): Promise<string> {
  const [name, rest] = split(url.replace(/^npm:\/?/, ""));
  const { id, packages } = await fetchPackage(`npm:${name}`, root);
  addPackages(packages);
  return PINNED + id + rest;
}

/** The package of such a specifier, and the path within it, with its slash. */
export function unpin(specifier: string): [found: Package, rest: string] {
  const [id, rest] = split(specifier.slice(PINNED.length));
  return [packageWithId(id)!, rest];
}

/** All that those of these specifiers need which are pinned. */
export function packagesFor(specifiers: readonly string[]): Package[] {
  return withDependencies(specifiers.filter((each) => each.startsWith(PINNED)).map((each) => unpin(each)[0]));
}

function split(specifier: string): [nameAndVersion: string, rest: string] {
  const rest = PACKAGE.exec(specifier)?.[2] ?? "";
  return [specifier.slice(0, specifier.length - rest.length), rest];
}
