/**
 * Which packages a site's code is compiled with. Deno would give one of components a React or a Preact of its own,
 * and leave its islands unknown. It loads all others.
 */
import { ownURL } from "../../own_files.ts";
import { ISLAND } from "../../render/layouts/island_names.ts";
import { resolvePackage } from "../assets/packages.ts";
import { packagesFor, pin } from "../packages/pinned.ts";
import type { Esbuild } from "./esbuild.ts";
import { COMPAT, runningCopyOf, type URLResolver } from "./import_resolver.ts";
import { RUNTIME } from "./jsx_plugin.ts";

const REQUIRED = "required";
const IN_BUILD: Readonly<Record<string, string>> = {
  [COMPAT]: ownURL("lib/render/layouts/jsx/react.ts").href,
  [`${COMPAT}/jsx-runtime`]: RUNTIME,
};

export const resolveForBuild: URLResolver = async (url, args, build) => {
  const isRunning = runningCopyOf(url) !== undefined;
  if (!isRunning && url.startsWith("npm:") && mayFetch()) {
    const pinned = await pin(url, build.initialOptions.absWorkingDir!);
    const hasComponents = packagesFor([pinned]).some(({ name }) => name === "react" || name === "preact");
    return hasComponents || ISLAND.test(url)
      ? await resolvePackage(url, args, build)
      : { path: pinned, external: true };
  }
  // The bundle imports it by its URL, and Deno must know it beforehand to run with narrow permissions.
  if (url === COMPAT) await import("../../render/layouts/jsx/react.ts");
  const path = IN_BUILD[url] ?? url;
  return isRunning && args.kind === "require-call" ? { path, namespace: REQUIRED } : { path, external: true };
};

/** `require` cannot reach a module that Deno has loaded, so it gets one of the bundle that passes that on. */
export function requiredModules(): Esbuild.Plugin {
  return {
    name: REQUIRED,
    setup(build): void {
      build.onResolve({ filter: /./, namespace: REQUIRED }, ({ path }) => ({ path, external: true }));
      build.onLoad({ filter: /./, namespace: REQUIRED }, ({ path }) => ({
        contents: `import * as all from ${JSON.stringify(path)}; module.exports = { ...all };`,
      }));
    },
  };
}

/** Where Gossamer may not run Deno, the Deno that is running chooses the version. */
function mayFetch(): boolean {
  return Deno.permissions.querySync({ name: "run", command: Deno.execPath() }).state === "granted";
}
