import { type FieldReader, mergeFields } from "../text/fields.ts";
import { comparePaths } from "../text/paths.ts";
import { capitalize } from "../text/words.ts";
import type { Configuration } from "./configuration.ts";
import { type MenuItem, readMenuItem } from "./menu_items.ts";
import { type Circumstances, readSettings, type Settings } from "./settings.ts";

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
  /** What its URLs start with: the path of its base URL, or nothing where URLs are flat and so relative. */
  readonly root: string;
  /** What its routes start with, such as `fr/`. */
  readonly prefix: string;
  /** Versions of Hugo differ on whether a site's only language gets a prefix. That one redirects. */
  readonly formerPrefix?: string;
  /** The folder of the output that its host serves, such as `fr/`; empty when all share one host. */
  readonly folder: string;
  readonly menuItems: readonly MenuItem[];
  readonly settings: Settings;
}

const RTL_SCRIPTS = /^(Adlm|Arab|Hebr|Mand|Nkoo|Rohg|Samr|Syrc|Thaa)$/;

/** Every language, the disabled ones too, in the order of their weights. */
export function readLanguages(
  configuration: Pick<Configuration, "fields" | "reader" | "placeOf">,
  circumstances: Circumstances,
): Language[] {
  const site = configuration.reader(), table = site.table("languages");
  const weightOf = (code: string): number => table.table(code).number("weight") || Number.MAX_SAFE_INTEGER;
  const named = table.keys().sort((a, b) => weightOf(a) - weightOf(b) || comparePaths(a, b));
  const wanted = site.text("defaultContentLanguage")?.toLowerCase();
  const main = wanted ?? (named.includes("en") ? "en" : named[0] ?? "en");
  const codes = named.includes(main) ? named : [main, ...named];
  if (named.length && !named.includes(main)) {
    site.complain(
      "defaultContentLanguage",
      `names "${main}", which is not among the languages: ${named.join(", ")}`,
    );
  }
  const disabled = (site.texts("disableLanguages") ?? []).map((code) => code.toLowerCase());
  const hasOwnHosts = codes.length > 1 && codes.some((code) => table.table(code).text("baseURL"));

  return codes.map((code) => {
    const own = table.table(code), isDefault = code === main;
    const merged = configuration.reader(mergeFields(configuration.fields, own.fields), code);
    const isDisabled = disabled.includes(code) || (own.flag("disabled") ?? false);
    if (isDisabled && isDefault) {
      site.complain("disableLanguages", `cannot disable the default language, "${code}"`);
    }
    if (!/^[\w-]+$/.test(code)) {
      table.complain(code, "is no language code", "use letters, digits and hyphens");
    }
    const tags = [
      own.text("locale"),
      own.text("languageCode"),
      ...isDefault ? [merged.text("locale"), merged.text("languageCode")] : [],
    ];
    const locale = [...tags, code].map(toLocale).find(Boolean) ?? "en";
    const directions = ["ltr", "rtl"] as const;
    const wantsSubfolder = !isDefault || (site.flag("defaultContentLanguageInSubdir") ?? false);
    const inSubfolder = wantsSubfolder && codes.length > 1;
    const base = readBaseURL(merged, hasOwnHosts ? undefined : circumstances.options.baseURL);
    const { flat } = circumstances.arrangement;
    return {
      code,
      locale,
      name: own.text("label") ?? own.text("languageName") ?? (codes.length > 1 ? nameOfLocale(locale) : code),
      direction: own.choice("direction", directions) ?? merged.choice("languageDirection", directions) ??
        directionOf(locale),
      isDefault,
      isDisabled: isDisabled && !isDefault,
      contentDir: own.text("contentDir"),
      origin: flat && base.origin ? base.origin + base.root : base.origin,
      root: flat ? "" : base.root,
      prefix: inSubfolder && !hasOwnHosts && !flat ? `${code}/` : "",
      formerPrefix: wantsSubfolder && !inSubfolder && !flat ? `${code}/` : undefined,
      folder: hasOwnHosts ? `${code}/` : "",
      menuItems: readMenus(merged, (key) => configuration.placeOf(key, code)),
      settings: readSettings(merged, circumstances),
    };
  });
}

function readMenus(site: FieldReader, placeOf: Configuration["placeOf"]): MenuItem[] {
  const menus = site.table("menus");
  return menus.keys().flatMap((menu) =>
    menus.tables(menu).map((entry) => readMenuItem(menu, entry, placeOf(`menus.${menu}`)))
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
  return capitalize(
    new Intl.DisplayNames(locale, { type: "language" }).of(new Intl.Locale(locale).baseName) ?? locale,
  );
}

function directionOf(locale: string): Language["direction"] {
  return locale !== "en" && RTL_SCRIPTS.test(new Intl.Locale(locale).maximize().script ?? "") ? "rtl" : "ltr";
}
