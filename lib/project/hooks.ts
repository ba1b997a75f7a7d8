/** What a plugin can change in how a site's folder is read. */
import type { Grammar } from "../markdown/hooks.ts";
import type { Conventions } from "./conventions.ts";
import type { SiteFolder } from "./site_folder.ts";

export interface ProjectHooks {
  /** Changes where the pages are, and the defaults that follow from that. */
  conventions?(usual: Conventions, folder: SiteFolder): Conventions;
}

/** What must be known of a content format to find its pages, before any is parsed. */
export interface SourceFormat {
  readonly hasFrontMatter: boolean;
}

export interface ProjectPlugins {
  readonly active: readonly (ProjectHooks & { readonly name: string })[];
  readonly grammar: Grammar;
  /** The content formats beyond Markdown and HTML, by file ending. */
  readonly formats: Readonly<Record<string, SourceFormat>>;
}
