/** Describes a page's card, which is drawn later and only if no picture of that description is in the cache. */
import { h } from "../../preact.ts";
import type { Scope } from "../../render/jobs/rendering.ts";
import { provide } from "../../render/prose/tree.ts";
import { fileOf, urlOf } from "../../site/addresses/urls.ts";
import { toHTML } from "../../template/html.ts";
import { hash } from "../../text/hash.ts";
import { type CardFiles, filesOf } from "./card_files.ts";
import { FONT_PACKAGES } from "./families.ts";
import { TAKUMI } from "./takumi.ts";

/** All that a card's pixels depend on, besides the packages. */
export interface Card extends CardFiles {
  readonly html: string;
  readonly locale: string;
  readonly direction: "ltr" | "rtl";
  readonly format: "png" | "jpeg";
}

const PACKAGES = hash([TAKUMI, ...FONT_PACKAGES].join());
/** With one of these, a PNG would be ten times as large. */
const PHOTOGRAPH = /\.(jpe?g|jfif|webp|avif|tiff?)$/i;

/** Has the card drawn, and gives its address. Undefined where the component renders nothing. */
export function wantCard(scope: Scope): string | undefined {
  const { rendering, page } = scope;
  const { language } = rendering.page;
  if (!page.language.settings.socialCards || !language.origin) return undefined;
  const view = rendering.renderer.views.page(page), { site } = view;
  const html = toHTML(provide(scope, undefined, h(rendering.components.SocialCard, { page: view, site })));
  if (!html.trim()) return undefined;

  const { locale, direction } = site.language;
  const files = filesOf(html, scope);
  const format = files.pictures.some(({ file }) => PHOTOGRAPH.test(file)) ? "jpeg" : "png";
  const drawing = JSON.stringify({ html, locale, direction, format, ...files } satisfies Card);
  const route = `gossamer/cards/${hash(PACKAGES + drawing)}.${format === "png" ? "png" : "jpg"}`;
  const file = page.source?.file ?? fileOf(page.language, page.route);
  rendering.want({ path: fileOf(language, route), type: "picture", file, drawing });
  return urlOf(language, route);
}
