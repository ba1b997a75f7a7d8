import type { Disk } from "../../project/disk.ts";
import type { BuildRecord, CompiledJob } from "../../render/jobs/jobs.ts";
import type { QueryStore } from "../../render/jobs/query_store.ts";
import type { Site } from "../../site/site.ts";
import { hash, shortened } from "../../text/hash.ts";
import { remember } from "../../text/memo.ts";
import type { Compiled } from "./compile.ts";
import type { AssetHooks } from "./hooks.ts";

/** Compiles each asset once for all the pages that link to it. It loads its tools only when it has to. */
export class AssetCompiler {
  readonly #results = new Map<string, Promise<Compiled>>();

  constructor(
    readonly site: Site,
    readonly disk: Disk | undefined,
    readonly answers: QueryStore,
    readonly plugins: readonly AssetHooks[] = [],
  ) {}

  /** The text is unset when the asset has errors. */
  async perform(job: CompiledJob): Promise<{ text?: string; record: Omit<BuildRecord, "hash"> }> {
    const { language } =
      this.site.languageSites.find(({ language }) => job.path.startsWith(language.folder)) ??
        this.site.main;
    // All islands are compiled together, so that they share what they have in common.
    const { files, ...record } = await remember(
      this.#results,
      `${language.folder} ${job.source} ${job.module}`,
      async () => {
        const { compile } = await import("./compile.ts");
        return await compile(job, { ...this, disk: this.disk!, language });
      },
    );
    const file = files.get(job.path);
    return {
      text: file?.text,
      record: { ...record, job, wants: [...record.wants, ...file?.wants ?? []] },
    };
  }

  /** The short digest of a compiled file, which from then on answers the query "version". */
  async versionOf(job: CompiledJob): Promise<string> {
    return this.#note(job, hash((await this.perform(job)).text ?? ""));
  }

  /**
   * Finds the versions of the last build's files, so that only the pages with an outdated one are rendered.
   *
   * @param freshRecord Gives a job's build record if that still holds, which spares compiling.
   */
  async recall(
    records: Iterable<BuildRecord>,
    freshRecord: (job: CompiledJob) => BuildRecord | undefined,
  ): Promise<void> {
    if (this.site.main.language.isPreview) return;
    const stale: CompiledJob[] = [];
    for (const { job, hash } of records) {
      if (job.type !== "compiled") continue;
      if (freshRecord(job)) this.#note(job, hash);
      else stale.push(job);
    }
    await Promise.all(stale.map((job) => this.versionOf(job)));
  }

  /** Forgets all that it has compiled, after files have changed. */
  refresh(): void {
    this.#results.clear();
  }

  #note({ path }: CompiledJob, digest: string): string {
    const version = shortened(digest);
    this.answers.versions.set(path, version);
    return version;
  }
}
