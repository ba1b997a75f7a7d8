/** The plugin that runs a site's Go shortcodes. */
import type { Plugin } from "../../pipeline/plugin.ts";
import { goStampOf } from "../../project/design/go_templates.ts";
import { goQueries } from "./queries.ts";
import { Shortcodes } from "./shortcodes.ts";

export default {
  name: "go-shortcodes",
  queries: goQueries,
  shortcodeTemplates: (scope) => new Shortcodes(scope),
  stamp: goStampOf,
} satisfies Plugin;
