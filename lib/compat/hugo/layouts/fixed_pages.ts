/** The pages that Hugo has and the model has not: that for a 404, the sitemap's and that of robots.txt. */
import { readCascades } from "../../../project/settings/targets.ts";
import { inherit } from "../../../site/cascade.ts";
import { FieldReader, type Fields, isTable } from "../../../text/fields.ts";
import { urlOf } from "../../../site/addresses/urls.ts";
import type { Page } from "../../../site/site.ts";
import { remember } from "../../../text/memo.ts";

const FIXED = {
  "404": { title: "404 Page not found", route: "404.html" },
  sitemap: { title: "", route: "sitemap.xml" },
  robotstxt: { title: "", route: "robots.txt" },
} as const;

type FixedKind = keyof typeof FIXED;

const made = new WeakMap<Page, Map<string, Page>>();
const kinds = new WeakMap<Page, FixedKind>();

/** It has the home page's id, and so that page's answers to all queries. */
export function fixedPage(kind: FixedKind, home: Page): Page {
  return remember(remember(made, home, () => new Map()), kind, () => {
    const { title } = FIXED[kind], { language } = home;
    const route = language.prefix + FIXED[kind].route;
    const fields = {
      ...home.fields,
      title,
      description: "",
      params: inherited(kind, home),
      keywords: [],
      aliases: [],
    };
    const unset = {
      linkTitle: undefined,
      summary: undefined,
      layout: undefined,
      type: undefined,
      date: undefined,
      lastmod: undefined,
      publishDate: undefined,
    };
    const page: Page = {
      ...home,
      kind: "page",
      path: kind,
      source: undefined,
      date: undefined,
      lastmod: undefined,
      fields: { ...fields, ...unset },
      title,
      route,
      url: urlOf(language, route),
      outputs: [{ format: language.settings.formats[0], route }],
    };
    kinds.set(page, kind);
    return page;
  });
}

function inherited(kind: FixedKind, { fields, language }: Page): Fields {
  const cascades = [
    ...readCascades(new FieldReader(fields.params, () => {}), undefined),
    ...language.settings.cascades,
  ];
  const { params, ...others } = inherit({}, cascades, { kind: kind as Page["kind"], path: kind, language });
  return { ...others, ...isTable(params) && params };
}

/** Undefined for a page of the model. */
export function fixedKindOf(page: Page): FixedKind | undefined {
  return kinds.get(page);
}
