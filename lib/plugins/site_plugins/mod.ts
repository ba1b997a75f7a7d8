/** `gossamer.plugins.ts` in a site or a theme, and the plugins that a program gives. */
import type { Diagnostic } from "../../diagnostic.ts";
import type { InternalPlugin, PluginHost } from "../../pipeline/plugin.ts";
import { planPluginFiles } from "./files.ts";
import { withSitePlugins } from "./format_pages.ts";
import { attemptHook, sitePluginsOf } from "./load.ts";

const host: PluginHost = {
  adopt: sitePluginsOf,
  planFiles: planPluginFiles,
  async afterBuild({ plugins, code }, { output, written, removed }) {
    const diagnostics: Diagnostic[] = [];
    for (const plugin of plugins.active.filter(({ afterBuild }) => afterBuild)) {
      const result = { output, written: [...written], removed: [...removed] };
      await attemptHook(
        plugin,
        code.loaded,
        (each) => diagnostics.push(each),
        () => plugin.afterBuild!(result),
      );
    }
    return diagnostics;
  },
};

const plugin: InternalPlugin = { name: "site_plugins", afterCode: withSitePlugins, host };

export default plugin;
