/** The plugin that says which of a site's Go templates are not run, and how to have them run. */
import type { InternalPlugin } from "../../pipeline/plugin.ts";
import { countOf } from "../../text/words.ts";
import { goTemplatesOf, hasGoShortcodes } from "./go_templates.ts";

export default {
  name: "unrun-layouts",
  check(project, report) {
    const run = new Set(hasGoShortcodes(project) ? goTemplatesOf(project).map(({ file }) => file) : []);
    const [own, themes] = [project.layouts, project.themes.flatMap(({ files }) => files.layouts)]
      .map((files) => files.filter(({ path, file }) => /\.(html|xml|gotmpl)$/.test(path) && !run.has(file)));
    if (!own.length && !themes.length) return;
    const [{ length }, where] = own.length ? [own, "in layouts/"] : [themes, "of the theme"];
    report({
      severity: "note",
      message: `${countOf(length, "Go template")} ${where} will not be run`,
      hint: "--go-layouts or goLayouts = true keeps the site's own design; goLayouts = false ends this note",
    });
  },
} satisfies InternalPlugin;
