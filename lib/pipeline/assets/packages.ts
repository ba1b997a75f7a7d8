/** Lets esbuild read packages in Deno's cache, which has no node_modules for it to search. */
import { sep } from "node:path";
import { remember } from "../../text/memo.ts";
import { type Esbuild, NATIVELY } from "../bundling/esbuild.ts";
import { LIBRARY, PACKAGE, runningCopyOf, type URLResolver } from "../bundling/import_resolver.ts";
import type { Package } from "../packages/fetch.ts";
import { dependencyOf, packageWith } from "../packages/known.ts";
import { pin, unpin } from "../packages/pinned.ts";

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
  return await resolveIn(...unpin(await pin(url, build.initialOptions.absWorkingDir!)), args, build);
};

/** Gives a cached package its own dependencies. Preact and React are left out, so that a page has one copy. */
export function packagePlugin(): Esbuild.Plugin {
  return {
    name: "packages",
    setup(build): void {
      build.onResolve({ filter: /^[@\w][^:]*$/ }, async (args) => {
        const owner = args.pluginData === NATIVELY ? undefined : packageWith(args.resolveDir + sep);
        const [, name, rest] = PACKAGE.exec(args.path) ?? [];
        if (!owner || runningCopyOf(args.path)) return undefined;
        const found = dependencyOf(owner, name);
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
