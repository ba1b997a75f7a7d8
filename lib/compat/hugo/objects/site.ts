/** Hugo's `Site`, with its languages. */
import type { Language } from "../../../project/languages.ts";
import { queries } from "../../../render/jobs/queries.ts";
import type { Page } from "../../../site/site.ts";
import {
  type Fields,
  isTable,
  mergeAll,
  toNumber,
  toText as fieldText,
  valueAt,
} from "../../../text/fields.ts";
import { memoize, remember } from "../../../text/memo.ts";
import { joinPath } from "../../../text/paths.ts";
import { toText } from "../go/template/convert.ts";
import { callFunction } from "../go/template/execute.ts";
import { type Dict, GoObject, type GoType, toParams, type Value, ZERO_TIME } from "../go/template/values.ts";
import { goQueries } from "../queries.ts";
import { ask, running, sharedStore } from "../run.ts";
import { siteData } from "./data.ts";
import { menuList } from "./menus.ts";
import { paramIn, paramsOf } from "./params.ts";
import { dimensionOf } from "./structs.ts";
import { termsObject } from "./taxonomies.ts";
import { foundPage, pageList, pageObject, siteObject } from "./wrappers.ts";

export const SITE: GoType<Language> = {
  name: "*page.siteWrapper",
  fields: () => ({}),
  methods: {
    AllPages: () => languages().flatMap(({ code }) => pageList(ask(goQueries.listedPages, code))),
    Author: (language) => settingOf(language, "author") ?? {},
    BaseURL: ({ origin, root }) => origin + root,
    BuildDrafts: ({ settings }) => settings.includes.draft,
    Config: ({ settings }) => configOf(settings.go.config),
    Copyright: ({ settings }) => settings.copyright,
    Data: siteData,
    Dimension: (language, name) => dimensionOf(name) ?? languageObject(language),
    DisqusShortname: (language) => settingOf(language, "services.disqus.shortname", "disqusshortname") ?? "",
    // Old sites give a kind before the path, or the path in parts.
    GetPage: ({ code }, first, ...rest) => {
      const parts = [first, ...rest].map(toText);
      if (rest.length && /^(page|section|taxonomy|term|taxonomyTerm|home)$/i.test(parts[0])) parts.shift();
      return foundPage(ask(queries.find, code, parts.reduce(joinPath) || "/"));
    },
    GoogleAnalytics: (language) =>
      settingOf(language, "services.googleanalytics.id", "googleanalytics") ?? "",
    Home: ({ code }) => pageObject(ask(queries.home, code)),
    Hugo: () => callFunction("hugo", [], running()),
    IsDefault: ({ isDefault }) => isDefault,
    IsMultiLingual: () => languages().length > 1,
    IsServer: ({ settings }) => settings.environment === "development",
    Language: languageObject,
    LanguageCode: localeOf,
    LanguagePrefix: ({ prefix }) => prefix && `/${prefix.slice(0, -1)}`,
    Languages: () => languages().map(languageObject),
    LastChange: lastChangeOf,
    Lastmod: lastChangeOf,
    MainSections: ({ code, settings }) => settings.mainSections ?? largestSection(code),
    Menus: ({ code }) =>
      toParams(
        Object.fromEntries(ask(queries.menus, code).map(([name, all]) => [name, menuList(all, name)])),
      ),
    Pages: ({ code }) => pageList(ask(goQueries.listedPages, code)),
    Param: (language, key) => paramIn([siteParams(language)], toText(key)),
    Params: siteParams,
    RegularPages: ({ code }) => pageList(ask(queries.pages, code)),
    Role: () => dimensionOf("role"),
    Sections: ({ code }) => pageList(sectionsOf(code)),
    Sites: allSites,
    Social: (language) => settingOf(language, "social") ?? {},
    Store: (language) => sharedStore(language),
    Taxonomies: ({ code }) =>
      toParams(
        Object.fromEntries(ask(queries.taxonomies, code).map((page) => [page.path, termsObject(page)])),
      ),
    Title: ({ code }) => ask(queries.title, code),
    Version: () => dimensionOf("version"),
  },
};

const LANGUAGE: GoType<Language> = {
  name: "*langs.Language",
  methods: {
    Direction: directionOf,
    IsDefault: ({ isDefault }) => isDefault,
    Label: labelOf,
    Lang: ({ code }) => code,
    LanguageCode: localeOf,
    LanguageDirection: directionOf,
    LanguageName: labelOf,
    Locale: localeOf,
    Name: ({ code }) => code,
    Params: siteParams,
    String: ({ code }) => code,
    Title: ({ code }) => ask(queries.title, code),
    Weight: (language) => toNumber(statedFor(language, "weight")) ?? languages().indexOf(language) + 1,
  },
};

/** What Hugo has for the keys that a site leaves out. */
const USUAL_CONFIG = {
  privacy: {
    disqus: { disable: false },
    googleanalytics: { disable: false },
    instagram: { disable: false, simple: false },
    vimeo: { disable: false, enablednt: false, simple: false },
    x: { disable: false, enablednt: false, simple: false },
    youtube: { disable: false, privacyenhanced: false },
  },
  services: { rss: { limit: -1 } },
};

const configOf = memoize((config: Fields) =>
  paramsOf(mergeAll([USUAL_CONFIG, Object.fromEntries(Object.entries(config).filter(([, each]) => each))]))
);

const params = new WeakMap<Language, Dict>();

export function languageObject(language: Language): GoObject {
  return GoObject.of(LANGUAGE, language);
}

export function languages(): Language[] {
  return running().scope.rendering.renderer.site.languageSites.map(({ language }) => language);
}

export function allSites(): Value {
  const first = () => siteObject(running().scope.rendering.renderer.site.main.language);
  const type = { name: "page.Sites", underlying: () => languages().map(siteObject) };
  return GoObject.of({ ...type, methods: { Default: first, First: first } }, SITE);
}

/** The site's over its themes'. */
export function siteParams(language: Language): Dict {
  return remember(params, language, () => {
    const { goLayouts, go: { typed }, mainSections } = language.settings;
    if (goLayouts) {
      const own = paramsOf(isTable(typed.params) ? { ...typed.params } : {});
      const get = (): Value => mainSections ?? largestSection(language.code);
      return own.mainsections ? own : Object.defineProperty(own, "mainsections", { get });
    }
    const { themes } = running().scope.rendering.renderer.site.project;
    return paramsOf(mergeAll([...themes.map(({ params }) => params).reverse(), language.settings.params]));
  });
}

/** A layout gets what the settings say, and has defaults of its own. A shortcode gets what our theme shows. */
function statedFor({ settings: { goLayouts, go } }: Language, ...keys: string[]): string | undefined {
  return goLayouts ? keys.map((key) => fieldText(valueAt(go.typed, key))).find(Boolean) ?? "" : undefined;
}

function localeOf(language: Language): string {
  const { code, locale, isDefault } = language,
    own = [`languages.${code}.locale`, `languages.${code}.languageCode`];
  return (statedFor(language, ...own, ...isDefault ? ["locale", "languageCode"] : []) ?? locale) || code;
}

function directionOf(language: Language): string {
  return statedFor(language, "direction", "languageDirection") ?? language.direction;
}

function labelOf(language: Language): string {
  return statedFor(language, "label", "languageName") ?? language.name;
}

function settingOf({ settings }: Language, ...keys: string[]): Value {
  return keys.map((key) => paramIn([paramsOf(settings.go.config)], key)).find(Boolean);
}

function sectionsOf(code: string): Page[] {
  return ask(queries.children, ask(queries.home, code).id).filter(({ kind }) => kind === "section");
}

function largestSection(code: string): string[] {
  const sizeOf = ({ id }: Page): number => ask(queries.pagesBelow, id).length;
  return sectionsOf(code).sort((a, b) => sizeOf(b) - sizeOf(a)).slice(0, 1).map(({ path }) => path);
}

function lastChangeOf({ code }: Language): Date {
  return ask(goQueries.listedPages, code).reduce<Date>(
    (last, { lastmod }) => lastmod && lastmod > last ? lastmod : last,
    ZERO_TIME,
  );
}
