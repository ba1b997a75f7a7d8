/** Diagrams, which Mermaid draws in the browser. */
import { scripts } from "../../../templates/assets.ts";
import type { InternalPlugin } from "../../pipeline/plugin.ts";
import { textAsset } from "../../render/assets/theme_assets.ts";
import { renderDiagram } from "./diagram.ts";
import script from "./draw.js" with { type: "text" };

const MERMAID = "npm:@mermaid-js/tiny@12.4.0";

export default {
  name: "diagrams",
  nodes: { diagram: renderDiagram },
  assets: {
    diagrams: {
      loads: ["content.css", "mermaid.js", "diagrams.js"],
      files: {
        "mermaid.js": { stamp: MERMAID, read: readMermaid },
        "diagrams.js": textAsset(scripts(script)),
      },
    },
  },
} satisfies InternalPlugin;

async function readMermaid(): Promise<string> {
  // Deno finds a package's text files only after something else of it has been imported.
  await import(`${MERMAID}/package.json`, { with: { type: "json" } });
  return (await import(`${MERMAID}/dist/mermaid.tiny.js`, { with: { type: "text" } })).default;
}
