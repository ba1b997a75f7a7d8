/** Ties a site's TSX to Gossamer's JSX runtime. */
import { ownURL } from "../../own_files.ts";
import type { Disk } from "../../project/disk.ts";
import { ISLAND } from "../../render/layouts/island_names.ts";
import type { Esbuild } from "./esbuild.ts";
// The bundle imports it by its URL, and Deno must know it beforehand to run with narrow permissions.
import "../../render/layouts/jsx/runtime.ts";

const RUNTIME = ownURL("lib/render/layouts/jsx/runtime.ts").href;
/** What the bundle's options ask for, and what a file's own `@jsxImportSource` does. */
const RUNTIME_NAMES = /^gossamer-jsx(\/|$)|^(npm:)?preact(@[^/]*)?\/jsx-dev-runtime$/;

export function jsxPlugin(disk: Disk): Esbuild.Plugin {
  return {
    name: "jsx",
    setup(build): void {
      build.onResolve({ filter: RUNTIME_NAMES }, () => ({ path: RUNTIME, external: true }));
      build.onLoad({ filter: ISLAND }, ({ path }) => {
        // At the end, so that every line keeps its number.
        const registration = `
          import * as gossamer$exports from ${JSON.stringify(path)};
          import { registerIsland as gossamer$register } from "gossamer-jsx";
          gossamer$register(${JSON.stringify(disk.nameOf(path))}, gossamer$exports);`;
        return { contents: disk.decode(path).text + registration, loader: "default" };
      });
    },
  };
}
