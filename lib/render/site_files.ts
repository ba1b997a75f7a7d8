/** The files that stand for the site, or for an address, rather than for a page. */
import { Fragment, h, renderToString } from "../preact.ts";
import { editionOf } from "../site/lookup.ts";
import { sitemapRoute } from "../site/sitemap.ts";
import { urlOf } from "../site/urls.ts";
import { html } from "../template/html.ts";
import { escapeXML } from "../text/html.ts";
import { styleLinks } from "./link_style.ts";
import type { Rendering } from "./rendering.ts";
import { provide } from "./tree.ts";
import { element, XML_DECLARATION } from "./xml.ts";

const SITEMAPS = 'xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"';

export function writeAlias(rendering: Rendering): string {
  const { url, language: { origin, locale }, title } = rendering.page;
  const [, here] = /href="([^"]*)"/.exec(styleLinks(`<a href="${url}">`, rendering))!;
  const target = here.replaceAll("&amp;", "&");
  return renderToString(html`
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
  const entries = rendering.ask("sitemap", String(part)).map(
    ({ location, lastmod, changefreq, priority, alternates }) => {
      const fields = element("loc", location) + element("lastmod", lastmod) +
        element("changefreq", changefreq) + element("priority", priority);
      const links = alternates.map(([locale, href]) =>
        `<xhtml:link rel="alternate" hreflang="${locale}" href="${escapeXML(href)}"/>`
      );
      return `<url>${fields}${links.join("")}</url>\n`;
    },
  );
  return `${XML_DECLARATION}\n<urlset ${SITEMAPS} xmlns:xhtml="http://www.w3.org/1999/xhtml">\n${
    entries.join("")
  }</urlset>\n`;
}

export function writeSitemapIndex(rendering: Rendering): string {
  const entries = rendering.ask("sitemaps").flatMap(({ code, route }) => {
    const { language } = editionOf(rendering.renderer.site.editions, code)!;
    const isHere = language.folder === rendering.page.language.folder;
    return isHere ? `<sitemap>${element("loc", language.origin + urlOf(language, route))}</sitemap>\n` : [];
  });
  return `${XML_DECLARATION}\n<sitemapindex ${SITEMAPS}>\n${entries.join("")}</sitemapindex>\n`;
}

export function writeRobots(rendering: Rendering): string {
  const { language } = rendering.page,
    route = sitemapRoute(editionOf(rendering.renderer.site.editions, language.code)!);
  const hasSitemap = rendering.ask("sitemaps").some(({ code }) => code === language.code);
  return `User-agent: *\nAllow: /\n${
    hasSitemap ? `\nSitemap: ${language.origin}${urlOf(language, route)}\n` : ""
  }`;
}

/** The sidebar's entries that no page holds, as HTML by branch. */
export function writeBranches(rendering: Rendering): string {
  const { page, components } = rendering;
  const branches = rendering.ask("branches", page.language.code).map(([branch, items]) => {
    const list = provide({ rendering, page }, undefined, h(components.SidebarItems, { items }));
    return [branch, styleLinks(renderToString(h(Fragment, null, list)), rendering)];
  });
  return JSON.stringify(Object.fromEntries(branches));
}
