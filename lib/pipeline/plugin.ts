/** What a plugin is: the public hooks, and those that only built-in plugins have. Each stage declares its own hooks, and is handed the plugins that a site has. */
import type { OutputFile, Plugin } from "../contract/plugins.ts";
import type { Diagnostic, Report } from "../diagnostic.ts";
import type { SourceFormat } from "../project/conventions.ts";
import type { ProjectHooks } from "../project/hooks.ts";
import type { Project } from "../project/project.ts";
import type { SignsOfSite, SiteFolder } from "../project/site_folder.ts";
import type { JobRenderer } from "../render/job_renderer.ts";
import type { RenderHooks, SearchHooks } from "../render/jobs/hooks.ts";
import type { BuildRecord, Job } from "../render/jobs/jobs.ts";
import type { LazyPlugin, PluginSet } from "../render/jobs/plugin_set.ts";
import type { Renderer } from "../render/jobs/rendering.ts";
import type { SiteHooks } from "../site/hooks.ts";
import type { Site } from "../site/site.ts";
import type { AssetHooks } from "./assets/hooks.ts";
import type { LoadedBundle } from "./bundling/load_bundle.ts";
import type { CodeHooks, SiteCode } from "./code/hooks.ts";
import type { Cache, SearchState } from "./output/cache.ts";
import type { Changes } from "./output/changes.ts";
import type { OutputHooks } from "./output/hooks.ts";
import type { Output } from "./output/output.ts";

export interface InternalPlugin
  extends
    Pick<Plugin, "name" | "files" | "afterBuild">,
    ProjectHooks,
    CodeHooks,
    SiteHooks,
    RenderHooks,
    AssetHooks,
    OutputHooks {
  /** The file that exports it, if it is a site's own. */
  readonly file?: string;
  /** Says what there is to say of a project as a whole. */
  check?(project: Project, report: Report): void;
  /** What its output depends on besides the settings and its queries. When that changes, all is rendered again. */
  stamp?(project: Project): unknown;
  /** Brings up to date what the last build's jobs have asked of it, before those are checked. */
  recall?(renderer: Renderer, records: Iterable<BuildRecord>): Promise<void>;
  readonly search?: Search;
  readonly host?: PluginHost;
}

/** What runs the plugins of a site or a program. */
export interface PluginHost {
  /** Checks them, and has whatever goes wrong in one name it. `given` are a program's. */
  adopt(
    project: Project,
    loaded: LoadedBundle | undefined,
    given: readonly Plugin[],
    report: Report,
    onUse?: (file: string, styles: readonly string[]) => void,
  ): InternalPlugin[];
  /** Calls their hooks `files`. */
  planFiles(build: HostedBuild, report: Report): Promise<PluginFiles>;
  /** Calls their hooks `afterBuild`, and gives what those threw. */
  afterBuild(
    build: HostedBuild,
    result: Parameters<Required<Plugin>["afterBuild"]>[0],
  ): Promise<Diagnostic[]>;
}

export interface HostedBuild {
  readonly plugins: PluginSet<InternalPlugin>;
  readonly code: SiteCode;
  readonly renderer: JobRenderer;
  readonly jobs: readonly Job[];
}

export interface PluginFiles {
  /** The site's planned jobs, with those of these files and of what they want. */
  readonly jobs: readonly Job[];
  readonly contents: ReadonlyMap<string, OutputFile["content"]>;
  /** Reports on them once all jobs are done. */
  check?(records: ReadonlyMap<string, BuildRecord>, report: Report): void;
}

export interface Search extends SearchHooks {
  /** Why it cannot work on this machine, if it cannot. */
  obstacle(): Promise<string | undefined>;
  /** Brings the index in step with the pages, once those are in the output. */
  update(
    site: Site,
    cache: Cache,
    output: Output,
    signal?: AbortSignal,
  ): Promise<{ changes?: Changes; search?: SearchState }>;
}

/** A line of `plugins/list.ts`: a built-in plugin, and when it is loaded. */
export interface ListedPlugin extends LazyPlugin {
  load(): Promise<{ default: InternalPlugin }>;
  /** Whether a site needs it before its files are read. */
  forFolder?(folder: SiteFolder): boolean;
  /** Whether a site needs it once they are. */
  forProject?(project: Project): boolean;
  /** Whether a program needs it that gives plugins of its own. */
  readonly forGiven?: boolean;
  /** The folders in which its tool keeps pages, and how such a site is told from outside. */
  readonly signsOfSite?: SignsOfSite;
  /** The content formats that it parses, by file ending. */
  readonly formats?: Readonly<Record<string, SourceFormat>>;
  /** Those of its output formats that every list has, unless `outputs` says otherwise. */
  readonly listFormats?: readonly string[];
  /** A folder of the output that links may lead into, since it is filled after they are checked. */
  readonly reserves?: string;
}
