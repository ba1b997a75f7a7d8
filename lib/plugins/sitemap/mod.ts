/** Sitemaps, and the robots.txt that names them. */
import type { InternalPlugin } from "../../pipeline/plugin.ts";
import type { Language } from "../../project/languages.ts";
import type { Job } from "../../render/jobs/jobs.ts";
import { fileOf } from "../../site/addresses/urls.ts";
import { sitemapParts, sitemapRoute } from "./entries.ts";
import { sitemapQueries } from "./queries.ts";
import { writeRobots, writeSitemap, writeSitemapIndex } from "./writers.ts";

export default {
  name: "sitemap",
  queries: sitemapQueries,
  writers: { sitemap: writeSitemap, sitemapIndex: writeSitemapIndex, robots: writeRobots },
  *jobs(site) {
    const jobOf = (language: Language, route: string, writer: string, subject?: string): Job => ({
      path: fileOf(language, route),
      type: "written",
      writer,
      language: language.code,
      subject,
    });
    for (const [part, { languageSite, route }] of sitemapParts(site).entries()) {
      yield jobOf(languageSite.language, route, "sitemap", String(part));
      yield jobOf(languageSite.language, sitemapRoute(languageSite), "sitemapIndex");
    }
    for (const { language } of new Set([site.main, ...site.languageSites])) {
      const { robots, disabledKinds } = language.settings;
      if (robots && !disabledKinds.includes("robotstxt")) yield jobOf(language, "robots.txt", "robots");
    }
  },
} satisfies InternalPlugin;
