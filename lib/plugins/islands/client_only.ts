/** Keeps an island out of the build where its importer renders it only with `client:only`. */
import type { Esbuild } from "../../pipeline/bundling/esbuild.ts";
import { importedFrom, STAND_IN } from "../../pipeline/bundling/island_imports.ts";
import type { Disk } from "../../project/disk.ts";
import { ISLAND } from "../../render/layouts/island_names.ts";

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
  return `import { registerIsland } from "gossamer-islands";
    const unused = () => import(${JSON.stringify(island)});
    ${names.map(([name, local]) => `function ${local}() {} export { ${local} as ${name} };`).join("\n")}
    registerIsland(${JSON.stringify(file)}, { ${names.map((pair) => pair.join(": ")).join(", ")} });`;
}

/** The exports that it renders, if every tag of theirs has `client:only`. Else none. */
export function clientOnlyExports(text: string, specifier: string): string[] {
  const rendered = importedFrom(specifier, text).flatMap(({ exported, local }) =>
    text.matchAll(new RegExp(String.raw`<${local}(?=[\s/>])`, "g"))
      .map(({ index }) => ({ exported, tag: attributeNames(text.slice(index)) })).toArray()
  );
  const isClientOnly = rendered.every(({ tag }) => /\sclient:only(?![\w-]|\s*=\s*\{)/.test(tag));
  return isClientOnly ? [...new Set(rendered.map(({ exported }) => exported))] : [];
}

/** The tag that a text starts with, less what stands within quotes and braces. */
function attributeNames(text: string): string {
  let [tag, depth] = ["", 0];
  for (const [token] of text.matchAll(/"[^"\n]*"|(?<!\w)'[^'\n]*'|[^]/g)) {
    if (!depth && token === ">") break;
    if (!depth && token.length === 1) tag += token;
    if (token === "{") depth++;
    if (token === "}") depth--;
  }
  return tag;
}
