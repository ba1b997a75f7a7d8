/** The built-in plugins in the order in which they run, and when each is loaded. The core names them nowhere else. */
import type { ListedPlugin } from "../pipeline/plugin.ts";
import { findMarked } from "../project/site_folder.ts";

export const PLUGINS: readonly ListedPlugin[] = [
  // Other tools' sites.
  {
    name: "winged-spider",
    load: () => import("../compat/winged_spider/mod.ts"),
    signsOfSite: { input: ["plan.txt", "template/template-md.txt"] },
    forFolder: ({ content }) => content === "input",
  },
  {
    name: "hugo",
    load: () => import("../compat/hugo/site/mod.ts"),
    forFolder: ({ configuration }) => configuration.isHugo,
  },
  {
    name: "obsidian",
    load: () => import("../compat/obsidian/mod.ts"),
    forFolder: (folder) => findMarked(".obsidian", folder) !== undefined,
  },
  { name: "theme-keys", load: () => import("../compat/themes/keys.ts"), forFolder: () => true },

  // Optional features.
  {
    name: "org",
    load: () => import("./org/mod.ts"),
    formats: { org: { makesPages: true, hasFrontMatter: true, isExported: true } },
  },
  {
    name: "chess",
    load: () => import("./chess/mod.ts"),
    formats: { pgn: { makesPages: false, hasFrontMatter: false, hasTemplate: true } },
  },
];
