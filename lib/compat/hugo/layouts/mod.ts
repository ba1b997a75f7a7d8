/** The plugin that runs the Go layouts of a site and its themes. */
import type { InternalPlugin } from "../../../pipeline/plugin.ts";
import goShortcodes from "../go_shortcodes.ts";
import { writeNode } from "../hooks/nodes.ts";
import { Shortcodes } from "../shortcodes.ts";
import { writeFramed } from "./frame.ts";
import { gitQueries } from "./git_info.ts";
import { linkQueries } from "./links.ts";
import { renderPartial } from "./mixing.ts";
import { checkThemes, planJobs, themeFiles } from "./plan.ts";
import { RUNTIME } from "./runtime.ts";
import { SITE_WRITERS } from "./site_writers.ts";
import { OTHER_SETTINGS, withThemeSettings } from "./theme_settings.ts";

const shortcodes: InternalPlugin = goShortcodes;

export default {
  ...shortcodes,
  name: "go-layouts",
  configuration: withThemeSettings,
  conventions: (usual) => ({
    ...usual,
    uglyLists: false,
    // An alert is a quote until a render hook makes more of it.
    dialect: { ...usual.dialect, callouts: false, leavesToTheme: true },
  }),
  /** Older versions of Hugo had a list at `posts.html`. */
  formerRoutes: ({ kind, route, language }) =>
    (kind === "section" || kind === "taxonomy") && language.settings.uglyURLs === true
      ? [route.replace(/\/$/, ".html")]
      : [],
  otherSettings: OTHER_SETTINGS,
  check: checkThemes,
  queries: { ...shortcodes.queries, ...gitQueries, ...linkQueries },
  writers: { ...shortcodes.writers, ...SITE_WRITERS },
  shortcodeTemplates: (scope) => new Shortcodes(scope, RUNTIME),
  jobs: themeFiles,
  layouts: {
    plan: planJobs,
    write: writeFramed,
    writeNode: (node, out, scope) => writeNode(node, out, scope, RUNTIME),
    partial: (name, context, scope) => renderPartial(name, context, scope, RUNTIME),
  },
  stamp: ({ layouts, themes, contentFolders }) => [
    layouts,
    themes.map(({ folder, files }) => [folder, files.layouts]),
    contentFolders,
  ],
} satisfies InternalPlugin;
