/** A stylesheet with all that it imports, as one file. */
import { dirname } from "node:path";
import { SourceError } from "../../diagnostic.ts";
import { isAbsoluteURL } from "../../text/urls.ts";
import type { Esbuild } from "../bundling/esbuild.ts";
import type { Compilation } from "./compilation.ts";
import { findByAddress } from "./published_files.ts";
import { publishURL } from "./style_urls.ts";

/** Finds a package's stylesheet, or says why it cannot. */
export type PackageFinder = (specifier: string, from: string) => Promise<Esbuild.ResolveResult>;

/** Nesting and newer colours are rewritten for these. */
export const BROWSERS = ["chrome109", "firefox115", "safari16"];
const COMMENT = /\/\*[^]*?\*\//g;
const TAILWIND = /@import\s+["'](npm:)?tailwindcss\b|@(tailwind|reference)\s/;
/** What only Tailwind 4 could have made sense of, or only its predecessor. */
const DIRECTIVE = /@(apply|theme|utility|variant|custom-variant)(?=\s)/;
const OLD_DIRECTIVE = /@tailwind\s+(base|components)\b/;
/** esbuild finds an address only within `url()`. */
const IMAGE_SET = /\bimage-set\([^;{}]*/gi;
const BARE_ADDRESS = /(?<=^image-set\(\s*|,\s*)("[^"]*"|'[^']*')/gi;
/** Tells the plugin that it has looked among the site's own files already. */
const PACKAGES_ONLY = "packages";

export const SASS_FILE = /\.s[ac]ss$/i;
/** Where a package names its stylesheet. */
export const STYLE_FIELDS = { conditions: ["style", "sass"], mainFields: ["style", "sass", "main"] };

export function packageFinder(build: Esbuild.PluginBuild): PackageFinder {
  return (specifier, from) =>
    build.resolve(specifier, { kind: "import-rule", resolveDir: dirname(from), pluginData: PACKAGES_ONLY });
}

/**
 * @param route Where the stylesheet is published.
 * @param revise Changes the CSS of each of its files.
 */
export function styleOptions(
  route: string,
  compilation: Compilation,
  revise?: (css: string, file: string, build: Esbuild.PluginBuild) => Promise<string> | string,
): Esbuild.BuildOptions {
  const setup = (build: Esbuild.PluginBuild): void => {
    const findPackage = packageFinder(build);
    build.onResolve({ filter: /^/ }, async ({ path, kind, importer, pluginData }) => {
      if (pluginData || kind === "entry-point") return undefined;
      if (kind === "url-token") {
        return { path: publishURL(path, importer, route, compilation), external: true };
      }
      if (isAbsoluteURL(path) && !path.startsWith("npm:")) return { path, external: true };
      return { path: await findImport(path, importer, compilation, findPackage) };
    });
    build.onLoad({ filter: /./ }, async ({ path }) => {
      const source = await cssOf(path, compilation, findPackage);
      const css = await revise?.(source, path, build) ?? source;
      warnOf(DIRECTIVE, css, path, "is Tailwind's, and this stylesheet does not load that", compilation);
      return {
        contents: css.replace(IMAGE_SET, (set) => set.replace(BARE_ADDRESS, "url($1)")),
        loader: "css",
      };
    });
  };
  return { ...STYLE_FIELDS, target: BROWSERS, plugins: [{ name: "styles", setup }] };
}

async function cssOf(file: string, compilation: Compilation, findPackage: PackageFinder): Promise<string> {
  if (SASS_FILE.test(file)) return await compilation.compiler("sass")(file, compilation, findPackage);
  const text = compilation.read(file);
  if (!TAILWIND.test(text.replace(COMMENT, ""))) return text;
  warnOf(OLD_DIRECTIVE, text, file, "is Tailwind 3's, and does nothing in Tailwind 4", compilation);
  return await compilation.compiler("tailwind")(
    file,
    compilation,
    (typed, from) => findImport(typed, from, compilation, findPackage),
  );
}

function warnOf(directive: RegExp, css: string, file: string, fault: string, compilation: Compilation): void {
  const [typed] = directive.exec(css.replace(COMMENT, "")) ?? [];
  if (!typed || !compilation.isOwn(file)) return;
  const hint = 'a .css file loads Tailwind with @import "tailwindcss";';
  const place = compilation.placeOf(typed, file);
  compilation.diagnostics.push({ severity: "warning", ...place, message: `${typed} ${fault}`, hint });
}

/**
 * The file that `@import` means: one beside the importer, one that the site publishes there, or a package's.
 *
 * @throws {SourceError} When there is none.
 */
async function findImport(
  typed: string,
  from: string,
  compilation: Compilation,
  findPackage: PackageFinder,
): Promise<string> {
  const path = typed.replace(/[?#].*/, "");
  const own = compilation.find(path, from) ?? compilation.find(`${path}.css`, from) ??
    findByAddress(path, compilation, from)?.file;
  if (own) return own;
  const found = /^[./]/.test(path) ? undefined : await findPackage(path, from);
  if (found?.path && !found.external) return found.path;
  const mayBePackage = found && (path.startsWith("npm:") || !/^[^/]+\.css$/.test(path));
  const { text, notes }: Partial<Esbuild.Message> = mayBePackage ? found.errors[0] ?? {} : {};
  throw new SourceError(`the import "${typed}" is missing${text ? `: ${text}` : ""}`, {
    ...compilation.placeOf(typed, from),
    hint: notes?.[0]?.text,
  });
}
