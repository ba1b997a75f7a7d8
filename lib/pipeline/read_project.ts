/** Reads a site with the plugins that its folder calls for. */
import type { Report } from "../diagnostic.ts";
import { findConventions } from "../project/find_conventions.ts";
import { type Loading, loadProject } from "../project/load.ts";
import type { ProjectOptions } from "../project/options.ts";
import type { Project } from "../project/project.ts";
import { openFolder } from "../project/site_folder.ts";
import { OTHER_SIGNS, pluginsForFolder } from "./plugin_loader.ts";

/** The real path of the site's folder. It is an error if that holds no site, so that nothing is written there. */
export async function findSite(options: ProjectOptions): Promise<string> {
  const folder = openFolder(options, OTHER_SIGNS, () => {});
  findConventions(folder, await pluginsForFolder(folder));
  return folder.disk.root;
}

export async function readProject(
  options: ProjectOptions,
  report: Report,
  loading?: Loading,
): Promise<Project> {
  const folder = openFolder(options, OTHER_SIGNS, report);
  const plugins = await pluginsForFolder(folder);
  const configuration = plugins.active.find((each) => each.configuration)?.configuration?.(folder);
  return loadProject({ ...folder, ...configuration && { configuration } }, plugins, options, report, loading);
}
