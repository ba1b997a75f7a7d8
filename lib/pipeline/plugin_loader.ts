/** Loads those of the built-in plugins that a site needs. */
import type { Plugin } from "../contract/plugins.ts";
import { ALWAYS, PLUGINS } from "../plugins/list.ts";
import type { ProjectPlugins } from "../project/hooks.ts";
import type { Project } from "../project/project.ts";
import { otherSettingsOf } from "../project/settings/other_settings.ts";
import type { SignsOfSite, SiteFolder } from "../project/site_folder.ts";
import { PluginSet } from "../render/jobs/plugin_set.ts";
import { once } from "../text/memo.ts";
import { isInHostFolder } from "../text/paths.ts";
import type { InternalPlugin, ListedPlugin, PluginHost } from "./plugin.ts";

export const OTHER_SIGNS: SignsOfSite = Object.assign({}, ...PLUGINS.map(({ signsOfSite }) => signsOfSite));

export async function schemaOfSettings(): Promise<object | undefined> {
  return (await usualPlugins().load("services", "settingsSchema"))?.(otherSettingsOf(ALWAYS));
}

export async function pluginsForFolder(folder: SiteFolder): Promise<ProjectPlugins> {
  return projectPluginsOf(await load(({ forFolder }) => forFolder?.(folder)));
}

export function projectPluginsOf({ active, grammar }: PluginSet<InternalPlugin>): ProjectPlugins {
  return {
    active,
    grammar,
    formats: Object.assign({}, ...PLUGINS.map(({ formats }) => formats)),
    listFormats: PLUGINS.flatMap(({ listFormats }) => listFormats ?? []),
  };
}

/** @param given The plugins of the program that builds it. */
export function pluginsForProject(
  project: Project,
  given: readonly Plugin[] = [],
): Promise<PluginSet<InternalPlugin>> {
  return load(({ name, forProject, forGiven }) =>
    project.plugins.includes(name) || forProject?.(project) || (forGiven && given.length > 0)
  );
}

/** Those of a text that belongs to no site, and is rendered by a program with these plugins. */
export function pluginsForDocument(given: readonly Plugin[]): Promise<PluginSet<InternalPlugin>> {
  return load(({ forGiven }) => forGiven && given.length > 0);
}

export function hostOf({ active }: PluginSet<InternalPlugin>): PluginHost | undefined {
  return active.find(({ host }) => host)?.host;
}

/** Those of a text that belongs to no site. */
export const usualPlugins: () => PluginSet<InternalPlugin> = once(() => new PluginSet(ALWAYS, PLUGINS));

/** Whether a path of the output is in a folder that a plugin, or the program that it stands for, fills later. */
export function isReserved(path: string): boolean {
  return PLUGINS.some(({ reserves }) => reserves && isInHostFolder(reserves, path));
}

async function load(
  isNeeded: (listed: ListedPlugin) => boolean | undefined,
): Promise<PluginSet<InternalPlugin>> {
  const loaded = await Promise.all(PLUGINS.filter(isNeeded).map(async ({ load }) => (await load()).default));
  return new PluginSet([...ALWAYS, ...loaded], PLUGINS);
}
