import { defineQueries, ofModel } from "../../render/jobs/query.ts";
import { sitemapEntries, sitemapParts } from "./entries.ts";

export const sitemapQueries = defineQueries({
  sitemap: ofModel(({ site }, part: string) => sitemapEntries(sitemapParts(site)[Number(part)].pages)),
  sitemaps: ofModel(({ site }) =>
    sitemapParts(site).map(({ languageSite, route }) => ({ code: languageSite.language.code, route }))
  ),
});
