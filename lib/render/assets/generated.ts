/** What would stand inline in a page, as a file, since a Content Security Policy may forbid all that is inline. */
import type { StyleAttribute } from "../../contract/hook.ts";
import { fileOf, urlOf } from "../../site/addresses/urls.ts";
import { hash } from "../../text/hash.ts";
import { extensionOf, withoutExtension } from "../../text/paths.ts";
import type { OnThread, Rendering } from "../jobs/rendering.ts";
import type { Dependencies } from "../jobs/roles.ts";

export const GENERATED_FOLDER = "gossamer/generated/";
/** No quotes, escapes, comments or addresses, which would mean something else in a stylesheet. */
const PLAIN = /^(?!.*(?:\/\*|url\())[\w %#.,:;+*/()-]+$/i;

/** The address of a file with this text. Its name changes with that, so pages with the same text share it. */
export function publishText(name: string, text: string, rendering: Rendering): string | undefined {
  if (!/^[\w-]+\.\w+$/.test(name)) {
    throw new TypeError(`publishText needs a name such as "a.js", not "${name}"`);
  }
  if (!rendering.renderer.disk) return undefined;
  const { language } = rendering.page;
  const digest = hash(text).toLowerCase();
  const route = `${GENERATED_FOLDER}${withoutExtension(name)}-${digest}.${extensionOf(name)}`;
  rendering.want({ path: fileOf(language, route), type: "text", text });
  const url = urlOf(language, route);
  rendering.located.add(url);
  return url;
}

/** A frame of a site's own, a feed and a lone document have no stylesheet of ours to hold the declarations. */
export function styleAttribute(css: string | undefined, rendering: Dependencies & OnThread): StyleAttribute {
  if (!css) return {};
  const { assets, renderer, styles } = rendering;
  if (!assets.has("theme") || !renderer.disk || !PLAIN.test(css) || !isBalanced(css)) return { style: css };
  styles.add(css);
  return { "data-g-style": css };
}

/** Links the rules for those attributes. Each weighs as much as two ids, to win as a `style` would. */
export function stylesTag(rendering: Rendering): string {
  if (!rendering.styles.size) return "";
  const rules = [...rendering.styles].sort().map((css) => `[data-g-style="${css}"]:not(#G#G){${css}}\n`);
  return `<link rel="stylesheet" href="${publishText("styles.css", rules.join(""), rendering)}">`;
}

/** An open bracket would swallow the rules after it. */
function isBalanced(css: string): boolean {
  const shorter = css.replace(/\([^()]*\)/g, "");
  return shorter === css ? !/[()]/.test(css) : isBalanced(shorter);
}
