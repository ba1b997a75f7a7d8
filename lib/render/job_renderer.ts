/** Does the jobs that make text. */
import { LayoutError, messageOf, SourceError } from "../diagnostic.ts";
import type { Disk } from "../project/disk.ts";
import { languageSiteOf } from "../site/lookup.ts";
import type { Page, Site } from "../site/site.ts";
import { toHTML } from "../template/html.ts";
import { extensionOf } from "../text/paths.ts";
import type { SearchHooks } from "./jobs/hooks.ts";
import { type BuildRecord, type Job, jobOfPage, type Rendered } from "./jobs/jobs.ts";
import { PluginSet } from "./jobs/plugin_set.ts";
import { queries } from "./jobs/queries.ts";
import { QueryStore } from "./jobs/query_store.ts";
import { type Load, type PageDocument, type Renderer, Rendering } from "./jobs/rendering.ts";
import { RingCache } from "./jobs/ring_cache.ts";
import { SummaryCache } from "./jobs/summary_cache.ts";
import type { ComponentRegistry } from "./layouts/component_registry.ts";
import { writePage } from "./page.ts";
import { TSX_DOCUMENT } from "./prose/tsx_document.ts";
import { renderedOf } from "./rendered.ts";
import { writeAlias, writeBranches } from "./site_files.ts";
import { ViewCache } from "./views/view_cache.ts";

export type TextJob = Exclude<Job, { type: "copy" | "download" | "picture" | "asset" | "given" }>;

/** What a renderer is made of. */
export interface Parts<Compiler>
  extends Pick<Renderer, "site" | "disk" | "registry" | "plugins" | "search" | "stamp"> {
  createCompiler(answers: QueryStore): Compiler;
}

export class JobRenderer<Compiler extends Renderer["compiler"] = Renderer["compiler"]> implements Renderer {
  readonly site: Site;
  readonly disk: Disk | undefined;
  readonly registry: ComponentRegistry;
  readonly plugins: PluginSet;
  readonly search?: SearchHooks;
  readonly stamp?: string;
  readonly answers: QueryStore;
  readonly compiler: Compiler;
  readonly views: ViewCache = new ViewCache();
  readonly loads: Map<string, Load> = new Map();
  /** Enough documents for a page to be parsed once for all its formats, and few enough for them to die young. */
  readonly recentDocuments: RingCache<Page, PageDocument> = new RingCache(12);
  readonly summaries: SummaryCache = new SummaryCache();
  readonly scratch: Map<string, unknown> = new Map();
  isCommonMark = false;

  constructor({ site, disk, registry, plugins, search, stamp, createCompiler }: Parts<Compiler>) {
    this.site = site;
    this.disk = disk;
    this.registry = registry;
    this.plugins = plugins;
    this.search = search;
    this.stamp = stamp;
    this.answers = new QueryStore(
      site,
      disk,
      plugins.active.flatMap(({ queries = {} }) => Object.values(queries)),
    );
    this.compiler = createCompiler(this.answers);
  }

  /** Forgets what it has read, after the text of some sources has changed. */
  refresh(files: readonly string[]): void {
    this.recentDocuments.clear();
    this.scratch.clear();
    this.summaries.clear();
    this.answers.refresh(files);
    this.compiler.refresh();
    for (const key of this.loads.keys()) if (key.startsWith(TSX_DOCUMENT)) this.loads.delete(key);
  }

  async probe(page: Page): ReturnType<Renderer["probe"]> {
    // The try that asked for it has to end first.
    await undefined;

    const { rendering, text } = await this.settle(jobOfPage(page), (rendering) => {
      rendering.isProbe = true;
      return toHTML(this.views.page(page).content);
    });
    return { html: text, reads: rendering.reads };
  }

  async render(job: TextJob): Promise<Rendered> {
    if (job.type === "compiled") return await this.compiler.perform(job);
    try {
      const { rendering, text: whole } = await this.settle(
        job,
        (rendering, isRetry) => this.#write(job, rendering, isRetry),
      );
      const minify = isMinified(rendering) && await this.plugins.load("services", "minifyHTML");
      const text = minify ? await minify(whole, rendering.diagnostics) : whole;
      return renderedOf(rendering, text);
    } catch (error) {
      return { record: { job, reads: [], ...await this.#blame(error, job) } };
    }
  }

  /** Finds the place in the site's files of what a job threw. */
  async #blame(error: unknown, job: TextJob): Promise<Pick<BuildRecord, "diagnostics" | "failure">> {
    const page = "page" in job ? this.answers.page(job.page).source?.file ?? job.path : job.path;
    if (error instanceof SourceError) {
      return { diagnostics: [{ ...error.diagnostic, file: error.diagnostic.file ?? page }] };
    }
    const place = error instanceof LayoutError
      ? error.place
      : await this.registry.overrides.placeOf(error) ?? { file: page };
    return { failure: { ...place, message: messageOf(error).split("\n")[0], page } };
  }

  begin(job: Job, documents: Map<Page, PageDocument> = new Map()): Rendering {
    const code = "language" in job ? job.language : this.site.main.language.code;
    const page = "page" in job
      ? this.answers.page(job.page)
      : languageSiteOf(this.site.languageSites, code)!.home;
    const name = job.type === "page" ? job.format : "html";
    const format = page.language.settings.formats.find((each) => each.name === name)!;
    const ending = job.type === "page" ? extensionOf(page.source?.path ?? "") : "";
    return this.views.current = new Rendering(
      this,
      job,
      page,
      format,
      this.registry.components(name, ending),
      documents,
    );
  }

  /** Tries `write` until all that it needs is loaded and it gives a text. */
  async settle(
    job: Job,
    write: (rendering: Rendering, isRetry: boolean) => string | undefined,
  ): Promise<{ rendering: Rendering; text: string }> {
    const documents = new Map<Page, PageDocument>();
    let isRetry = false;
    while (true) {
      const rendering = this.begin(job, documents);
      rendering.ask(queries.page, rendering.page.id);
      let text: string | undefined;
      try {
        text = write(rendering, isRetry);
        if (text === undefined) isRetry = true;
      } catch (error) {
        // It may have failed for want of what is being loaded.
        if (!rendering.pending.length) throw error;
      }
      if (rendering.pending.length) await Promise.all(rendering.pending);
      else if (text !== undefined) return { rendering, text };
    }
  }

  #write(job: TextJob, rendering: Rendering, isRetry: boolean): string | undefined {
    switch (job.type) {
      case "text":
        return job.text;
      case "alias":
        return writeAlias(rendering);
      case "written":
        return this.plugins.entry("writers", job.writer)!(rendering, job.subject ?? "");
      case "branches":
        return writeBranches(rendering);
      default:
        return writePage(rendering, isRetry);
    }
  }
}

function isMinified({ job, page, format }: Rendering): boolean {
  return page.language.settings.minify && format.isHTML && (job.type === "page" || job.type === "404");
}
