/** What the name and the folder of each Go layout say, in Hugo's spellings before and since 0.146. */
import type { Project, SiteFile } from "../../../project/project.ts";
import { memoize } from "../../../text/memo.ts";
import { folderOf, isScript, nameOf } from "../../../text/paths.ts";

export interface LayoutFile {
  readonly file: string;
  readonly role: "layout" | "base" | "hook";
  /** The logical path that it is for, with all below it. */
  readonly folder: string;
  readonly kind?: string;
  /** "single", "list", "all" or one that pages ask for. Of a hook it is what that renders, as in "codeblock-go". */
  readonly name?: string;
  readonly language?: string;
  readonly format?: string;
  /** With its dot. */
  readonly ending: string;
  /** 0 for the site's, and then counting its themes. */
  readonly layer: number;
}

const KINDS = /^(home|section|page|taxonomy|term)$/;
const NO_LAYOUT = /^(_?partials|shortcodes)\/|(^|\/)_shortcodes\//;

/** The site's own first, and then each theme's. */
export const layoutFilesOf: (project: Project) => readonly LayoutFile[] = memoize((project) =>
  [project.layouts, ...project.themes.map(({ files }) => files.layouts)].flatMap((files, layer) =>
    files.filter(({ path }) => !isScript(path) && !NO_LAYOUT.test(path.toLowerCase()))
      .flatMap((file) => withOlderMeanings(describe(file, layer, project), project))
  )
);

export function describe({ path, file }: SiteFile, layer: number, { languages }: Project): LayoutFile {
  const lower = path.toLowerCase().replace(/^_default\//, "");
  const isHook = /(^|\/)_markup\/render-[^/]+$/.test(lower);
  const words = nameOf(lower).replace(/-baseof\./, ".baseof.").split(".");
  const take = (test: (word: string) => boolean): string | undefined => {
    const index = words.findLastIndex(test);
    return index < 0 ? undefined : words.splice(index, 1)[0];
  };
  const { formats } = languages[0].settings;
  // A format whose files have no ending, such as `_redirects`, has its name in that place.
  const isBare = formats.some(({ name, ending }) => !ending && name === words.at(-1));
  const ending = isBare || words.length < 2 ? "" : `.${words.pop()}`;
  const language = words.length > 1 ? take((word) => languages.some(({ code }) => code === word)) : undefined;
  const format = take((word) => formats.some((each) => each.name === word && each.ending === ending));
  const role = isHook ? "hook" : take((word) => word === "baseof") ? "base" : "layout";
  const kind = take((word) => KINDS.test(word));
  const name = words.join(".").replace(isHook ? "render-" : "", "") || undefined;
  const folder = isHook ? folderOf(folderOf(lower)) : folderOf(lower);
  return { file, role, folder, kind, name, language, format, ending, layer };
}

/** Before 0.146 some names and folders had meanings of their own. */
function withOlderMeanings(layout: LayoutFile, { languages }: Project): LayoutFile[] {
  const { role, folder, name, kind } = layout;
  if (role === "hook") return [layout];
  const as = (kind: string, folder = ""): LayoutFile => ({ ...layout, kind, folder, name: undefined });
  if (name === "index" && !folder) return [as("home")];
  if (name === "terms" && !kind) return [layout, as("taxonomy", folder === "taxonomy" ? "" : folder)];
  if (folder === "section") return [layout, name && name !== "list" ? as("section", name) : as("section")];
  if (folder !== "taxonomy" && folder !== "term") return [layout];
  const [singular, terms] = name?.split(".") ?? [];
  const plural = languages[0].settings.go.taxonomies[singular];
  if (plural) return [layout, as(terms ? "taxonomy" : "term", String(plural).toLowerCase())];
  if (name === "list") return [layout, as("taxonomy"), as("term")];
  return kind ? [layout, as(kind), as("term")] : [layout];
}
