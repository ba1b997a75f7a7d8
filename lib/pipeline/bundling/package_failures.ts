/** What throws within a package has no line in the site, but for that of the import. */
import type { Diagnostic, Place } from "../../diagnostic.ts";
import type { Disk } from "../../project/disk.ts";
import { findText } from "../../project/find_text.ts";
import { PINNED, unpin } from "../packages/pinned.ts";
import type { Esbuild } from "./esbuild.ts";

const NAME = String.raw`(?:@[^/]+/)?[^/@]+`;
/** The folder of a package, in Deno's cache or in node_modules. */
const FOLDER = new RegExp(`/npm/[^/]+/(${NAME})/\\d[^/]*/|node_modules/(${NAME})/(?!.*node_modules)`);
const BROWSER_ONLY = /\b(window|document|HTMLElement|customElements|matchMedia) is not defined/;

/** The name of the first package whose files a path or a stack names. */
export function packageIn(text: string): string | undefined {
  const [, cached, installed] = FOLDER.exec(text) ?? [];
  return cached ?? installed;
}

/** Where the site first imports each package, by its name. */
export function importsOfPackages(graph: Esbuild.Metafile["inputs"], disk: Disk): Record<string, Place> {
  const places: Record<string, Place> = {};
  for (const [file, { imports }] of Object.entries(graph)) {
    for (const { path, original = path } of packageIn(file) ? [] : imports) {
      const name = path.startsWith(PINNED) ? unpin(path)[0].name : packageIn(path);
      if (name) places[name] ??= findText(original, [file], disk) ?? { file };
    }
  }
  return places;
}

/** For an error that says that the code expects a browser. */
export function browserHint(message: string): Diagnostic["hint"] {
  return BROWSER_ONLY.test(message)
    ? "the build has no browser: use it only in an island that is rendered with client:only, or in an effect"
    : undefined;
}
