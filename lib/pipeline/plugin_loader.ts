/** Loads those of the built-in plugins that a site needs. */
import { ALWAYS, PLUGINS } from "../plugins/list.ts";
import type { ProjectPlugins } from "../project/hooks.ts";
import type { Project } from "../project/project.ts";
import type { SignsOfSite, SiteFolder } from "../project/site_folder.ts";
import { PluginSet } from "../render/jobs/plugin_set.ts";
import { once } from "../text/memo.ts";
import { isInHostFolder } from "../text/paths.ts";
import type { ListedPlugin, Plugin } from "./plugin.ts";

export const OTHER_SIGNS: SignsOfSite = Object.assign({}, ...PLUGINS.map(({ signsOfSite }) => signsOfSite));

export async function pluginsForFolder(folder: SiteFolder): Promise<ProjectPlugins> {
  const { active, grammar } = await load(({ forFolder }) => forFolder?.(folder));
  return {
    active,
    grammar,
    formats: Object.assign({}, ...PLUGINS.map(({ formats }) => formats)),
  };
}

export function pluginsForProject(project: Project): Promise<PluginSet<Plugin>> {
  return load(({ name, forProject }) => project.plugins.includes(name) || forProject?.(project));
}

/** Those of a text that belongs to no site. */
export const usualPlugins: () => PluginSet<Plugin> = once(() => new PluginSet(ALWAYS, PLUGINS));

/** Whether a path of the output is in a folder that a plugin, or the program that it stands for, fills later. */
export function isReserved(path: string): boolean {
  return PLUGINS.some(({ reserves }) => reserves && isInHostFolder(reserves, path));
}

async function load(isNeeded: (listed: ListedPlugin) => boolean | undefined): Promise<PluginSet<Plugin>> {
  const loaded = await Promise.all(PLUGINS.filter(isNeeded).map(async ({ load }) => (await load()).default));
  return new PluginSet([...ALWAYS, ...loaded], PLUGINS);
}
