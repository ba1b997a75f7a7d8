/** Checked settings with their defaults filled in. Each language has its own. */
import type { Services } from "../../contract/theme.ts";
import type { Fields } from "../../text/fields.ts";
import type { Conventions } from "../conventions.ts";
import type { GoSettings } from "./go_settings.ts";
import type { OrdinarySettings, ValueOf } from "./keys.ts";
import type { Format } from "./output_formats.ts";
import type { RelatedSettings } from "./related.ts";
import type { SitemapOptions } from "./sitemap_options.ts";
import type { Cascade, Permalink } from "./targets.ts";

type DateName = "date" | "lastmod" | "publishDate" | "expiryDate";

export interface Settings extends Conventions, OrdinarySettings {
  readonly environment: string;
  /** The name of the site's folder as a title, for a site that has no better one. */
  readonly folderTitle: string;
  readonly params: Fields;
  readonly timeZone: string;
  /** Defaults for the options of code blocks. */
  readonly highlight: Fields;
  readonly contentsLevels: readonly [number, number];
  readonly includes: { readonly draft: boolean; readonly future: boolean; readonly expired: boolean };
  /** For each date of a page, the front matter keys that may give it, the first one first. */
  readonly dateKeys: Readonly<Record<DateName, readonly string[]>>;
  readonly cascades: readonly Cascade[];
  readonly permalinks: readonly Permalink[];
  /** For all sections, or by section. */
  readonly uglyURLs: boolean | Fields;
  readonly lowerCasePaths: boolean;
  /** How a page writes the site's own URLs. */
  readonly linkStyle: "root" | "relative" | "offline" | "absolute";
  readonly aliases: boolean;
  readonly languageRedirect: boolean;
  /** Their plural names, which are the keys in front matter. */
  readonly taxonomies: readonly string[];
  readonly capitalizeTitles: boolean;
  readonly titleCaseStyle: ValueOf<"titleCaseStyle">;
  readonly sectionPagesMenu?: string;
  readonly mainSections?: readonly string[];
  readonly pagerSize: number;
  readonly pagerPath: string;
  /** Whether `page/1/` redirects to its list. */
  readonly pagerAlias: boolean;
  readonly formats: readonly Format[];
  /** The names of formats, by page kind. */
  readonly outputs: Readonly<Record<string, readonly string[]>>;
  readonly feedLength: number;
  /** Whether a feed has each page's whole text, rather than its summary. */
  readonly fullFeeds: boolean;
  readonly services: Services;
  readonly related: RelatedSettings;
  /** Those of `theme` and of Hugo's modules, whether or not they are there. */
  readonly themeNames: readonly string[];
  readonly sitemap: SitemapOptions;
  /** Whether pages are minified. Stylesheets and scripts are, in production, without it. */
  readonly minify: boolean;
  /** Unset when it depends on whether the theme frames the pages. */
  readonly search?: boolean;
  readonly stringPlaceholders: boolean;
  readonly stringWarnings: boolean;
  readonly brokenRefs: ValueOf<"refLinksErrorLevel">;
  readonly brokenRefURL: string;
  readonly go: GoSettings;
  /** The seconds for which a build waits for one of the site's modules. */
  readonly timeout: number;
}
