import type { PageView, SiteView } from "../../contract/views.ts";
import type { Language } from "../../project/languages.ts";
import type { Page } from "../../site/site.ts";
import { remember } from "../../text/memo.ts";
import type { Rendering, Views } from "../jobs/rendering.ts";
import { dataView } from "./data_view.ts";
import { TrackedPage } from "./page_view.ts";
import { TrackedSite } from "./site_view.ts";

/** One view for each page and language, so that layouts can compare them with `===`. */
export class ViewCache implements Views {
  current!: Rendering;
  readonly #pages = new Map<Page, PageView>();
  readonly #sites = new Map<Language, SiteView>();
  readonly #lists = new WeakMap<readonly Page[], readonly PageView[]>();
  #data?: SiteView["data"];

  get data(): SiteView["data"] {
    return this.#data ??= dataView(this.current.renderer.site.project.data, () => this.current);
  }

  page(page: Page): PageView {
    return remember(this.#pages, page, () => new TrackedPage(page, this));
  }

  optional(page: Page | undefined): PageView | undefined {
    return page && this.page(page);
  }

  list(pages: readonly Page[]): readonly PageView[] {
    return remember(this.#lists, pages, () => Object.freeze(pages.map((page) => this.page(page))));
  }

  site(language: Language): SiteView {
    return remember(this.#sites, language, () => new TrackedSite(language, this));
  }
}
