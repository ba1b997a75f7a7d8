/** What the sitemaps list, and in which files. */
import type { SitemapOptions } from "../../project/settings/sitemap_options.ts";
import { isCrosslink, isHiddenFrom } from "../../site/hiding.ts";
import { permalinkOf } from "../../site/page.ts";
import type { LanguageSite, Page, Site } from "../../site/site.ts";
import { remember } from "../../text/memo.ts";
import { comparePaths } from "../../text/paths.ts";

export interface SitemapEntry {
  readonly location: string;
  readonly lastmod?: string;
  readonly changefreq?: string;
  readonly priority?: string;
  readonly alternates: readonly (readonly [locale: string, location: string])[];
}

interface SitemapPart {
  readonly languageSite: LanguageSite;
  readonly route: string;
  readonly pages: readonly Page[];
}

/** The protocol's limit for one file. */
const MOST = 50_000;
const made = new WeakMap<Site, SitemapPart[]>();

export function sitemapRoute({ language: { settings } }: LanguageSite): string {
  return settings.sitemap.filename?.replace(/^.*[/\\]/, "") || "sitemap.xml";
}

/** A host's only part is its sitemap. Several are listed by an index in that place. */
export function sitemapParts(site: Site): SitemapPart[] {
  return remember(
    made,
    site,
    ({ languageSites }) => languageSites.flatMap((each) => partsOf(each, languageSites.length > 1)),
  );
}

function partsOf(languageSite: LanguageSite, isMultilingual: boolean): SitemapPart[] {
  const { origin, folder, code, settings } = languageSite.language;
  if (!origin || settings.disabledKinds.includes("sitemap")) return [];
  const sharesHost = isMultilingual && !folder;
  const route = (sharesHost ? `${code}/` : "") + sitemapRoute(languageSite);
  const pages = languageSite.pages.filter(isMapped);
  if (pages.length <= MOST) return [{ languageSite, route, pages }];
  return Array.from({ length: Math.ceil(pages.length / MOST) }, (_, index) => ({
    languageSite,
    route: route.replace(/(\.\w+)?$/, `-${index + 1}$1`),
    pages: pages.slice(index * MOST, (index + 1) * MOST),
  }));
}

export function sitemapEntries(pages: readonly Page[]): SitemapEntry[] {
  return pages.map((page) => {
    const { changefreq, priority = -1 } = optionsOf(page);
    const others = page.translations.filter(isMapped);
    return {
      location: permalinkOf(page),
      lastmod: page.lastmod?.toISOString(),
      changefreq: changefreq || undefined,
      priority: priority >= 0 ? String(priority) : undefined,
      alternates: others.length
        ? [page, ...others].map((each) => [each.language.locale, permalinkOf(each)] as const)
        : [],
    };
  }).sort((a, b) => comparePaths(a.location, b.location));
}

function optionsOf({ language, fields: { sitemap } }: Page): SitemapOptions {
  return sitemap ? { ...language.settings.sitemap, ...sitemap } : language.settings.sitemap;
}

function isMapped(page: Page): boolean {
  return page.outputs.length > 0 && page.fields.list === "always" && !page.isFallback && !isCrosslink(page) &&
    !optionsOf(page).disable && !isHiddenFrom("Seo", page);
}
