/** Keeps an island out of the build where its importer renders it only with `client:only`. */
import { ISLAND } from "../../render/layouts/island_names.ts";
import type { Disk } from "../../project/disk.ts";
import type { Esbuild } from "./esbuild.ts";
import { clientOnlyExports } from "./island_imports.ts";

export const STAND_IN = "client-only";

interface StandIn {
  /** The island's path on disk, or its URL. */
  readonly island: string;
  readonly file: string;
  readonly exported: readonly string[];
}

export function clientOnly(disk: Disk): Esbuild.Plugin {
  return {
    name: STAND_IN,
    setup(build): void {
      build.onResolve({ filter: ISLAND, namespace: "file" }, async (args) => {
        const { path, importer, resolveDir, kind, pluginData } = args;
        const exported = pluginData ? [] : clientOnlyExports(disk.textIfAny(importer), path);
        if (!exported.length) return undefined;
        const found = await build.resolve(path, {
          importer,
          resolveDir,
          kind,
          namespace: "file",
          pluginData: STAND_IN,
        });
        if (found.errors.length) return found;
        const isFile = found.namespace === "file";
        const island = isFile ? found.path : `${found.namespace}:${found.path}`;
        const file = isFile ? disk.nameOf(island) : island;
        const standIn: StandIn = { island, file, exported };
        return { path: `${file} (${exported.join(", ")})`, namespace: STAND_IN, pluginData: standIn };
      });
      build.onLoad({ filter: /./, namespace: STAND_IN }, ({ pluginData }) => ({
        contents: codeOf(pluginData),
        resolveDir: disk.root,
      }));
    },
  };
}

/** The import that nothing calls makes the island's files inputs of the bundle, and none of their code a part of it. */
function codeOf({ island, file, exported }: StandIn): string {
  const names = exported.map((name, index) => [name, `island${index}`]);
  return `import { registerIsland } from "gossamer-jsx";
    const unused = () => import(${JSON.stringify(island)});
    ${names.map(([name, local]) => `function ${local}() {} export { ${local} as ${name} };`).join("\n")}
    registerIsland(${JSON.stringify(file)}, { ${names.map((pair) => pair.join(": ")).join(", ")} });`;
}
