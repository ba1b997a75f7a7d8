/** The few fields that are HTML by design, such as `menuPre`. */
import { toText } from "../text/fields.ts";
import { escapeHTML } from "../text/html.ts";
import type { Page } from "./site.ts";

const HARMLESS = /^<\/?(b|i|em|strong|span|small|sub|sup|code)(\s+class=("[\w -]*"|'[\w -]*'))?\s*>$/i;

/** Where raw HTML is off, the front matter of a `page` may use only icons and emphasis. Configuration is trusted. */
export function markupOf(page: Page | undefined, value: unknown): string {
  const html = toText(value) ?? "";
  return !page || page.language.settings.dialect.rawHTML ? html : onlyHarmless(html);
}

/** Keeps the tags of icons and emphasis, and makes text of any other. */
export function onlyHarmless(html: string): string {
  return html.replace(/<[^<>]*>?/g, (tag) => HARMLESS.test(tag) ? tag : escapeHTML(tag));
}
