/** The whole text of a page's file: its frame, the assets that it uses, and its links in the site's style. */
import { withIntegrity } from "./assets/integrity.ts";
import { withModuleStyles } from "./assets/link.ts";
import { withAssets } from "./assets/theme_assets.ts";
import { renderFramed } from "./frame.ts";
import type { Rendering } from "./jobs/rendering.ts";
import { styleLinks } from "./link_style.ts";
import { keepSummary } from "./prose/content.ts";
import { withHTMLHooks } from "./prose/transforms.ts";

/** @returns Undefined when the job is to be tried again with `isRetry` set, as `renderFramed` explains. */
export function writePage(rendering: Rendering, isRetry: boolean): string | undefined {
  const { page, format } = rendering;
  const text = rendering.renderer.plugins.layouts?.write(rendering) ?? renderFramed(rendering, isRetry);
  if (text === undefined || !format.isHTML) return text;
  if (page.parent?.outputs.some(({ format }) => format.name === "rss")) keepSummary(page, rendering);
  if (page.source && page.download) {
    rendering.want({ path: page.download, type: "download", file: page.source.file });
  }
  for (const plugin of rendering.renderer.plugins.active) plugin.checkHTML?.(text, rendering);
  const whole = /^\s*<html[\s>]/i.test(text) && !rendering.isTemplated ? `<!DOCTYPE html>\n${text}\n` : text;
  // A format of the site's own may have to stand alone, as an email does.
  const takesAssets = format.name === "html" || rendering.assets.has("theme");
  const styled = withModuleStyles(takesAssets ? withAssets(whole, rendering) : whole, rendering);
  const complete = withIntegrity(styled, rendering);
  return withHTMLHooks(styleLinks(complete, rendering), rendering);
}
