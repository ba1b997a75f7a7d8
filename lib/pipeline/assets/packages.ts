/** Lets esbuild read packages in Deno's cache, which has no node_modules for it to search. */
import { sep } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { remember } from "../../text/memo.ts";
import { type Esbuild, NATIVELY } from "../bundling/esbuild.ts";
import { LIBRARY, PACKAGE, runningCopyOf, type URLResolver } from "../bundling/import_resolver.ts";

interface Package {
  readonly name: string;
  /** The ids of other packages. */
  readonly dependencies: readonly string[];
  readonly localPath: string;
}

/** What `deno info --json` prints. */
interface Information {
  readonly modules: readonly { readonly npmPackage?: string; readonly error?: string }[];
  readonly npmPackages: Readonly<Record<string, Package>>;
}

const fetched = new Map<string, Promise<Package>>();
const byId = new Map<string, Package>();

export function isInPackage(file: string): boolean {
  return file.includes(`${sep}node_modules${sep}`) || isInCache(file);
}

export function isInCache(file: string): boolean {
  return packageWith(file) !== undefined;
}

/** Bundles what is on npm, and leaves what is on the web to the browser. */
export const resolveForBrowser: URLResolver = async (url, args, build) => {
  const refuse = (text: string, hint: string): Esbuild.OnResolveResult => ({
    errors: [{ text, notes: [{ text: hint }] }],
  });
  if (url === LIBRARY) {
    return refuse('"gossamer" cannot run in a browser', "import only its types, and pass values as props");
  }
  if (/^(https?|data):/.test(url)) return { path: url, external: true };
  if (url.startsWith("npm:")) return await resolvePackage(url, args, build);
  // A package may have a stand-in for one of Node's modules.
  const { resolveDir, kind } = args;
  const standIn = await build.resolve(args.path, { resolveDir, kind, pluginData: NATIVELY });
  if (!standIn.errors.length) return standIn;
  return refuse(`"${url}" cannot be bundled for a browser`, 'files and packages from "npm:" can');
};

/** Bundles what an `npm:` specifier names. */
export const resolvePackage: URLResolver = async (url, args, build) => {
  const [, , rest] = PACKAGE.exec(url)!;
  return await resolveIn(await fetchPackage(url.slice(0, url.length - rest.length)), rest, args, build);
};

/** The names of the package of an `npm:` specifier, and of all that it depends on. */
export async function packagesOf(url: string): Promise<string[]> {
  const [, , rest] = PACKAGE.exec(url)!;
  const all = new Set([await fetchPackage(url.slice(0, url.length - rest.length))]);
  for (const { dependencies } of all) for (const id of dependencies) if (byId.has(id)) all.add(byId.get(id)!);
  return [...all].map(({ name }) => name);
}

/** Gives a cached package its own dependencies. Preact and React are left out, so that a page has one copy. */
export function packagePlugin(): Esbuild.Plugin {
  return {
    name: "packages",
    setup(build): void {
      build.onResolve({ filter: /^[@\w][^:]*$/ }, async (args) => {
        const owner = args.pluginData === NATIVELY ? undefined : packageWith(args.resolveDir + sep);
        const [, name, rest] = PACKAGE.exec(args.path) ?? [];
        if (!owner || runningCopyOf(args.path)) return undefined;
        const found = [owner, ...owner.dependencies.map((id) => byId.get(id))].find((each) =>
          each?.name === name
        );
        return found && await resolveIn(found, rest, args, build);
      });
    },
  };
}

/** By a build's options. Asking esbuild is slow, and the files of a large package ask the same thousands of times. */
const resolved = new WeakMap<object, Map<string, Promise<Esbuild.OnResolveResult>>>();

function resolveIn(...call: Parameters<typeof askEsbuild>): Promise<Esbuild.OnResolveResult> {
  const [{ localPath }, rest, { kind }, { initialOptions }] = call;
  const known = remember(resolved, initialOptions, () => new Map());
  return remember(known, `${kind} ${localPath}${rest}`, () => askEsbuild(...call));
}

/** esbuild reads a package's `exports` when that package names itself. Without those, it is a folder like any. */
async function askEsbuild(
  { name, localPath }: Package,
  rest: string,
  { kind }: Esbuild.OnResolveArgs,
  build: Esbuild.PluginBuild,
): Promise<Esbuild.OnResolveResult> {
  const options = { resolveDir: localPath, kind, pluginData: NATIVELY };
  for (const path of [name + rest, `.${rest || "/"}`]) {
    const found = await build.resolve(path, options);
    if (!found.errors.length && found.path.startsWith(localPath)) return found;
  }
  return {
    errors: [{ text: `the package "${name}" has no ${rest ? `file "${rest.slice(1)}"` : "main file"}` }],
  };
}

function packageWith(file: string): Package | undefined {
  return byId.values().find(({ localPath }) => file.startsWith(localPath + sep));
}

/** Has Deno fetch a package and its dependencies, without running any. A failure is tried again next time. */
function fetchPackage(specifier: string): Promise<Package> {
  return remember(fetched, specifier, () =>
    askDeno(specifier).catch((error) => {
      fetched.delete(specifier);
      throw error;
    }));
}

async function askDeno(specifier: string): Promise<Package> {
  const args = [
    "info",
    "--json",
    "--quiet",
    "--no-config",
    "--no-lock",
    "--node-modules-dir=none",
    specifier,
  ];
  const { success, stdout, stderr } = await new Deno.Command(Deno.execPath(), { args, stdin: "null" })
    .output();
  const [printed, complaint] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
  const information: Information | undefined = success ? JSON.parse(printed) : undefined;
  const { npmPackage, error = complaint } = information?.modules[0] ?? {};
  if (!npmPackage) {
    const reason = stripVTControlCharacters(error).split("\n")[0].replace(/^error: /, "");
    throw new Error(`${specifier} cannot be fetched: ${reason}`);
  }
  for (const [id, each] of Object.entries(information!.npmPackages)) if (each.localPath) byId.set(id, each);
  return byId.get(npmPackage)!;
}
