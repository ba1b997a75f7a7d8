/** Hugo's `Page`. Its plain fields are read from the model, and all else is asked. */
import type { Format } from "../../../project/settings/output_formats.ts";
import { queries } from "../../../render/jobs/queries.ts";
import { fileOf, urlOf } from "../../../site/addresses/urls.ts";
import { ancestorsOf, linkTitleOf, sectionOf } from "../../../site/page.ts";
import type { Page } from "../../../site/site.ts";
import { remember } from "../../../text/memo.ts";
import { extensionOf, isWithin, nameOf } from "../../../text/paths.ts";
import { referTo } from "../functions/urls.ts";
import { toText } from "../go/template/convert.ts";
import { member } from "../go/template/members.ts";
import { type Dict, float, GoObject, type GoType, type Value, ZERO_TIME } from "../go/template/values.ts";
import { goQueries } from "../queries.ts";
import { ask, refuse, running, sharedStore, standIn } from "../run.ts";
import { fileObject } from "./file.ts";
import { menuHolds } from "./menus.ts";
import { CONTENT_METHODS } from "./page_content.ts";
import { paramIn, paramsOf } from "./params.ts";
import { resourcesOf } from "./resource.ts";
import { allSites, languageObject, siteParams } from "./site.ts";
import { dimensionOf, mediaTypeObject, struct } from "./structs.ts";
import { termsObject } from "./taxonomies.ts";
import { foundPage, optionalPage, pageList, pageObject, pageOf, siteObject } from "./wrappers.ts";

export const PAGE: GoType<Page> = {
  name: "*hugolib.pageState",
  methods: {
    ...CONTENT_METHODS,
    Aliases: ({ fields }) => fields.aliases,
    AllTranslations: (page) => pageList(inLanguageOrder([page, ...ask(queries.translations, page.id)])),
    AlternativeOutputFormats: (page) => formatsOf(page, running().scope.rendering.format.name),
    Ancestors: (page) => ancestors(page).map(pageObject),
    BundleType: ({ kind, isBundle }) => kind !== "page" ? "branch" : isBundle ? "leaf" : "",
    CurrentSection: (page) => pageObject(currentSection(page)),
    Data: dataOf,
    Date: ({ date }) => date ?? ZERO_TIME,
    Description: ({ fields }) => fields.description,
    Draft: ({ fields }) => fields.draft,
    Eq: (page, other) => page === pageOf(other),
    ExpiryDate: ({ fields }) => fields.expiryDate ?? ZERO_TIME,
    File: ({ source, language, isBundle }) => source && fileObject(source, language.code, isBundle),
    FirstSection: (page) =>
      pageObject([page, ...ancestors(page)].filter(isBranch).at(-2) ?? currentSection(page)),
    GetPage: (page, ref) => foundPage(ask(goQueries.near, page.id, toText(ref))),
    GetTerms: (page, taxonomy) =>
      pageList(
        ask(queries.terms, page.id).filter((term) => sectionOf(term) === toText(taxonomy).toLowerCase()),
      ),
    GitInfo: () => standIn(undefined),
    HasMenuCurrent: (page, _menu, entry) => menuHolds(entry, page, "below"),
    InSection: (page, other) => currentSection(page) === currentSection(pageOf(other) ?? page) && !!other,
    IsAncestor: (page, other) => isAbove(page, pageOf(other)),
    IsBranch: isBranch,
    IsDescendant: (page, other) => isAbove(pageOf(other), page),
    IsHome: ({ kind }) => kind === "home",
    IsMenuCurrent: (page, _menu, entry) => menuHolds(entry, page, "itself"),
    IsNode: isBranch,
    IsPage: ({ kind }) => kind === "page",
    IsSection: ({ kind }) => kind === "section",
    IsTranslated: (page) => ask(queries.translations, page.id).length > 0,
    Keywords: ({ fields }) => fields.keywords,
    Kind: ({ kind }) => kind,
    Lang: ({ language }) => language.code,
    Language: ({ language }) => languageObject(language),
    Lastmod: ({ lastmod }) => lastmod ?? ZERO_TIME,
    Layout: ({ fields }) => fields.layout ?? "",
    LinkTitle: linkTitleOf,
    Name: ({ kind, title, typedPath }) => kind === "term" ? nameOf(typedPath) : title,
    // Hugo counts from the end of a list, where the oldest page is.
    Next: (page) => optionalPage(ask(goQueries.neighbours, page.id)[0]),
    NextInSection: (page) => optionalPage(ask(queries.siblings, page.id)[0]),
    OutputFormats: (page) => formatsOf(page),
    Page: pageObject,
    Pages: (page) => pageList(ask(queries.children, page.id)),
    Paginate: () => refuse("only a layout can part a list"),
    Paginator: () => refuse("only a layout can part a list"),
    Param: (page, key) => paramIn([pageParams(page), siteParams(page.language)], toText(key)),
    Params: pageParams,
    Parent: (page) => optionalPage(ask(queries.parent, page.id)),
    Path: ({ path }) => `/${path}`,
    Permalink: ({ url, language }) => url && language.origin + url,
    Prev: (page) => optionalPage(ask(goQueries.neighbours, page.id)[1]),
    PrevInSection: (page) => optionalPage(ask(queries.siblings, page.id)[1]),
    PublishDate: ({ fields, date }) => fields.publishDate ?? date ?? ZERO_TIME,
    Ref: (page, target) => referTo(target, page, true),
    RegularPages: (page) => pageList(ask(queries.children, page.id).filter((each) => !isBranch(each))),
    RegularPagesRecursive: (page) => pageList(ask(queries.pagesBelow, page.id)),
    RelPermalink: ({ url }) => url,
    RelRef: (page, target) => referTo(target, page, false),
    Render: () => refuse("Go layouts are never run"),
    Resources: resourcesOf,
    ResourceType: () => "page",
    Rotate: (page, dimension) =>
      pageList(
        dimensionOf(dimension) ? [page] : inLanguageOrder([page, ...ask(queries.translations, page.id)]),
      ),
    Scratch: (page) => sharedStore(page),
    Section: sectionOf,
    Sections: (page) => pageList(ask(queries.children, page.id).filter(({ kind }) => kind === "section")),
    Site: ({ language }) => siteObject(language),
    Sitemap: ({ fields, language }) => {
      const { changefreq = "", priority = -1, disable = false } = {
        ...language.settings.sitemap,
        ...fields.sitemap,
      };
      return struct("config.SitemapConfig", {
        ChangeFreq: changefreq,
        Disable: disable,
        Priority: float(priority),
      });
    },
    Sites: () => allSites(),
    Slug: ({ fields }) => fields.slug ?? "",
    Store: (page) => sharedStore(page),
    String: ({ path }) => `Page(/${path})`,
    Title: ({ title }) => title,
    TranslationKey: ({ fields, path }) => fields.translationKey ?? `/${path}`,
    Translations: (page) => pageList(ask(queries.translations, page.id)),
    Type: (page) => page.fields.type ?? (sectionOf(page) || "page"),
    Weight: ({ fields }) => fields.weight,
  },
};

const params = new WeakMap<Page, Dict>();

function isBranch({ kind }: Page): boolean {
  return kind !== "page";
}

function ancestors(page: Page): Page[] {
  for (const each of [page, ...ancestorsOf(page)]) ask(queries.parent, each.id);
  return ancestorsOf(page);
}

function currentSection(page: Page): Page {
  return isBranch(page) ? page : ask(queries.parent, page.id) ?? page;
}

function isAbove(upper: Page | undefined, lower: Page | undefined): boolean {
  return !!upper && !!lower && upper.path !== lower.path && isWithin(upper.path, lower.path);
}

function inLanguageOrder(pages: readonly Page[]): Page[] {
  const { languages } = running().scope.rendering.renderer.site.project;
  return pages.toSorted((a, b) => languages.indexOf(a.language) - languages.indexOf(b.language));
}

/** Hugo adds the dates that it has worked out, but not those that a list takes from its pages. */
function pageParams(page: Page): Dict {
  return remember(params, page, ({ fields: { params, draft, date, lastmod, publishDate, expiryDate } }) => {
    const dates = Object.entries({ date, lastmod, publishDate, expiryDate }).filter(([, each]) => each);
    return paramsOf({ ...params, draft, ...Object.fromEntries(dates) });
  });
}

function dataOf(page: Page): Value {
  if (!isBranch(page)) return {};
  const Pages = pageList(ask(queries.children, page.id));
  if (page.kind !== "taxonomy" && page.kind !== "term") return { Pages };
  const Plural = page.kind === "term" ? sectionOf(page) : page.path;
  const { taxonomies } = page.language.settings.go;
  const Singular = Object.keys(taxonomies).find((name) => String(taxonomies[name]).toLowerCase() === Plural);
  const own = page.kind === "term" ? { Term: nameOf(page.typedPath) } : { Terms: termsObject(page) };
  return { Pages, Plural, Singular, ...own };
}

const FORMATS: GoType<ReadonlyMap<string, Value>> = {
  name: "page.OutputFormats",
  underlying: (formats) => [...formats.values()],
  methods: {
    Canonical: (formats) =>
      formats.values().find((each) => member(each, "Rel", [], running()) === "canonical"),
    Get: (formats, name) => formats.get(toText(name).toLowerCase()),
  },
};

function formatsOf({ outputs, language }: Page, except?: string): Value {
  const isNoAlternative = ({ notAlternative }: Format) => notAlternative && language.settings.goLayouts;
  const formats = outputs.filter(({ format }) =>
    format.name !== except && !(except && isNoAlternative(format))
  ).map(({ format, route }) =>
    [
      format.name,
      struct("page.OutputFormat", {
        MediaType: mediaTypeObject(format.mediaType, extensionOf(fileOf(language, route))),
        Name: format.name,
        Permalink: language.origin + urlOf(language, route),
        Rel: format.rel,
        RelPermalink: urlOf(language, route),
      }),
    ] as const
  );
  return GoObject.of(FORMATS, new Map(formats));
}
