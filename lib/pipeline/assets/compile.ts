/** Makes the files of a stylesheet, of a script, or of all islands. */
import { hasErrors, messageOf } from "../../diagnostic.ts";
import { compiledPath } from "../../render/assets/names.ts";
import type { BuildRecord, CompiledJob, Job } from "../../render/jobs/jobs.ts";
import { flatten } from "../../render/jobs/query_store.ts";
import { fileOf } from "../../site/addresses/urls.ts";
import { type Esbuild, type Result, withEsbuild } from "../bundling/esbuild.ts";
import { resolver } from "../bundling/import_resolver.ts";
import { checkStyleImports } from "../bundling/style_imports.ts";
import { MANIFESTS } from "../packages/fetch.ts";
import { Compilation, type Surroundings } from "./compilation.ts";
import { placed, warningsOf } from "./messages.ts";
import { packagePlugin, resolveForBrowser } from "./packages.ts";
import { bundleScript, scriptPlugins } from "./scripts.ts";
import { styleOptions } from "./styles.ts";

export interface Compiled extends Omit<BuildRecord, "job" | "hash"> {
  readonly wants: readonly Job[];
  /** By path in the output, each with those of the others that it imports. None when there are errors. */
  readonly files: ReadonlyMap<string, { readonly text: string; readonly wants: readonly Job[] }>;
}

export async function compile(
  job: CompiledJob,
  surroundings: Surroundings,
): Promise<Compiled> {
  const { source, module } = job, { plugins } = surroundings;
  const compilation = new Compilation(surroundings);
  const { disk, diagnostics, reads, wants, links } = compilation;
  const file = module ? compilation.locate(module) : source && compilation.asset(source);
  for (const name of MANIFESTS) compilation.digestOf(name);
  let files: Compiled["files"] = new Map();
  try {
    const result = await withEsbuild((esbuild) => {
      const build = (options: Esbuild.BuildOptions): Promise<Result> =>
        esbuild.build(withCommonOptions(options, compilation));
      if (module || !source) {
        let options: Esbuild.BuildOptions = {};
        for (const { buildOptions } of plugins) {
          options = buildOptions?.(options, job, compilation) ?? options;
        }
        return build(options);
      }
      const route = compiledPath(source)!;
      const entry = { entryPoints: [file!], outfile: route };
      return /\.css$/i.test(route)
        ? build({ ...entry, ...styleOptions(route, compilation) })
        : bundleScript({ ...entry, plugins: scriptPlugins(compilation) }, build);
    });
    diagnostics.push(
      // A module's own mistakes were reported, at their very lines, when its names were read.
      ...warningsOf(
        result.warnings.filter(({ location }) => !module || location?.file !== module),
        compilation,
      ),
      ...checkStyleImports(result.metafile, disk, source === undefined),
      ...plugins.flatMap((plugin) => plugin.checkAsset?.(result, compilation) ?? []),
    );
    files = filesOf(result, compilation);
  } catch (error) {
    const { errors } = error as Partial<Esbuild.BuildFailure>;
    const message = `${source ?? module ? "this" : "the islands"} cannot be compiled: ${messageOf(error)}`;
    if (errors?.length) diagnostics.push(...errors.map((each) => placed(each, compilation)));
    else if (error instanceof Deno.errors.NotCapable && file && source && compiledPath(source) === source) {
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
