/** Ties a site's TSX to Gossamer's JSX runtime. */
import { ownURL } from "../../own_files.ts";
import type { Esbuild } from "./esbuild.ts";
// The bundle imports it by its URL, and Deno must know it beforehand to run with narrow permissions.
import "../../render/layouts/jsx/runtime.ts";

export const RUNTIME = ownURL("lib/render/layouts/jsx/runtime.ts").href;
/** What the bundle's options ask for, and what a file's own `@jsxImportSource` does. */
const RUNTIME_NAMES = /^gossamer-jsx(\/|$)|^(npm:)?p?react(@[^/]*)?\/jsx-dev-runtime$/;

export function jsxPlugin(): Esbuild.Plugin {
  return {
    name: "jsx",
    setup(build): void {
      build.onResolve({ filter: RUNTIME_NAMES }, () => ({ path: RUNTIME, external: true }));
    },
  };
}
