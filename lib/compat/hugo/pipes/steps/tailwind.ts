/** `css.TailwindCSS`. The classes are those that the site's and its themes' sources name. */
import { dirname, sep } from "node:path";
import { SourceError } from "../../../../diagnostic.ts";
import { packagePlugin, resolvePackage } from "../../../../pipeline/assets/packages.ts";
import { BROWSERS, packageFinder, STYLE_FIELDS } from "../../../../pipeline/assets/styles.ts";
import { type Esbuild, withEsbuild } from "../../../../pipeline/bundling/esbuild.ts";
import type { Options } from "../recipe.ts";
import { inlineImports } from "./inline_imports.ts";
import type { PipeSources } from "./pipe_sources.ts";

/** Hugo lists the classes of the finished pages there. The sources are searched in its place. */
const STATS = /@source\s+["'][^"']*hugo_stats\.json["']\s*;/g;
const FROM_ROOT = /(?<=(?:@source\s+(?:not\s+)?|\bsource\(\s*|@config\s+|@plugin\s+(?=.\.))["'])[^"']+/g;

export async function runTailwind(sources: PipeSources, options: Options): Promise<string> {
  const { entry } = sources;
  const whole = options.disableinlineimports ? sources.text : inlineImports(sources, true);
  const css = whole.search(STATS) < 0 ? whole : whole.replace(STATS, "").replace(/\bsource\(none\)/, "");
  // Hugo runs Tailwind in the site's folder, where the paths therefore start.
  sources.texts.set(entry, css.replace(FROM_ROOT, (path) => sources.locate(path).replaceAll(sep, "/")));
  return await withEsbuild(async (esbuild) => {
    let compiled = "";
    const setup = (build: Esbuild.PluginBuild): void => {
      build.onResolve({ filter: /^npm:tailwindcss@/ }, (args) => resolvePackage(args.path, args, build));
      build.onStart(async () =>
        void (compiled = await sources.compiler("tailwind")(entry, sources, importFinder(build, sources)))
      );
    };
    // Only a build can ask esbuild for a package's files.
    const plugins = [{ name: "tailwind", setup }, packagePlugin()];
    await esbuild.build({
      ...STYLE_FIELDS,
      absWorkingDir: sources.disk.root,
      logLevel: "silent",
      write: false,
      plugins,
    });
    if (!options.minify && !options.optimize) return compiled;
    return (await esbuild.transform(compiled, {
      loader: "css",
      target: BROWSERS,
      minify: options.minify === true,
    })).code;
  });
}

function importFinder(
  build: Esbuild.PluginBuild,
  sources: PipeSources,
): (typed: string, from: string) => Promise<string> {
  return async (typed, from) => {
    const own = [typed, `${typed}.css`, `/${typed}`].values().map((path) => sources.find(path, from)).find(
      Boolean,
    );
    if (own) return own;
    const inRoot = sources.locate("package.json");
    const { path } = await packageFinder(build)(
      typed,
      dirname(from).includes("node_modules") ? from : inRoot,
    );
    if (path) return sources.allowed(path);
    throw new SourceError(`the import "${typed}" is missing`, {
      ...sources.placeOf(typed, from),
      hint: "if it is a package, add it to package.json and run npm install",
    });
  };
}
