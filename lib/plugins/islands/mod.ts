/** `NAME.island.tsx`: components that are rendered for the page, and then run in the browser. */
import type { InternalPlugin } from "../../pipeline/plugin.ts";
import { ISLAND } from "../../render/layouts/island_names.ts";
import { checkIslands } from "./check.ts";
import { clientOnly } from "./client_only.ts";
import { registered, registering } from "./register.ts";
import { islandOptions } from "./scripts.ts";

const plugin: InternalPlugin = {
  name: "islands",
  bundlePart: (_project, disk) => ({
    later: [clientOnly(disk), registering(disk)],
    reviseRemote: (text, url) => ISLAND.test(url) ? registered(text, url, url) : text,
  }),
  buildOptions: (usual, { module }, compilation) => module ? usual : islandOptions(compilation),
  checkHTML: checkIslands,
};

export default plugin;
