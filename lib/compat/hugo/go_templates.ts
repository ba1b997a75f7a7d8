/** Which of the Go templates of a site and its themes are shortcodes and partials. No other is ever run. */
import type { Project, SiteFile } from "../../project/project.ts";
import { isScript } from "../../text/paths.ts";

export interface GoTemplateFile extends SiteFile {
  readonly kind: "shortcode" | "partial";
  /** Its path within the folder of its kind, in lower case and with all its endings. */
  readonly name: string;
  /** The logical path that a shortcode is for, with all below it: `docs` for `docs/_shortcodes/note.html`. */
  readonly section: string;
}

const PARTIAL = /^_?partials\/(.+)/;
const SHORTCODE = /^(?:shortcodes|(?:(.+?)\/)?_shortcodes)\/(.+\.\w+)$/;

/** The site's own first, and then each theme's. */
export function goTemplatesOf({ layouts, themes }: Project): GoTemplateFile[] {
  return [...layouts, ...themes.flatMap(({ files }) => files.layouts)].flatMap((file): GoTemplateFile[] => {
    const path = file.path.toLowerCase();
    const [, partial] = PARTIAL.exec(path) ?? [];
    if (partial) return [{ ...file, kind: "partial", name: partial, section: "" }];
    const [, section = "", name] = SHORTCODE.exec(path) ?? [];
    return name && !isScript(name) ? [{ ...file, kind: "shortcode", name, section }] : [];
  });
}

export function hasGoShortcodes(project: Project): boolean {
  return project.languages[0].settings.go.allowsInline ||
    goTemplatesOf(project).some(({ kind }) => kind === "shortcode");
}

/** What a Go shortcode may depend on without asking: which templates there are, and which themes. */
export function goStampOf(project: Project): unknown {
  const { themes, absentThemes, contentFolders } = project;
  return hasGoShortcodes(project) &&
    [
      goTemplatesOf(project),
      themes.map(({ folder, params }) => [folder, params]),
      absentThemes,
      contentFolders,
    ];
}
