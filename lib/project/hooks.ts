/** What a plugin can change in how a site's folder is read. */
import type { Report } from "../diagnostic.ts";
import type { Grammar } from "../markdown/hooks.ts";
import type { Conventions } from "./conventions.ts";
import type { ThemeKeys } from "./design/theme_keys.ts";
import type { Disk } from "./disk.ts";
import type { Mount } from "./mounts.ts";
import type { Project } from "./project.ts";
import type { OtherSettings } from "./settings/other_settings.ts";
import type { SiteFolder } from "./site_folder.ts";
import type { Content, SourceHooks } from "./sources.ts";

export interface ProjectHooks extends SourceHooks {
  /** Where the pages are, in a site that has none in any usual place. The last plugin to say so wins. */
  readonly usualContent?: string;
  /** Adds settings to those of the site's own files. */
  configuration?(folder: SiteFolder): SiteFolder["configuration"];
  /** Changes the rules that the site follows. */
  conventions?(usual: Conventions, folder: SiteFolder): Conventions;
  /** The settings of another tool, which a site may have left in its files. */
  readonly otherSettings?: OtherSettings;
  /** Adds to the names that steer the built-in theme. */
  themeKeys?(usual: ThemeKeys): ThemeKeys;
  /** Gives a test for the files and folders among the pages that are no part of the site. */
  skippedContent?(folder: SiteFolder, report: Report): (file: string) => boolean;
  /** Reads plain data of the plugin's own, which the project has in `pluginData` under the plugin's name. */
  readData?(content: Content, disk: Disk, report: Report): unknown;
  /** The length of each page's text, by file. Unset where nothing is ordered by it. */
  lengths?(sources: Project["sources"], languages: Project["languages"], disk: Disk): Project["lengths"];
  /** When each file below `folders` was last committed, by its path from `root`. */
  commitDates?(root: string, folders: readonly string[], report: Report): Record<string, string>;
  /** Reports on the settings and the files, once they are read. */
  checkFolder?(folder: ReadFolder, report: Report): void;
}

export interface ReadFolder
  extends SiteFolder, Pick<Project, "languages" | "resources" | "sources" | "layouts"> {
  /** The sources, and those that could not be read. */
  readonly pages: Content["pages"];
  readonly conventions: Conventions;
  readonly mounts: readonly Mount[];
  readonly plugins: readonly ProjectHooks[];
}

export interface ProjectPlugins {
  readonly active: readonly (ProjectHooks & { readonly name: string })[];
  readonly grammar: Grammar;
  /** Those of all listed plugins, loaded or not. */
  readonly formats: Conventions["sourceFormats"];
  readonly listFormats: Conventions["listFormats"];
}
