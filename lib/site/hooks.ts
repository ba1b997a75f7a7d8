/** What a plugin can change in how a project becomes a site. */
import type { Language } from "../project/languages.ts";
import type { Project, SiteFile } from "../project/project.ts";
import type { HoldReason, LanguageSite, ModelReport, Page, Site } from "./site.ts";

export interface SiteHooks {
  /** Makes the pages and gives them their addresses, in place of the usual way. */
  structure?(project: Project, report: ModelReport): Structure;
  /** Reports on the pages that the usual way has made for one language. */
  checkPages?(pages: LanguagePages, project: Project, report: ModelReport): void;
  /** Reports on the finished model. */
  checkSite?(site: Site, report: ModelReport): void;
  /** What is to be otherwise in the `params` of one of those. */
  revisePage?(page: Page, project: Project): Pick<Page, "fields" | "keyCase"> | undefined;
  /** Further routes that redirect to a page, where nothing else wants them. */
  formerRoutes?(page: Page): readonly string[];
  /** The paths from the top of the content that a link or an include may also mean, the likeliest first. */
  pathsMeant?(typed: string, site: Site): readonly string[];
  /** Whether the site is one manual with a sidebar, whatever its pages suggest. */
  wantsSidebar?(language: Language): boolean;
  /** Whether its own stylesheets were written for other markup than the built-in theme's. */
  hasOtherDesign?(project: Project): boolean;
}

/** The pages of one language, in their tree and with their addresses. */
export interface LanguagePages extends Pick<LanguageSite, "language" | "home" | "pages" | "byPath"> {
  /** The site's title where the settings give none, if that is not the home page's. */
  readonly title?: string;
  readonly held: ReadonlyMap<Page, HoldReason>;
}

export interface Structure {
  /** One for each language that is published. */
  readonly trees: readonly LanguagePages[];
  /** The files among the sources that are held back with their pages. */
  readonly heldResources?: readonly string[];
  /** Those that belong to no page. Each is published at its own path, when something links to it. */
  readonly looseFiles?: readonly SiteFile[];
}
