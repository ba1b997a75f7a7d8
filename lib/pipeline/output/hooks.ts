/** What a plugin can change in how a build is written. */
import type { Diagnostic } from "../../diagnostic.ts";
import type { Project } from "../../project/project.ts";
import type { BuildRecord, Job } from "../../render/jobs/jobs.ts";
import type { Site } from "../../site/site.ts";
import type { Policy } from "./changes.ts";

export interface OutputHooks {
  /** Reports on the finished jobs. `mayExist` says whether the output may have a file that has no build record. */
  checkOutput?(
    records: ReadonlyMap<string, BuildRecord>,
    site: Site,
    mayExist: (path: string) => boolean,
  ): Diagnostic[];
  /** What to do about another's file where a job's belongs. Without it, that is replaced with a warning. */
  overwritePolicy?(job: Job, project: Project): Policy;
  /** The files that a good build leaves in the site's own folder. A preview writes none. */
  filesBesideSources?(project: Project): readonly FileBesideSources[];
}

export interface FileBesideSources {
  /** From the site's root. */
  readonly file: string;
  readonly text: string;
  /** Whether each build brings it up to date, and none reads it. Else it is written only where there is none. */
  readonly isGenerated: boolean;
}
