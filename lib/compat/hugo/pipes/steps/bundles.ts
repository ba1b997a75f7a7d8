/** `js.Build` and `css.Build`. Imports are found in assets/ first, and then in the site's node_modules. */
import { dirname } from "node:path";
import { warningsOf } from "../../../../pipeline/assets/messages.ts";
import { isInPackage } from "../../../../pipeline/assets/packages.ts";
import { type Esbuild, NATIVELY, withEsbuild } from "../../../../pipeline/bundling/esbuild.ts";
import { extensionOf, folderOf, nameOf, withoutExtension } from "../../../../text/paths.ts";
import { isAbsoluteURL, splitURL } from "../../../../text/urls.ts";
import type { Options } from "../recipe.ts";
import type { PipeSources } from "./pipe_sources.ts";

interface Shared {
  readonly minify?: boolean;
  readonly externals?: string[];
  readonly loaders?: Record<string, Esbuild.Loader>;
  readonly sourcemap?: "none" | "inline" | "linked" | "external";
  readonly sourcescontent?: boolean;
}

interface ScriptOptions extends Shared {
  readonly format?: Esbuild.Format;
  readonly platform?: Esbuild.Platform;
  readonly target?: string;
  /** As JSON. */
  readonly params?: string;
  readonly defines?: Record<string, string>;
  readonly shims?: Record<string, string>;
  readonly inject?: string[];
  readonly drop?: Esbuild.Drop;
  readonly jsx?: "transform" | "preserve" | "automatic";
  readonly jsxfactory?: string;
  readonly jsxfragment?: string;
  readonly jsximportsource?: string;
}

interface StyleOptions extends Shared {
  readonly target?: string[];
  readonly mainfields?: string[];
  readonly vars?: Record<string, string>;
}

const SCRIPT_ENDINGS = ["js", "ts", "tsx", "jsx"];
/** The files that say what a package's name means, and how TypeScript is compiled. */
const MANIFESTS = ["package.json", "package-lock.json", "pnpm-lock.yaml", "yarn.lock", "tsconfig.json"];

export async function buildScript(sources: PipeSources, given: Options): Promise<string> {
  const options: ScriptOptions = given;
  sources.texts.set(sources.madeFile("params.json"), options.params ?? "{}");
  const spellingsOf = (path: string): string[] => [
    ...SCRIPT_ENDINGS.map((ending) => `${path}.${ending}`),
    path,
    ...SCRIPT_ENDINGS.flatMap((ending) => [`${path}/index.${ending}`, `${path}/index.esm.${ending}`]),
    // TypeScript's imports name the file that it would write.
    ...path.endsWith(".js") ? [`${withoutExtension(path)}.ts`, `${withoutExtension(path)}.tsx`] : [],
  ];
  const find = (typed: string, from: string): string | undefined => {
    if (typed === "@params") return sources.madeFile("params.json");
    const shim = options.shims && Object.hasOwn(options.shims, typed) ? options.shims[typed] : undefined;
    if (!shim && isInPackage(from) && !sources.pathOf(from)) return undefined;
    const path = shim ? `/${shim}` : typed[0] === "." ? typed : `/${typed}`;
    return spellingsOf(path).values().map((each) => sources.find(each, from)).find(Boolean);
  };
  return await bundle(sources, options, find, {
    format: options.format ?? "iife",
    platform: options.platform ?? "browser",
    target: options.target?.toLowerCase() ?? "esnext",
    define: options.defines,
    drop: options.drop && [options.drop],
    inject: options.inject?.map((path) => find(path, sources.entry) ?? path),
    jsx: options.jsx,
    jsxFactory: options.jsxfactory,
    jsxFragment: options.jsxfragment,
    jsxImportSource: options.jsximportsource,
  });
}

export async function buildStyles(sources: PipeSources, given: Options): Promise<string> {
  const options: StyleOptions = given;
  for (const [name, sheet] of Object.entries({ "hugo:vars": "", ...options.vars })) {
    sources.texts.set(sources.madeFile(`${name}.css`), sheet);
  }
  const find = (typed: string, from: string): string | undefined => {
    const { path } = splitURL(typed);
    const paths = typed.startsWith("hugo:")
      ? [`${typed}.css`]
      : [path, `/${path}`, `${path}.css`, `/${path}.css`];
    return paths.values().map((each) => sources.find(each, from)).find(Boolean);
  };
  const root = sources.surroundings.language.root || "/";
  return await bundle(sources, options, find, {
    target: options.target,
    mainFields: options.mainfields ?? ["style", "main"],
    conditions: ["style"],
    // The result may be put into a page, or be copied to another folder.
    publicPath: root + folderOf(sources.route),
  });
}

async function bundle(
  sources: PipeSources,
  options: Shared,
  find: (typed: string, from: string) => string | undefined,
  own: Esbuild.BuildOptions,
): Promise<string> {
  const { disk, route } = sources;
  for (const name of MANIFESTS) sources.digestOf(name);
  const { outputFiles, warnings } = await withEsbuild((esbuild) =>
    esbuild.build({
      ...own,
      entryPoints: [sources.entry],
      outfile: route,
      // Nothing is written, so the site's folder can stand for the output's.
      absWorkingDir: disk.root,
      allowOverwrite: true,
      write: false,
      bundle: true,
      logLevel: "silent",
      minify: options.minify,
      external: options.externals,
      loader: options.loaders,
      sourcemap: options.sourcemap !== "none" && options.sourcemap,
      sourcesContent: options.sourcescontent ?? true,
      plugins: [{ name: "assets", setup: (build) => setUp(build, sources, options, find) }],
    })
  );
  // A text that a template has made has no file in which to mend anything.
  const mendable = warningsOf(warnings, sources).filter(({ file }) => file && disk.kindOf(file));
  sources.diagnostics.push(...mendable.map((each) => ({ ...each, severity: "note" as const })));
  const main = outputFiles.find(({ path }) => disk.nameOf(path) === route)!;
  for (const { path, text, contents } of outputFiles.filter((file) => file !== main)) {
    sources.companions.push({ route: disk.nameOf(path), ...originalOf(contents, path, sources) ?? { text } });
  }
  return main.text;
}

/** The file that esbuild has copied to a path, which it names by that file and a digest. */
function originalOf(bytes: Uint8Array, path: string, sources: PipeSources): { file: string } | undefined {
  const name = nameOf(sources.disk.nameOf(path)).replace(/-\w{8}(?=\.\w+$|$)/, "");
  const file = sources.loaded.find((file) => {
    const original = nameOf(file) === name ? sources.disk.bytes(file) : undefined;
    return original?.length === bytes.length && original.every((byte, index) => byte === bytes[index]);
  });
  return file === undefined ? undefined : { file };
}

function setUp(
  build: Esbuild.PluginBuild,
  sources: PipeSources,
  { externals = [], loaders = {} }: Shared,
  find: (typed: string, from: string) => string | undefined,
): void {
  const { disk } = sources, isStyles = extensionOf(sources.route) === "css";
  const external = externals.map((typed) =>
    RegExp(`^${typed.split("*").map(RegExp.escape).join(".*")}(/|$)`)
  );
  build.onResolve({ filter: /^/ }, async ({ path, importer, kind, resolveDir, pluginData }) => {
    if (pluginData === NATIVELY) return undefined;
    if (kind === "entry-point" || (!importer && sources.has(path))) return { path };
    const isElsewhere = (isAbsoluteURL(path) && !path.startsWith("hugo:")) || path[0] === "#" && isStyles;
    if (isElsewhere || external.some((pattern) => pattern.test(path))) return undefined;
    const found = find(path, importer);
    if (found) return { path: found, suffix: isStyles ? /[?#].*/.exec(path)?.[0] : undefined };
    if (kind === "url-token" && path[0] === "/") return { path, external: true };
    if (/^[./]/.test(path) || isInPackage(importer)) return undefined;
    // A theme or a mount may be in a folder from which the site's node_modules is not found.
    for (const folder of [disk.root, resolveDir]) {
      const installed = await build.resolve(path, { kind, resolveDir: folder, pluginData: NATIVELY });
      if (!installed.errors.length) return installed;
    }
    const hint = "if it is a package, add it to package.json and run npm install";
    return {
      errors: [{
        text: `the import "${path}" is neither in assets/ nor in node_modules`,
        notes: [{ text: hint }],
      }],
    };
  });
  build.onLoad({ filter: /^/, namespace: "file" }, ({ path }) => {
    const text = sources.texts.get(path), ending = `.${extensionOf(path)}`;
    if (text !== undefined) {
      const isCSS = isStyles && path === sources.entry;
      return { contents: text, loader: isCSS ? "css" : "default", resolveDir: dirname(path) };
    }
    // One that a package's "browser" field turns off has no file.
    if (!sources.has(path)) return undefined;
    sources.loaded.push(disk.nameOf(sources.allowed(path)));
    if (!isStyles || ending === ".css" || Object.hasOwn(loaders, ending)) return undefined;
    return { contents: disk.bytes(disk.nameOf(path)), loader: "file" };
  });
}
