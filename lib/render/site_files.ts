/** The files that stand for the site, or for an address, rather than for a page. */
import { type SitemapEntry, sitemapRoute } from "../plugins/sitemap/entries.ts";
import { sitemapQueries } from "../plugins/sitemap/queries.ts";
import { h } from "../preact.ts";
import { urlOf } from "../site/addresses/urls.ts";
import { languageSiteOf } from "../site/lookup.ts";
import { html, toHTML } from "../template/html.ts";
import { escapeXML } from "../text/html.ts";
import { relativeURL } from "../text/urls.ts";
import { element, XML_DECLARATION } from "../text/xml.ts";
import { queries } from "./jobs/queries.ts";
import type { Rendering } from "./jobs/rendering.ts";
import { styleLinks, styleURL } from "./link_style.ts";
import { provide } from "./prose/tree.ts";

const SITEMAPS = 'xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"';
const XHTML = 'xmlns:xhtml="http://www.w3.org/1999/xhtml"';

export function writeAlias(rendering: Rendering): string {
  const { url, language: { origin, locale, settings }, title } = rendering.page;
  // URLs without a root are relative to the site's top, where an alias need not be.
  const target = settings.rootlessURLs
    ? relativeURL(`/${rendering.job.path}`, `/${url}`)
    : styleURL(url, { tag: "a", name: "href" }, rendering);
  return toHTML(html`
    <!doctype html>
    <html lang="${locale}">
      <head>
        <meta charset="utf-8">
        <title>${title}</title>
        <link rel="canonical" href="${origin + url}">
        <meta name="robots" content="noindex">
        <meta http-equiv="refresh" content="0; url=${target}">
      </head>
      <body><a href="${target}">${title}</a></body>
    </html>
  `);
}

export function writeSitemap(part: number, rendering: Rendering): string {
  const entries = rendering.ask(sitemapQueries.sitemap, String(part)).map(writeSitemapEntry);
  return `${XML_DECLARATION}\n<urlset ${SITEMAPS} ${XHTML}>\n${entries.join("")}</urlset>\n`;
}

function writeSitemapEntry({ location, lastmod, changefreq, priority, alternates }: SitemapEntry): string {
  const fields = [
    element("loc", location),
    element("lastmod", lastmod),
    element("changefreq", changefreq),
    element("priority", priority),
    ...alternates.map(([locale, href]) =>
      `<xhtml:link rel="alternate" hreflang="${escapeXML(locale)}" href="${escapeXML(href)}"/>`
    ),
  ];
  return `<url>${fields.join("")}</url>\n`;
}

export function writeSitemapIndex(rendering: Rendering): string {
  const entries = rendering.ask(sitemapQueries.sitemaps).flatMap(({ code, route }) => {
    const { language } = languageSiteOf(rendering.renderer.site.languageSites, code)!;
    const isHere = language.folder === rendering.page.language.folder;
    return isHere ? `<sitemap>${element("loc", language.origin + urlOf(language, route))}</sitemap>\n` : [];
  });
  return `${XML_DECLARATION}\n<sitemapindex ${SITEMAPS}>\n${entries.join("")}</sitemapindex>\n`;
}

export function writeRobots(rendering: Rendering): string {
  const { language } = rendering.page;
  const rules = "User-agent: *\nAllow: /\n";
  if (!rendering.ask(sitemapQueries.sitemaps).some(({ code }) => code === language.code)) return rules;
  const route = sitemapRoute(languageSiteOf(rendering.renderer.site.languageSites, language.code)!);
  return `${rules}\nSitemap: ${language.origin}${urlOf(language, route)}\n`;
}

/** The sidebar's entries that no page holds, as HTML by branch. */
export function writeBranches(rendering: Rendering): string {
  const { page, components } = rendering;
  const branches = rendering.ask(queries.branches, page.language.code).map(([branch, items]) => {
    const list = provide({ rendering, page }, undefined, h(components.SidebarItems, { items }));
    return [branch, styleLinks(toHTML(list), rendering)];
  });
  return JSON.stringify(Object.fromEntries(branches));
}
