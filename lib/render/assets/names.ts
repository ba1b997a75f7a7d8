/** Which assets are compiled, and where each is published. */
import { hash } from "../../text/hash.ts";
import { extensionOf, nameOf, withoutExtension } from "../../text/paths.ts";

/** The endings of the sources of each kind of file, its own first. */
const SOURCES: Readonly<Record<string, readonly string[]>> = {
  css: ["css", "scss", "sass"],
  js: ["js", "ts", "tsx", "jsx"],
  mjs: ["mjs", "mts"],
};

/** Sources of styles and scripts in languages for which Gossamer has no compiler. */
export const FOREIGN_SOURCE = /\.(less|styl|stylus|pcss|postcss|sss|coffee|vue|svelte)$/i;

/** Undefined for a file that is never compiled. A finished script keeps its bytes, for the sake of `integrity`. */
export function compiledPath(source: string): string | undefined {
  if (source.endsWith(".min.js")) return undefined;
  const typed = extensionOf(source);
  const ending = Object.keys(SOURCES).find((each) => SOURCES[each].includes(typed));
  return ending && (ending === typed ? source : `${withoutExtension(source)}.${ending}`);
}

/** The paths in assets/ that would be compiled to a path, itself first. */
export function sourcesOf(compiled: string): string[] {
  const others = SOURCES[extensionOf(compiled)].slice(1);
  return [compiled, ...others.map((ending) => `${withoutExtension(compiled)}.${ending}`)];
}

export const ISLAND_FOLDER = "gossamer/islands";

/** The ending of a CSS module's file. esbuild takes it as a filter, so it has no flags. */
export const CSS_MODULE = /\.module\.(css|s[ac]ss)$/;

/** What the names of a CSS module's classes start with. The digest keeps namesakes in two folders apart. */
export function classPrefixOf(file: string): string {
  const words = nameOf(file).replace(CSS_MODULE, "").match(/[a-z][a-z\d]*/gi) ?? ["styles"];
  return [...words, hash(file).slice(1, 6)].join("_");
}

export function moduleRoute(file: string): string {
  return `gossamer/styles/${classPrefixOf(file)}.css`;
}
