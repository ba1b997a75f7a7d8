/** Components from the web. They are compiled with the site's own, since an island must be, and JSX needs settings. */
import { messageOf } from "../../diagnostic.ts";
import { ownURL } from "../../own_files.ts";
import type { Disk } from "../../project/disk.ts";
import type { Esbuild } from "./esbuild.ts";
import type { URLResolver } from "./import_resolver.ts";

const COMPONENTS = String.raw`\.(?:[jt]sx|island\.(?:m?js|ts))`;
const IS_COMPONENT = new RegExp(`${COMPONENTS}$`);
const IMPORTS_COMPONENT = new RegExp(String.raw`\bfrom\s*["']\.[^"']*${COMPONENTS}["']`);
const IMPORTS_OURS = /\bfrom\s*["'](?:gossamer|preact(?:\/[\w-]+)?)["']/;
const IMPORTED_PATHS = /(?<=\bfrom\s*["'])\.[^"']+/g;
/** Text in these is no import, though an example in it may look like one. */
const COMMENTS_AND_TEMPLATES = /\/\*[^]*?\*\/|^\s*\/\/.*|`[^`]*`/gm;
const LOADERS: readonly Esbuild.Loader[] = ["ts", "tsx", "jsx", "json"];

export function isRemote(file: string): boolean {
  return /^https?:\/\//.test(file);
}

/** Bundles a component's module, one that passes components on, as a mod.ts does, and a plugin's. */
export function withRemoteComponents(otherwise: URLResolver): URLResolver {
  return async (url, args, build) => {
    if (!isRemote(url) || url.startsWith(ownURL("").href)) return await otherwise(url, args, build);
    const isBundled = IS_COMPONENT.test(url) ||
      (url.endsWith(".ts") && IMPORTS_COMPONENT.test(await textAt(url).catch(() => "")));
    return isBundled || await needsOurs(url) ? bundled(url) : await otherwise(url, args, build);
  };
}

/** Deno would know "gossamer" and "preact" only from an import map, and perhaps as other copies. */
async function needsOurs(url: string, seen: Set<string> = new Set()): Promise<boolean> {
  if (seen.has(url) || !/\.(m?js|ts)$/.test(url)) return false;
  seen.add(url);
  const text = (await textAt(url).catch(() => "")).replace(COMMENTS_AND_TEMPLATES, "");
  if (IMPORTS_OURS.test(text)) return true;
  const paths = text.match(IMPORTED_PATHS) ?? [];
  return (await Promise.all(paths.map((path) => needsOurs(new URL(path, url).href, seen)))).includes(true);
}

/**
 * Loads those modules, and all that they import by a path. Their other imports mean what the site's do.
 *
 * @param prepare Gives what is compiled of a module's text.
 */
export function remoteImports(disk: Disk, prepare: (url: string, text: string) => string): Esbuild.Plugin {
  return {
    name: "remote",
    setup(build): void {
      for (const namespace of ["http", "https"]) {
        build.onResolve(
          { filter: /^\.{0,2}\//, namespace },
          ({ path, importer }) => bundled(new URL(path, `${namespace}:${importer}`).href),
        );
        build.onLoad({ filter: /./, namespace }, async ({ path }) => {
          const url = `${namespace}:${path}`;
          if (/\.(css|s[ac]ss)$/.test(url)) {
            return {
              errors: [{
                text: `the stylesheet ${url} cannot be imported from a URL; copy the component into the site`,
              }],
            };
          }
          const loader = LOADERS.find((ending) => url.endsWith(`.${ending}`)) ?? "js";
          try {
            return { contents: prepare(url, await textAt(url)), loader, resolveDir: disk.root };
          } catch (error) {
            return { errors: [{ text: `${url} cannot be fetched: ${messageOf(error).split("\n")[0]}` }] };
          }
        });
      }
    },
  };
}

/** With the scheme as its namespace, esbuild calls a module by its URL. */
function bundled(url: string): Esbuild.OnResolveResult {
  const colon = url.indexOf(":");
  return { namespace: url.slice(0, colon), path: url.slice(colon + 1) };
}

/** Through Deno's module cache, and under its permission to import. */
async function textAt(url: string): Promise<string> {
  return (await import(url, { with: { type: "text" } })).default;
}
