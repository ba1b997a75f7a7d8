/** The plugin that runs a site's Go shortcodes. */
import type { InternalPlugin } from "../../pipeline/plugin.ts";
import { goStampOf } from "./go_templates.ts";
import { goQueries } from "./queries.ts";
import { FOR_SHORTCODES } from "./run_template.ts";
import { Shortcodes } from "./shortcodes.ts";
import { templateFaults } from "./template_faults.ts";

export default {
  name: "go-shortcodes",
  queries: goQueries,
  shortcodeTemplates: (scope) => new Shortcodes(scope, FOR_SHORTCODES),
  checkOutput: templateFaults,
  stamp: goStampOf,
} satisfies InternalPlugin;
