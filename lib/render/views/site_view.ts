import type { Profile, Services } from "../../contract/theme.ts";
import type { LanguageView, PageView, SiteView } from "../../contract/views.ts";
import type { Language } from "../../project/languages.ts";
import type { MenuEntry } from "../../site/site.ts";
import { caseless } from "../../text/caseless.ts";
import { keyCaseAt, withKeyCase } from "../../text/key_case.ts";
import { formatByLayout } from "../../text/date_layouts.ts";
import { parseDate, ZonedDate } from "../../text/dates.ts";
import { remember } from "../../text/memo.ts";
import { queries } from "../jobs/queries.ts";
import type { Rendering } from "../jobs/rendering.ts";
import { menuEntryView } from "./menu_view.ts";
import { stylesheetsOf } from "./stylesheets.ts";
import { translate } from "./translate.ts";
import type { ViewCache } from "./view_cache.ts";

/** A site as layouts see it. Its functions are bound, so that they can be taken out of it. */
export class TrackedSite implements SiteView {
  readonly baseURL: string;
  readonly copyright: string;
  readonly environment: string;
  readonly language: LanguageView;
  readonly params: SiteView["params"];
  readonly services: Services;
  readonly #language: Language;
  readonly #views: ViewCache;
  readonly #menus = new Map<string, SiteView["menus"]>();
  readonly #dateFormats = new Map<string, Intl.DateTimeFormat>();

  constructor(language: Language, views: ViewCache) {
    const { code, locale, name, direction, isDefault, origin, root, settings } = language;
    this.#language = language;
    this.#views = views;
    this.baseURL = origin + root;
    this.copyright = settings.copyright;
    this.environment = settings.environment;
    this.language = Object.freeze({ code, locale, name, direction, isDefault });
    this.params = caseless(withKeyCase(settings.params, keyCaseAt(language.keyCase, "params")));
    this.services = Object.freeze(settings.services);
    Object.freeze(this);
  }

  get #rendering(): Rendering {
    return this.#views.current;
  }

  get title(): string {
    return this.#rendering.ask(queries.title, this.#language.code);
  }

  get sites(): readonly SiteView[] {
    return this.#rendering.renderer.site.languageSites.map(({ language }) => this.#views.site(language));
  }

  get data(): SiteView["data"] {
    return this.#views.data;
  }

  get home(): PageView {
    return this.#views.page(this.#rendering.ask(queries.home, this.#language.code));
  }

  get pages(): readonly PageView[] {
    return this.#views.list(this.#rendering.ask(queries.pages, this.#language.code));
  }

  get posts(): readonly PageView[] {
    return this.#views.list(this.#rendering.ask(queries.posts, this.#language.code));
  }

  get taxonomies(): SiteView["taxonomies"] {
    const pages = this.#rendering.ask(queries.taxonomies, this.#language.code);
    return Object.fromEntries(pages.map((page) => [page.path, this.#views.page(page)]));
  }

  get menus(): SiteView["menus"] {
    return this.#menusOf("all", this.#rendering.ask(queries.menus, this.#language.code));
  }

  get navigation(): SiteView["navigation"] {
    const rendering = this.#rendering;
    const beside = this.#views.page(rendering.page).sidebar.length ? "sidebar" : "";
    const menus = rendering.ask(queries.navigation, this.#language.code, beside);
    return this.#menusOf(`navigation ${beside}`, Object.entries(menus)) as SiteView["navigation"];
  }

  #menusOf(
    key: string,
    menus: readonly (readonly [name: string, entries: readonly MenuEntry[]])[],
  ): SiteView["menus"] {
    const viewsOf = (entries: readonly MenuEntry[]) =>
      entries.map((entry) => menuEntryView(entry, this.#views));
    return remember(
      this.#menus,
      key,
      () => lazyTable(menus.map(([name, entries]) => [name, () => viewsOf(entries)])),
    );
  }

  get profile(): Profile {
    return this.#rendering.ask(queries.profile, this.#language.code);
  }

  get stylesheets(): readonly string[] {
    return stylesheetsOf(this.#rendering.ask(queries.home, this.#language.code), this.#rendering);
  }

  readonly getPage: SiteView["getPage"] = (ref) =>
    this.#views.optional(this.#rendering.ask(queries.find, this.#language.code, ref));

  readonly t: SiteView["t"] = (id, values) => translate(id, values, this.#language, this.#rendering);

  readonly formatDate: SiteView["formatDate"] = (typed, style = "long") => {
    const { locale, settings: { timeZone } } = this.#language;
    const date = toZonedDate(typed, timeZone);
    const options = typeof style === "string" ? optionsOfStyle(style) : style;
    if (!options) return formatByLayout(date, style as string, locale);
    // The machine's own locale must never stand in for one that `Intl` lacks.
    const format = remember(
      this.#dateFormats,
      JSON.stringify(options),
      () => new Intl.DateTimeFormat([locale, "en"], { timeZone: "UTC", ...options }),
    );
    return format.format("timeZone" in options ? date : date.wallClock);
  };

  readonly formatNumber: SiteView["formatNumber"] = (number, options) =>
    number.toLocaleString([this.#language.locale, "en"], options);

  readonly formatCurrency: SiteView["formatCurrency"] = (amount, currency) =>
    this.formatNumber(amount, { style: "currency", currency });

  readonly formatPercent: SiteView["formatPercent"] = (fraction, digits = 0) =>
    this.formatNumber(fraction, {
      style: "percent",
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
    });
}

/**
 * A read-only table that makes a value only when it is read, so that a page depends on no more than it
 * uses.
 */
function lazyTable<T>(
  makers: readonly (readonly [key: string, make: () => T])[],
): Readonly<Record<string, T>> {
  const properties = makers.map(([key, get]) => [key, { enumerable: true, get }]);
  return caseless(Object.defineProperties({}, Object.fromEntries(properties)));
}

function toZonedDate(typed: Date | string, timeZone: string): ZonedDate {
  const date = typeof typed === "string" ? parseDate(typed, timeZone) : typed;
  if (date instanceof ZonedDate) return date;
  if (!(date instanceof Date)) throw new TypeError(`formatDate needs a date, not ${JSON.stringify(typed)}`);
  const { offsetNanoseconds } = date.toTemporalInstant().toZonedDateTimeISO(timeZone);
  return new ZonedDate(date.getTime(), offsetNanoseconds / 6e10);
}

/**
 * Reads "long", and Hugo's ":date_long" and ":time_long". Undefined for anything else, which is a Go
 * layout.
 */
function optionsOfStyle(style: string): Intl.DateTimeFormatOptions | undefined {
  const [, part = "date", length] = /^(?::(date|time)_)?(full|long|medium|short)$/.exec(style) ?? [];
  return length ? { [`${part}Style`]: length } : undefined;
}
