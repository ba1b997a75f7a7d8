import { dirname, resolve } from "node:path";
import type { Diagnostic, Place } from "../../diagnostic.ts";
import type { Disk } from "../../project/disk.ts";
import { findText } from "../../project/find_text.ts";
import type { Language } from "../../project/languages.ts";
import type { Job, LinkUse } from "../../render/jobs/jobs.ts";
import { queries } from "../../render/jobs/queries.ts";
import type { Query } from "../../render/jobs/query.ts";
import type { QueryStore } from "../../render/jobs/query_store.ts";
import type { Site } from "../../site/site.ts";
import { folderOf, resolvePath } from "../../text/paths.ts";
import { isInPackage } from "./packages.ts";

export interface Surroundings {
  readonly site: Site;
  readonly disk: Disk;
  readonly answers: QueryStore;
  /** One of the host that the result is for. */
  readonly language: Language;
}

/** The compiling of one asset: all that it reads, asks for and has to say. Its files are the system's paths. */
export class Compilation {
  readonly reads = new Map<string, string>();
  readonly wants = new Map<string, Job>();
  readonly links: LinkUse[] = [];
  readonly diagnostics: Diagnostic[] = [];
  /** Set when it reads what no query covers. */
  isVolatile = false;
  /** The files that each stylesheet was made from, if Sass or Tailwind made it. */
  readonly origins = new Map<string, string[]>();
  readonly disk: Disk;
  /** The path in assets/ of each file there. */
  readonly #paths: ReadonlyMap<string, string>;

  constructor(readonly surroundings: Surroundings) {
    this.disk = surroundings.disk;
    this.#paths = new Map(
      surroundings.site.project.assets.map(({ path, file }) => [this.locate(file), path]),
    );
  }

  ask<Args extends string[], Answer>(query: Query<Args, Answer>, ...args: Args): Answer {
    return this.surroundings.answers.ask(this.reads, query, args);
  }

  /** The system's path of one from the site's root. */
  locate(file: string): string {
    return resolve(this.disk.root, file);
  }

  /** Undefined when there is no such file. */
  digestOf(file: string): string | undefined {
    return this.ask(queries.digest, this.disk.nameOf(file));
  }

  read(file: string): string {
    this.digestOf(file);
    return this.disk.text(this.disk.nameOf(file), (diagnostic) => this.diagnostics.push(diagnostic));
  }

  /** The file at a path in assets/, which may be a theme's or a mount's. */
  asset(path: string | undefined): string | undefined {
    const file = path && this.ask(queries.ownAsset, path.normalize());
    return file ? this.locate(file) : undefined;
  }

  /** Undefined for a file that is not in assets/. */
  pathOf(file: string): string | undefined {
    return this.#paths.get(file);
  }

  /** Whether the site's author wrote a file, and can mend it. */
  isOwn(file: string): boolean {
    return !/\.min\.\w+$/.test(file) && !isInPackage(this.locate(file));
  }

  /** What a file means by a path. All of assets/ counts as one folder, in which a site's file hides a theme's. */
  find(typed: string, from: string): string | undefined {
    if (typed.startsWith("/")) return this.asset(resolvePath(typed));
    const path = this.pathOf(from);
    const onDisk = resolve(dirname(from), typed);
    return (path && this.asset(resolvePath(folderOf(path), typed))) ||
      (this.digestOf(onDisk) ? onDisk : undefined);
  }

  /** Where a text stands in a file, or in one of those that it was made from. */
  placeOf(text: string, file: string): Place {
    const files = (this.origins.get(file) ?? [file]).map((each) => this.disk.nameOf(each));
    return findText(text, files, this.disk) ?? { file: files[0] };
  }
}
