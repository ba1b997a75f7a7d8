/** The RSS format. */
import type { PageView } from "../../contract/views.ts";
import type { Plugin } from "../../pipeline/plugin.ts";
import { queries } from "../../render/jobs/queries.ts";
import type { OnThread } from "../../render/jobs/rendering.ts";
import type { ScopeOf, Tracker } from "../../render/jobs/roles.ts";
import { urlOf } from "../../site/addresses/urls.ts";
import { raw, toHTML } from "../../template/html.ts";
import { escapeXML, rewriteURLs } from "../../text/html.ts";
import { isAbsoluteURL } from "../../text/urls.ts";
import { element, XML_DECLARATION } from "../../text/xml.ts";

export default { name: "feeds", outputFormats: { rss: (scope) => raw(writeFeed(scope)) } } satisfies Plugin;

function writeFeed({ rendering, page }: ScopeOf<Tracker & OnThread>): string {
  const view = rendering.renderer.views.page(page);
  const { site } = view;
  const { route } = page.outputs.find(({ format }) => format.name === "rss")!;
  const self = page.language.origin + urlOf(page.language, route);
  const title = page.kind === "home" ? site.title : `${view.title} · ${site.title}`;
  return [
    XML_DECLARATION,
    '<rss version="2.0" xmlns:atom="http://www.w3.org/2005/Atom"><channel>',
    element("title", title),
    element("link", view.permalink),
    element("description", view.description || String(site.params.description || title)),
    element("language", site.language.locale),
    element("copyright", site.copyright),
    element("lastBuildDate", view.lastmod?.toUTCString()),
    `<atom:link href="${escapeXML(self)}" rel="self" type="application/rss+xml"/>`,
    ...rendering.renderer.views.list(rendering.ask(queries.feed, page.id)).map((item) =>
      itemOf(item, page.language.settings.fullFeeds)
    ),
    "</channel></rss>\n",
  ].filter(Boolean).join("\n");
}

function itemOf(item: PageView, isFull: boolean): string {
  const { title, permalink, date, description } = item;
  // A feed reader shows this on a page of its own, where no relative address is right.
  const html = rewriteURLs(
    toHTML(isFull ? item.content : item.summary),
    (url) => isAbsoluteURL(url) ? url : URL.parse(url, permalink)?.href ?? url,
  );
  const fields = [
    element("title", title),
    element("link", permalink),
    element("guid", permalink),
    element("pubDate", date?.toUTCString()),
    element("description", html.trim() || escapeXML(description)),
  ];
  return `<item>${fields.join("")}</item>`;
}
