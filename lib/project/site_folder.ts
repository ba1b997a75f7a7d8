import { resolve } from "node:path";
import { type Report, SourceError } from "../diagnostic.ts";
import { Disk } from "./disk.ts";
import { realPathOf, statOf } from "./file_system.ts";
import type { ProjectOptions } from "./project.ts";
import { type Configuration, readConfiguration } from "./settings/configuration.ts";

/** A site's folder with its configuration, which is enough to tell whose conventions it follows. */
export interface SiteFolder {
  /** Bound to that folder, whose real path is its root. */
  readonly disk: Disk;
  readonly configuration: Configuration;
}

export function openFolder(options: ProjectOptions, report: Report): SiteFolder {
  const { source = "." } = options;
  const root = realPathOf(source);
  if (root === undefined || !statOf(root)?.isDirectory) {
    throw new SourceError(`there is no folder ${resolve(source)}`);
  }
  const disk = new Disk(root, [root]);
  return { disk, configuration: readConfiguration(disk, options, report) };
}
