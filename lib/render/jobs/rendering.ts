import type { Components } from "../../contract/components.ts";
import type { AssetName } from "../../contract/hook.ts";
import type { PageView } from "../../contract/views.ts";
import type { Diagnostic, Place } from "../../diagnostic.ts";
import type { Document } from "../../markdown/tree.ts";
import type { Disk } from "../../project/disk.ts";
import type { Format } from "../../project/settings/output_formats.ts";
import type { Page, Site } from "../../site/site.ts";
import type { ComponentRegistry } from "../layouts/component_registry.ts";
import type { SearchHooks, Tables } from "./hooks.ts";
import { type CompiledJob, type Job, type LinkUse, type Rendered, type TemplateFault, want } from "./jobs.ts";
import { type Key, PluginSet } from "./plugin_set.ts";
import type { Query } from "./query.ts";
import type { QueryStore } from "./query_store.ts";
import type { RingCache } from "./ring_cache.ts";
import type { CurrentFile, Dependencies, Loader, Reporter, ScopeOf, Themed, Tracker } from "./roles.ts";
import type { SummaryCache } from "./summary_cache.ts";

/** What all the jobs of one thread share. */
export interface Renderer {
  readonly site: Site;
  /** Unset for a lone document, which has no files around it. */
  readonly disk: Disk | undefined;
  readonly registry: ComponentRegistry;
  readonly plugins: PluginSet;
  /** Unset in a site without search. */
  readonly search?: SearchHooks;
  /** The digest of what every job depends on without asking, such as the settings. Unset for a lone document. */
  readonly stamp?: string;
  readonly answers: QueryStore;
  readonly views: Views;
  readonly compiler: {
    perform(job: CompiledJob): Promise<Rendered>;
    versionOf(job: CompiledJob): Promise<string>;
    refresh(): void;
  };
  /** Libraries, icons and the measures of pictures, by key. */
  readonly loads: Map<string, Load>;
  readonly recentDocuments: RingCache<Page, PageDocument>;
  readonly summaries: SummaryCache;
  /** What plugins remember until a source changes, each under a key of its own. */
  readonly scratch: Map<string, unknown>;
  /** Set to render a document that was read as plain CommonMark. */
  readonly isCommonMark: boolean;
  render(job: Extract<Job, { type: "written" }>): Promise<Rendered>;
  /** Starts a try at a job, which the views then report to. */
  begin(job: Job): Rendering;
  /** Renders a page's content apart from any job, to learn what it says. */
  probe(page: Page): Promise<{ html: string; reads: ReadonlyMap<string, string> }>;
}

/** The model as components see it. */
export interface Views {
  /** The try that is running, which is told of all that is read. Rendering is synchronous, so there is one. */
  current: Rendering;
  page(page: Page): PageView;
  list(pages: readonly Page[]): readonly PageView[];
}

/** A page's text, parsed. */
export interface PageDocument extends Pick<Document, "blocks" | "macros" | "diagnostics" | "dialect"> {
  /** The text after the front matter. */
  readonly body: string;
  /** The queries that its includes asked, which whoever uses it has thereby asked too. */
  readonly reads?: ReadonlyMap<string, string>;
  /** Set when plugins have changed it, with what they wanted for it. */
  readonly isTransformed?: boolean;
  readonly wants?: readonly Job[];
  readonly assets?: readonly AssetName[];
  /** A TSX page that is a whole HTML document by itself. */
  readonly isWhole?: boolean;
  /** Where Go templates have written in it: how many blocks at its start are the same whatever they write. */
  readonly typedBlocks?: number;
}

/** The role of a `Rendering` that reaches what its thread shares. */
export interface OnThread {
  readonly renderer: Renderer;
}

/** One try at one job: all that it reads, asks for and has to say. */
export class Rendering implements OnThread, CurrentFile, Tracker, Loader, Dependencies, Reporter, Themed {
  readonly reads = new Map<string, string>();
  readonly wants = new Map<string, Job>();
  readonly assets = new Set<AssetName>();
  readonly islands = new Set<string>();
  islandCount = 0;
  readonly styles = new Set<string>();
  /** The files of those that its components import. */
  readonly cssModules = new Set<string>();
  readonly diagnostics: Diagnostic[] = [];
  readonly links: LinkUse[] = [];
  /** The addresses that have been resolved, which a layout passes on as they are. */
  readonly located = new Set<string>();
  /** The uses of shortcodes that nothing implements, by their nodes. */
  readonly unknown = new Map<object, Place & { name: string }>();
  readonly faults: TemplateFault[] = [];
  /** The documents that Go templates have written in. What those asked and wanted, only this try knows. */
  readonly ownDocuments = new Map<Page, PageDocument>();
  /** What is being loaded. The job is tried again once it is there. */
  readonly pending: Promise<unknown>[] = [];
  /** The name of the layout that the page got. */
  layout?: string;
  /** The file's content, where its layout gave no text. */
  bytes?: Uint8Array;
  /** Whether a template-md.txt frames the page, whose styles know nothing of what Gossamer may add. */
  isTemplated = false;
  /** Whether it is the renderer's probe, and no file will come of it. */
  isProbe = false;
  /** Whether it runs `transform` hooks, which see every page as it was parsed. */
  isTransforming = false;

  /** @param documents Those that earlier tries have parsed. */
  constructor(
    readonly renderer: Renderer,
    readonly job: Job,
    readonly page: Page,
    readonly format: Format,
    readonly components: Components,
    readonly documents: Map<Page, PageDocument>,
  ) {}

  ask<Args extends string[], Answer>(query: Query<Args, Answer>, ...args: Args): Answer {
    return this.renderer.answers.ask(this.reads, query, args);
  }

  need<T>(key: string, load: () => Promise<T>): T | undefined {
    const { loads } = this.renderer;
    const known = loads.get(key);
    if (known && "value" in known) return known.value as T;
    if (known && "error" in known) throw known.error;
    const waiting = known?.waiting ??
      load().then((value) => loads.set(key, { value }), (error) => loads.set(key, { error }));
    loads.set(key, { waiting });
    this.pending.push(waiting);
  }

  /** An entry of a plugin's table. Undefined when no plugin has it, and while the one that does is being loaded. */
  provided<Table extends keyof Tables, Name extends Key<Table>>(
    table: Table,
    key: Name,
  ): Tables[Table][Name] | undefined {
    const { plugins } = this.renderer;
    return plugins.entry(table, key) ??
      (plugins.providerOf(table, key) && this.need(`${table} ${key}`, () => plugins.load(table, key)));
  }

  want(job: Job): void {
    want(job, this.wants);
  }
}

export type Load = { waiting: Promise<unknown> } | { value: unknown } | { error: unknown };

export type Scope = ScopeOf<Rendering>;
