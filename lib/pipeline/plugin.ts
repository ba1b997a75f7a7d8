/** What a plugin is. Each stage declares its own hooks, and is handed the plugins that a site has. */
import type { SourceFormat } from "../project/conventions.ts";
import type { ProjectHooks } from "../project/hooks.ts";
import type { Project } from "../project/project.ts";
import type { SignsOfSite, SiteFolder } from "../project/site_folder.ts";
import type { SiteHooks } from "../site/hooks.ts";
import type { OutputHooks } from "./output/hooks.ts";

export interface Plugin extends ProjectHooks, SiteHooks, OutputHooks {
  readonly name: string;
}

/** A line of `plugins/list.ts`: a built-in plugin, and when it is loaded. */
export interface ListedPlugin {
  readonly name: string;
  load(): Promise<{ default: Plugin }>;
  /** Whether a site needs it before its files are read. */
  forFolder?(folder: SiteFolder): boolean;
  /** Whether a site needs it once they are. */
  forProject?(project: Project): boolean;
  /** The folders in which its tool keeps pages, and how such a site is told from outside. */
  readonly signsOfSite?: SignsOfSite;
  /** The content formats that it parses, by file ending. */
  readonly formats?: Readonly<Record<string, SourceFormat>>;
}
