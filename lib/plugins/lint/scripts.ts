/** What other tools or Deno would give a script, and a browser does not. */
import type { Diagnostic } from "../../diagnostic.ts";
import type { Compilation } from "../../pipeline/assets/compilation.ts";
import type { Result } from "../../pipeline/bundling/esbuild.ts";
import { findText } from "../../project/find_text.ts";

const MISSING = /(?<![\w$.])(?:import\.meta\.(?:env|glob)\b(?:\.\w+)?|process\.env\.\w+|Deno(?:\.\w+)+)/g;
const HINT = "read it in a layout or a data module, and pass it on in a prop or an attribute";

/** The result is searched, since it has no comments and no dead code. */
export function checkScripts({ outputFiles, metafile }: Result, compilation: Compilation): Diagnostic[] {
  const { disk } = compilation;
  const code = outputFiles.filter(({ path }) => /\.m?js$/i.test(path)).map(({ text }) => text).join("\n");
  const files = Object.keys(metafile.inputs).filter((file) => compilation.isOwn(file));
  return [...new Set(code.match(MISSING))].flatMap((name): Diagnostic[] => {
    const place = findText(name, files, disk);
    const isGuarded = place && findText(`typeof ${name.split(".")[0]}`, [place.file!], disk);
    if (!place || isGuarded) return [];
    return [{ severity: "warning", ...place, message: `a browser has no ${name}`, hint: HINT }];
  });
}
