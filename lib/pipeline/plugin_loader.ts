/** Loads those of the built-in plugins that a site needs. */
import { PLUGINS } from "../plugins/list.ts";
import type { ProjectPlugins } from "../project/hooks.ts";
import type { Project } from "../project/project.ts";
import type { SignsOfSite, SiteFolder } from "../project/site_folder.ts";
import type { ListedPlugin, Plugin } from "./plugin.ts";

export const OTHER_SIGNS: SignsOfSite = Object.assign({}, ...PLUGINS.map(({ signsOfSite }) => signsOfSite));

export async function pluginsForFolder(folder: SiteFolder): Promise<ProjectPlugins> {
  return {
    active: await load(({ forFolder }) => forFolder?.(folder)),
    formats: Object.assign({}, ...PLUGINS.map(({ formats }) => formats)),
  };
}

export function pluginsForProject(project: Project): Promise<Plugin[]> {
  return load(({ name, forProject }) => project.plugins.includes(name) || forProject?.(project));
}

function load(isNeeded: (listed: ListedPlugin) => boolean | undefined): Promise<Plugin[]> {
  return Promise.all(PLUGINS.filter(isNeeded).map(async ({ load }) => (await load()).default));
}
