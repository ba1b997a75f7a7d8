/**
 * Compiles a site's TSX into one module. Deno's own loader will not do: it applies no JSX settings when
 * Gossamer runs from a URL, and never reloads a file.
 */
import type * as Esbuild from "npm:esbuild@0.28.2";
import { messageOf, type Report, SourceError } from "../diagnostic.ts";
import { PREACT, RENDER_TO_STRING } from "../preact.ts";
import type { Disk } from "../project/disk.ts";
import type { Project } from "../project/project.ts";
import { isTable } from "../text/fields.ts";

export interface Bundle {
  /** A module whose default export lists each file's path in layouts/, its file and its exports. */
  readonly code: string;
  readonly sourceMap: string;
  /** The files that went into it. */
  readonly inputs: readonly string[];
}

// Not a literal in `import()`, so that Deno fetches it only for a site that has layouts.
const ESBUILD = "npm:esbuild@0.28.2";
const LIBRARY = new URL("../../mod.ts", import.meta.url).href;
const ENTRY = /\.[jt]sx$|^shortcodes\/.*(?<!\.d)\.[jt]s$/i;

/** Undefined when the site has no TSX, or it has errors. */
export async function bundleLayouts(
  { layouts, root }: Project,
  disk: Disk,
  report: Report,
): Promise<Bundle | undefined> {
  const entries = layouts.filter(({ path }) => ENTRY.test(path));
  if (!entries.length) return undefined;
  const contents = [
    ...entries.map(({ file }, index) =>
      `import * as module${index} from ${JSON.stringify(disk.locate(file))};`
    ),
    `export default [${
      entries.map(({ path, file }, index) =>
        `[${JSON.stringify(path)}, ${JSON.stringify(file)}, module${index}]`
      )
    }];`,
  ].join("\n");
  let esbuild: typeof Esbuild | undefined;
  try {
    esbuild = await import(ESBUILD) as typeof Esbuild;
    const { outputFiles, metafile } = await esbuild.build({
      stdin: { contents, resolveDir: root },
      absWorkingDir: root,
      outfile: "layouts.js",
      bundle: true,
      write: false,
      metafile: true,
      format: "esm",
      platform: "neutral",
      mainFields: ["module", "main"],
      sourcemap: "external",
      sourcesContent: false,
      jsx: "automatic",
      jsxImportSource: "preact",
      tsconfigRaw: {},
      loader: { ".css": "text", ".svg": "text", ".html": "text", ".md": "text" },
      logLevel: "silent",
      plugins: [resolver(disk)],
    });
    const textOf = (ending: string): string => outputFiles.find(({ path }) => path.endsWith(ending))!.text;
    return {
      code: textOf(".js"),
      sourceMap: textOf(".map"),
      inputs: Object.keys(metafile.inputs).filter((input) => input !== "<stdin>"),
    };
  } catch (error) {
    const { errors } = error as Partial<Esbuild.BuildFailure>;
    if (!errors?.length) {
      throw new SourceError(`the layouts cannot be compiled: ${messageOf(error)}`, { file: entries[0].file });
    }
    for (const { text, location } of errors) {
      report({
        severity: "error",
        file: location?.file,
        line: location?.line,
        column: location ? location.column + 1 : undefined,
        message: text,
      });
    }
  } finally {
    await esbuild?.stop();
  }
}

/** Leaves packages to Deno, with "gossamer" and "preact" meaning the copies that are running. */
function resolver(disk: Disk): Esbuild.Plugin {
  const imports = importsOf(disk);
  return {
    name: "gossamer",
    setup(build): void {
      build.onResolve({ filter: /^[^./\\]/ }, ({ path, resolveDir, kind }) => {
        if (/^[a-z]:[\\/]/i.test(path)) return undefined;
        const [, name, rest] = /^(?:npm:)?((?:@[^/]+\/)?[^/@]+)(?:@[^/]*)?(.*)$/.exec(path) ?? [];
        const own = new Map([["gossamer", LIBRARY], ["preact", PREACT + rest], [
          "preact-render-to-string",
          RENDER_TO_STRING + rest,
        ]]).get(name);
        const mapped = own ?? mapImport(path, imports);
        if (mapped.startsWith(".")) return build.resolve(mapped, { resolveDir: disk.root, kind });
        if (/^[a-z]+:/.test(mapped)) return { path: mapped, external: true };
        const isInstalled = resolveDir.includes("node_modules") || disk.kindOf(`node_modules/${name}`);
        return isInstalled ? undefined : { path: `npm:${path}`, external: true };
      });
    },
  };
}

function mapImport(specifier: string, imports: Readonly<Record<string, unknown>>): string {
  const key = Object.keys(imports).sort((a, b) => b.length - a.length)
    .find((each) => specifier === each || specifier.startsWith(each.replace(/\/?$/, "/")));
  return key === undefined ? specifier : String(imports[key]) + specifier.slice(key.length);
}

/** The site's import map. Deno reports a malformed deno.json itself. */
function importsOf(disk: Disk): Readonly<Record<string, unknown>> {
  try {
    const name = disk.kindOf("deno.json") ? "deno.json" : "deno.jsonc";
    const plain = disk.decode(name).text.replace(/("(?:[^"\\]|\\.)*")|\/\/.*|\/\*[^]*?\*\//g, "$1").replace(
      /,(?=\s*[}\]])/g,
      "",
    );
    const { imports } = JSON.parse(plain);
    return isTable(imports) ? imports : {};
  } catch {
    return {};
  }
}
