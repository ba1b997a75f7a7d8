import { fileURLToPath, pathToFileURL } from "node:url";
import type * as Sass from "npm:sass@1.109.0";
import { type Place, SourceError } from "../../diagnostic.ts";
import type { SassOptions } from "../../pipeline/assets/hooks.ts";
import { isInPackage } from "../../pipeline/assets/packages.ts";
import type { SourceFiles } from "../../pipeline/assets/source_files.ts";
import type { PackageFinder } from "../../pipeline/assets/styles.ts";
import { extensionOf, nameOf } from "../../text/paths.ts";
import { decodePath } from "../../text/urls.ts";

// Not a literal in `import()`, so that Deno fetches it only for a site that has Sass.
const SASS = "npm:sass@1.109.0";
const SHEET = /\.(s[ac]ss|css)$/i;

export async function compileSass(
  entry: string,
  sources: SourceFiles,
  findPackage?: PackageFinder,
  { isDeprecationShown = () => true, ...own }: SassOptions = {},
): Promise<string> {
  const sass = await import(SASS) as typeof Sass;
  const { disk, diagnostics } = sources;
  const files = [entry];
  sources.origins.set(entry, files);
  const placeOf = (span: Sass.SourceSpan | undefined): Place =>
    span?.url
      ? { file: disk.nameOf(fileOfURL(span.url)), line: span.start.line + 1, column: span.start.column + 1 }
      : { file: disk.nameOf(entry) };

  const importer: Sass.Importer<"async"> = {
    canonicalize(typed, { containingUrl }) {
      // Sass first tries a path as a `file:` URL, which would pass over a site's replacement of a theme's file.
      if (typed.startsWith("file:")) return null;
      const from = containingUrl ? fileOfURL(containingUrl) : entry, path = decodePath(typed);
      const own = findOwn(path, from, sources);
      return own || !findPackage ? toURL(own) : findInPackage(path, from, findPackage).then(toURL);
    },
    load(url) {
      const file = fileOfURL(url);
      files.push(file);
      return { contents: sources.read(file), syntax: syntaxOf(file), sourceMapUrl: url };
    },
  };
  const noted = new Set<string>();
  const logger: Sass.Logger = {
    warn(message, options) {
      const place = placeOf(options.span);
      if (isInPackage(sources.locate(place.file!))) return;
      // A framework that was copied into the site has hundreds of each kind.
      const id = options.deprecation && options.deprecationType.id;
      if (id && (noted.has(id) || !isDeprecationShown(id, place.file!))) return;
      if (id) noted.add(id);
      diagnostics.push({
        severity: options.deprecation ? "note" : "warning",
        ...place,
        message: message.split("\n")[0],
      });
    },
    debug: (message, { span }) => diagnostics.push({ severity: "note", ...placeOf(span), message }),
  };
  try {
    const compile = findPackage
      ? sass.compileStringAsync
      : sass.compileString as unknown as typeof sass.compileStringAsync;
    const { css, sourceMap } = await compile(sources.read(entry), {
      url: pathToFileURL(entry),
      syntax: syntaxOf(entry),
      importer,
      importers: [importer],
      logger,
      // Otherwise Sass ends with a warning of how many it has left out, though all may be a package's.
      verbose: true,
      // Packages such as Bootstrap can be customised in no other way.
      silenceDeprecations: ["import"],
      charset: false,
      sourceMap: sources.wantsSourceMaps,
      sourceMapIncludeSources: true,
      ...own,
    });
    const map = sourceMap && new TextEncoder().encode(JSON.stringify(sourceMap)).toBase64();
    return map ? `${css}\n/*# sourceMappingURL=data:application/json;base64,${map} */` : css;
  } catch (error) {
    if (!(error instanceof sass.Exception)) throw error;
    throw new SourceError(error.sassMessage.split("\n")[0], placeOf(error.span));
  }
}

/** A file beside the importer, or else one from the top of assets/. In main.scss, "main" means _main.scss. */
function findOwn(typed: string, from: string, sources: SourceFiles): string | undefined {
  return [typed, `/${typed}`].flatMap(spellingsOf).values().map((path) => sources.find(path, from))
    .find((file) => file && file !== from);
}

async function findInPackage(
  typed: string,
  from: string,
  findPackage: PackageFinder,
): Promise<string | undefined> {
  if (/^[./]/.test(typed)) return undefined;
  const specifier = typed.replace(/^(pkg:|~)/, "");
  const isBareName = /^(npm:)?(@[^/]+\/)?[^/]+$/.test(specifier);
  for (const path of [...isBareName ? [] : spellingsOf(specifier), specifier]) {
    const found = await findPackage(path, from);
    if (SHEET.test(found.path)) return found.path;
  }
}

/** The files that Sass takes a path for: with an ending, as a partial, or as a folder's index. */
function spellingsOf(path: string): string[] {
  const withEndings = (stem: string): string[] =>
    ["scss", "sass", "css"].map((ending) => `${stem}.${ending}`);
  const paths = SHEET.test(path) ? [path] : [path, `${path}/index`].flatMap(withEndings);
  return paths.flatMap((each) => [each, each.slice(0, -nameOf(each).length) + `_${nameOf(each)}`]);
}

function syntaxOf(file: string): Sass.Syntax {
  return ({ sass: "indented", css: "css" } as const)[extensionOf(file)] ?? "scss";
}

/** Sass has a class of its own for URLs. */
function fileOfURL(url: URL): string {
  return fileURLToPath(String(url));
}

function toURL(file: string | undefined): URL | null {
  return file ? pathToFileURL(file) : null;
}
