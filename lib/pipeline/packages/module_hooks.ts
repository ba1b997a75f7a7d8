/**
 * Has Deno run a site's packages from its cache. Given "npm:" it would choose their versions by the lockfile that
 * Gossamer runs under, and write them there.
 */
import Module, { createRequire, isBuiltin, registerHooks, type ResolveHookSync } from "node:module";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { PACKAGE, runningCopyOf } from "../bundling/import_resolver.ts";
import { prepareLexer, standInFor } from "./commonjs.ts";
import type { Package } from "./fetch.ts";
import { addPackages, dependencyOf, manifestOf, packageWith } from "./known.ts";
import { PINNED, unpin } from "./pinned.ts";

/** A package, and a path within it. */
type Target = readonly [found: Package, rest: string];

const BARE = /^[@\w][^:]*$/;
let hooked: Promise<void> | undefined;

/** From now on this thread can import these by the specifiers that `pin` gives. */
export function allowImportOf(packages: readonly Package[]): Promise<void> {
  addPackages(packages);
  return hooked ??= prepareLexer().then(() => {
    registerHooks({ resolve: resolveImport });
    hookRequire();
  });
}

const resolveImport: ResolveHookSync = (specifier, context, next) => {
  const { parentURL, conditions } = context;
  const owner = parentURL?.startsWith("file:") ? packageWith(fileURLToPath(parentURL)) : undefined;
  if (!conditions.includes("import") || !(owner || specifier.startsWith(PINNED))) {
    return next(specifier, context);
  }
  const running = BARE.test(specifier) && runningCopyOf(specifier);
  if (running) return next(running, context);

  const urlOf = ([found, rest]: Target): string =>
    manifestOf(found).exports
      ? next(found.name + rest, { ...context, parentURL: pathToFileURL(manifestPath(found)).href }).url
      : pathToFileURL(requiredFile([found, rest])).href;
  const target = targetOf(specifier, owner);
  const result = target ? { url: urlOf(target), shortCircuit: true } : next(specifier, context);
  return { ...result, url: standInFor(result.url) ?? result.url };
};

/** Deno's `require.resolve` asks no hook, but it shares this function with `require`. */
function hookRequire(): void {
  type Resolve = (request: string, parent?: { filename?: string }, ...rest: unknown[]) => string;
  const loader = Module as unknown as { _resolveFilename: Resolve };
  const next = loader._resolveFilename;
  loader._resolveFilename = (request, parent, ...rest) => {
    const target = targetOf(request, packageWith(parent?.filename ?? ""));
    return target ? requiredFile(target) : next.call(loader, request, parent, ...rest);
  };
}

/** Undefined for what Deno finds by itself: a path, one of Node's modules, or a package's own name. */
function targetOf(specifier: string, owner: Package | undefined): Target | undefined {
  if (specifier.startsWith(PINNED)) return unpin(specifier);
  const [, name, rest] = owner && BARE.test(specifier) && !isBuiltin(specifier) && PACKAGE.exec(specifier) ||
    [];
  const found = name && dependencyOf(owner!, name);
  return found && found !== owner ? [found, rest] : undefined;
}

/** Deno reads a package's `exports` when that package names itself. Without those, it is a folder like any. */
function requiredFile([found, rest]: Target): string {
  return createRequire(manifestPath(found)).resolve(
    manifestOf(found).exports ? found.name + rest : `.${rest || "/"}`,
  );
}

function manifestPath({ localPath }: Package): string {
  return join(localPath, "package.json");
}
