/** Minifies HTML. */
import type * as Swc from "npm:@swc/html@1.16.31";
import { type Diagnostic, messageOf } from "../../diagnostic.ts";
import type { InternalPlugin } from "../../pipeline/plugin.ts";

// Not a literal in `import()`, so that Deno fetches it only for a site that is minified.
const SWC = "npm:@swc/html@1.16.31";

/** Every tag and attribute stays, since a stylesheet or a script may look for it. */
const OPTIONS: Swc.Options = {
  // Minifying these would undo the escapes that keep a value from ending its element.
  minifyCss: false,
  minifyJs: false,
  minifyJson: false,
  removeEmptyAttributes: false,
  removeRedundantAttributes: "none",
  removeEmptyMetadataElements: false,
  sortSpaceSeparatedAttributeValues: false,
  tagOmission: false,
  quotes: true,
};

/** Signs that white space means something outside `<pre>`. */
const KEEPS_SPACE = /white-?space(: *|-)(pre|break)|<div [^<>]*\bmermaid\b/;

export default { name: "minify", services: { minifyHTML } } satisfies InternalPlugin;

/** Where the minifier cannot run, the page stays as it is, with a note. */
async function minifyHTML(html: string, diagnostics: Diagnostic[]): Promise<string> {
  const swc: typeof Swc | undefined = await import(SWC).catch((error) => {
    const reason = messageOf(error).split("\n")[0];
    diagnostics.push({ severity: "note", message: `the pages are not minified: ${reason}` });
  });
  if (!swc) return html;
  const collapseWhitespaces = KEEPS_SPACE.test(html) ? "only-metadata" : "conservative";
  return swc.minifySync(html, { ...OPTIONS, collapseWhitespaces }).code;
}
