/** The same builds as `build` makes, into a folder of their own, whenever a file changes or a browser asks. */
import { messageOf } from "../../diagnostic.ts";
import { Builder } from "../../pipeline/builder.ts";
import { holdEsbuild } from "../../pipeline/bundling/esbuild.ts";
import { keptByHand } from "../../pipeline/checks/diagnose.ts";
import type { BuildOptions } from "../../pipeline/options.ts";
import { filesBesideSources } from "../../pipeline/output/beside_sources.ts";
import { remove } from "../../pipeline/output/files.ts";
import { lockState, makeState, updateSchema } from "../../pipeline/output/state.ts";
import { schemaOfSettings } from "../../pipeline/plugin_loader.ts";
import type { Priority } from "../../pipeline/postpone.ts";
import { findSite } from "../../pipeline/read_project.ts";
import { type BuildReport, failedReport } from "../../pipeline/report.ts";
import type { Language } from "../../project/languages.ts";
import { STATE } from "../../project/load.ts";
import type { ProjectOptions } from "../../project/options.ts";
import { chooseEnvironment } from "../../project/settings/configuration.ts";
import { fileIn } from "./files.ts";
import { Live } from "./live.ts";
import { type Host, respond } from "./respond.ts";
import { rootOf, Servers } from "./servers.ts";
import { Watcher } from "./watcher.ts";

/** Where a preview listens, and what it shows. */
export interface SessionOptions extends ProjectOptions, Pick<BuildOptions, "plugins"> {
  readonly port?: number;
  readonly host?: string;
}

/** How long a site must be left alone before its postponed pages are rendered, or its search index is made anew. */
const IDLE_MS = 400;
/** Between two steps of that rendering, in which requests are heard. */
const PAUSE_MS = 10;
/** How many pages a build renders though no browser has asked for them: enough for all that one edit touches. */
const QUOTA = 20;

export class Session {
  readonly #stop = new AbortController();
  readonly #resources = new AsyncDisposableStack();
  readonly #live = this.#resources.use(new Live());
  readonly #servers: Servers;
  readonly #builder: Builder;
  readonly #watcher: Watcher;
  /** Builds run one after the other, and requests wait for them. */
  #queue: Promise<void> = Promise.resolve();
  /** The files that have changed since the last build began; "all" when that is not known. */
  #edited?: Set<string> | "all";
  /** What the site is known to read. */
  #inputs: readonly string[] = [];
  #indexing: Promise<void> = Promise.resolve();
  /** The paths in the output that a browser has asked for, and so may be showing. */
  readonly #requested = new Set<string>();
  /** Those that a request is waiting for. */
  readonly #awaited = new Set<string>();
  /** That of the next build. It doubles with each step towards the whole site. */
  #quota = 0;
  /** Whether the last build that ended has postponed anything. The builder forgets that as the next begins. */
  #isPartial = false;
  /** What the builds since the last whole one did last to each path. */
  readonly #unreported = new Map<string, "written" | "removed">();
  /** Calls off the idle work that is due or being done. */
  #idle = new AbortController();
  #closing?: Promise<void>;

  /** Settles as soon as a page can be asked for, which in a large site is before all are rendered. */
  static async start(options: SessionOptions, onBuild: (report: BuildReport) => void): Promise<Session> {
    const session = new Session(await findSite(options), options, onBuild);
    try {
      session.#resources.use(await lockState(session.#builder.root, session.#builder.state));
      await updateSchema(session.#builder.root, schemaOfSettings);
      session.#resources.use(holdEsbuild());
      await session.#watcher.watch(undefined, [], []);
      session.#schedule(undefined);
      await session.#queue;
      return session;
    } catch (error) {
      await session.close();
      throw error;
    }
  }

  private constructor(
    root: string,
    options: SessionOptions,
    readonly onBuild: (report: BuildReport) => void,
  ) {
    const { host = "localhost", port } = options;
    this.#servers = new Servers(host, port, this.#stop.signal, async (request, index) => {
      if (!request.headers.has("upgrade")) await this.#queue;
      return await respond(request, this.#hostAt(index), this.#live);
    });
    const environment = chooseEnvironment(options, "development");
    this.#builder = new Builder(root, { ...options, environment }, {
      preview: `${root}/${STATE}/preview-${this.#servers.portOf(0)}`,
      adjust: (languages: Language[]) => this.#servers.relocate(languages),
    });
    this.#watcher = this.#resources.use(new Watcher(root, (files) => this.#schedule(files)));
  }

  /** One for each host, the default language's first. */
  get urls(): string[] {
    return this.#servers.urls;
  }

  /** Makes all that was postponed. */
  async finish(): Promise<void> {
    if (this.#isPartial) await this.#continue(Infinity);
  }

  close(): Promise<void> {
    return this.#closing ??= this.#close();
  }

  async #close(): Promise<void> {
    this.#idle.abort();
    this.#live[Symbol.dispose]();
    this.#stop.abort();
    await Promise.allSettled([this.#queue, this.#indexing, this.#servers.finished]);
    await this.#resources.disposeAsync();
    remove(this.#builder.state, { recursive: true });
  }

  /** @param files Those that have changed; undefined when that is not known. */
  #schedule(files: readonly string[] | undefined): void {
    this.#idle.abort();
    if (!this.#edited) this.#queue = this.#queue.then(() => this.#rebuild());
    this.#edited = files && this.#edited !== "all" ? new Set([...this.#edited ?? [], ...files]) : "all";
  }

  async #rebuild(): Promise<void> {
    const edited = this.#edited!;
    this.#edited = undefined;
    if (this.#stop.signal.aborted) return;
    const priority = { urgent: this.#requested.union(this.#awaited), quota: this.#quota };
    this.#awaited.clear();
    this.#quota = QUOTA;
    const report = await this.#buildAndWatch(edited === "all" ? undefined : [...edited], priority)
      .catch((error) =>
        failedReport([{ severity: "error", message: `the build failed: ${messageOf(error)}` }])
      );
    if (this.#stop.signal.aborted) return;
    const wasPartial = this.#isPartial;
    this.#isPartial = this.#builder.postponed.size > 0;
    // What postponed pages want comes and goes with them, which must not reload the others.
    const changed = [...report.written, ...report.removed]
      .filter((path) => !(wasPartial || this.#isPartial) || this.#requested.has(path));
    this.#live.announce(report.diagnostics, changed);
    // The index shares the builder and its stage, so it is never made while another build is due.
    if ((report.ok || this.#isPartial) && !this.#edited) {
      // A failed build keeps nothing, so small steps would only put off its report.
      this.#scheduleIdleWork(report.ok ? priority.quota : Infinity);
    }
    await this.#report(report);
  }

  /** Only a whole build is reported, with all that the steps before it changed. */
  async #report(report: BuildReport): Promise<void> {
    const changes = this.#unreported;
    for (const path of report.removed) changes.set(path, "removed");
    for (const path of report.written) changes.set(path, "written");
    if (this.#isPartial) return;
    const { written = [], removed = [] } = Object.groupBy(changes.keys(), (path) => changes.get(path)!);
    changes.clear();
    this.onBuild(await this.#builder.afterBuild({ ...report, written, removed }));
  }

  /** Makes what is awaited, and so much more of what was postponed. */
  #continue(quota: number): Promise<void> {
    this.#quota = quota;
    this.#schedule([]);
    return this.#queue;
  }

  /** Waits until no build is due, and none has postponed what one of these paths would get. */
  async #ready(paths: readonly string[]): Promise<void> {
    const builder = this.#builder;
    for (let queue; queue !== this.#queue;) {
      await (queue = this.#queue);
      const isDue = this.#isPartial && !this.#live.errors.length && !this.#stop.signal.aborted;
      if (queue !== this.#queue || !isDue || paths.some((path) => builder.isCurrent(path))) continue;
      for (const path of paths) this.#awaited.add(path);
      // An unknown path may be what a postponed page wants.
      this.#continue(paths.some((path) => builder.postponed.has(path)) ? 0 : Infinity);
    }
    for (const path of paths) this.#requested.add(path);
  }

  async #buildAndWatch(
    edited: readonly string[] | undefined,
    priority: Priority,
  ): Promise<BuildReport> {
    // The folder may have been deleted since the last build.
    makeState(this.#builder.root);
    const report = await this.#builder.build(edited, priority);
    const { project, code, plugins } = this.#builder.prepared ?? {};
    const inputs = [...project?.inputs ?? [], ...code?.inputs ?? []];
    // A failed build does not get to all that the site reads, and the mending may be in any of it.
    const suspects = report.ok
      ? []
      : [...this.#inputs, ...report.diagnostics.flatMap(({ file }) => file ?? [])];
    this.#inputs = [...new Set([...inputs, ...suspects])];
    const generated = (project && plugins ? filesBesideSources(project, plugins.active) : [])
      .flatMap(({ file, isGenerated }) => isGenerated ? file : []);
    if (await this.#watcher.watch(project?.output, this.#inputs, generated)) this.#schedule(undefined);
    return report;
  }

  /** @param quota That of the last build. */
  #scheduleIdleWork(quota: number): void {
    this.#idle = new AbortController();
    const { signal } = this.#idle;
    const timer = setTimeout(() => {
      if (this.#isPartial) this.#continue(2 * Math.max(quota, QUOTA));
      else this.#indexing = this.#indexing.then(() => this.#index(signal));
    }, this.#isPartial && quota > QUOTA ? PAUSE_MS : IDLE_MS);
    signal.onabort = () => clearTimeout(timer);
  }

  /** If it fails, the former index stays until the next edit. */
  async #index(signal: AbortSignal): Promise<void> {
    try {
      await this.#builder.index(signal);
    } catch (error) {
      if (!signal.aborted) this.onBuild(failedReport([{ severity: "warning", message: messageOf(error) }]));
    }
  }

  #hostAt(index: number): Host {
    const { prepared, state } = this.#builder;
    const languages = this.#servers.languagesOf(index);
    const folder = languages[0]?.folder ?? "";
    return {
      root: rootOf(languages[0]),
      folder: `${state}/site/${folder}`,
      prefixes: languages.map(({ prefix }) => prefix),
      ready: (paths) => this.#ready(paths.map((path) => folder + path.normalize())),
      picture: (path) => this.#builder.picture(folder + path),
      keptByHand: (path) =>
        prepared && keptByHand(prepared)(folder + path)
          ? fileIn(prepared.project.output, folder + path)
          : undefined,
    };
  }
}
