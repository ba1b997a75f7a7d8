/** `NAME.module.css`, whose classes are scoped, and which a page loads when it renders code that imports it. */
import type { Compilation } from "../../pipeline/assets/compilation.ts";
import { styleOptions } from "../../pipeline/assets/styles.ts";
import type { Esbuild } from "../../pipeline/bundling/esbuild.ts";
import type { InternalPlugin } from "../../pipeline/plugin.ts";
import { classPrefixOf, moduleRoute } from "../../render/assets/names.ts";
import { ModuleStyles } from "./module_styles.ts";
import { cssModules } from "./names.ts";

const plugin: InternalPlugin = {
  name: "css_modules",
  bundlePart: (...call) => new ModuleStyles(...call),
  buildOptions(usual, { module }, compilation) {
    if (!module) return { ...usual, plugins: [cssModules(compilation), ...usual.plugins ?? []] };
    const file = compilation.locate(module), outfile = moduleRoute(module);
    const options = styleOptions(
      outfile,
      compilation,
      (css, path, build) => path === file ? scoped(css, file, compilation, build) : css,
    );
    return { entryPoints: [file], outfile, ...options };
  },
};

export default plugin;

/** A CSS module's own rules, with the names that its importers get. Those that it composes are files of their own. */
async function scoped(
  css: string,
  file: string,
  compilation: Compilation,
  { esbuild }: Esbuild.PluginBuild,
): Promise<string> {
  if (!compilation.origins.has(file)) compilation.origins.set(file, [file]);
  const sourcefile = `${classPrefixOf(compilation.disk.nameOf(file))}.css`;
  const sourcemap = compilation.wantsSourceMaps && "inline";
  return (await esbuild.transform(css, { loader: "local-css", sourcefile, sourcemap })).code;
}
