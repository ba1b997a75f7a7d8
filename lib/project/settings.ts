/** Checked settings with their defaults filled in. Each language has its own. */
import { type Dialect, GOSSAMER } from "../markdown/dialect.ts";
import { isTimeZone } from "../text/dates.ts";
import { type FieldReader, type Fields, isTable, mergeFields } from "../text/fields.ts";
import type { Arrangement } from "./arrangement.ts";
import { type Format, readFormats } from "./formats.ts";
import { FLAT_DIALECT, HUGO_DIALECT, readDialect } from "./markup.ts";
import type { ProjectOptions } from "./project.ts";
import { type Cascade, type Permalink, readCascades, readPermalinks } from "./targets.ts";

export type DateName = "date" | "lastmod" | "publishDate" | "expiryDate";

export interface Settings extends Arrangement {
  readonly environment: string;
  readonly title?: string;
  /** The name of the site's folder as a title, for a site that has no better one. */
  readonly folderTitle: string;
  readonly copyright: string;
  readonly params: Fields;
  readonly timeZone: string;
  readonly dialect: Dialect;
  /** Defaults for the options of code blocks. */
  readonly highlight: Fields;
  readonly contentsLevels: readonly [number, number];
  readonly includes: { readonly draft: boolean; readonly future: boolean; readonly expired: boolean };
  /** For each date of a page, the front matter keys that may give it, the first one first. */
  readonly dateKeys: Readonly<Record<DateName, readonly string[]>>;
  readonly cascades: readonly Cascade[];
  readonly permalinks: readonly Permalink[];
  /** For all sections, or by section. */
  readonly uglyURLs: boolean | Fields;
  readonly lowerCasePaths: boolean;
  readonly removePathAccents: boolean;
  /** How a page writes the site's own URLs. */
  readonly linkStyle: "root" | "relative" | "offline" | "absolute";
  /** What it is when two sources have one output. */
  readonly clashes: "error" | "warning";
  /** In lower case. */
  readonly disabledKinds: readonly string[];
  readonly aliases: boolean;
  readonly languageRedirect: boolean;
  /** Their plural names, which are the keys in front matter. */
  readonly taxonomies: readonly string[];
  readonly capitalizeTitles: boolean;
  readonly pluralizeTitles: boolean;
  readonly sectionPagesMenu?: string;
  readonly mainSections?: readonly string[];
  readonly summaryLength: number;
  readonly pagerSize: number;
  readonly pagerPath: string;
  readonly formats: readonly Format[];
  /** The names of formats, by page kind. */
  readonly outputs: Readonly<Record<string, readonly string[]>>;
  readonly feedLength: number;
  readonly sitemap: Fields;
  readonly robots: boolean;
  /** Unset when it depends on whether the theme frames the pages. */
  readonly search?: boolean;
  readonly fallbackContent: boolean;
  readonly stringPlaceholders: boolean;
  readonly stringWarnings: boolean;
  readonly brokenRefs: "error" | "warning";
  readonly brokenRefURL: string;
}

export interface Circumstances {
  readonly arrangement: Arrangement;
  readonly isHugo: boolean;
  readonly folderTitle: string;
  readonly environment: string;
  readonly options: ProjectOptions;
}

const PUBLISHED = ["publishdate", "pubdate", "published"], MODIFIED = ["lastmod", "modified"];
const DATE_KEYS: Settings["dateKeys"] = {
  date: ["date", ...PUBLISHED, ...MODIFIED],
  lastmod: [":git", ...MODIFIED, "date", ...PUBLISHED],
  publishDate: [...PUBLISHED, "date"],
  expiryDate: ["expirydate", "unpublishdate"],
};

export function readSettings(site: FieldReader, circumstances: Circumstances): Settings {
  const { arrangement, isHugo, folderTitle, environment, options } = circumstances;
  const { flat } = arrangement, markup = site.table("markup");
  const disabledKinds = site.texts("disableKinds") ??
    (flat ? ["taxonomy", "term", "rss", "sitemap", "404"] : []);
  const feedLength = site.number("services.rss.limit") ?? site.number("rssLimit") ?? 50;
  return {
    ...arrangement,
    environment,
    title: site.text("title"),
    folderTitle,
    copyright: site.text("copyright") ?? "",
    params: readParams(site),
    timeZone: readTimeZone(site),
    dialect: readDialect(site, isHugo ? HUGO_DIALECT : flat ? FLAT_DIALECT : GOSSAMER),
    highlight: markup.table("highlight").fields,
    contentsLevels: [
      markup.number("tableOfContents.startLevel") ?? 2,
      markup.number("tableOfContents.endLevel") ?? 3,
    ],
    includes: {
      draft: options.drafts || (site.flag("buildDrafts") ?? false),
      future: options.future || (site.flag("buildFuture") ?? false),
      expired: options.expired || (site.flag("buildExpired") ?? false),
    },
    dateKeys: readDateKeys(site.table("frontmatter")),
    cascades: readCascades(site),
    permalinks: readPermalinks(site),
    uglyURLs: isTable(site.value("uglyURLs"))
      ? site.table("uglyURLs").fields
      : site.flag("uglyURLs") ?? false,
    lowerCasePaths: !site.flag("disablePathToLower"),
    removePathAccents: site.flag("removePathAccents") ?? false,
    linkStyle: options.offline
      ? "offline"
      : site.flag("relativeURLs")
      ? "relative"
      : site.flag("canonifyURLs")
      ? "absolute"
      : "root",
    clashes: isHugo ? "warning" : "error",
    disabledKinds: disabledKinds.map((kind) => kind.toLowerCase().replace("taxonomyterm", "taxonomy")),
    aliases: !site.flag("disableAliases"),
    languageRedirect: !site.flag("disableDefaultLanguageRedirect"),
    taxonomies: readTaxonomies(site),
    capitalizeTitles: site.flag("capitalizeListTitles") ?? true,
    pluralizeTitles: site.flag("pluralizeListTitles") ?? isHugo,
    sectionPagesMenu: site.text("sectionPagesMenu")?.toLowerCase(),
    mainSections: site.texts("mainSections") ?? site.texts("params.mainSections"),
    summaryLength: site.number("summaryLength") ?? 70,
    pagerSize: Math.max(1, site.number("pagination.pagerSize") ?? site.number("paginate") ?? 10),
    pagerPath: site.text("pagination.path") ?? site.text("paginatePath") ?? "page",
    formats: readFormats(site),
    outputs: readOutputs(site.table("outputs")),
    feedLength: feedLength > 0 ? feedLength : Number.MAX_SAFE_INTEGER,
    sitemap: site.table("sitemap").fields,
    robots: site.flag("enableRobotsTXT") ?? !(isHugo || flat),
    search: readSearch(site),
    fallbackContent: site.flag("fallbackContent") ?? false,
    stringPlaceholders: site.flag("enableMissingTranslationPlaceholders") ?? false,
    stringWarnings: options.printI18nWarnings || (site.flag("printI18nWarnings") ?? false),
    brokenRefs: site.choice("refLinksErrorLevel", ["error", "warning"]) ?? "error",
    brokenRefURL: site.text("refLinksNotFoundURL") ?? "",
  };
}

/** The theme's few settings may stand at the top as well as under `params`. */
function readParams(site: FieldReader): Fields {
  const params = site.table("params");
  const top = ["accent", "logo", "favicon", "description"].map((key) => [key, site.text(key)]);
  const given = [...top, ["author", site.value("author")]].filter(([, value]) => value !== undefined);
  const merged = mergeFields(Object.fromEntries(given), params.fields);
  if (typeof merged.accent === "string" && !/^[\w#(),.%/ -]*$/.test(merged.accent)) {
    site.complain("accent", "must be a CSS colour", 'as in "#0b7285" or "teal"');
  }
  return merged;
}

function readTimeZone(site: FieldReader): string {
  const name = site.text("timeZone") ?? "UTC";
  if (name === "UTC" || isTimeZone(name)) return name;
  site.complain("timeZone", `is no time zone: "${name}"`, 'use a name such as "Europe/Oslo"');
  return "UTC";
}

function readDateKeys(frontMatter: FieldReader): Settings["dateKeys"] {
  const keysOf = ([name, defaults]: [string, readonly string[]]): [string, readonly string[]] => {
    const typed = frontMatter.texts(name)?.map((key) => key.toLowerCase()) ?? [":default"];
    const spellings = (key: string): readonly string[] =>
      [PUBLISHED, MODIFIED, DATE_KEYS.expiryDate].find(([first]) => first === key) ?? [key];
    return [name, typed.flatMap((key) => key === ":default" ? defaults : spellings(key))];
  };
  return Object.fromEntries(Object.entries(DATE_KEYS).map(keysOf)) as Settings["dateKeys"];
}

function readTaxonomies(site: FieldReader): string[] {
  if (site.value("taxonomies") === undefined) return ["categories", "tags"];
  const table = site.table("taxonomies");
  return [...new Set(table.keys().flatMap((key) => table.text(key)?.toLowerCase() ?? []))].sort();
}

function readOutputs(outputs: FieldReader): Settings["outputs"] {
  return Object.fromEntries(["home", "section", "taxonomy", "term", "page"].map((kind) => {
    const names = outputs.texts(kind) ?? (kind === "page" ? ["html"] : ["html", "rss"]);
    return [kind, names.map((name) => name.toLowerCase())];
  }));
}

/** Relearn has had two switches for it. */
function readSearch(site: FieldReader): boolean | undefined {
  const isOff = site.flag("params.disableSearch") || site.flag("params.search.disable");
  return site.flag("search") ?? (isOff ? false : undefined);
}
