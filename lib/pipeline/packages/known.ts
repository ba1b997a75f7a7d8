/** The packages in Deno's cache that this thread has been told of. No node_modules there says which needs which. */
import { join, sep } from "node:path";
import { remember } from "../../text/memo.ts";
import type { Package } from "./fetch.ts";

interface Manifest {
  readonly exports?: unknown;
  readonly dependencies?: Readonly<Record<string, string>>;
}

const byId = new Map<string, Package>();
const manifests = new Map<string, Manifest>();

export function addPackages(packages: readonly Package[]): void {
  for (const each of packages) byId.set(each.id, each);
}

export function packageWithId(id: string): Package | undefined {
  return byId.get(id);
}

export function packageWith(file: string): Package | undefined {
  return byId.values().find(({ localPath }) => file.startsWith(localPath + sep));
}

export function withDependencies(packages: readonly Package[]): Package[] {
  const all = new Set(packages);
  for (const each of all) for (const dependency of dependenciesOf(each)) all.add(dependency);
  return [...all];
}

function dependenciesOf({ dependencies }: Package): Package[] {
  return dependencies.flatMap((id) => byId.get(id) ?? []);
}

export function manifestOf({ localPath }: Package): Manifest {
  return remember(
    manifests,
    localPath,
    () => JSON.parse(Deno.readTextFileSync(join(localPath, "package.json"))),
  );
}

/** What a package means by a name. Under an alias it may have a second major version of another. */
export function dependencyOf(owner: Package, typed: string): Package | undefined {
  const [, name = typed, major] = /^(?:npm:(@?[^@]+)@?)?\D*(\d+)?/.exec(
    manifestOf(owner).dependencies?.[typed] ?? "",
  )!;
  const namesakes = [owner, ...dependenciesOf(owner)]
    .filter((each) => each.name === name);
  return namesakes.find(({ version }) => version.startsWith(`${major}.`)) ?? namesakes[0];
}
