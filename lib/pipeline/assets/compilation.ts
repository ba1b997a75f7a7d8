import type { Disk } from "../../project/disk.ts";
import type { Language } from "../../project/languages.ts";
import type { Job, LinkUse } from "../../render/jobs/jobs.ts";
import { queries } from "../../render/jobs/queries.ts";
import type { Query } from "../../render/jobs/query.ts";
import type { QueryStore } from "../../render/jobs/query_store.ts";
import type { Site } from "../../site/site.ts";
import type { AssetHooks } from "./hooks.ts";
import { SourceFiles } from "./source_files.ts";

export interface Surroundings {
  readonly site: Site;
  readonly disk: Disk;
  readonly answers: QueryStore;
  readonly plugins: readonly AssetHooks[];
  /** One of the host that the result is for. */
  readonly language: Language;
}

/** The compiling of one asset: all that it reads, asks for and has to say. */
export class Compilation extends SourceFiles {
  readonly reads = new Map<string, string>();
  readonly wants = new Map<string, Job>();
  readonly links: LinkUse[] = [];
  /** Set when it reads what no query covers. */
  isVolatile = false;

  constructor(readonly surroundings: Surroundings, assets = surroundings.site.project.assets) {
    super(surroundings.disk, assets, surroundings.plugins, surroundings.language.isPreview);
  }

  ask<Args extends string[], Answer>(query: Query<Args, Answer>, ...args: Args): Answer {
    return this.surroundings.answers.ask(this.reads, query, args);
  }

  /** Undefined when there is no such file. */
  digestOf(file: string): string | undefined {
    return this.ask(queries.digest, this.disk.nameOf(file));
  }

  override has(file: string): boolean {
    return this.digestOf(file) !== undefined;
  }

  override read(file: string): string {
    this.digestOf(file);
    return super.read(file);
  }

  override asset(path: string | undefined): string | undefined {
    const file = path && this.ask(queries.ownAsset, path.normalize());
    return file ? this.locate(file) : undefined;
  }
}
