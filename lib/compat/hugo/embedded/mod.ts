/** The templates that Hugo has built in, and that themes call. */
import { remember } from "../../../text/memo.ts";
import { parseTemplate } from "../go/template/parse.ts";
import type { Template } from "../go/template/syntax.ts";
import details from "./details.gotmpl" with { type: "text" };
import disqus from "./disqus.gotmpl" with { type: "text" };
import figure from "./figure.gotmpl" with { type: "text" };
import analytics from "./google_analytics.gotmpl" with { type: "text" };
import highlight from "./highlight.gotmpl" with { type: "text" };
import opengraph from "./opengraph.gotmpl" with { type: "text" };
import pageImages from "./page_images.gotmpl" with { type: "text" };
import pagination from "./pagination.gotmpl" with { type: "text" };
import ref from "./ref.gotmpl" with { type: "text" };
import schema from "./schema.gotmpl" with { type: "text" };
import twitterCards from "./twitter_cards.gotmpl" with { type: "text" };
import vimeo from "./vimeo.gotmpl" with { type: "text" };
import youtube from "./youtube.gotmpl" with { type: "text" };

const PARTIALS: ReadonlyMap<string, string> = new Map([
  ["_funcs/get-page-images", pageImages],
  ["disqus", disqus],
  ["google_analytics", analytics],
  ["google_analytics_async", analytics],
  // Hugo has dropped it, with the tag that it wrote.
  ["google_news", ""],
  ["opengraph", opengraph],
  ["pagination", pagination],
  ["schema", schema],
  ["twitter_cards", twitterCards],
]);
const SHORTCODES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    details,
    figure,
    highlight,
    ref,
    relref: ref.replace("ref .", "relref ."),
    vimeo,
    youtube,
  }),
);
const parsed = new Map<string, Template>();

export function embeddedPartial(path: string): Template | undefined {
  const [, shortcode, name] = /^(shortcodes\/)?(.*?)(?:\.html)?$/s.exec(path)!;
  return templateIn(shortcode ? SHORTCODES : PARTIALS, name);
}

export function embeddedShortcode(name: string): Template | undefined {
  return templateIn(SHORTCODES, name);
}

function templateIn(sources: ReadonlyMap<string, string>, name: string): Template | undefined {
  const source = sources.get(name);
  if (source === undefined) return undefined;
  return remember(
    parsed,
    name,
    () => parseTemplate(source.trimEnd(), { file: `_internal/${name}.html`, escapes: true }),
  );
}
