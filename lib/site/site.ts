/** The model of a site: pages, their addresses and how they are related. Making it reads and writes nothing. */
import type { Diagnostic } from "../diagnostic.ts";
import type { Language } from "../project/languages.ts";
import type { Project, SiteFile, Source } from "../project/project.ts";
import type { Format } from "../project/settings/output_formats.ts";
import type { ZonedDate } from "../text/dates.ts";
import type { Fields } from "../text/fields.ts";
import type { SiteHooks } from "./hooks.ts";
import type { PageFields } from "./page_fields.ts";

export type Kind = "home" | "section" | "page" | "taxonomy" | "term";

/** The stages of the model fill a page in, one after the other. After that nothing changes it. */
export interface Page {
  /** Unique in the site, and the same from one build to the next. */
  readonly id: string;
  readonly kind: Kind;
  readonly language: Language;
  /** Hugo's logical path, without its first slash: `trees/apple`. */
  readonly path: string;
  /** The same as it was typed, which is what addresses are made from. */
  readonly typedPath: string;
  readonly source?: Source;
  /** Whether its folder is its own. */
  readonly isBundle: boolean;
  /** Whether it shows the default language's text, for want of a translation. */
  readonly isFallback: boolean;
  /** Whether its file is published as it is. */
  readonly isCopied: boolean;
  /** The path in the output at which what its file holds is offered for download. */
  download?: string;
  /** Set where pages are ordered by it. */
  textLength?: number;
  readonly fields: PageFields;
  title: string;
  date?: ZonedDate;
  lastmod?: ZonedDate;
  /** Its address below the base URL, not encoded: `fr/about/`. */
  route: string;
  /** What a link to it says; empty when nothing can link to it. */
  url: string;
  /** The files that it is written as. */
  outputs: readonly Output[];
  parent?: Page;
  /** Its listed pages and sections, a taxonomy's terms or a term's pages, in order. */
  children: Page[];
  /** Set for a list that is only a menu: its lines, which may include the page itself. It has no page that lists them. */
  entries?: Page[];
  translations: readonly Page[];
  terms: readonly Page[];
  resources: readonly Resource[];
}

export interface Output {
  readonly format: Format;
  readonly route: string;
}

export interface Resource {
  /** Its path within the bundle, or the name that front matter gives it. */
  readonly name: string;
  readonly title: string;
  readonly params: Fields;
  readonly file: string;
  /** Unset for a page within a bundle, which is never published. */
  readonly route?: string;
}

export interface MenuEntry {
  readonly identifier: string;
  readonly name: string;
  readonly title: string;
  readonly url: string;
  readonly weight: number;
  readonly pre: string;
  readonly post: string;
  readonly params: Fields;
  readonly page?: Page;
  readonly children: MenuEntry[];
}

/** The site in one language. */
export interface LanguageSite {
  readonly language: Language;
  readonly title: string;
  readonly home: Page;
  /** Every page of every kind, listed or not. */
  readonly pages: readonly Page[];
  /** By logical path. */
  readonly byPath: ReadonlyMap<string, Page>;
  /** Whether a plugin knows it for one manual with a sidebar. */
  readonly wantsSidebar: boolean;
  menus: ReadonlyMap<string, readonly MenuEntry[]>;
}

/** What is written at a path of the output. */
export type Claim =
  | { readonly type: "page"; readonly page: Page; readonly format: Format }
  | { readonly type: "alias"; readonly page: Page }
  /** `onDemand` is published only when something links to it. */
  | { readonly type: "copy"; readonly file: string; readonly onDemand?: boolean };

export type HoldReason = "draft" | "future" | "expired";

export interface Site {
  readonly project: Project;
  readonly plugins: readonly SiteHooks[];
  /** The files among the sources that belong to no page, and keep their own paths. */
  readonly looseFiles: readonly SiteFile[];
  /** Whether a plugin knows that its stylesheets are not for the built-in theme. */
  readonly hasOtherDesign: boolean;
  /** One for each language that is not disabled. */
  readonly languageSites: readonly LanguageSite[];
  /** The default language's. */
  readonly main: LanguageSite;
  /** By path in the output folder. */
  readonly claims: ReadonlyMap<string, Claim>;
  /** Why each source that is held back is, by file. Also has the resources that are held back with them. */
  readonly held: ReadonlyMap<string, HoldReason | "resource">;
}

/** The model knows keys and not lines. Its caller finds the line of `key` in the file's front matter. */
export type ModelReport = (diagnostic: Diagnostic, key?: string) => void;
