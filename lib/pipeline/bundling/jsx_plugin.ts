/** Ties a site's TSX to Gossamer's JSX runtime. */
import { ownURL } from "../../own_files.ts";
import type { Disk } from "../../project/disk.ts";
import { ISLAND } from "../../render/layouts/island_names.ts";
import type { Esbuild } from "./esbuild.ts";
// The bundle imports it by its URL, and Deno must know it beforehand to run with narrow permissions.
import "../../render/layouts/jsx/runtime.ts";

export const RUNTIME = ownURL("lib/render/layouts/jsx/runtime.ts").href;
/** What the bundle's options ask for, and what a file's own `@jsxImportSource` does. */
const RUNTIME_NAMES = /^gossamer-jsx(\/|$)|^(npm:)?p?react(@[^/]*)?\/jsx-dev-runtime$/;

export function jsxPlugin(disk: Disk): Esbuild.Plugin {
  return {
    name: "jsx",
    setup(build): void {
      build.onResolve({ filter: RUNTIME_NAMES }, () => ({ path: RUNTIME, external: true }));
      build.onLoad({ filter: ISLAND, namespace: "file" }, ({ path }) => ({
        contents: registered(disk.decode(path).text, path, disk.nameOf(path)),
        loader: "default",
      }));
    },
  };
}

/**
 * An island's text with the code that makes it one. That is at the end, so that every line keeps its number.
 *
 * @param specifier How it can import itself.
 */
export function registered(text: string, specifier: string, file: string): string {
  return `${text}
    import * as gossamer$exports from ${JSON.stringify(specifier)};
    import { registerIsland as gossamer$register } from "gossamer-jsx";
    gossamer$register(${JSON.stringify(file)}, gossamer$exports);`;
}
