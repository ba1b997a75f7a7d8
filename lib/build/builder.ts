/** Builds one site into one folder, once or again and again. */
import { arrange, attempt, type Diagnostic, hasErrors, SourceError } from "../diagnostic.ts";
import { type Cache, emptyCache, readCache, writeCache } from "../output/cache.ts";
import { type Changes, commit, planChanges, type Policy } from "../output/commit.ts";
import { remove } from "../output/files.ts";
import { Manifest } from "../output/manifest.ts";
import { writePlans } from "../output/plan_files.ts";
import { Stage, type Written } from "../output/stage.ts";
import { statOf } from "../project/disk.ts";
import { type Loading, STATE } from "../project/load.ts";
import type { ProjectOptions } from "../project/project.ts";
import { readSource } from "../project/sources.ts";
import { BUILT_IN_SHORTCODES } from "../markdown/shortcode_names.ts";
import type { Receipt } from "../render/jobs.ts";
import { once } from "../text/memo.ts";
import { codeStamp } from "./code_stamp.ts";
import { brokenLinks, jobDiagnostics, unknownShortcodes } from "./findings.ts";
import { indexPages, searchStamp } from "./indexing.ts";
import { Pool } from "./pool.ts";
import { prepare, type Prepared } from "./prepare.ts";
import { type BuildReport, describeSite, failedReport } from "./report.ts";
import { doJobs, freshness, type Work } from "./schedule.ts";

/** Options of {@linkcode build}. */
export interface BuildOptions extends ProjectOptions {
  /** Renders every page, whatever the cache says. */
  readonly force?: boolean;
  /** Reports, and writes nothing. */
  readonly dryRun?: boolean;
  /** Fails on a warning too. */
  readonly strict?: boolean;
}

/** What the command line, the preview and the tests steer besides. */
export interface Steering extends Pick<Loading, "adjust"> {
  /** The folder of a preview, which holds its own output and state and leaves the site's alone. */
  readonly preview?: string;
  readonly threads?: number;
  onProgress?(done: number, total: number): void;
}

export class Builder {
  readonly state: string;
  /** What the last build read; unset if it could not. */
  prepared?: Prepared;
  #cache?: Cache;
  #manifest?: Manifest;
  #isCacheStale = false;

  constructor(readonly root: string, readonly options: BuildOptions, readonly steering: Steering = {}) {
    this.state = steering.preview ?? `${root}/${STATE}`;
  }

  /** @param edited The only files that have changed since the last build, if that is known. */
  async build(edited?: readonly string[]): Promise<BuildReport> {
    try {
      using pool = new Pool(this.steering.threads);
      const cache = this.#cache ??= await this.#readCache(),
        isPatched = edited !== undefined && this.#patch(edited, pool);
      const prepared = isPatched ? this.prepared! : await this.#prepare(cache, pool);
      const { output } = prepared.project, { preview } = this.steering;
      const manifest = this.#manifest ??= preview
        ? new Manifest(this.state, `${preview}/site`, "site")
        : new Manifest(this.state, output, prepared.renderer.disk!.nameOf(output));
      const stage = this.#clearStage(hasErrors(prepared.diagnostics));
      const work = await doJobs(
        prepared.jobs,
        freshness(prepared, cache, manifest, isPatched),
        (jobs) =>
          pool.perform(
            jobs,
            prepared.renderer,
            stage,
            (done) => this.steering.onProgress?.(done, jobs.length),
          ),
      );
      return this.#conclude(prepared, work, manifest, stage);
    } catch (error) {
      this.#manifest = undefined;
      if (error instanceof SourceError) return failedReport([error.diagnostic]);
      throw error;
    } finally {
      this.#clearStage(true);
    }
  }

  /**
   * Brings the search index up to date with the output.
   *
   * @returns The step that puts it there, which must not run during a build; undefined if there is nothing to do.
   */
  async index(isCalledOff: () => boolean = () => false): Promise<(() => Changes) | undefined> {
    const { receipts, search } = this.#cache!, manifest = this.#manifest!, stamp = searchStamp(receipts);
    const isWhole = (path: string): boolean =>
      manifest.files.has(path) && manifest.hashOnDisk(path) === manifest.files.get(path)![0];
    if (stamp === search.stamp && search.paths.every(isWhole)) return undefined;
    const files = await indexPages(receipts, this.prepared!.renderer.site, manifest.output, isCalledOff);
    return files && (() => {
      const stage = this.#clearStage(false);
      try {
        const staged = new Map(
          files.map(([path, bytes]): [string, Written] => [path, stage.put(path, bytes)]),
        );
        const changes = planChanges(staged, receipts.keys(), manifest, () => "warn");
        if (!hasErrors(changes.diagnostics)) commit(changes, manifest, stage.folder!, this.state);
        this.#update({ search: { stamp, paths: [...staged.keys()] } });
        return changes;
      } finally {
        this.#clearStage(true);
      }
    });
  }

  /** Leaves what this builder knows for the next run. A cache that cannot be written only makes that one slower. */
  saveCache(): void {
    if (this.#isCacheStale) attempt(undefined, () => {}, () => writeCache(this.state, this.#cache!));
    this.#isCacheStale = false;
  }

  async #readCache(): Promise<Cache> {
    const code = await codeStamp();
    return this.options.force ? emptyCache(code) : readCache(this.state, code);
  }

  async #prepare(cache: Cache, pool: Pool): Promise<Prepared> {
    this.prepared = undefined;
    const loading: Loading = {
      adjust: this.steering.adjust,
      outlineOf: (file) => cache.outlines.get(file),
      onCount: (pages) => pool.growFor(pages - cache.outlines.size),
    };
    return this.prepared = await prepare(
      { ...this.options, source: this.root },
      loading,
      (brief) => pool.brief(brief),
    );
  }

  /** Takes in edits that leave the model as it is. Returns false, having changed nothing, if any does not. */
  #patch(edited: readonly string[], pool: Pool): boolean {
    if (!this.prepared || hasErrors(this.prepared.diagnostics)) return false;
    const { project, renderer } = this.prepared,
      { dialect } = project.languages[0].settings,
      files = new Set(edited);
    const olds = project.sources.filter(({ file }) => files.has(file));
    const news = olds.map((old) => readSource(old, undefined, renderer.disk!, dialect, () => {}));
    const isText = olds.every(({ outline }, index) => {
      const now = news[index]?.outline;
      return now?.head === outline.head && now.legacyLine === outline.legacyLine && !now.isWhole &&
        !project.plan;
    });
    if (new Set(olds.map(({ file }) => file)).size < files.size || !isText) return false;
    olds.forEach((old, index) => Object.assign(old, news[index]));
    renderer.refresh();
    pool.brief(this.prepared);
    return true;
  }

  #conclude(prepared: Prepared, { receipts, staged }: Work, manifest: Manifest, stage: Stage): BuildReport {
    const { project, renderer: { site }, stamps } = prepared, { strict, dryRun } = this.options;
    const diagnostics = this.#findings(prepared, receipts, manifest);
    const passes = (): boolean =>
      !diagnostics.some(({ severity }) => severity === "error" || (strict && severity === "warning"));
    // The search index is brought up to date afterwards, and stays until then.
    const kept = [...manifest.files.keys()].filter((path) =>
      receipts.has(path) ? !staged.has(path) : /^([\w-]+\/)?pagefind\//.test(path)
    );
    const changes = hasErrors(diagnostics)
      ? undefined
      : planChanges(staged, kept, manifest, (path) => policyOf(receipts.get(path)!, prepared));
    diagnostics.push(...changes?.diagnostics ?? []);
    if (changes && passes() && !dryRun) {
      commit(changes, manifest, stage.folder!, this.state);
      if (!this.steering.preview) writePlans(project);
      const { outlines, receipts: before, search } = this.#cache!;
      const isNews = staged.size > 0 || before.size !== receipts.size ||
        project.sources.some(({ file, outline }) => outlines.get(file) !== outline);
      const hasIndex = kept.some((path) => !receipts.has(path));
      if (isNews || stamps.model !== this.#cache!.model || (hasIndex && !search.stamp)) {
        const index = hasIndex && !search.stamp ? { stamp: "unknown", paths: [] } : search;
        this.#update({
          ...stamps,
          receipts,
          search: index,
          outlines: new Map(project.sources.map(({ file, outline }) => [file, outline])),
        });
      }
    }
    const { written = [], removed = [] } = passes() && changes || {};
    return {
      ok: passes(),
      diagnostics: arrange(diagnostics),
      output: manifest.name,
      rendered: [...staged.keys()].sort(),
      written,
      removed,
      ...describeSite(site, receipts),
    };
  }

  #findings(
    { diagnostics, project, renderer }: Prepared,
    receipts: ReadonlyMap<string, Receipt>,
    manifest: Manifest,
  ): Diagnostic[] {
    const own = jobDiagnostics(receipts.values());
    // With pages or layouts missing from the model, what seems broken may not be.
    if (hasErrors(diagnostics)) {
      return [
        ...diagnostics,
        ...own.filter(({ severity }) => severity === "error"),
      ];
    }
    const written = once(() => this.steering.preview ? deployedFiles(this.prepared!) : manifest.files);
    const isKeptByHand = (path: string): boolean =>
      statOf(`${project.output}/${path}`)?.isFile === true && !written().has(path);
    const known = [...BUILT_IN_SHORTCODES, ...renderer.parts.shortcodeNames];
    return [
      ...diagnostics,
      ...own,
      ...unknownShortcodes(receipts.values(), known),
      ...brokenLinks(receipts, renderer.site, isKeptByHand),
    ];
  }

  #update(news: Partial<Cache>): void {
    this.#cache = { ...this.#cache!, ...news };
    this.#isCacheStale = true;
  }

  /** Empties the stage, and gives one that writes to it unless it is to be `unused`. */
  #clearStage(unused: boolean): Stage {
    const folder = `${this.state}/stage`;
    if (!this.options.dryRun) remove(folder, { recursive: true });
    return new Stage(unused || this.options.dryRun ? undefined : folder);
  }
}

/** The files that builds have written to the site's real output folder. */
export function deployedFiles(
  { project: { root, output }, renderer }: Prepared,
): ReadonlyMap<string, Written> {
  return new Manifest(`${root}/${STATE}`, output, renderer.disk!.nameOf(output)).files;
}

/** Winged Spider wrote a flat site's pages and template assets. Anything else in its output is the only copy. */
function policyOf({ job }: Receipt, { project }: Prepared): Policy {
  if (!project.plan) return "warn";
  const isOwn = job.type === "copy"
    ? job.file.startsWith("template/") || project.sources.some(({ file }) => file === job.file)
    : job.type === "page" || job.type === "games";
  return isOwn ? "replace" : "keep";
}
