/** The parts of a `Rendering`. A function names those that it needs, and so cannot come to depend on the rest. */
import type { Components } from "../../contract/components.ts";
import type { AssetName } from "../../contract/hook.ts";
import type { Diagnostic } from "../../diagnostic.ts";
import type { Format } from "../../project/settings/output_formats.ts";
import type { Page } from "../../site/site.ts";
import type { Job } from "./jobs.ts";
import type { Query } from "./query.ts";

/** The file that is being made. */
export interface CurrentFile {
  readonly job: Job;
  /** The page that it is for, or its language's home. */
  readonly page: Page;
  readonly format: Format;
}

/** Learns of the site, and notes what it has learnt in the build record. */
export interface Tracker {
  ask<Args extends string[], Answer>(query: Query<Args, Answer>, ...args: Args): Answer;
}

/** Gets what takes time, though rendering is synchronous. */
export interface Loader {
  /** What `load` gives, once it has. Until then undefined, and whatever this try renders is thrown away. */
  need<T>(key: string, load: () => Promise<T>): T | undefined;
}

/** Collects the further files that this one needs. */
export interface Dependencies {
  readonly wants: ReadonlyMap<string, Job>;
  readonly assets: Set<AssetName>;
  /** The addresses of the scripts of its islands. */
  readonly islands: Set<string>;
  want(job: Job): void;
}

export interface Reporter {
  readonly diagnostics: Diagnostic[];
}

export interface Themed {
  /** Each as the site has replaced it. */
  readonly components: Components;
}

/** Where in a site's content something is being rendered. */
export interface ScopeOf<Roles> {
  readonly rendering: Roles;
  /** The page whose text it is. */
  readonly page: Page;
  /** That page's file, or one that it includes. */
  readonly file?: string;
  /** A summary, which stands in another page and so has no anchors of its own. */
  readonly isExcerpt?: boolean;
}

/** That of a page's own text. */
export function scopeOf<Roles>(page: Page, rendering: Roles): ScopeOf<Roles> {
  return { rendering, page, file: page.source?.file };
}

export function warn(
  { rendering, file }: ScopeOf<Reporter>,
  line: number | undefined,
  message: string,
  hint?: string,
): void {
  rendering.diagnostics.push({ severity: "warning", file, line, message, hint });
}
