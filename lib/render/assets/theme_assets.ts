/** The theme's stylesheets and scripts, and the scripts of islands, which a page gets only if it uses them. */
import { ASSET_FILES } from "../../../templates/assets.ts";
import type { AssetName } from "../../contract/hook.ts";
import { readMathFont, readTemmlStyles, TEMML } from "../../plugins/math/temml.ts";
import { fileOf, urlOf } from "../../site/addresses/urls.ts";
import { hash, shortened } from "../../text/hash.ts";
import { remember } from "../../text/memo.ts";
import type { Rendering } from "../jobs/rendering.ts";

const MERMAID = "npm:@mermaid-js/tiny@12.4.0";
const FILES: Readonly<Record<AssetName, readonly string[]>> = {
  theme: ["theme.css", "theme.js"],
  content: ["content.css"],
  controls: ["content.css", "controls.js"],
  math: ["content.css", "math.css"],
  diagrams: ["content.css", "mermaid.js", "diagrams.js"],
  landing: ["content.css", "landing.css"],
  islands: ["islands.css"],
  chess: ["chess.css", "chess.js"],
};
/** The files that come from a package, in whole or in part. */
const PACKAGES: Readonly<Record<string, string>> = { "mermaid.js": MERMAID, "math.css": TEMML };
/** The theme's files hold these too. */
const IN_THEME = ["content.css", "controls.js", "islands.css"];
/** math.css names it, and a browser fetches it only for want of a font of its own. */
const MATH_FONT = "math.woff2";
const versions = new Map<string, string>();

export function readAsset(name: string): Promise<string | Uint8Array> {
  return name === MATH_FONT ? readMathFont() : readText(name);
}

async function readText(name: string): Promise<string> {
  if (name === "math.css") return await readTemmlStyles() + ASSET_FILES[name];
  if (name !== "mermaid.js") return ASSET_FILES[name];
  // Deno finds a package's text files only after something else of it has been imported.
  await import(`${MERMAID}/package.json`, { with: { type: "json" } });
  return (await import(`${MERMAID}/dist/mermaid.tiny.js`, { with: { type: "text" } })).default;
}

/** Adds the tags of the assets that the page asked for. Without a site to hold the files, they are inline. */
export function withAssets(html: string, rendering: Rendering): string {
  const { assets, islands, renderer } = rendering;
  const names = new Set([...assets].flatMap((asset) => FILES[asset]));
  if (assets.has("theme")) IN_THEME.forEach((name) => names.delete(name));
  if (!names.size && !islands.size) return html;
  const tags = [...names].map((name) =>
    renderer.disk ? linkingTag(name, rendering) : inlineTag(name, rendering)
  );
  for (const url of islands) tags.push(`<script type="module" src="${url}"></script>`);
  const end = /<\/head>|<body[\s>]/i.exec(html)?.index ?? html.length;
  return html.slice(0, end) + tags.join("") + html.slice(end);
}

/** The query changes with the file, so that a browser keeps no stale copy. */
function linkingTag(name: string, rendering: Rendering): string {
  const { language } = rendering.page;
  const route = `gossamer/${name}`;
  rendering.want({ path: fileOf(language, route), type: "asset", name });
  if (name === "math.css") {
    rendering.want({ path: fileOf(language, `gossamer/${MATH_FONT}`), type: "asset", name: MATH_FONT });
  }
  const version = remember(
    versions,
    name,
    () => shortened(hash((ASSET_FILES[name] ?? "") + (PACKAGES[name] ?? ""))),
  );
  const url = `${urlOf(language, route)}?${version}`;
  return name.endsWith(".css")
    ? `<link rel="stylesheet" href="${url}">`
    : `<script defer src="${url}"></script>`;
}

function inlineTag(name: string, rendering: Rendering): string {
  const text = rendering.need(`asset ${name}`, () => readStandalone(name)) ?? "";
  if (name.endsWith(".css")) return `<style>${text}</style>`;
  // Only a module can be both inline and deferred.
  return `<script type="module">${text.replace(/<(\/script|!--)/gi, "\\x3c$1")}</script>`;
}

/** With the font that it names, since no file lies beside the page. */
async function readStandalone(name: string): Promise<string> {
  const text = await readText(name);
  if (name !== "math.css") return text;
  return text.replace(`"${MATH_FONT}"`, `"data:font/woff2;base64,${(await readMathFont()).toBase64()}"`);
}
