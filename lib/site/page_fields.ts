/** A page's front matter, checked. */
import type { Settings } from "../project/settings.ts";
import { type MenuItem, readMenuItem } from "../project/menu_items.ts";
import { parseDate, type ZonedDate } from "../text/dates.ts";
import { FieldReader, type Fields, isTable, toFlag, toList } from "../text/fields.ts";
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

/** What a page's dates may come from besides its front matter. */
export interface Origin {
  readonly file?: string;
  /** The name of its file or its bundle. */
  readonly name: string;
  readonly commitDate?: string;
}

const NONE: readonly never[] = [];
const DATED_NAME = /^(\d{4}-\d\d-\d\d)(?:[ _-]+(.+))?/;

export function fieldReader(fields: Fields, file: string | undefined, report: ModelReport): FieldReader {
  return new FieldReader(
    fields,
    (key, message, hint) => report({ severity: "error", file, message: `"${key}" ${message}`, hint }, key),
  );
}

export function readPageFields(
  fields: Fields,
  origin: Origin,
  settings: Settings,
  report: ModelReport,
): PageFields {
  const page = fieldReader(fields, origin.file, report);
  const params = fields.params === undefined ? fields : flatten(fields, page.table("params").fields);
  const custom = params === fields ? page : fieldReader(params, origin.file, report);
  const build = fields.build || fields._build
    ? page.table(isTable(fields.build) ? "build" : "_build")
    : undefined;
  const unlessHeadless = page.flag("headless") ? "never" : "always";
  const dateOf = dateReader(custom, origin, settings.timeZone), { dateKeys } = settings;
  return {
    title: page.text("title"),
    linkTitle: page.text("linktitle"),
    description: page.text("description") ?? "",
    summary: page.text("summary"),
    keywords: page.texts("keywords") ?? NONE,
    type: page.text("type"),
    layout: page.text("layout"),
    weight: page.number("weight") ?? 0,
    draft: page.flag("draft") ?? toFlag(fields.published) === false,
    date: dateOf(dateKeys.date),
    lastmod: dateOf(dateKeys.lastmod),
    publishDate: dateOf(dateKeys.publishDate),
    expiryDate: dateOf(dateKeys.expiryDate),
    slug: page.text("slug") ??
      (dateKeys.date.includes(":filename") ? DATED_NAME.exec(origin.name)?.[2] : undefined),
    url: page.text("url"),
    aliases: page.texts("aliases") ?? NONE,
    outputs: page.texts("outputs")?.map((name) => name.toLowerCase()),
    translationKey: page.text("translationkey"),
    patterns: custom.flag("patterns"),
    markup: page.text("markup")?.toLowerCase(),
    list: buildOption(build, "list", ["always", "local", "never"]) ?? unlessHeadless,
    render: buildOption(build, "render", ["always", "link", "never"]) ?? unlessHeadless,
    publishResources: build?.flag("publishResources") ?? true,
    menuItems: fields.menus || fields.menu
      ? readMenuItems(page, fields.menus ? "menus" : "menu", origin.file)
      : NONE,
    resourceRules: fields.resources ? page.tables("resources").map(readResourceRule) : NONE,
    terms: settings.taxonomies.map((name) => [name, custom.texts(name) ?? NONE] as const).filter((
      [, terms],
    ) => terms.length),
    params,
  };
}

function flatten({ params: _, ...fields }: Fields, params: Fields): Fields {
  return { ...fields, ...params };
}

/** Gives the first date that a list of keys finds. Each key is parsed once, since the lists overlap. */
function dateReader(
  page: FieldReader,
  origin: Origin,
  timeZone: string,
): (keys: readonly string[]) => ZonedDate | undefined {
  let lastKey: string | undefined, lastDate: ZonedDate | undefined;
  const textOf = (key: string): string | undefined => {
    if (key === ":git") return origin.commitDate;
    if (key === ":filename") return DATED_NAME.exec(origin.name)?.[1];
    return key === "published" && toFlag(page.fields.published) !== undefined ? undefined : page.text(key);
  };
  return (keys) => {
    for (const key of keys) {
      if (key === lastKey) return lastDate;
      const text = textOf(key);
      if (text === undefined || text.startsWith("0001-01-01")) continue;
      const date = parseDate(text, timeZone);
      if ("problem" in date) {
        page.complain(key, `${date.problem}: ${text}`, "write the year first, as in 2024-03-04");
      }
      lastKey = key;
      return lastDate = "problem" in date ? undefined : date;
    }
  };
}

/** Older sites say true or false. */
function buildOption<T extends string>(
  build: FieldReader | undefined,
  key: string,
  options: readonly T[],
): T | undefined {
  const flag = toFlag(build?.value(key));
  return flag === undefined ? build?.choice(key, options) : options.at(flag ? 0 : -1);
}

/** A name, a list of names, or a table of entries by name. */
function readMenuItems(page: FieldReader, key: string, file: string | undefined): MenuItem[] {
  if (!toList(page.value(key)).some(isTable)) {
    return (page.texts(key) ?? []).map((menu) => ({ menu: menu.toLowerCase(), params: {}, place: { file } }));
  }
  const menus = page.table(key);
  return menus.keys().flatMap((menu) => {
    const entries = menus.tables(menu);
    return (entries.length ? entries : [menus.table(menu)]).map((entry) =>
      readMenuItem(menu, entry, { file })
    );
  });
}

function readResourceRule(rule: FieldReader): ResourceRule {
  const src = rule.text("src");
  if (src === undefined) {
    rule.complain("src", "is missing", 'each entry of resources needs one, as in src = "*.jpg"');
  }
  return {
    src: src ?? "",
    name: rule.text("name"),
    title: rule.text("title"),
    params: rule.table("params").fields,
  };
}
