/** The plugin that says which of a site's Go templates are not run. */
import type { InternalPlugin } from "../../pipeline/plugin.ts";
import { countOf } from "../../text/words.ts";
import { goTemplatesOf, hasGoShortcodes } from "./go_templates.ts";

export default {
  name: "go-layouts",
  check(project, report) {
    const run = new Set(hasGoShortcodes(project) ? goTemplatesOf(project).map(({ file }) => file) : []);
    const unrun = project.layouts.filter(({ path, file }) =>
      /\.(html|xml|gotmpl)$/.test(path) && !run.has(file)
    );
    if (unrun.length) {
      report({
        severity: "note",
        message: `${countOf(unrun.length, "Go template")} in layouts/ will not be run`,
      });
    }
  },
} satisfies InternalPlugin;
