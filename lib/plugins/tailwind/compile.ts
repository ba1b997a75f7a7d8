/** Tailwind CSS, with the classes that the site's sources name. */
import { basename, dirname, relative, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { messageOf, SourceError } from "../../diagnostic.ts";
import type { Compilation } from "../../pipeline/assets/compilation.ts";
import { TAILWIND } from "../../pipeline/packages/fetch.ts";
import { packagesFor, pin } from "../../pipeline/packages/pinned.ts";
import { isWithin } from "../../text/paths.ts";
import { isAbsoluteURL, rewriteCSSURLs, splitURL } from "../../text/urls.ts";

// Not a literal in `import()`, so that Deno fetches it only for a site that uses Tailwind.
const SCANNER = "npm:@tailwindcss/oxide@4.3.5";

interface Source {
  readonly base: string;
  readonly pattern: string;
  readonly negated: boolean;
}

interface Tailwind {
  compile(css: string, options: object): Promise<{
    /** What `@source` adds and takes away. */
    sources: Source[];
    /** What `source()` puts in place of the site. */
    root: Omit<Source, "negated"> | "none" | null;
    build(candidates: string[]): string;
  }>;
}

interface Scanner {
  /** All that it has found so far. */
  scan(): string[];
  scanFiles(texts: { content: string; extension: string }[]): string[];
}

/** A preview's scanner for each stylesheet. It reads only the files that have changed, and forgets no class. */
const scanners = new Map<string, { key: string; scanner: Scanner }>();

export async function compileTailwind(
  entry: string,
  compilation: Compilation,
  findImport: (typed: string, from: string) => Promise<string>,
): Promise<string> {
  const [tailwind, { Scanner }]: [Tailwind, { Scanner: new (options: { sources: Source[] }) => Scanner }] =
    await Promise.all([import(TAILWIND), import(SCANNER)]);
  // Any file may name a class. Pages are rendered again only if the result differs.
  compilation.isVolatile = true;
  const files = [entry];
  compilation.origins.set(entry, files);
  // Tailwind names only the folder of an importer.
  const importerOf = (typed: string, base: string): string =>
    files.findLast((file) => dirname(file) === base && compilation.read(file).includes(typed)) ?? entry;

  const loadStylesheet = async (typed: string, base: string): Promise<object> => {
    const specifier = typed.replace(/^(npm:)?tailwindcss(@[^/]*)?(?=\/|$)/, TAILWIND);
    const path = await findImport(specifier, importerOf(typed, base));
    files.push(path);
    return { path, base: dirname(path), content: withURLsFrom(entry, path, compilation) };
  };
  const loadModule = async (typed: string, base: string): Promise<object> => {
    if (typed.startsWith("npm:")) {
      return { path: typed, base, module: await importPackage(typed, compilation) };
    }
    const path = await findImport(typed, importerOf(typed, base));
    // Deno loads an address only once, so an edited file needs another.
    const module = await import(`${pathToFileURL(path)}?${compilation.digestOf(path)}`);
    return { path, base: dirname(path), module: module.default ?? module };
  };

  try {
    const options = { base: dirname(entry), from: entry, loadStylesheet, loadModule };
    const { sources, root, build } = await tailwind.compile(compilation.read(entry), options);
    const own = root === "none" ? [] : root ? [{ ...root, negated: false }] : sourcesOfSite(compilation);
    const { site: { project: { data, languages } }, language } = compilation.surroundings;
    const all = [...own, ...sources];
    const key = JSON.stringify(all);
    const kept = language.isPreview ? scanners.get(entry) : undefined;
    const scanner = kept?.key === key ? kept.scanner : new Scanner({ sources: all });
    if (language.isPreview) scanners.set(entry, { key, scanner });
    const content = JSON.stringify([
      data,
      languages.map(({ settings, menuItems }) => [settings.params, menuItems]),
    ]);
    if (!root) scanner.scanFiles([{ content, extension: "json" }]);
    return build(scanner.scan());
  } catch (error) {
    if (error instanceof SourceError) throw error;
    const [message] = messageOf(error).split("\n");
    const [, file, line, column, rest] = /^(.+?):(\d+):(\d+): (.*)/.exec(message) ?? [];
    if (files.includes(file)) {
      throw new SourceError(rest, {
        file: compilation.disk.nameOf(file),
        line: Number(line),
        column: Number(column),
      });
    }
    // Its other messages have no places, but most quote what is at fault.
    const quoted = /`(.+?)`/.exec(message)?.[1];
    throw new SourceError(
      message,
      quoted ? compilation.placeOf(quoted, entry) : { file: compilation.disk.nameOf(entry) },
    );
  }
}

async function importPackage(url: string, { disk }: Compilation): Promise<unknown> {
  const specifier = await pin(url, disk.root);
  await (await import("../../pipeline/packages/module_hooks.ts")).allowImportOf(packagesFor([specifier]));
  const module = await import(specifier);
  return module.default ?? module;
}

function sourcesOfSite({ disk, surroundings: { site: { project } } }: Compilation): Source[] {
  const isStatic = (input: string): boolean => basename(input) === "static";
  const sourceOf = (file: string, negated = false): Source[] => {
    const path = disk.locate(file);
    if (disk.kindOf(file) === "folder") return [{ base: path, pattern: "**/*", negated }];
    return disk.kindOf(file) ? [{ base: dirname(path), pattern: basename(path), negated }] : [];
  };
  // Of what npm has installed, only the site's themes and mounts are searched.
  const code = project.codeFiles.filter((file) =>
    !file.includes("node_modules") || project.themes.some(({ folder }) => isWithin(folder, file))
  );
  const read = [...project.inputs.filter((input) => !isStatic(input)), ...code];
  // A site's own folder may be its content, and so hold its output.
  return [
    ...read.flatMap((file) => sourceOf(file)),
    ...sourceOf(project.output, true),
  ];
}

/** Tailwind joins the files without a thought for the addresses in them. */
function withURLsFrom(entry: string, file: string, compilation: Compilation): string {
  return rewriteCSSURLs(compilation.read(file), (typed) => {
    const { path } = splitURL(typed);
    const found = path && !isAbsoluteURL(path) && path[0] !== "/" && compilation.find(path, file);
    return found ? relative(dirname(entry), found).replaceAll(sep, "/") + typed.slice(path.length) : typed;
  });
}
