/** A page's front matter, checked. */
import type { Diagnostic } from "../diagnostic.ts";
import type { Language } from "../project/languages.ts";
import { type MenuItem, readMenuItem } from "../project/settings/menu_items.ts";
import { readSitemapOptions, type SitemapOptions } from "../project/settings/sitemap_options.ts";
import type { ZonedDate } from "../text/dates.ts";
import { FieldReader, type Fields, isTable, toFlag, toList } from "../text/fields.ts";
import { DateFinder, type Origin } from "./page_dates.ts";
import type { ModelReport } from "./site.ts";

export interface PageFields {
  readonly title?: string;
  readonly linkTitle?: string;
  readonly description: string;
  readonly summary?: string;
  readonly keywords: readonly string[];
  readonly type?: string;
  readonly layout?: string;
  readonly weight: number;
  readonly draft: boolean;
  readonly date?: ZonedDate;
  readonly lastmod?: ZonedDate;
  readonly publishDate?: ZonedDate;
  readonly expiryDate?: ZonedDate;
  readonly slug?: string;
  readonly url?: string;
  readonly aliases: readonly string[];
  readonly outputs?: readonly string[];
  readonly translationKey?: string;
  readonly patterns?: boolean;
  /** `markup = "html"` in a file of another kind, or the reverse. */
  readonly markup?: string;
  readonly list: "always" | "local" | "never";
  readonly render: "always" | "link" | "never";
  readonly publishResources: boolean;
  readonly menuItems: readonly MenuItem[];
  readonly sitemap?: SitemapOptions;
  readonly resourceRules: readonly ResourceRule[];
  /** By taxonomy. */
  readonly terms: readonly (readonly [taxonomy: string, terms: readonly string[]])[];
  /** All of the front matter, with the keys of its `params` at the top. */
  readonly params: Fields;
}

export interface ResourceRule {
  readonly src: string;
  readonly name?: string;
  readonly title?: string;
  readonly params: Fields;
}

type Unfinished = { -readonly [Key in keyof PageFields]: PageFields[Key] };
type KeyReader = (page: FieldReader, into: Unfinished, file?: string) => unknown;

const NONE: readonly never[] = [];

/** What each key sets. A page has few of them, so its keys are looked up here, and not these in the page. */
const KEY_READERS: Readonly<Record<string, KeyReader>> = {
  title: (page, into) => into.title = page.text("title"),
  linkTitle: (page, into) => into.linkTitle = page.text("linkTitle"),
  description: (page, into) => into.description = page.text("description") ?? "",
  summary: (page, into) => into.summary = page.text("summary"),
  keywords: (page, into) => into.keywords = page.texts("keywords") ?? NONE,
  type: (page, into) => into.type = page.text("type"),
  layout: (page, into) => into.layout = page.text("layout"),
  weight: (page, into) => into.weight = page.number("weight") ?? 0,
  draft: readDraft,
  published: readDraft,
  slug: (page, into) => into.slug = page.text("slug")?.replace(/^-+|(?<!-)-+$/g, "") || undefined,
  url: (page, into) => into.url = page.text("url")?.trim() || undefined,
  aliases: (page, into) => into.aliases = page.texts("aliases")?.filter(Boolean) ?? NONE,
  outputs: (page, into) => into.outputs = page.texts("outputs")?.map((name) => name.toLowerCase()),
  translationKey: (page, into) => into.translationKey = page.text("translationKey"),
  markup: (page, into) => into.markup = page.text("markup")?.toLowerCase(),
  headless: readBuildOptions,
  build: readBuildOptions,
  _build: readBuildOptions,
  menus: (page, into, file) => into.menuItems = readMenuItems(page, file),
  menu: (page, into, file) => into.menuItems = readMenuItems(page, file),
  resources: (page, into) => into.resourceRules = page.tables("resources").flatMap(readResourceRule),
  params: (page, into) => into.params = flatten(page.fields, page.table("params").fields),
};
const READERS_BY_KEY = new Map(Object.entries(KEY_READERS).map(([key, read]) => [key.toLowerCase(), read]));

/** The keys that have a meaning of their own, besides those of dates. The manual is held against this list. */
export const FRONT_MATTER_KEYS: readonly string[] = [
  ...Object.keys(KEY_READERS),
  "cascade",
  "patterns",
  "publish",
  "sitemap",
];

export function fieldReader(
  fields: Fields,
  file: string | undefined,
  severity: Diagnostic["severity"],
  report: ModelReport,
): FieldReader {
  return new FieldReader(
    fields,
    (key, message, hint) => report({ severity, file, message: `"${key}" ${message}`, hint }, key),
  );
}

export function readPageFields(
  fields: Fields,
  origin: Origin,
  language: Language,
  report: ModelReport,
): PageFields {
  const { dateKeys, taxonomies, badValues, wholeWeights, publishKeys } = language.settings;
  const dates = new DateFinder(fields, origin, language, report);
  // Every property is there from the start, so that all pages have one shape for the engine.
  const read: Unfinished = {
    title: undefined,
    linkTitle: undefined,
    description: "",
    summary: undefined,
    keywords: NONE,
    type: undefined,
    layout: undefined,
    weight: 0,
    draft: false,
    date: dates.first(dateKeys.date),
    lastmod: dates.first(dateKeys.lastmod),
    publishDate: dates.first(dateKeys.publishDate),
    expiryDate: dates.first(dateKeys.expiryDate),
    slug: undefined,
    url: undefined,
    aliases: NONE,
    outputs: undefined,
    translationKey: undefined,
    patterns: undefined,
    markup: undefined,
    list: "always",
    render: "always",
    publishResources: true,
    menuItems: NONE,
    sitemap: undefined,
    resourceRules: NONE,
    terms: NONE,
    params: fields,
  };
  const page = fieldReader(fields, origin.file, badValues, report);
  for (const key in fields) READERS_BY_KEY.get(key)?.(page, read, origin.file);
  read.slug ??= dates.slug;
  if (publishKeys.some((key) => toFlag(fields[key]) === false)) read.draft = true;
  if (wholeWeights) read.weight = Math.trunc(read.weight);

  // These may stand under `params` too.
  const params = read.params === fields ? page : new FieldReader(read.params, page.complain);
  if (read.params.patterns !== undefined) read.patterns = params.flag("patterns");
  if (read.params.sitemap !== undefined) {
    read.sitemap = readSitemapOptions(fieldReader(read.params, origin.file, "warning", report));
  }
  for (const taxonomy of taxonomies) {
    const terms = read.params[taxonomy] === undefined ? undefined : params.texts(taxonomy);
    if (terms?.length) read.terms = [...read.terms, [taxonomy, terms]];
  }
  return read;
}

function flatten({ params: _, ...fields }: Fields, params: Fields): Fields {
  return { ...fields, ...params };
}

/** `published` is a date, or the opposite of `draft`. */
function readDraft(page: FieldReader, into: Unfinished): void {
  into.draft = page.flag("draft") ?? toFlag(page.fields.published) === false;
}

function readBuildOptions(page: FieldReader, into: Unfinished): void {
  const build = page.table(isTable(page.fields.build) ? "build" : "_build");
  const usual = page.flag("headless") ? "never" : "always";
  into.list = buildOption(build, "list", ["always", "local", "never"]) ?? usual;
  into.render = buildOption(build, "render", ["always", "link", "never"]) ?? usual;
  into.publishResources = build.flag("publishResources") ?? true;
}

/** Older sites say true for the first option and false for the last. */
function buildOption<T extends string>(
  build: FieldReader,
  key: string,
  options: readonly T[],
): T | undefined {
  const flag = toFlag(build.value(key));
  return flag === undefined ? build.choice(key, options) : options.at(flag ? 0 : -1);
}

/** A name, a list of names, or a table of entries by name. */
function readMenuItems(page: FieldReader, file: string | undefined): readonly MenuItem[] {
  const key = page.fields.menus ? "menus" : "menu";
  const place = { file };
  if (!page.fields[key]) return NONE;
  if (!toList(page.value(key)).some(isTable)) {
    return page.texts(key)?.map((menu) => ({ menu: menu.toLowerCase(), params: {}, place })) ?? NONE;
  }
  const menus = page.table(key);
  return menus.keys().flatMap((menu) => {
    const entries = menus.tables(menu);
    return (entries.length ? entries : [menus.table(menu)]).map((entry) => readMenuItem(menu, entry, place));
  });
}

function readResourceRule(rule: FieldReader): ResourceRule[] {
  const src = rule.text("src");
  if (src === undefined) {
    rule.complain("src", "is missing", 'each entry of resources needs one, as in src = "*.jpg"');
    return [];
  }
  return [{ src, name: rule.text("name"), title: rule.text("title"), params: rule.table("params").fields }];
}
