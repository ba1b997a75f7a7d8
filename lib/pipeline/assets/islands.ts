/** A script for each island, and the chunks that they share. */
import runtime from "../../../templates/scripts/islands.js" with { type: "text" };
import { ISLAND_FOLDER } from "../../render/assets/names.ts";
import { queries } from "../../render/jobs/queries.ts";
import { islandName } from "../../render/layouts/island_names.ts";
import type { Esbuild } from "../bundling/esbuild.ts";
import { themeImports } from "../bundling/theme_imports.ts";
import type { Compilation } from "./compilation.ts";
import { scriptPlugins } from "./scripts.ts";

const RUNTIME = "gossamer-island:";

export function islandOptions(compilation: Compilation): Esbuild.BuildOptions {
  const { disk, surroundings: { site } } = compilation;
  const quote = JSON.stringify;
  const entryOf = (file: string): string =>
    `import * as exports from ${quote(compilation.locate(file))};
    import { revive } from ${quote(RUNTIME)};
    revive(${quote(islandName(file))}, exports);`;
  const entries: Esbuild.Plugin = {
    name: "islands",
    setup(build): void {
      build.onResolve({ filter: new RegExp(`^${RUNTIME}`) }, ({ path }) => ({ path, namespace: "island" }));
      build.onLoad({ filter: /./, namespace: "island" }, ({ path }) => ({
        contents: path === RUNTIME ? runtime : entryOf(path.slice(RUNTIME.length)),
        resolveDir: disk.root,
      }));
    },
  };
  return {
    entryPoints: compilation.ask(queries.islands)
      .map((file) => ({ in: RUNTIME + file, out: islandName(file) })),
    outdir: ISLAND_FOLDER,
    splitting: true,
    plugins: [entries, themeImports(site.project, disk), ...scriptPlugins(compilation)],
  };
}
