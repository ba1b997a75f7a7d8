/** Builds one site into one folder, once or again and again. */
import { arrange, attempt, type Diagnostic, hasErrors, type Report, SourceError } from "../diagnostic.ts";
import { type Loading, STATE } from "../project/load.ts";
import type { Job } from "../render/jobs/jobs.ts";
import { isInHostFolder } from "../text/paths.ts";
import { diagnose } from "./checks/diagnose.ts";
import { codeStamp } from "./code_stamp.ts";
import { inReadingOrder } from "./job_order.ts";
import type { BuildOptions, InternalOptions } from "./options.ts";
import { writeBesideSources } from "./output/beside_sources.ts";
import { type Cache, emptyCache, readCache, writeCache } from "./output/cache.ts";
import type { Changes, Policy } from "./output/changes.ts";
import { Output } from "./output/output.ts";
import { pruneState } from "./output/prune.ts";
import { Stage, type Written } from "./output/stage.ts";
import { patch } from "./patch.ts";
import { conclude, type Outcome } from "./perform.ts";
import { copiesFor, performPictures } from "./pictures/picture_jobs.ts";
import type { PluginFiles } from "./plugin.ts";
import { hostOf } from "./plugin_loader.ts";
import { Pool } from "./pool.ts";
import { LARGE_SITE, postponing, type Priority } from "./postpone.ts";
import { prepare, type Prepared } from "./prepare.ts";
import { type BuildReport, describeSite, failedReport } from "./report.ts";
import { doJobs, freshness, type Work } from "./schedule.ts";

export class Builder {
  readonly state: string;
  /** What the last build read; unset if it could not. */
  prepared?: Prepared;
  /** The paths that the last build left as they were, though they are stale or missing. */
  readonly postponed: Set<string> = new Set();
  /** Its own list, since what a program's plugins have made is trusted only as long as their list lives. */
  readonly #plugins: BuildOptions["plugins"];
  #cache!: Cache;
  #isCacheSaved = true;
  #output?: Output;

  constructor(
    readonly root: string,
    readonly options: BuildOptions,
    readonly internal: InternalOptions = {},
  ) {
    this.state = internal.preview ?? `${root}/${STATE}`;
    this.#plugins = options.plugins?.slice();
  }

  /**
   * @param edited The only files that have changed since the last build, if that is known.
   * @param priority With it, a large site may be left unfinished.
   */
  async build(edited?: readonly string[], priority?: Priority): Promise<BuildReport> {
    this.postponed.clear();
    try {
      // A program's functions cannot be sent to another thread.
      using pool = new Pool(this.options.plugins?.length ? 1 : this.internal.threads);
      this.#cache ??= await this.#readCache();
      const isPatched = edited !== undefined && this.prepared !== undefined && patch(this.prepared, edited);
      const prepared = isPatched ? this.prepared! : await this.#prepare(pool);
      if (isPatched) pool.setInput(prepared);

      const output = this.#output ??= this.#openOutput(prepared);
      using stage = this.options.dryRun || hasErrors(prepared.diagnostics) ? undefined : output.openStage();
      const ofPlugins: Diagnostic[] = [];
      const report: Report = (diagnostic) => ofPlugins.push(diagnostic);
      const host = hasErrors(prepared.diagnostics) ? undefined : hostOf(prepared.plugins);
      const { jobs: planned, contents, check }: PluginFiles = await host?.planFiles(prepared, report) ??
        { jobs: prepared.jobs, contents: new Map() };
      const perform = (jobs: readonly Job[]): Promise<Outcome[]> =>
        this.#perform(jobs, prepared, pool, contents, stage);
      const freshRecord = freshness(prepared, this.#cache, output, isPatched);
      await prepared.renderer.compiler.recall(this.#cache.records.values(), freshRecord);
      const reusable = this.#cache.settings === prepared.stamp ? [...this.#cache.records.values()] : [];
      for (const plugin of prepared.plugins.active) await plugin.recall?.(prepared.renderer, reusable);
      const recordOf = priority && prepared.jobs.length >= LARGE_SITE
        ? postponing(freshRecord, this.#cache.records, priority, this.postponed)
        : freshRecord;
      const work = await doJobs(planned, recordOf, perform);
      check?.(work.records, report);
      return this.#conclude(
        { ...prepared, diagnostics: [...prepared.diagnostics, ...ofPlugins] },
        work,
        output,
      );
    } catch (error) {
      // After a failure in the middle of a commit, only the manifest on disk knows what was written.
      this.#output = undefined;
      if (error instanceof SourceError) return failedReport([error.diagnostic]);
      throw error;
    }
  }

  /**
   * Makes the search index of the last good build, unless the output has it.
   *
   * @param signal Calls it off, which must be done before another build begins.
   */
  async index(signal?: AbortSignal): Promise<Changes | undefined> {
    const { renderer, search: indexer } = this.prepared!;
    if (!indexer || signal?.aborted) return undefined;
    const { changes, search } = await indexer.update(renderer.site, this.#cache, this.#output!, signal);
    if (search) this.#remember({ search });
    return changes;
  }

  /** Calls the plugins' hooks of that name, for a build that is whole and good. Gives the report with what they threw. */
  async afterBuild(report: BuildReport): Promise<BuildReport> {
    const host = report.ok && hostOf(this.prepared!.plugins);
    if (!host) return report;
    const result = { output: this.#output!.folder, written: report.written, removed: report.removed };
    const diagnostics = [...report.diagnostics, ...await host.afterBuild(this.prepared!, result)];
    return { ...report, ok: !hasErrors(diagnostics), diagnostics };
  }

  /** Leaves what this builder knows for the next run. A cache that cannot be written only makes that one slower. */
  saveCache(): void {
    if (!this.#isCacheSaved) attempt(undefined, () => {}, () => writeCache(this.state, this.#cache));
    this.#isCacheSaved = true;
  }

  /** Removes from the state what the last good build has no use for. */
  prune(): void {
    pruneState(this.state, this.#cache.records.values());
  }

  /** Whether the last good build made that file of the output, or found it up to date. */
  isCurrent(path: string): boolean {
    return this.#cache.records.has(path) && !this.postponed.has(path);
  }

  /** A scaled picture of the last good build, which a preview makes only when it is asked for. */
  async picture(path: string): Promise<Uint8Array | undefined> {
    const job = this.#cache?.records.get(path)?.job;
    const renderer = this.prepared?.renderer;
    return job?.type === "picture" && renderer ? (await copiesFor([job], renderer)).copies[0] : undefined;
  }

  async #perform(
    jobs: readonly Job[],
    { renderer }: Prepared,
    pool: Pool,
    contents: PluginFiles["contents"],
    stage?: Stage,
  ): Promise<Outcome[]> {
    const { preview, onProgress } = this.internal;
    const others = jobs.filter(({ type }) => type !== "picture" && type !== "given");
    const put = async (path: string): Promise<Written> =>
      await (stage ?? new Stage(undefined)).put(path, contents.get(path)!);
    const outcomes = await Promise.all([
      performPictures(jobs.filter((job) => job.type === "picture"), renderer, preview ? undefined : stage),
      ...jobs.filter(({ type }) => type === "given").map((job) =>
        conclude({ job, reads: [] }, renderer, put(job.path))
      ),
      pool.perform(
        inReadingOrder(others, renderer.site),
        renderer,
        stage ?? new Stage(undefined),
        onProgress,
      ),
    ]);
    return outcomes.flat();
  }

  async #readCache(): Promise<Cache> {
    const code = await codeStamp();
    return this.options.force ? emptyCache(code) : readCache(this.state, code);
  }

  async #prepare(pool: Pool): Promise<Prepared> {
    const { outlines, records } = this.#cache;
    const earlier = this.prepared;
    const loading: Loading = {
      adjust: this.internal.adjust,
      outlineOf: (file) => outlines.get(file),
      // A preview starts with few pages.
      onCount: this.internal.preview ? undefined : (pages) => pool.growFor(pages - outlines.size),
    };
    const options = { ...this.options, source: this.root, plugins: this.#plugins };
    this.prepared = undefined;
    this.prepared = await prepare(options, loading, (input) => {
      // Pages from data could not be counted sooner.
      if (!records.size) loading.onCount?.(input.project.sources.length);
      pool.setInput(input);
    }, earlier);
    return this.prepared;
  }

  #openOutput({ project, renderer }: Prepared): Output {
    return this.internal.preview
      ? new Output(`${this.state}/site`, "site", this.state)
      : new Output(project.output, renderer.disk!.nameOf(project.output), this.state);
  }

  #conclude(prepared: Prepared, work: Work, output: Output): BuildReport {
    const { records, staged } = work;
    const { project, plugins, renderer, search } = prepared;
    const diagnostics = diagnose(prepared, records, this.postponed.size > 0);
    // The search index is brought up to date afterwards, and stays until then.
    const kept = [...output.manifest.files.keys()].filter((path) =>
      records.has(path) ? !staged.has(path) : search && isInHostFolder(search.folder, path)
    );
    const policyOf = (path: string): Policy =>
      plugins.active.map((plugin) => plugin.overwritePolicy?.(records.get(path)!.job, project)).find(
        Boolean,
      ) ??
        "warn";
    const changes = hasErrors(diagnostics) ? undefined : output.plan(staged, kept, policyOf);
    const all = arrange([...diagnostics, ...changes?.diagnostics ?? []]);
    const ok = !all.some((diagnostic) => this.#stops(diagnostic));
    if (ok && !this.options.dryRun) this.#commit(prepared, work, changes!, output);
    return {
      ok,
      diagnostics: all,
      output: output.name,
      rendered: [...staged.keys()].sort(),
      written: ok ? changes!.written : [],
      removed: ok ? changes!.removed : [],
      ...describeSite(renderer.site, records),
    };
  }

  #stops({ severity }: Diagnostic): boolean {
    return severity === "error" || (severity === "warning" && this.options.strict === true);
  }

  #commit(
    { project, plugins, stamps }: Prepared,
    { records, staged }: Work,
    changes: Changes,
    output: Output,
  ): void {
    output.commit(changes);
    if (!this.internal.preview) writeBesideSources(project, plugins.active);
    const before = this.#cache;
    const read = project.sources.filter(({ outline }) => outline.signature);
    const isNews = staged.size > 0 || before.model !== stamps.model ||
      before.records.size !== records.size ||
      read.some(({ file, outline }) => before.outlines.get(file) !== outline);
    if (isNews) {
      this.#remember({
        ...stamps,
        records,
        outlines: new Map(read.map(({ file, outline }) => [file, outline])),
      });
    }
  }

  #remember(news: Partial<Cache>): void {
    this.#cache = { ...this.#cache, ...news };
    this.#isCacheSaved = false;
  }
}
