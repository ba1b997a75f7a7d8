/** What a plugin is. Each stage declares its own hooks, and is handed the plugins that a site has. */
import type { ProjectHooks, SourceFormat } from "../project/hooks.ts";
import type { Project } from "../project/project.ts";
import type { SiteFolder } from "../project/site_folder.ts";
import type { SiteHooks } from "../site/hooks.ts";

export interface Plugin extends ProjectHooks, SiteHooks {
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
  /** The content formats that it parses, by file ending. */
  readonly formats?: Readonly<Record<string, SourceFormat>>;
}
