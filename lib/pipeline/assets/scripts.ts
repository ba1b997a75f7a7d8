/** JavaScript and TypeScript for the browser. */
import { compiledPath } from "../../render/assets/names.ts";
import { queries } from "../../render/jobs/queries.ts";
import { fileOf, urlOf } from "../../site/addresses/urls.ts";
import { encodePath } from "../../text/urls.ts";
import type { Esbuild, Result } from "../bundling/esbuild.ts";
import { fileImports, splitImport } from "../bundling/file_imports.ts";
import { remoteImports } from "../bundling/remote_imports.ts";
import type { Compilation } from "./compilation.ts";
import { isInPackage } from "./packages.ts";
import { findByAddress, publishByDigest } from "./published_files.ts";

/** How a script names a file beside it, such as a worker. */
const BESIDE = /(?<=\bnew URL\(\s*["'])[^"'/:][^"':]*(?=["']\s*,\s*import\.meta\.url\s*\))/g;
const ENDINGS = ["", ".tsx", ".ts", ".jsx", ".js", "/index.tsx", "/index.ts", "/index.jsx", "/index.js"];

/**
 * One file has to serve `<script>` with and without `type="module"`. A script that neither imports nor exports
 * keeps its globals. Any other keeps its names to itself, and stays a module only if it has to be one.
 */
export async function bundleScript(
  options: Esbuild.BuildOptions,
  build: (options: Esbuild.BuildOptions) => Promise<Result>,
): Promise<Result> {
  const alone = await build({ ...options, bundle: false, format: undefined });
  const [{ format }] = Object.values(alone.metafile.inputs);
  const [{ imports }] = Object.values(alone.metafile.outputs);
  const hasJSX = /x$/i.test(String(options.entryPoints));
  if (format !== "esm" && !hasJSX && !imports.some(({ kind }) => kind === "dynamic-import")) return alone;

  const module = await build(options);
  const [output] = Object.values(module.metafile.outputs);
  if (output.imports.length || (format === "esm" && output.exports.length)) return module;
  // This fails for `await` at the top and for `import.meta`.
  return await build({ ...options, format: "iife", logOverride: { "empty-import-meta": "error" } })
    .catch(() => module);
}

/** What the imports of a script or an island mean. */
export function scriptPlugins(compilation: Compilation): Esbuild.Plugin[] {
  const publish = (file: string): string => addressOf(publishByDigest(file, compilation), compilation);
  const { disk } = compilation;
  return [
    fileImports((file) => compilation.read(file), publish),
    siteFiles(compilation),
    remoteImports(disk, (url, text) => (compilation.ask(queries.code, url), text)),
  ];
}

/** Finds imports within assets/, and notes each file that is read. */
function siteFiles(compilation: Compilation): Esbuild.Plugin {
  return {
    name: "scripts",
    setup(build): void {
      build.onResolve({ filter: /^\.{0,2}\// }, ({ path, importer, namespace, kind, pluginData }) => {
        if (kind === "entry-point" || namespace !== "file" || pluginData || isInPackage(importer)) {
          return undefined;
        }
        if (path.startsWith("//")) return { path, external: true };
        const { path: stem, suffix } = splitImport(path);
        for (const ending of ENDINGS) {
          const file = compilation.find(stem + ending, importer);
          if (file) return { path: file, suffix };
        }
        const route = path.startsWith("/") ? findByAddress(path, compilation)?.route : undefined;
        return route ? { path: urlOf(compilation.surroundings.language, route), external: true } : undefined;
      });
      build.onLoad({ filter: /./, namespace: "file" }, ({ path, with: { type } }) => {
        if (!isInPackage(path) && !type) {
          return { contents: withAddresses(path, compilation), loader: "default" };
        }
        // What is in Deno's cache never changes.
        if (!isInPackage(path) || path.includes("node_modules")) compilation.digestOf(path);
      });
    },
  };
}

/** A script's text. The files that it names in `new URL(…, import.meta.url)` are published, or compiled. */
function withAddresses(script: string, compilation: Compilation): string {
  return compilation.read(script).replace(BESIDE, (typed) => {
    const file = compilation.find(typed, script);
    if (!file) return typed;
    const source = compilation.pathOf(file);
    const route = source && compiledPath(source);
    if (!route) return addressOf(publishByDigest(file, compilation), compilation);
    const path = fileOf(compilation.surroundings.language, route);
    compilation.wants.set(path, { path, type: "compiled", source });
    return addressOf(route, compilation);
  });
}

function addressOf(route: string, { surroundings: { language } }: Compilation): string {
  return (language.root || "/") + encodePath(route);
}
