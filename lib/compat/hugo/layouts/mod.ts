/** The plugin that runs the Go layouts of a site and its themes. */
import type { InternalPlugin } from "../../../pipeline/plugin.ts";
import goShortcodes from "../go_shortcodes.ts";
import { Shortcodes } from "../shortcodes.ts";
import { writeFramed } from "./frame.ts";
import { planJobs, themeFiles } from "./plan.ts";
import { RUNTIME } from "./runtime.ts";

export default {
  ...goShortcodes,
  name: "go-layouts",
  shortcodeTemplates: (scope) => new Shortcodes(scope, RUNTIME),
  jobs: themeFiles,
  layouts: { plan: planJobs, write: writeFramed, writeNode: () => false, partial: () => undefined },
  stamp: (
    { layouts, themes, absentThemes, contentFolders },
  ) => [
    layouts,
    themes.map(({ folder, params, files }) => [folder, params, files.layouts]),
    absentThemes,
    contentFolders,
  ],
} satisfies InternalPlugin;
