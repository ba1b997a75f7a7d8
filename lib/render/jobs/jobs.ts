/** A job makes one file of the output. Jobs and their build records are plain data, for workers and the cache. */
import type { Diagnostic, Place } from "../../diagnostic.ts";
import { fileOf } from "../../site/addresses/urls.ts";
import type { Page, Site } from "../../site/site.ts";
import { withoutExtension } from "../../text/paths.ts";
import type { Variant } from "../pictures/variants.ts";
import type { RenderHooks } from "./hooks.ts";

export type Job =
  & { readonly path: string }
  & (
    | { readonly type: "page"; readonly page: string; readonly format: string; readonly pager?: number }
    | { readonly type: "alias"; readonly page: string }
    | { readonly type: "copy" | "download"; readonly file: string }
    /** What a shortcode's template has made. */
    | { readonly type: "text"; readonly text: string }
    /** A copy of that file, or what the service `draw` makes of a description, for the page in that file. */
    | ({ readonly type: "picture"; readonly file: string } & (Variant | { readonly drawing: string }))
    /** From a plugin's `files`. Only the main thread has its content. */
    | { readonly type: "given"; readonly plugin: string; readonly digest: string }
    | { readonly type: "asset"; readonly name: string; readonly bundle?: string }
    // The source is a path in assets/, and the module the file of a CSS module. The files of islands have neither.
    | { readonly type: "compiled"; readonly source?: string; readonly module?: string }
    | { readonly type: "404" | "branches"; readonly language: string }
    /** By one of a plugin's `writers`. */
    | {
      readonly type: "written";
      readonly writer: string;
      readonly language: string;
      readonly subject?: string;
    }
  );

export type CompiledJob = Extract<Job, { type: "compiled" }>;

/** What a build needs to know of a job without doing it again. */
export interface BuildRecord {
  readonly job: Job;
  /** The digest of the file. */
  readonly hash: string;
  /** Each query that the job asked, followed by the fingerprint of its answer. */
  readonly reads: readonly string[];
  /** Set when it read what no query covers, so that every build does it again. */
  readonly isVolatile?: boolean;
  /** Further files that this one needs. */
  readonly wants?: readonly Job[];
  readonly diagnostics?: readonly Diagnostic[];
  /** The links that only the finished site can vouch for. */
  readonly links?: readonly LinkUse[];
  readonly anchors?: readonly string[];
  /** The uses of shortcodes that nothing implements. */
  readonly unknown?: readonly (Place & { readonly name: string })[];
  readonly faults?: readonly TemplateFault[];
  /** What a layout threw. */
  readonly failure?: Place & { readonly message: string; readonly page: string };
  /** Why the file could not be put on the stage. */
  readonly refusal?: Diagnostic;
  readonly layout?: string;
  /** Set for a page that belongs in the search index. */
  readonly searchable?: object;
}

/** A Go template's failure, at its own place. Without a place it is a warning that the template has given. */
export interface TemplateFault extends Place {
  readonly message: string;
  /** The shortcode's. */
  readonly name: string;
  readonly call: Place;
}

export interface LinkUse extends Place {
  readonly typed: string;
  readonly kind: "link" | "image";
  readonly severity: "error" | "warning";
  /** In the output; unset when the link leads out of it. */
  readonly path?: string;
  readonly fragment: string;
  /** Set for one that was found in a finished page: what a layout or a setting may have had for it. */
  readonly spellings?: readonly string[];
}

/** Adds a job to those that are wanted. A stylesheet that is both loaded and linked to is compiled, not copied. */
export function want(job: Job, wanted: Map<string, Job>): void {
  if (job.type === "compiled" || !wanted.has(job.path)) wanted.set(job.path, job);
}

/** The jobs that follow from the model. Others are found as these are done. */
export function planJobs(site: Site, plugins: readonly RenderHooks[]): Job[] {
  const jobs = new Map<string, Job>();
  for (const [path, claim] of site.claims) {
    if (claim.type === "page") {
      jobs.set(path, { path, type: "page", page: claim.page.id, format: claim.format.name });
    } else if (claim.type === "alias") jobs.set(path, { path, type: "alias", page: claim.page.id });
    else if (!claim.onDemand) jobs.set(path, { path, type: "copy", file: claim.file });
  }
  // A page or a static file of the same name replaces each of these.
  const offer = (job: Job): void => {
    if (!jobs.has(job.path)) jobs.set(job.path, job);
  };
  for (const plugin of plugins) for (const job of plugin.jobs?.(site) ?? []) offer(job);
  for (const { language } of new Set([site.main, ...site.languageSites])) {
    const { code, prefix, isDefault, settings: { disabledKinds } } = language;
    if (!disabledKinds.includes("404")) {
      offer({ path: fileOf(language, `${prefix}404.html`), type: "404", language: code });
      if (isDefault) offer({ path: fileOf(language, "404.html"), type: "404", language: code });
    }
  }
  return [...jobs.values()];
}

/** Where the `number`th part of a paginated list is. */
export function pagerRoute(
  route: string,
  number: number,
  { listFolders, pagerPath }: { listFolders: boolean; pagerPath: string },
): string {
  if (!listFolders) return `${withoutExtension(route)}-${pagerPath}-${number}.html`;
  return route === "" || route.endsWith("/")
    ? `${route}${pagerPath}/${number}/`
    : `${withoutExtension(route)}/${pagerPath}/${number}.html`;
}

/** What comes of a job that makes text. */
export interface Rendered {
  /** Unset when the job failed. */
  readonly text?: string;
  /** What is written in its stead. */
  readonly bytes?: Uint8Array;
  readonly record: Omit<BuildRecord, "hash">;
}

/** That of a page's own HTML, whether or not it is published. */
export function jobOfPage({ language, route, id }: Page): Job {
  return { path: fileOf(language, route), type: "page", page: id, format: "html" };
}
