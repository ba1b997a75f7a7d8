/** What the imports in a site's TSX mean. */
import { isBuiltin } from "node:module";
import { fileURLToPath } from "node:url";
import { ownURL } from "../../own_files.ts";
import { PREACT, RENDER_TO_STRING } from "../../preact.ts";
import type { Disk } from "../../project/disk.ts";
import { isTable } from "../../text/fields.ts";
import { type Esbuild, NATIVELY } from "./esbuild.ts";
import { withRemoteComponents } from "./remote_imports.ts";

type Table = Readonly<Record<string, unknown>>;

/** What `"gossamer"` means. */
export const LIBRARY = ownURL("mod.ts").href;
/** What `"react"` and `"react-dom"` mean. */
export const COMPAT = `${PREACT}/compat`;
/** The name of a package, and what follows its version. */
export const PACKAGE = /^(?:npm:)?((?:@[^/]+\/)?[^/@]+)(?:@[^/]*)?(.*)$/;

/** Resolves an import that is a URL, such as one that starts with `npm:`. */
export type URLResolver = (
  url: string,
  args: Esbuild.OnResolveArgs,
  build: Esbuild.PluginBuild,
) => Esbuild.OnResolveResult | Promise<Esbuild.OnResolveResult>;

/** Has esbuild bundle the site's own files and node_modules, and makes a URL of any other package. */
export function resolver(disk: Disk, resolveOther: URLResolver): Esbuild.Plugin {
  const resolveURL = withRemoteComponents(resolveOther);
  const imports = tableAt(readJSON(disk, disk.kindOf("deno.json") ? "deno.json" : "deno.jsonc"), "imports");
  const manifest = readJSON(disk, "package.json");
  const versions = { ...tableAt(manifest, "devDependencies"), ...tableAt(manifest, "dependencies") };
  return {
    name: "gossamer",
    setup(build): void {
      build.onResolve({ filter: /^[^./\\]/ }, async (args) => {
        const { path, resolveDir, kind, pluginData } = args;
        const isWindowsPath = /^[a-z]:[\\/]/i.test(path);
        if (isWindowsPath || pluginData === NATIVELY) return undefined;
        const running = runningCopyOf(path);
        if (running) return await resolveURL(running, args, build);

        const mapped = mapImport(path, imports);
        const find = (path: string, resolveDir: string): Promise<Esbuild.ResolveResult> =>
          build.resolve(path, { resolveDir, kind, pluginData: NATIVELY });
        if (/^[./]/.test(mapped)) return await find(mapped, disk.root);
        if (mapped.startsWith("file:")) return await find(fileURLToPath(mapped), disk.root);
        if (/^[a-z]+:/.test(mapped)) return await resolveURL(runningCopyOf(mapped) ?? mapped, args, build);
        if (isBuiltin(mapped)) return await resolveURL(`node:${mapped}`, args, build);

        // esbuild knows which of a package's own imports may be missing.
        if (resolveDir.includes("node_modules")) return undefined;
        const installed = await find(mapped, resolveDir);
        if (!installed.errors.length) return installed;
        const [, name = mapped, rest] = PACKAGE.exec(mapped) ?? [];
        if (Object.hasOwn(versions, name)) {
          return await resolveURL(`npm:${name}@${versions[name]}${rest}`, args, build);
        }
        // Fetching whatever has that name would run a stranger's code for a mistake of the keyboard.
        const hint = `write "npm:${name}@VERSION", or name it in deno.json; a file's path starts with "./"`;
        return { errors: [{ text: `the package "${name}" is not installed`, notes: [{ text: hint }] }] };
      });
    },
  };
}

/** Hooks and contexts work only with the very Gossamer and Preact that render the page. */
export function runningCopyOf(specifier: string): string | undefined {
  const [, name, rest] = PACKAGE.exec(specifier) ?? [];
  switch (name) {
    case "gossamer":
      return LIBRARY;
    case "preact":
      return PREACT + rest;
    case "preact-render-to-string":
      return RENDER_TO_STRING + rest;
    case "react":
    case "react-dom":
      return COMPAT + rest;
  }
}

/** The longest key that is the specifier, or a folder above it, decides. */
function mapImport(specifier: string, imports: Table): string {
  const key = Object.keys(imports).sort((a, b) => b.length - a.length)
    .find((each) => specifier === each || specifier.startsWith(each.replace(/\/?$/, "/")));
  return key === undefined ? specifier : String(imports[key]) + specifier.slice(key.length);
}

function tableAt(value: unknown, key: string): Table {
  return isTable(value) && isTable(value[key]) ? value[key] : {};
}

/** Allows comments and closing commas. Deno reports a malformed file itself. */
function readJSON(disk: Disk, file: string): unknown {
  try {
    const withoutComments = disk.decode(file).text.replace(/("(?:[^"\\]|\\.)*")|\/\/.*|\/\*[^]*?\*\//g, "$1");
    return JSON.parse(withoutComments.replace(/,(?=\s*[}\]])/g, ""));
  } catch {
    return undefined;
  }
}
