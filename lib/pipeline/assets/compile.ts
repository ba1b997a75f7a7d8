/** Makes the files of a stylesheet, of a script, or of all islands. */
import { type Diagnostic, hasErrors, messageOf, SourceError } from "../../diagnostic.ts";
import { compiledPath } from "../../render/assets/names.ts";
import type { BuildRecord, Job } from "../../render/jobs/jobs.ts";
import { flatten } from "../../render/jobs/query_store.ts";
import { fileOf } from "../../site/addresses/urls.ts";
import { diagnosticOf, type Esbuild, type Result, textBefore, withEsbuild } from "../bundling/esbuild.ts";
import { resolver } from "../bundling/import_resolver.ts";
import { checkStyleImports } from "../bundling/style_imports.ts";
import { MANIFESTS } from "../packages/fetch.ts";
import { Compilation, type Surroundings } from "./compilation.ts";
import { islandOptions } from "./islands.ts";
import { packagePlugin, resolveForBrowser } from "./packages.ts";
import { checkScripts } from "./script_lint.ts";
import { bundleScript, scriptPlugins } from "./scripts.ts";
import { styleOptions } from "./styles.ts";

export interface Compiled extends Omit<BuildRecord, "job" | "hash"> {
  readonly wants: readonly Job[];
  /** By path in the output, each with those of the others that it imports. None when there are errors. */
  readonly files: ReadonlyMap<string, { readonly text: string; readonly wants: readonly Job[] }>;
}

/** @param source A path in assets/; unset for the islands. */
export async function compile(source: string | undefined, surroundings: Surroundings): Promise<Compiled> {
  const compilation = new Compilation(surroundings);
  const { disk, diagnostics, reads, wants, links } = compilation;
  const file = source && compilation.asset(source);
  for (const name of MANIFESTS) compilation.digestOf(name);
  let files: Compiled["files"] = new Map();
  try {
    const result = await withEsbuild((esbuild) => {
      const build = (options: Esbuild.BuildOptions): Promise<Result> =>
        esbuild.build(withCommonOptions(options, compilation));
      if (!source) return build(islandOptions(compilation));
      const route = compiledPath(source)!;
      const entry = { entryPoints: [file!], outfile: route };
      return /\.css$/i.test(route)
        ? build({ ...entry, ...styleOptions(route, compilation) })
        : bundleScript({ ...entry, plugins: scriptPlugins(compilation) }, build);
    });
    diagnostics.push(
      ...warningsOf(result, compilation),
      ...checkStyleImports(result.metafile, disk),
      ...checkScripts(result, compilation),
    );
    files = filesOf(result, compilation);
  } catch (error) {
    const { errors } = error as Partial<Esbuild.BuildFailure>;
    const message = `${source ? "this" : "the islands"} cannot be compiled: ${messageOf(error)}`;
    if (errors?.length) diagnostics.push(...errors.map((each) => placed(each, compilation)));
    else if (error instanceof Deno.errors.NotCapable && file && compiledPath(source) === source) {
      diagnostics.push({ severity: "note", message: `assets are copied, not compiled: ${messageOf(error)}` });
      files = new Map([[fileOf(surroundings.language, source), { text: compilation.read(file), wants: [] }]]);
    } else diagnostics.push({ severity: "error", file: file && disk.nameOf(file), message });
  }
  return {
    files: hasErrors(diagnostics) ? new Map() : files,
    reads: flatten(reads),
    wants: [...wants.values()],
    links,
    diagnostics,
    isVolatile: compilation.isVolatile || undefined,
  };
}

function withCommonOptions(
  options: Esbuild.BuildOptions,
  { disk, surroundings: { language: { isPreview, settings } } }: Compilation,
): Esbuild.BuildOptions & { write: false; metafile: true } {
  const plugins = [...options.plugins ?? [], packagePlugin(), resolver(disk, resolveForBrowser)];
  return {
    // Nothing is written, so the site's folder can stand for the output's.
    absWorkingDir: disk.root,
    allowOverwrite: true,
    bundle: true,
    format: "esm",
    platform: "browser",
    target: "es2022",
    jsx: "automatic",
    jsxImportSource: "preact",
    tsconfigRaw: { compilerOptions: { alwaysStrict: options.format === "iife" } },
    define: {
      "process.env.NODE_ENV": JSON.stringify(
        settings.environment === "development" ? "development" : "production",
      ),
    },
    minify: settings.minify || settings.environment === "production",
    sourcemap: isPreview && "inline",
    logLevel: "silent",
    ...options,
    plugins,
    write: false,
    metafile: true,
  };
}

function filesOf(
  { outputFiles, metafile }: Result,
  { disk, surroundings: { language } }: Compilation,
): Compiled["files"] {
  return new Map(outputFiles.map(({ path, text }) => {
    const route = disk.nameOf(path);
    const wants = metafile.outputs[route].imports.filter(({ external }) => !external)
      .map(({ path }): Job => ({ path: fileOf(language, path), type: "compiled" }));
    return [fileOf(language, route), { text, wants }];
  }));
}

/** esbuild passes over a mistake in CSS, as a browser does. Its other warnings are a linter's. */
function warningsOf({ warnings }: Result, compilation: Compilation): Diagnostic[] {
  const problems = warnings.filter(({ id, location }) =>
    /^(css-syntax-error|invalid-@|js-comment-in-css|import-is-undefined)/.test(id) &&
    compilation.isOwn(location?.file ?? "")
  );
  return problems.map((each) => ({ ...placed(each, compilation), severity: "warning" }));
}

/** The lines of what Sass or Tailwind has made are not those of the source, so there the text is searched for. */
function placed(message: Esbuild.Message, compilation: Compilation): Diagnostic {
  if (message.detail instanceof SourceError) return message.detail.diagnostic;
  const { location } = message;
  const file = location && compilation.locate(location.file);
  if (!file || !compilation.origins.has(file)) return diagnosticOf(message);
  const text = textBefore({ ...location, column: location.column + location.length })
    .slice(textBefore(location).length).replace(/^["']|["']$/g, "");
  return { ...diagnosticOf(message), line: undefined, column: undefined, ...compilation.placeOf(text, file) };
}
