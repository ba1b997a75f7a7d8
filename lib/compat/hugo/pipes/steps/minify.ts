/** `resources.Minify`. */
import { SourceError } from "../../../../diagnostic.ts";
import { withEsbuild } from "../../../../pipeline/bundling/esbuild.ts";
import { parseData } from "../../../../text/data.ts";
import { mediaTypeFor } from "../../objects/media_types.ts";
import type { PipeSources } from "./pipe_sources.ts";

const JSON_SPACE = /("(?:[^"\\]|\\.)*")|\s+/g;
/** Hugo's minifier drops a comma after the last entry, and themes have come to rely on that. */
const LAST_COMMA = /("(?:[^"\\]|\\.)*")|,(?=\s*[}\]])/g;
/** The parts of XML in which white space counts, and then those that can go. */
const XML_SPACE =
  /(<!\[CDATA\[[^]*?\]\]>|<(text|style|script|foreignObject)[\s>][^]*?<\/\2>)|<!--[^]*?-->|(?<=>)\s*\n\s*(?=<)/g;

export async function minify(sources: PipeSources): Promise<string> {
  const { text, route } = sources, type = mediaTypeFor(route);
  if (type === "text/css" || type === "text/javascript") {
    const { code } = await withEsbuild((esbuild) =>
      esbuild.transform(text, {
        loader: type === "text/css" ? "css" : "js",
        sourcefile: sources.disk.nameOf(sources.entry),
        minify: true,
        logLevel: "silent",
      })
    );
    return code.trimEnd();
  }
  if (type === "text/html") {
    const minifyHTML = await sources.renderer.plugins.load("services", "minifyHTML");
    return await minifyHTML?.(text, sources.diagnostics) ?? text;
  }
  if (/[/+]xml$/.test(type)) return text.replace(XML_SPACE, "$1").trim();
  if (!/[/+]json$/.test(type)) throw new SourceError(`a file of the type ${type} cannot be minified`);
  const json = text.replace(LAST_COMMA, "$1");
  if (json.trim()) parseData(json, "json");
  return json.replace(JSON_SPACE, "$1");
}
