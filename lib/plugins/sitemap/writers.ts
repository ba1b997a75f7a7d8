import type { OnThread } from "../../render/jobs/rendering.ts";
import type { CurrentFile, Tracker } from "../../render/jobs/roles.ts";
import { urlOf } from "../../site/addresses/urls.ts";
import { languageSiteOf } from "../../site/lookup.ts";
import { escapeXML } from "../../text/html.ts";
import { element, XML_DECLARATION } from "../../text/xml.ts";
import { type SitemapEntry, sitemapRoute } from "./entries.ts";
import { sitemapQueries } from "./queries.ts";

type Context = Tracker & CurrentFile & OnThread;

const SITEMAPS = 'xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"';
const XHTML = 'xmlns:xhtml="http://www.w3.org/1999/xhtml"';

export function writeSitemap(rendering: Context, part: string): string {
  const entries = rendering.ask(sitemapQueries.sitemap, part).map(writeSitemapEntry);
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

export function writeSitemapIndex(rendering: Context): string {
  const entries = rendering.ask(sitemapQueries.sitemaps).flatMap(({ code, route }) => {
    const { language } = languageSiteOf(rendering.renderer.site.languageSites, code)!;
    const isHere = language.folder === rendering.page.language.folder;
    return isHere ? `<sitemap>${element("loc", language.origin + urlOf(language, route))}</sitemap>\n` : [];
  });
  return `${XML_DECLARATION}\n<sitemapindex ${SITEMAPS}>\n${entries.join("")}</sitemapindex>\n`;
}

export function writeRobots(rendering: Context): string {
  const { language } = rendering.page;
  const rules = "User-agent: *\nAllow: /\n";
  if (!rendering.ask(sitemapQueries.sitemaps).some(({ code }) => code === language.code)) return rules;
  const route = sitemapRoute(languageSiteOf(rendering.renderer.site.languageSites, language.code)!);
  return `${rules}\nSitemap: ${language.origin}${urlOf(language, route)}\n`;
}
