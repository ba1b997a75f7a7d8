/** Gossamer's stylesheets and scripts, and the scripts of islands, which a page gets only if it uses them. */
import { ASSET_FILES } from "../../../templates/assets.ts";
import { fileOf, urlOf } from "../../site/addresses/urls.ts";
import { hash, shortened } from "../../text/hash.ts";
import { addToHead } from "../../text/html_tokens.ts";
import { memoize } from "../../text/memo.ts";
import type { AssetFile } from "../jobs/hooks.ts";
import { PluginSet } from "../jobs/plugin_set.ts";
import type { Rendering } from "../jobs/rendering.ts";
import { stylesTag } from "./generated.ts";

/** The files of each asset that is no plugin's. */
const LOADS: Readonly<Record<string, readonly string[] | undefined>> = {
  theme: ["theme.css", "theme.js"],
  content: ["content.css"],
  controls: ["content.css", "controls.js"],
  landing: ["content.css", "landing.css"],
  islands: ["islands.css"],
};
const FILES = new Map(Object.entries(ASSET_FILES).map(([name, text]) => [name, textAsset(text)]));
/** The theme's files hold these too. */
const IN_THEME = ["content.css", "controls.js", "islands.css"];

/** A file that a page loads. `bundle` is the asset of a plugin that it belongs to. */
interface Loaded {
  readonly name: string;
  readonly file: AssetFile;
  readonly bundle?: string;
}

export function textAsset(text: string): AssetFile {
  return { stamp: text, read: () => text };
}

export async function readAsset(
  { name, bundle }: Omit<Loaded, "file">,
  plugins: PluginSet,
): Promise<string | Uint8Array> {
  return await (bundle ? (await plugins.load("assets", bundle))!.files[name] : FILES.get(name)!).read();
}

/** Adds the tags of the assets that the page asked for. Without a site to hold the files, they are inline. */
export function withAssets(html: string, rendering: Rendering): string {
  const { assets, islands, renderer } = rendering;
  const files = new Map(
    [...assets].flatMap((asset) => filesOf(asset, rendering)).map((each) => [each.name, each]),
  );
  if (assets.has("theme")) IN_THEME.forEach((name) => files.delete(name));
  const tags = [...files.values()].map((each) => (renderer.disk ? linkingTag : inlineTag)(each, rendering));
  tags.push(stylesTag(rendering));
  for (const url of islands) tags.push(`<script type="module" src="${url}"></script>`);
  tags.push(...renderer.plugins.active.flatMap((plugin) => plugin.headTags?.(html, rendering) ?? []));
  return addToHead(html, tags.join(""));
}

function filesOf(asset: string, rendering: Rendering): Loaded[] {
  const { loads = LOADS[asset] ?? [], files = {} } = LOADS[asset]
    ? {}
    : rendering.provided("assets", asset) ?? {};
  return loads.map((name) =>
    name in files ? { name, file: files[name], bundle: asset } : { name, file: FILES.get(name)! }
  );
}

const versionOf = memoize(({ stamp }: AssetFile) => shortened(hash(stamp)));

/** The query changes with the file, so that a browser keeps no stale copy. */
function linkingTag({ name, file, bundle }: Loaded, rendering: Rendering): string {
  const { language } = rendering.page;
  for (const each of [name, ...file.refersTo ?? []]) {
    rendering.want({
      path: fileOf(language, `gossamer/${each}`),
      type: "asset",
      name: each,
      ...bundle && { bundle },
    });
  }
  const url = `${urlOf(language, `gossamer/${name}`)}?${versionOf(file)}`;
  return name.endsWith(".css")
    ? `<link rel="stylesheet" href="${url}">`
    : `<script defer src="${url}"></script>`;
}

function inlineTag({ name, file }: Loaded, rendering: Rendering): string {
  const text = rendering.need(`asset ${name}`, async () => String(await (file.readInline ?? file.read)())) ??
    "";
  if (name.endsWith(".css")) return `<style>${text}</style>`;
  // Only a module can be both inline and deferred.
  return `<script type="module">${text.replace(/<(\/script|!--)/gi, "\\x3c$1")}</script>`;
}
