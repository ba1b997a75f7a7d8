/** Formulas, as MathML. */
import { styles } from "../../../templates/assets.ts";
import type { InternalPlugin } from "../../pipeline/plugin.ts";
import { renderMath, renderMathText } from "./formulas.ts";
import sheet from "./math.css" with { type: "text" };
import { readMathFont, readTemmlStyles, TEMML } from "./temml.ts";

/** The stylesheet names it, and a browser fetches it only for want of a font of its own. */
const FONT = "math.woff2";
const STYLES = styles(sheet);

export default {
  name: "math",
  nodes: {
    math: (node, scope) =>
      "display" in node
        ? renderMath(node, node.line, scope)
        : renderMathText(node.tex, node.line, scope, node.align),
  },
  assets: {
    math: {
      loads: ["content.css", "math.css"],
      files: {
        "math.css": { stamp: STYLES + TEMML, read: readStyles, refersTo: [FONT], readInline },
        [FONT]: { stamp: "", read: readMathFont },
      },
    },
  },
} satisfies InternalPlugin;

async function readStyles(): Promise<string> {
  return await readTemmlStyles() + STYLES;
}

async function readInline(): Promise<string> {
  const font = `"data:font/woff2;base64,${(await readMathFont()).toBase64()}"`;
  return (await readStyles()).replace(`"${FONT}"`, font);
}
