/** `css.Sass`. Dart Sass stands in for LibSass too. */
import { fileURLToPath } from "node:url";
import { nameOf } from "../../../../text/paths.ts";
import type { Options } from "../recipe.ts";
import type { PipeSources } from "./pipe_sources.ts";

interface SassOptions {
  readonly transpiler?: string;
  readonly outputstyle?: string;
  readonly includepaths?: readonly string[];
  readonly vars?: Readonly<Record<string, string>>;
  readonly enablesourcemap?: boolean;
  readonly sourcemapincludesources?: boolean;
  readonly silencedeprecations?: readonly string[];
  readonly silencedependencydeprecations?: boolean;
}

const INLINE_MAP = /\n\/\*# sourceMappingURL=data:application\/json;base64,(\S+) \*\/$/;

export async function toCSS(sources: PipeSources, given: Options): Promise<string> {
  const options: SassOptions = given, { entry } = sources;
  for (const [name, sheet] of Object.entries({ "hugo:vars": "", ...options.vars })) {
    sources.texts.set(sources.madeFile(`${name}.scss`), sheet);
  }
  sources.includePaths = options.includepaths?.map((folder) => sources.locate(folder.replace(/^\/+/, ""))) ??
    [];
  const isDart = options.transpiler === "dartsass";
  // Hugo finds a package's files only through `includePaths`.
  const css = await sources.compiler("sass")(entry, sources, undefined, {
    style: options.outputstyle?.toLowerCase() === "compressed" ? "compressed" : "expanded",
    // Whatever is valid for Hugo's other compiler is in no need of change.
    isDeprecationShown: (id, file) =>
      isDart && !options.silencedeprecations?.includes(id) &&
      !(options.silencedependencydeprecations && sources.locate(file) !== entry),
    sourceMap: options.enablesourcemap ?? false,
    // The file is published as it is, so nothing else would state its encoding.
    charset: options.outputstyle?.toLowerCase() !== "compressed",
  });
  const [comment, encoded] = INLINE_MAP.exec(css) ?? [];
  if (!comment) return css && `${css}\n`;
  const map = JSON.parse(new TextDecoder().decode(Uint8Array.fromBase64(encoded)));
  map.sources = map.sources.map((url: string) =>
    url.startsWith("file:") ? sources.disk.nameOf(fileURLToPath(url)) : url
  );
  if (isDart && !options.sourcemapincludesources) delete map.sourcesContent;
  sources.companions.push({ route: `${sources.route}.map`, text: JSON.stringify(map) });
  return `${css.slice(0, -comment.length)}\n\n/*# sourceMappingURL=${nameOf(sources.route)}.map */`;
}
