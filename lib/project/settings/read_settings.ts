/** Checks the settings of one language, and fills in their defaults. */
import type { Place } from "../../diagnostic.ts";
import { withPatterns } from "../../markdown/dialect.ts";
import { isTimeZone } from "../../text/dates.ts";
import { type FieldReader, type Fields, isTable, mergeFields } from "../../text/fields.ts";
import { outputPath } from "../../text/paths.ts";
import type { Conventions } from "../conventions.ts";
import type { ProjectOptions } from "../options.ts";
import { readGoSettings } from "./go_settings.ts";
import { keysOf, readOrdinary, setting } from "./keys.ts";
import { readDialect } from "./markup.ts";
import { readFormats } from "./output_formats.ts";
import { readRelated } from "./related.ts";
import { readServices } from "./services.ts";
import type { Settings } from "./settings.ts";
import { readSitemapOptions } from "./sitemap_options.ts";
import { SETTINGS } from "./table.ts";
import { readCascades, readPermalinks } from "./targets.ts";

export interface SettingsContext {
  readonly conventions: Conventions;
  readonly folderTitle: string;
  readonly environment: string;
  readonly options: ProjectOptions;
}

const PUBLISHED = ["publishdate", "pubdate", "published"];
const MODIFIED = ["lastmod", "modified"];
const DATE_KEYS: Settings["dateKeys"] = {
  date: ["date", ...PUBLISHED, ...MODIFIED],
  lastmod: [":git", ...MODIFIED, "date", ...PUBLISHED],
  publishDate: [...PUBLISHED, "date"],
  expiryDate: ["expirydate", "unpublishdate"],
};

export function readSettings(
  site: FieldReader,
  context: SettingsContext,
  placeOf: (key: string) => Place,
): Settings {
  const { conventions, folderTitle, environment, options } = context;
  // In shared settings, a key that is Gossamer's own may be there for a theme, with another meaning.
  const own = conventions.sharesSettings ? site.quiet() : site;
  const taxonomies = readTaxonomies(site);
  const feedLength = setting(site, "services.rss.limit", "rssLimit");
  return {
    ...conventions,
    ...readOrdinary(site, own),
    environment,
    folderTitle,
    params: readParams(site, own),
    timeZone: readTimeZone(site),
    dialect: readDialect(site, withPatterns(conventions.dialect, own.flag("patterns"))),
    highlight: site.table("markup").table("highlight").fields,
    contentsLevels: [
      setting(site, "markup.tableOfContents.startLevel"),
      setting(site, "markup.tableOfContents.endLevel"),
    ],
    includes: {
      draft: options.drafts || setting(site, "buildDrafts"),
      future: options.future || setting(site, "buildFuture"),
      expired: options.expired || setting(site, "buildExpired"),
    },
    dateKeys: readDateKeys(site.table("frontmatter")),
    cascades: readCascades(site, placeOf("cascade").file),
    permalinks: readPermalinks(site),
    uglyURLs: isTable(site.value("uglyURLs"))
      ? site.table("uglyURLs").fields
      : site.flag("uglyURLs") ?? false,
    lowerCasePaths: !setting(site, "disablePathToLower"),
    linkStyle: options.offline ? "offline" : readLinkStyle(site),
    disabledKinds: readDisabledKinds(site) ?? conventions.disabledKinds,
    aliases: !setting(site, "disableAliases"),
    languageRedirect: !setting(site, "disableDefaultSiteRedirect", "disableDefaultLanguageRedirect"),
    taxonomies,
    capitalizeTitles: setting(site, "capitalizeListTitles"),
    titleCaseStyle: setting(site.quiet(), "titleCaseStyle"),
    pluralizeTitles: site.flag("pluralizeListTitles") ?? conventions.pluralizeTitles,
    sectionPagesMenu: setting(site, "sectionPagesMenu")?.toLowerCase(),
    mainSections: setting(site, "mainSections") ?? site.quiet().texts("params.mainSections"),
    pagerSize: Math.max(1, Math.floor(setting(site, "pagination.pagerSize", "paginate"))),
    pagerPath: readPagerPath(site),
    pagerAlias: !setting(site, "pagination.disableAliases"),
    formats: readFormats(site),
    outputs: readOutputs(site.table("outputs"), conventions.listFormats),
    feedLength: feedLength > 0 ? feedLength : Number.MAX_SAFE_INTEGER,
    fullFeeds: setting(site, "services.rss.fullContent") ?? site.quiet().flag("params.rssFullContent") ??
      site.quiet().flag("params.showFullTextInRSS") ?? false,
    services: readServices(site, environment),
    related: readRelated(site.table("related"), taxonomies),
    themeNames: readThemeNames(site.quiet()),
    sitemap: readSitemapOptions(site.quiet()),
    minify: options.minify || readMinify(site),
    robots: site.flag("enableRobotsTXT") ?? conventions.robots,
    search: readSearch(own),
    stringPlaceholders: setting(site, "enableMissingTranslationPlaceholders"),
    stringWarnings: options.printI18nWarnings || setting(site, "printI18nWarnings"),
    brokenRefs: setting(site, "refLinksErrorLevel"),
    brokenRefURL: setting(site, "refLinksNotFoundURL"),
    go: readGoSettings(site, placeOf),
    timeout: readTimeout(own) ?? 60,
  };
}

/** The theme's few settings may stand at the top as well as under `params`. */
function readParams(site: FieldReader, own: FieldReader): Fields {
  const top = ["accent", "logo", "favicon", "description"].map((key) => [key, own.text(key)]);
  const shape = setting(own, "shape");
  const given = [...top, ["shape", shape], ["author", site.value("author")]].filter(([, value]) =>
    value !== undefined
  );
  const params = mergeFields(Object.fromEntries(given), site.table("params").fields);
  if (typeof params.accent !== "string" || mayBeColour(params.accent)) return params;
  const key = site.value("params.accent") === undefined ? "accent" : "params.accent";
  own.complain(key, "must be a CSS colour", 'as in "#0b7285" or "teal"');
  return { ...params, accent: undefined };
}

/** It is written into a style sheet. Digits that lack their `#` would take the colour out of every link. */
function mayBeColour(text: string): boolean {
  return /^[\w#(),.%/ -]*$/.test(text) && !/^[\da-f]+$/i.test(text);
}

function readThemeNames(site: FieldReader): string[] {
  const modules = site.tables("module.imports").flatMap((each) => each.text("path") ?? []);
  return [...site.texts("theme") ?? [], ...modules];
}

/** Hugo takes a switch as well as a table. */
function readMinify(site: FieldReader): boolean {
  return site.flag(isTable(site.value("minify")) ? "minify.minifyOutput" : "minify") ?? false;
}

function readLinkStyle(site: FieldReader): Settings["linkStyle"] {
  if (setting(site, "relativeURLs")) return "relative";
  return setting(site, "canonifyURLs") ? "absolute" : "root";
}

/** Where Hugo's former name for a taxonomy is used, "taxonomy" has its former meaning too: a term. */
function readDisabledKinds(site: FieldReader): string[] | undefined {
  const kinds = setting(site, "disableKinds")?.map((kind) => kind.toLowerCase());
  if (!kinds?.includes("taxonomyterm")) return kinds;
  return kinds.map((kind) => kind === "taxonomy" ? "term" : kind.replace("taxonomyterm", "taxonomy"));
}

function readPagerPath(site: FieldReader): string {
  const key = site.value("pagination.path") === undefined ? "paginatePath" : "pagination.path";
  const [, , usual] = SETTINGS["pagination.path"];
  const path = outputPath(site.text(key) ?? usual);
  if (path === undefined) site.complain(key, "leads out of the site");
  return path || usual;
}

function readTimeout(site: FieldReader): number | undefined {
  const typed = setting(site, "timeout");
  if (typed === undefined) return undefined;
  const [, hours = 0, minutes = 0, seconds = 0] = /^(?:(\d+)h)?(?:(\d+)m)?(?:([\d.]+)s?)?$/.exec(typed) ?? [];
  const total = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  if (total > 0) return total;
  site.complain("timeout", "must be a length of time", 'as in 90 or "5m"');
}

function readTimeZone(site: FieldReader): string {
  const name = setting(site, "timeZone");
  if (name === "Local") return Temporal.Now.timeZoneId();
  if (name === "UTC" || isTimeZone(name)) return name;
  site.complain("timeZone", `is no time zone: "${name}"`, 'use a name such as "Europe/Oslo"');
  return "UTC";
}

function readDateKeys(frontMatter: FieldReader): Settings["dateKeys"] {
  const entryOf = ([name, defaults]: [string, readonly string[]]): [string, readonly string[]] => {
    const typed = frontMatter.texts(name)?.map((key) => key.toLowerCase()) ?? [":default"];
    const spellings = (key: string): readonly string[] =>
      [PUBLISHED, MODIFIED, DATE_KEYS.expiryDate].find(([first]) => first === key) ?? [key];
    return [name, typed.flatMap((key) => key === ":default" ? defaults : spellings(key))];
  };
  return Object.fromEntries(Object.entries(DATE_KEYS).map(entryOf)) as Settings["dateKeys"];
}

function readTaxonomies(site: FieldReader): string[] {
  if (site.value("taxonomies") === undefined) return ["categories", "tags"];
  const table = site.table("taxonomies");
  const plurals = table.keys().flatMap((key) => table.text(key)?.trim().toLowerCase() || []);
  return [...new Set(plurals)].sort();
}

function readOutputs(outputs: FieldReader, listFormats: readonly string[]): Settings["outputs"] {
  return Object.fromEntries(
    keysOf("outputs").map((kind) => {
      const names = outputs.texts(kind) ?? (kind === "page" ? ["html"] : ["html", ...listFormats]);
      return [kind, names.map((name) => name.toLowerCase())];
    }),
  );
}

/** Relearn has had two switches for it. */
function readSearch(site: FieldReader): boolean | undefined {
  const isOff = site.flag("params.disableSearch") || site.flag("params.search.disable");
  return setting(site, "search") ?? (isOff ? false : undefined);
}
