import type { Place } from "../diagnostic.ts";
import { type FieldReader, type Fields, mergeAll } from "../text/fields.ts";
import { comparePaths } from "../text/paths.ts";
import { capitalize } from "../text/words.ts";
import type { Configuration } from "./settings/configuration.ts";
import { isAmong, LANGUAGE_KEYS, SETTING_KEYS } from "./settings/keys.ts";
import { type MenuItem, readMenuItem } from "./settings/menu_items.ts";
import { readSettings, type SettingsContext } from "./settings/read_settings.ts";
import type { Settings } from "./settings/settings.ts";

/** One of a site's languages. A site that names none has one. */
export interface Language {
  /** Its key in the configuration, in lower case. */
  readonly code: string;
  /** A valid BCP 47 tag. */
  readonly locale: string;
  readonly name: string;
  readonly direction: "ltr" | "rtl";
  readonly isDefault: boolean;
  /** Its pages are neither read nor written. */
  readonly isDisabled: boolean;
  readonly contentDir?: string;
  /** The scheme and host of its base URL; empty when there is none. */
  readonly origin: string;
  /** What its URLs start with: the path of its base URL, or nothing where URLs are relative to the top of the site. */
  readonly root: string;
  /** What its routes start with, such as `fr/`. */
  readonly prefix: string;
  /** Versions of Hugo differ on whether a site's only language gets a prefix. That one redirects. */
  readonly formerPrefix?: string;
  /** The folder of the output that its host serves, such as `fr/`; empty when all share one host. */
  readonly folder: string;
  /** Set when a preview has moved it to its own address. */
  readonly isPreview?: boolean;
  readonly menuItems: readonly MenuItem[];
  readonly settings: Settings;
}

const RTL_SCRIPTS = /^(Adlm|Arab|Hebr|Mand|Nkoo|Rohg|Samr|Syrc|Thaa)$/;
const DIRECTIONS = ["ltr", "rtl"] as const;
/** A language's table for one of these is not merged with the site's. */
const REPLACED_WHOLE = ["taxonomies", "permalinks"];

/** Every language, the disabled ones too, in the order of their weights. */
export function readLanguages(
  configuration: Pick<Configuration, "fields" | "reader" | "placeOf">,
  context: SettingsContext,
): Language[] {
  const { rootlessURLs, sharesSettings } = context.conventions;
  const site = configuration.reader();
  const table = site.table("languages");
  const { codes, main } = readCodes(site);
  const disabled = (site.texts("disableLanguages") ?? []).map((code) => code.toLowerCase());
  const isMultilingual = codes.length > 1;
  const hosted = isMultilingual ? codes.filter((code) => table.table(code).text("baseURL")) : [];
  const hasOwnHosts = hosted.length > 0;
  if (hosted.length === 1 && !site.text("baseURL") && !sharesSettings) {
    const hint = "for the whole site, set it at the top of the file; else set it for each language";
    table.table(hosted[0]).complain("baseURL", "gives only one language an address", hint);
  }

  return codes.map((code) => {
    const own = table.table(code);
    const merged = configuration.reader(overlay(configuration.fields, own.fields), code);
    const placeOf = (key: string, text?: string): Place => configuration.placeOf(key, code, text);
    const isDefault = code === main;
    const isDisabled = disabled.includes(code) || (own.flag("disabled") ?? false);
    if (isDisabled && isDefault) {
      const [reader, key] = disabled.includes(code) ? [site, "disableLanguages"] : [own, "disabled"];
      reader.complain(key, `cannot disable the default language, "${code}"`);
    }
    const locale = readLocale(isDefault ? [own, merged] : [own], code);
    const wantsPrefix = !rootlessURLs && (!isDefault || site.flag("defaultContentLanguageInSubdir"));
    const base = readBaseURL(merged, hasOwnHosts ? undefined : context.options.baseURL);
    return {
      code,
      locale,
      name: own.text("label") ?? own.text("languageName") ?? (isMultilingual ? nameOfLocale(locale) : code),
      direction: own.choice("direction", DIRECTIONS) ?? merged.choice("languageDirection", DIRECTIONS) ??
        directionOf(locale),
      isDefault,
      isDisabled: isDisabled && !isDefault,
      contentDir: own.text("contentDir"),
      origin: rootlessURLs && base.origin ? base.origin + base.root : base.origin,
      root: rootlessURLs ? "" : base.root,
      prefix: wantsPrefix && isMultilingual && !hasOwnHosts ? `${code}/` : "",
      formerPrefix: wantsPrefix && !isMultilingual ? `${code}/` : undefined,
      folder: hasOwnHosts ? `${code}/` : "",
      menuItems: readMenus(merged, placeOf),
      settings: readSettings(merged, context, placeOf),
    };
  });
}

export function defaultLanguageOf(languages: readonly Language[]): Language {
  return languages.find(({ isDefault }) => isDefault)!;
}

/** The codes of the languages in their order, and that of the default one. */
function readCodes(site: FieldReader): { codes: string[]; main: string } {
  const table = site.table("languages");
  const isCode = (code: string, reader: FieldReader, key: string): boolean => {
    // A code names a folder of the output.
    const isValid = /^[\w-]+$/.test(code);
    if (!isValid) reader.complain(key, "is no language code", "use letters, digits and hyphens");
    return isValid;
  };
  const weightOf = (code: string): number => table.table(code).number("weight") || Number.MAX_SAFE_INTEGER;
  const named = table.keys().filter((code) => isCode(code, table, code))
    .sort((a, b) => weightOf(a) - weightOf(b) || comparePaths(a, b));
  const wanted = site.text("defaultContentLanguage")?.toLowerCase();
  const usual = named.includes("en") ? "en" : named[0] ?? "en";
  const main = wanted && isCode(wanted, site, "defaultContentLanguage") ? wanted : usual;
  if (named.includes(main)) return { codes: named, main };
  if (named.length) {
    const problem = `names "${main}", which is not among the languages: ${named.join(", ")}`;
    site.complain("defaultContentLanguage", problem);
  }
  return { codes: [main, ...named], main };
}

/** The site's settings with a language's own over them. */
function overlay(site: Fields, own: Fields): Fields {
  // Older Hugo took any key of a language that is no setting for a parameter.
  const loose = Object.entries(own).filter(([key]) => !isAmong([...SETTING_KEYS, ...LANGUAGE_KEYS], key));
  const whole = Object.entries(own).filter(([key]) => REPLACED_WHOLE.includes(key));
  const params = loose.length ? { params: Object.fromEntries(loose) } : {};
  return { ...mergeAll([site, params, own]), ...Object.fromEntries(whole) };
}

/** The first valid tag that a table states, else the language's code. */
function readLocale(tables: readonly FieldReader[], code: string): string {
  const stated = tables.flatMap((table) => [table.text("locale"), table.text("languageCode")]);
  return [...stated, code].map(toLocale).find(Boolean) ?? "en";
}

function readMenus(site: FieldReader, placeOf: (key: string, text?: string) => Place): MenuItem[] {
  const menus = site.table("menus");
  return menus.keys().flatMap((menu) =>
    menus.tables(menu).map((entry) => {
      const mark = entry.quiet().text("pageRef") ?? entry.quiet().text("name");
      return readMenuItem(menu, entry, placeOf(`menus.${menu}`, mark));
    })
  );
}

function readBaseURL(site: FieldReader, given: string | undefined): { origin: string; root: string } {
  const typed = (given ?? site.text("baseURL") ?? "/").trim().replace(/^\.\/?$/, "/");
  const isPath = /^(\/(?!\/)|$)/.test(typed);
  const url = isPath
    ? URL.parse(typed, "https://host")
    : URL.parse(typed.includes("://") ? typed : `https://${typed.replace(/^\/\//, "")}`);
  if (!url || !/^https?:$/.test(url.protocol)) {
    site.complain("baseURL", `is no web address: "${typed}"`, 'as in "https://example.org/"');
    return { origin: "", root: "/" };
  }
  return { origin: isPath ? "" : url.origin, root: url.pathname.replace(/\/*$/, "/") };
}

function toLocale(tag: string | undefined): string | undefined {
  if (!tag || /^[a-z]{2}$/.test(tag)) return tag;
  try {
    return Intl.getCanonicalLocales(tag.replaceAll("_", "-"))[0];
  } catch {
    return undefined;
  }
}

function nameOfLocale(locale: string): string {
  const names = new Intl.DisplayNames(locale, { type: "language" });
  return capitalize(names.of(new Intl.Locale(locale).baseName) ?? locale);
}

function directionOf(locale: string): Language["direction"] {
  return locale !== "en" && RTL_SCRIPTS.test(new Intl.Locale(locale).maximize().script ?? "") ? "rtl" : "ltr";
}
