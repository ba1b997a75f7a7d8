/**
 * CSS modules. esbuild names a class after its file, so under a name with the digest of its path a module has the
 * same classes wherever it is compiled: for the pages, for the islands, and as a stylesheet.
 */
import { dirname, join } from "node:path";
import { SourceError } from "../../diagnostic.ts";
import { placed, warningsOf } from "../../pipeline/assets/messages.ts";
import { packagePlugin, resolveForBrowser } from "../../pipeline/assets/packages.ts";
import type { SourceFiles } from "../../pipeline/assets/source_files.ts";
import { packageFinder, SASS_FILE, STYLE_FIELDS } from "../../pipeline/assets/styles.ts";
import type { Esbuild, Result } from "../../pipeline/bundling/esbuild.ts";
import { resolver } from "../../pipeline/bundling/import_resolver.ts";
import { classPrefixOf, CSS_MODULE } from "../../render/assets/names.ts";

export interface CSSModule {
  /** JavaScript that exports its names, and imports the modules that it composes. */
  readonly code: string;
  readonly names: readonly string[];
}

/** @param prepare Gives what is compiled of a module's code. */
export function cssModules(
  sources: SourceFiles,
  prepare = (_file: string, { code }: CSSModule): string => code,
): Esbuild.Plugin {
  return {
    name: "css-modules",
    setup(build): void {
      build.onLoad({ filter: CSS_MODULE, namespace: "file" }, async ({ path, suffix, with: { type } }) => {
        if (suffix || type) return undefined;
        return { contents: prepare(path, await compileNames(path, sources, build.esbuild)), loader: "js" };
      });
    },
  };
}

/** @throws {SourceError} */
async function compileNames(
  file: string,
  sources: SourceFiles,
  esbuild: Esbuild.PluginBuild["esbuild"],
): Promise<CSSModule> {
  const { disk } = sources;
  /** The true file of each renamed one. */
  const files = new Map<string, string>();
  const rename = (file: string): string => {
    const path = join(dirname(file), `${classPrefixOf(disk.nameOf(file))}.css`);
    files.set(path, file);
    return path;
  };
  const restore = (message: Esbuild.Message): Esbuild.Message => {
    const { location } = message;
    const file = location && files.get(sources.locate(location.file));
    const text = files.entries()
      .reduce((text, [path, file]) => text.replaceAll(disk.nameOf(path), disk.nameOf(file)), message.text);
    return { ...message, text, location: file ? { ...location, file: disk.nameOf(file) } : location };
  };
  const setup = (build: Esbuild.PluginBuild): void => {
    build.onResolve({ filter: /^/ }, ({ path, kind, importer, pluginData }) => {
      if (pluginData) return undefined;
      if (kind === "import-statement") return { path: rename(file) };
      if (kind !== "composes-from") return { path, external: true };
      const found = sources.find(path, files.get(importer)!);
      if (found && CSS_MODULE.test(found)) return { path: rename(found) };
      return { errors: [{ text: found ? `"${path}" is no CSS module` : `the import "${path}" is missing` }] };
    });
    build.onLoad({ filter: /./ }, async ({ path }) => {
      const file = files.get(path)!;
      const contents = SASS_FILE.test(file)
        ? await sources.compiler("sass")(
          file,
          sources,
          packageFinder(build),
        )
        : sources.read(file);
      return { contents, loader: "local-css" };
    });
  };

  const result: Result = await esbuild.build({
    ...STYLE_FIELDS,
    stdin: { contents: 'export { default } from "module";' },
    absWorkingDir: disk.root,
    outfile: "names.js",
    bundle: true,
    format: "esm",
    write: false,
    metafile: true,
    logLevel: "silent",
    plugins: [{ name: "names", setup }, packagePlugin(), resolver(disk, resolveForBrowser)],
  }).catch((error: Partial<Esbuild.BuildFailure>) => {
    if (!error.errors?.length) throw error;
    const diagnostic = placed(restore(error.errors[0]), sources);
    throw new SourceError(diagnostic.message, diagnostic);
  });
  sources.diagnostics.push(...warningsOf(result.warnings.map(restore), sources));
  const composed = result.metafile.inputs[disk.nameOf(rename(file))].imports.filter(({ external }) =>
    !external
  )
    .map(({ path }) => files.get(sources.locate(path))!);
  // esbuild tells the names only as a module.
  const { text } = result.outputFiles.find(({ path }) => path.endsWith(".js"))!;
  const classes: Record<string, string> =
    (await import(`data:text/javascript,${encodeURIComponent(text)}`)).default;
  return { code: codeOf(variableOf(disk.nameOf(file)), classes, composed), names: Object.keys(classes) };
}

/** What the default export of a module is called in a bundle. */
export function variableOf(file: string): string {
  return `${classPrefixOf(file)}$classes`;
}

function codeOf(variable: string, classes: Record<string, string>, composed: readonly string[]): string {
  const quote = JSON.stringify;
  return [
    ...composed.map((file) => `import ${quote(file)};`),
    `const ${variable} = ${quote(classes)}; export { ${variable} as default };`,
    ...Object.entries(classes).filter(([name]) => name !== "default")
      .map(([name, value], index) =>
        `const class${index} = ${quote(value)}; export { class${index} as ${quote(name)} };`
      ),
  ].join("\n");
}
