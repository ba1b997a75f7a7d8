/**
 * Gossamer, a static site generator: a folder of Markdown goes in, and a website comes out.
 *
 * ```ts
 * import { parse, renderPage } from "gossamer";
 * const page = await renderPage(parse("# Hello"), { template: "@header\n<title>@T</title>" });
 * ```
 *
 * @module
 */

export { build } from "./lib/pipeline/library/build.ts";
export type { BuildOptions } from "./lib/pipeline/options.ts";
export type { BuildResult, BuiltPage } from "./lib/pipeline/report.ts";
export { type Preview, serve, type ServeOptions } from "./lib/cli/serve/serve.ts";
export type { ProjectOptions } from "./lib/project/options.ts";
export { type Diagnostic, type Place, SourceError } from "./lib/diagnostic.ts";

export { parse, type ParseOptions } from "./lib/pipeline/library/parse.ts";
export { mapTree, type NodePlace, type Visitors } from "./lib/markdown/map_tree.ts";
export type * from "./lib/markdown/tree.ts";
export { parseTemplate, type Template } from "./lib/template/parse_template.ts";
export { render, type RenderOptions, renderPage } from "./lib/pipeline/library/render.ts";

export * from "./components/index.ts";
export {
  Heading,
  Image,
  OneOfThree,
  Pair,
  Panel,
  Single,
  Solo,
  Triple,
  TwoOfThree,
} from "./components/standalone.ts";
export { html, useGossamer } from "./components/kit.ts";
export type * from "./lib/contract/index.ts";
