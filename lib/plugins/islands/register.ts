/** Has each island in a site's code say that it is one. */
import { ownURL } from "../../own_files.ts";
import type { Esbuild } from "../../pipeline/bundling/esbuild.ts";
import type { Disk } from "../../project/disk.ts";
import { ISLAND } from "../../render/layouts/island_names.ts";
// The bundle imports it by its URL, and Deno must know it beforehand to run with narrow permissions.
import "./render.ts";

const RUNTIME = ownURL("lib/plugins/islands/render.ts").href;

export function registering(disk: Disk): Esbuild.Plugin {
  return {
    name: "islands",
    setup(build): void {
      build.onResolve({ filter: /^gossamer-islands$/ }, () => ({ path: RUNTIME, external: true }));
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
    import { registerIsland as gossamer$register } from "gossamer-islands";
    gossamer$register(${JSON.stringify(file)}, gossamer$exports);`;
}
