/**
 * Compiles files of a site's code into one module. Deno's own loader will not do: it applies no JSX settings when
 * Gossamer runs from a URL, and never reloads a file.
 */
import { resolve } from "node:path";
import { hasErrors, messageOf, type Place, type Report, SourceError } from "../../diagnostic.ts";
import type { Disk } from "../../project/disk.ts";
import type { Project, SiteFile } from "../../project/project.ts";
import { ISLAND } from "../../render/layouts/island_names.ts";
import { hash } from "../../text/hash.ts";
import { encodePath } from "../../text/urls.ts";
import { isInCache, packagePlugin } from "../assets/packages.ts";
import type { Package } from "../packages/fetch.ts";
import { packagesFor } from "../packages/pinned.ts";
import { requiredModules, resolveForBuild } from "./component_packages.ts";
import { describeEntries, digester, type Entry } from "./entries.ts";
import { diagnosticOf, type Esbuild, graphOf, type Result, withEsbuild } from "./esbuild.ts";
import { fileImports, routeByDigest, splitImport } from "./file_imports.ts";
import type { BundleHooks } from "./hooks.ts";
import { resolver } from "./import_resolver.ts";
import { jsxPlugin } from "./jsx_plugin.ts";
import { MARKED_GLOBALS } from "./outside_reads.ts";
import { importsOfPackages } from "./package_failures.ts";
import { remoteImports } from "./remote_imports.ts";
import { checkStyleImports } from "./style_imports.ts";
import { themeImports } from "./theme_imports.ts";

export interface Bundle {
  /** A module whose default export has the exports of each entry, by its file. */
  readonly code: string;
  readonly sourceMap: string;
  /** The files that went into it. Of those in Deno's cache, which never change, only the islands. */
  readonly inputs: readonly string[];
  /** Those of them that another imports. */
  readonly imported: readonly string[];
  /** Those whose import gives an address, each with its path in the output. */
  readonly published: readonly SiteFile[];
  /** Those from npm that it leaves to Deno, with all that they depend on. */
  readonly packages: readonly Package[];
  /** Where each package is imported, by its name. */
  readonly packageImports: Readonly<Record<string, Place>>;
  /** By file. Each island is one too. */
  readonly entries: Readonly<Record<string, Entry>>;
}

/** esbuild's name for the module that lists the entries. */
const INDEX = "<stdin>";
/** A module that a plugin gives has its namespace before its name. */
const NO_FILE = /^[a-z-]{2,}:/;
const OPTIONS = {
  outfile: "layouts.js",
  bundle: true,
  write: false,
  metafile: true,
  format: "esm",
  platform: "neutral",
  conditions: ["node", "module"],
  // For a CommonJS package that requires one of Node's own modules.
  banner: { js: `const require = (await import("node:module")).createRequire(Deno.execPath());` },
  mainFields: ["module", "main"],
  sourcemap: "external",
  sourcesContent: false,
  jsx: "automatic",
  jsxDev: true,
  jsxImportSource: "gossamer-jsx",
  define: MARKED_GLOBALS,
  tsconfigRaw: {},
  logLevel: "silent",
} satisfies Esbuild.BuildOptions;

/** Undefined when there are no entries, or the code has errors. */
export async function bundleCode(
  entries: readonly SiteFile[],
  project: Project,
  disk: Disk,
  report: Report,
  hooks: readonly BundleHooks[],
  loaders: readonly Esbuild.Plugin[] = [],
): Promise<Bundle | undefined> {
  const files = [...new Set(entries.map(({ file }) => file))];
  if (!files.length) return undefined;
  const digests = new Map<string, string>();
  const published = new Map<string, SiteFile>();
  const publish = (file: string): string => {
    const path = routeByDigest(file, disk);
    published.set(path, { path, file: disk.nameOf(file) });
    return sharedRoot(project) + encodePath(path);
  };
  const typed = new Map<string, string>();
  const parts = hooks.flatMap(({ bundlePart }) => bundlePart?.(project, disk, digests, hooks) ?? []);
  const built = await build(files, disk, report, [
    digester(digests, disk),
    ...parts.flatMap(({ first }) => first ?? []),
    ...loaders,
    fileImports((file) => disk.text(disk.nameOf(file), report), publish),
    ...parts.flatMap(({ later = [] }) => later),
    jsxPlugin(),
    themeImports(project, disk),
    remoteImports(disk, (url, text) => {
      digests.set(url, hash(text));
      return parts.reduce((text, part) => part.reviseRemote?.(text, url) ?? text, text);
    }),
    requiredModules(),
    packagePlugin(),
    resolver(disk, async (url, args, build) => {
      const found = await resolveForBuild(url, args, build);
      if (found.external) typed.set(`${disk.nameOf(args.importer)} ${found.path}`, args.path);
      return found;
    }),
  ]);
  if (!built) return undefined;
  // Messages quote an import as it was typed, which esbuild forgets of an external one.
  for (const [file, { imports }] of Object.entries(built.metafile.inputs)) {
    for (const each of imports) each.original ??= typed.get(`${file} ${each.path}`);
  }
  const problems = checkStyleImports(built.metafile, disk, true);
  problems.forEach(report);
  if (hasErrors(problems)) return undefined;
  const { [INDEX]: index, ...graph } = graphOf(built.metafile);
  const textOf = (ending: string): string =>
    built.outputFiles.find(({ path }) => path.endsWith(ending))!.text;
  const [code, sourceMap] = [textOf(".js"), textOf(".map")];
  for (const part of parts) (await part.check?.(code, sourceMap))?.forEach(report);
  const describe = await describeEntries({ code, sourceMap, graph, digests }, disk);
  const islands = Object.keys(graph).filter((file) => ISLAND.test(file));
  const imported = Object.values(graph).flatMap(({ imports }) => imports.map(({ path }) => path));
  return {
    code,
    sourceMap,
    inputs: Object.keys(graph).map((input) => splitImport(input).path).concat(
      parts.flatMap(({ inputs = [] }) => inputs),
    )
      .filter((file) => ISLAND.test(file) || !(NO_FILE.test(file) || isInCache(resolve(disk.root, file)))),
    imported,
    packages: packagesFor(imported),
    packageImports: importsOfPackages(graph, disk),
    published: [...published.keys()].sort().map((path) => published.get(path)!),
    // The graph has a file that is reached through a link under its real name.
    entries: Object.fromEntries([
      ...files.map((file, number) => [file, describe(index.imports[number].path)]),
      ...islands.map((file) => [file, describe(file)]),
    ]),
  };
}

async function build(
  files: readonly string[],
  disk: Disk,
  report: Report,
  plugins: Esbuild.Plugin[],
): Promise<Result | undefined> {
  try {
    return await withEsbuild((esbuild) =>
      esbuild.build({
        ...OPTIONS,
        stdin: { contents: indexOf(files, disk), resolveDir: disk.root },
        absWorkingDir: disk.root,
        plugins,
      })
    );
  } catch (error) {
    const { errors } = error as Partial<Esbuild.BuildFailure>;
    if (!errors?.length) {
      throw new SourceError(`the site's code cannot be compiled: ${messageOf(error)}`, { file: files[0] });
    }
    for (const each of errors) report(diagnosticOf(each));
  }
}

/** One module serves all languages. Where their base paths differ, an element adds its page's. */
function sharedRoot({ languages }: Project): string {
  const [{ root }] = languages;
  return root && languages.every((each) => each.root === root) ? root : "/";
}

function indexOf(files: readonly string[], disk: Disk): string {
  const quote = JSON.stringify;
  const imports = files.map((file, index) => `import * as m${index} from ${quote(disk.locate(file))};`);
  const rows = files.map((file, index) => `${quote(file)}: m${index}`);
  return `${imports.join("\n")}\nexport default { ${rows.join(", ")} };`;
}
