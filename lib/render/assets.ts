/** The theme's stylesheets and scripts, which a page gets only if it uses them. */
import { ASSET_FILES } from "../../templates/assets.ts";
import { fileOf, urlOf } from "../site/urls.ts";
import { hash } from "../text/hash.ts";
import { remember } from "../text/memo.ts";
import type { Rendering } from "./rendering.ts";

/** What a component can ask the page to load. */
export type AssetName = "theme" | "content" | "controls" | "diagrams" | "chess";

const MERMAID = "npm:@mermaid-js/tiny@12.4.0";
const FILES: Readonly<Record<AssetName, readonly string[]>> = {
  theme: ["theme.css", "theme.js"],
  content: ["content.css"],
  controls: ["content.css", "controls.js"],
  diagrams: ["content.css", "mermaid.js", "diagrams.js"],
  chess: ["chess.css", "chess.js"],
};
/** The theme's files hold these too. */
const IN_THEME = ["content.css", "controls.js"];
const versions = new Map<string, string>();

export async function readAsset(name: string): Promise<string> {
  if (name !== "mermaid.js") return ASSET_FILES[name];
  await import(`${MERMAID}/package.json`, { with: { type: "json" } });
  return (await import(`${MERMAID}/dist/mermaid.tiny.js`, { with: { type: "text" } })).default;
}

/** Adds the tags of the assets that the page asked for. Without a site to hold the files, they are inline. */
export function withAssets(html: string, rendering: Rendering): string {
  const { assets, page: { language }, renderer } = rendering;
  const names = new Set(
    [...assets].flatMap((asset) => FILES[asset]).filter((name) =>
      !assets.has("theme") || !IN_THEME.includes(name)
    ),
  );
  if (!names.size) return html;
  const tags = [...names].map((name) => {
    const isStyle = name.endsWith(".css");
    if (!renderer.disk) {
      const text = rendering.need(`asset ${name}`, () => readAsset(name))?.replace(
        /<(\/script|!--)/gi,
        "\\x3c$1",
      );
      return isStyle ? `<style>${text}</style>` : `<script type="module">${text}</script>`;
    }
    rendering.want({ path: fileOf(language, `gossamer/${name}`), type: "asset", name });
    const url = `${urlOf(language, `gossamer/${name}`)}?${
      remember(versions, name, () => hash(ASSET_FILES[name] ?? MERMAID).slice(0, 7))
    }`;
    return isStyle ? `<link rel="stylesheet" href="${url}">` : `<script defer src="${url}"></script>`;
  }).join("");
  const end = /<\/head>|<body[\s>]/i.exec(html)?.index ?? html.length;
  return html.slice(0, end) + tags + html.slice(end);
}
