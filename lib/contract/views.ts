/** What layouts see of a site. All of it is read-only. */
import type { Block } from "../markdown/tree.ts";
import type { ComponentChildren } from "./elements.ts";
import type { FolderMenuItem, SidebarMenu } from "./navigation.ts";
import type { PictureSize } from "./pictures.ts";
import type { ImageProps } from "./prose_props.ts";
import type { CoverView, Profile, Services, Shape } from "./theme.ts";

/** A value from front matter, configuration or a data file. Its shape is the site's to know. */
// deno-lint-ignore no-explicit-any
export type Value = any;

/** A page of any kind. `Params` is the type of its front matter. */
export interface PageView<Params extends object = Record<string, Value>> {
  /** What sort of page it is. */
  readonly kind: "home" | "section" | "page" | "taxonomy" | "term";
  /** The site, in the page's language. */
  readonly site: SiteView;
  /** From front matter, else the heading that it opens with, else its name. */
  readonly title: string;
  /** What a link to it says. */
  readonly linkTitle: string;
  /** From front matter. */
  readonly description: string;
  /** From front matter. */
  readonly keywords: readonly string[];
  /** From front matter, else its top-level section, else "page". */
  readonly type: string;
  /** The special look that its `type` or `layout` asks for; "landing" when its text opens with a hero. */
  readonly design?: "home" | "chapter" | "landing" | "archives" | "search";
  /** How the part of the site that it is in reads. */
  readonly shape: Shape;
  /** Whether it is a dated page of a blog. */
  readonly isPost: boolean;
  /** The name of its top-level section. */
  readonly section: string;
  /** Its logical path, such as `/trees/apple`. */
  readonly path: string;
  /** Its source's path within the content folder. */
  readonly file?: string;
  /** Its address from the host's root; empty when it has none. */
  readonly url: string;
  /** Its address with the host. */
  readonly permalink: string;
  /** From front matter; 0 when unset. */
  readonly weight: number;
  /** Whether it is a draft. */
  readonly draft: boolean;
  /** Whether it shows the default language's text, for want of a translation. */
  readonly isFallback: boolean;
  /** Its own date; for a list without one, the latest below it. */
  readonly date?: Date;
  /** When it was last changed. */
  readonly lastmod?: Date;
  /** When it is first published. */
  readonly publishDate?: Date;
  /** When it stops being published. */
  readonly expiryDate?: Date;
  /** All its front matter, with keys in any letter case. */
  readonly params: Readonly<Params>;
  /** The page's value for a dotted key, else the site's. */
  param(key: string): Value;
  /** The same as a switch, for which `yes` and `no` count too. */
  flag(key: string): boolean | undefined;

  /** Its text as a tree. */
  readonly blocks: readonly Block[];
  /** Its text, rendered. */
  readonly content: ComponentChildren;
  /** The same as a string. */
  readonly html: string;
  /** Its text without markup. */
  readonly plain: string;
  /** Its source after the front matter. */
  readonly rawContent: string;
  /** From front matter, else up to `<!--more-->`, else its first paragraphs. */
  readonly summary: ComponentChildren;
  /** The same without markup. */
  readonly plainSummary: string;
  /** Whether there is more than the summary. */
  readonly truncated: boolean;
  /** Its headings, nested. */
  readonly contents: readonly ContentsEntry[];
  /** A Chinese, Japanese or Korean character counts as a word. */
  readonly wordCount: number;
  /** In minutes. */
  readonly readingTime: number;

  /** The files of its bundle. */
  readonly resources: readonly ResourceView[];
  /** The picture that stands for it, scaled if a `size` is given. */
  cover(size?: PictureSize): CoverView | undefined;
  /** What Image takes to show it in a list: its cover, or a photograph of its bundle. A logo is not cropped. */
  thumbnail(box: { readonly width: number; readonly height: number }): ImageProps | undefined;
  /** The list that holds it. */
  readonly parent?: PageView;
  /** Nearest first. */
  readonly ancestors: readonly PageView[];
  /** A section's pages and sections, a taxonomy's terms or a term's pages. */
  readonly children: readonly PageView[];
  /** Those that are not hidden, in the order of `ordersectionsby`. */
  readonly visibleChildren: readonly PageView[];
  /** Its children by "title", "linktitle", "date" and so on; by default in the order of `ordersectionsby`. */
  childrenBy(order?: string): readonly PageView[];
  /** The regular pages at any depth below it. */
  readonly pages: readonly PageView[];
  /** The pages that a list shows as posts; none if it is no list of posts. */
  readonly posts: readonly PageView[];
  /** At most ten pages that are like it by the `related` settings, the most alike first. */
  readonly related: readonly PageView[];
  /** Its terms in one taxonomy, or in all. */
  terms(taxonomy?: string): readonly PageView[];
  /** The same page in the other languages. */
  readonly translations: readonly PageView[];
  /** The regular page before it in its section. */
  readonly previous?: PageView;
  /** The regular page after it in its section. */
  readonly next?: PageView;
  /** The post of its blog that follows it in time. */
  readonly newer?: PageView;
  /** The post of its blog that precedes it in time. */
  readonly older?: PageView;
  /** The pages before and after it in the sidebar's order, across sections. */
  readonly reading: { readonly previous?: PageView; readonly next?: PageView };
  /** Whether it is hidden, and a setting such as `disableSeoHiddenPages` applies. */
  isHiddenFrom(what: "Seo" | "Search"): boolean;
  /** All its output formats. */
  readonly formats: readonly FormatView[];
  /** Those but the one being rendered, and any that is `notAlternative`. */
  readonly alternatives: readonly FormatView[];
  /** The menus of its sidebar. */
  readonly sidebar: readonly SidebarMenu[];
  /** The menu that a template's `@M` shows. */
  readonly folderMenu: readonly FolderMenuItem[];
  /** The part of a list that this file shows. The layout is rendered again for each further part. */
  paginate<Item = PageView>(items?: readonly Item[], size?: number): Pager<Item>;
}

/** A site in one language. */
export interface SiteView {
  /** From the configuration, else the home page's. */
  readonly title: string;
  /** With a closing slash; without a host if the configuration has none. */
  readonly baseURL: string;
  /** From the configuration. */
  readonly copyright: string;
  /** "production", "development" or one of the site's own. */
  readonly environment: string;
  /** This language. */
  readonly language: LanguageView;
  /** The site in each language, this one included. */
  readonly sites: readonly SiteView[];
  /** `params` of the configuration, with keys in any letter case. */
  readonly params: Readonly<Record<string, Value>>;
  /** The files of data/. */
  readonly data: Readonly<Record<string, Value>>;
  /** The home page. */
  readonly home: PageView;
  /** Every regular page, in the default order. */
  readonly pages: readonly PageView[];
  /** The dated pages of the main sections, or else of the blogs, newest first. */
  readonly posts: readonly PageView[];
  /** Each taxonomy's page, whose children are its terms. */
  readonly taxonomies: Readonly<Record<string, PageView>>;
  /** Each menu's first level, with the entry of the page being rendered marked. */
  readonly menus: Readonly<Record<string, readonly MenuEntryView[]>>;
  /** The `main` and `footer` menus, or for want of those the top pages, as the page being rendered shows them. */
  readonly navigation: Readonly<Record<"header" | "footer", readonly MenuEntryView[]>>;
  /** Who the site is by. */
  readonly profile: Profile;
  /** The outside services that this build uses. */
  readonly services: Services;
  /** The addresses of the `custom.css` files that the theme loads. */
  readonly stylesheets: readonly string[];
  /** A page by its logical path or its file's. */
  getPage(ref: string): PageView | undefined;
  /** A string from i18n/. `values` is a count, or a table for its placeholders. */
  t(id: string, values?: number | string | Readonly<Record<string, unknown>>): string;
  /** By a style such as "long", a Go layout such as "2 Jan 2006", or the options of `Intl`. */
  formatDate(date: Date | string, style?: string | Intl.DateTimeFormatOptions): string;
  /** In the language's digits and grouping. */
  formatNumber(number: number, options?: Intl.NumberFormatOptions): string;
  /** With the sign of a currency such as "EUR". */
  formatCurrency(amount: number, currency: string): string;
  /** 0.25 is 25%. */
  formatPercent(fraction: number, digits?: number): string;
}

/** A language. */
export interface LanguageView {
  /** Its key in the configuration. */
  readonly code: string;
  /** Its tag for `lang` attributes. */
  readonly locale: string;
  /** Its name for readers. */
  readonly name: string;
  /** Which way its lines run. */
  readonly direction: "ltr" | "rtl";
  /** Whether it is the site's default. */
  readonly isDefault: boolean;
}

/** An entry of a menu. */
export interface MenuEntryView {
  /** Its label. */
  readonly name: string;
  /** Its tooltip. */
  readonly title: string;
  /** What its children call it. */
  readonly identifier: string;
  /** Empty when it links to nothing. */
  readonly url: string;
  /** Its place in the order. */
  readonly weight: number;
  /** HTML that goes before its label. */
  readonly pre: string;
  /** HTML that goes after its label. */
  readonly post: string;
  /** The site's own values. */
  readonly params: Readonly<Record<string, Value>>;
  /** The page that it links to. */
  readonly page?: PageView;
  /** Whether it links to the page being rendered. */
  readonly current: boolean;
  /** Whether that page is below it, in the menu or in the site. */
  readonly inBranch: boolean;
  /** The next level. */
  readonly children: readonly MenuEntryView[];
}

/** A file of a bundle. */
export interface ResourceView {
  /** Its path in the bundle, or the name that front matter gives it. */
  readonly name: string;
  /** From front matter, else its name. */
  readonly title: string;
  /** From front matter. */
  readonly params: Readonly<Record<string, Value>>;
  /** Such as "image/png". */
  readonly mediaType: string;
  /** In bytes. */
  readonly size: number;
  /** Empty for a page within the bundle. */
  readonly url: string;
}

/** A page in one output format. */
export interface FormatView {
  /** In lower case. */
  readonly name: string;
  /** Such as "application/rss+xml". */
  readonly mediaType: string;
  /** For a `<link>`. */
  readonly rel: string;
  /** From the host's root. */
  readonly url: string;
}

/** A heading in a table of contents. */
export interface ContentsEntry {
  /** Its anchor. */
  readonly id: string;
  /** Without markup. */
  readonly text: string;
  /** From 1 to 6. */
  readonly level: number;
  /** The headings below it. */
  readonly children: readonly ContentsEntry[];
}

/** One part of a long list. */
export interface Pager<Item = PageView> {
  /** Those of this part. */
  readonly items: readonly Item[];
  /** Counted from 1. */
  readonly number: number;
  /** How many parts there are. */
  readonly total: number;
  /** The address of the part before. */
  readonly previous?: string;
  /** The address of the part after. */
  readonly next?: string;
  /** The address of any part. */
  urlOf(number: number): string;
}
