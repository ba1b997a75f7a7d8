/** Runs the layouts of redirects, sitemaps and robots.txt. */
import type { Tables } from "../../../render/jobs/hooks.ts";
import { queries } from "../../../render/jobs/queries.ts";
import type { Rendering } from "../../../render/jobs/rendering.ts";
import { urlOf } from "../../../site/addresses/urls.ts";
import { permalinkOf } from "../../../site/page.ts";
import type { Page } from "../../../site/site.ts";
import { GoObject, type Value } from "../go/template/values.ts";
import { SITE } from "../objects/site.ts";
import { pageObject } from "../objects/wrappers.ts";
import { fixedPage } from "./fixed_pages.ts";
import { LAYOUT_PAGE } from "./page.ts";
import { loadLayout, runLayout } from "./run_layout.ts";
import { RUNTIME } from "./runtime.ts";
import { type SiteFileName, siteLayout } from "./site_files.ts";

const ALIAS = { name: "hugolib.aliasPage", methods: { ...LAYOUT_PAGE.methods, Permalink: permalinkOf } };

const MAPPED_SITE: typeof SITE = {
  name: SITE.name,
  methods: {
    ...SITE.methods,
    SitemapAbsURL: (language) =>
      language.origin +
      urlOf(language, `${language.code}/${language.settings.sitemap.filename ?? "sitemap.xml"}`),
  },
};

export const SITE_WRITERS: Tables["writers"] = {
  "go-alias"(rendering, id) {
    const page = rendering.ask(queries.page, id);
    return write("alias", page, () => GoObject.of(ALIAS, page), rendering);
  },
  "go-robots": (rendering) => writeFixed("robots", fixedPage("robotstxt", rendering.page), rendering),
  "go-sitemap": (rendering) => writeFixed("sitemap", fixedPage("sitemap", rendering.page), rendering),
  "go-sitemapIndex"(rendering) {
    const sites = rendering.renderer.site.languageSites.map(({ language }) =>
      GoObject.of(MAPPED_SITE, language)
    );
    return write("sitemapIndex", rendering.page, () => sites, rendering);
  },
};

function writeFixed(name: SiteFileName, page: Page, rendering: Rendering): string {
  return write(name, page, () => pageObject(page), rendering);
}

function write(name: SiteFileName, page: Page, dotOf: () => Value, rendering: Rendering): string {
  const { file } = siteLayout(name, page.language.code, rendering.renderer.site.project)!;
  const scope = { rendering, page };
  return runLayout(loadLayout(file, scope), dotOf, { runtime: RUNTIME, scope });
}
