import type { Language } from "../project/languages.ts";
import type { MenuEntry } from "../site/site.ts";
import { formatByLayout, parseDate, ZonedDate } from "../text/dates.ts";
import { remember } from "../text/memo.ts";
import { caseless } from "./caseless.ts";
import type { Rendering } from "./rendering.ts";
import { translate } from "./translate.ts";
import type { LanguageView, MenuEntryView, PageView, SiteView } from "./view_types.ts";
import type { Views } from "./views.ts";

/** A site as layouts see it. Its functions are bound, so that they can be taken out of it. */
export class TrackedSite implements SiteView {
  readonly baseURL: string;
  readonly copyright: string;
  readonly environment: string;
  readonly language: LanguageView;
  readonly params: SiteView["params"];
  readonly #language: Language;
  readonly #views: Views;
  readonly #dateFormats = new Map<string, Intl.DateTimeFormat>();

  constructor(language: Language, views: Views) {
    const { code, locale, name, direction, isDefault, origin, root, settings } = language;
    this.#language = language;
    this.#views = views;
    this.baseURL = origin + root;
    this.copyright = settings.copyright;
    this.environment = settings.environment;
    this.language = Object.freeze({ code, locale, name, direction, isDefault });
    this.params = caseless(settings.params);
    Object.freeze(this);
  }

  get #rendering(): Rendering {
    return this.#views.current;
  }

  get title(): string {
    return this.#rendering.ask("title", this.#language.code);
  }

  get sites(): readonly SiteView[] {
    return this.#rendering.renderer.site.editions.map(({ language }) => this.#views.site(language));
  }

  get data(): SiteView["data"] {
    const getters = this.#rendering.ask("dataNames")
      .map((name) => [name, { enumerable: true, get: () => caseless(this.#rendering.ask("data", name)) }]);
    return Object.defineProperties({}, Object.fromEntries(getters));
  }

  get home(): PageView {
    return this.#views.page(this.#rendering.ask("home", this.#language.code));
  }

  get pages(): readonly PageView[] {
    return this.#views.list(this.#rendering.ask("pages", this.#language.code));
  }

  get posts(): readonly PageView[] {
    return this.#views.list(this.#rendering.ask("posts", this.#language.code));
  }

  get taxonomies(): SiteView["taxonomies"] {
    return Object.fromEntries(
      this.#rendering.ask("taxonomies", this.#language.code).map((
        page,
      ) => [page.path, this.#views.page(page)]),
    );
  }

  get menus(): SiteView["menus"] {
    const { page: here, job } = this.#rendering;
    const viewOf = (entry: MenuEntry): MenuEntryView => {
      const children = entry.children.map(viewOf), { page, url } = entry, isHere = job.type === "page";
      const current = isHere &&
        (page === here || (url !== "" && url.replace(/\/?$/, "/") === here.url.replace(/\/?$/, "/")));
      const isAbove = isHere && url !== "" &&
        this.#views.page(here).ancestors.some((above) =>
          above.kind !== "home" && above.url === url.replace(/(?<!\.html)\/?$/, "/")
        );
      const inBranch = isAbove || children.some((child) => child.current || child.inBranch);
      return {
        ...entry,
        params: caseless(entry.params),
        page: this.#views.optional(page),
        current,
        inBranch,
        children,
      };
    };
    const getters = this.#rendering.ask("menus", this.#language.code).map((
      [name, entries],
    ) => [name, { enumerable: true, get: () => entries.map(viewOf) }]);
    return caseless(Object.defineProperties({}, Object.fromEntries(getters)));
  }

  readonly getPage: SiteView["getPage"] = (ref) =>
    this.#views.optional(this.#rendering.ask("find", this.#language.code, ref));

  readonly t: SiteView["t"] = (id, values) => translate(id, values, this.#language, this.#rendering);

  readonly formatDate: SiteView["formatDate"] = (typed, style = "long") => {
    const { locale, settings: { timeZone } } = this.#language;
    const date = typeof typed === "string" ? parseDate(typed, timeZone) : typed;
    if (!(date instanceof Date)) throw new TypeError(`formatDate needs a date, not ${JSON.stringify(typed)}`);
    const zoned = date instanceof ZonedDate ? date : new ZonedDate(
      date.getTime(),
      date.toTemporalInstant().toZonedDateTimeISO(timeZone).offsetNanoseconds / 6e10,
    );
    const [, part, named] = typeof style === "string"
      ? /^(?::(date|time)_)?(full|long|medium|short)$/.exec(style) ?? []
      : [];
    if (typeof style === "string" && !named) return formatByLayout(zoned, style, locale);
    const options = typeof style === "string" ? { [`${part ?? "date"}Style`]: named } : style;
    // The machine's own locale must never stand in for one that `Intl` lacks.
    const format = remember(
      this.#dateFormats,
      JSON.stringify(options),
      () => new Intl.DateTimeFormat([locale, "en"], { timeZone: "UTC", ...options }),
    );
    return format.format("timeZone" in options ? date : zoned.wallClock);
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
