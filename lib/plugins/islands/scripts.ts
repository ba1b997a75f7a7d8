/** A script for each island, the chunks that they share, and the loader that starts them. */
import hydrate from "../../../templates/scripts/hydrate.js" with { type: "text" };
import loader from "../../../templates/scripts/islands.js" with { type: "text" };
import type { Compilation } from "../../pipeline/assets/compilation.ts";
import { scriptPlugins } from "../../pipeline/assets/scripts.ts";
import type { Esbuild } from "../../pipeline/bundling/esbuild.ts";
import { isRemote } from "../../pipeline/bundling/remote_imports.ts";
import { themeImports } from "../../pipeline/bundling/theme_imports.ts";
import { ISLAND_FOLDER } from "../../render/assets/names.ts";
import { queries } from "../../render/jobs/queries.ts";
import { islandName, LOADER } from "../../render/layouts/island_names.ts";

const PREFIX = "gossamer-island:";
const OWN: Readonly<Record<string, string>> = { hydrate, [LOADER]: loader };

export function islandOptions(compilation: Compilation): Esbuild.BuildOptions {
  const { disk, surroundings: { site } } = compilation;
  const entryOf = (file: string): string =>
    `import * as exports from ${JSON.stringify(isRemote(file) ? file : compilation.locate(file))};
    import { hydrateIsland } from "${PREFIX}hydrate";
    export default (island, markup) => hydrateIsland(exports, island, markup);`;
  const entries: Esbuild.Plugin = {
    name: "islands",
    setup(build): void {
      build.onResolve(
        { filter: new RegExp(`^${PREFIX}`) },
        ({ path }) => ({ path: path.slice(PREFIX.length), namespace: "island" }),
      );
      build.onLoad(
        { filter: /./, namespace: "island" },
        ({ path }) => ({ contents: OWN[path] ?? entryOf(path), resolveDir: disk.root }),
      );
    },
  };
  return {
    entryPoints: [
      { in: PREFIX + LOADER, out: LOADER },
      ...compilation.ask(queries.islands).map((file) => ({ in: PREFIX + file, out: islandName(file) })),
    ],
    outdir: ISLAND_FOLDER,
    splitting: true,
    plugins: [entries, themeImports(site.project, disk), ...scriptPlugins(compilation)],
  };
}
