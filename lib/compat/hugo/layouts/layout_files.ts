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
const USUAL_NAMES = /^(single|list|all)$/;
const NO_LAYOUT = /^(_?partials|shortcodes)\/|(^|\/)_shortcodes\//;

/** The site's own first, and then each theme's. */
export const layoutFilesOf: (project: Project) => readonly LayoutFile[] = memoize((project) =>
  [project.layouts, ...project.themes.map(({ files }) => files.layouts)].flatMap((files, layer) => {
    const own = files.filter(({ path }) => !isScript(path) && !NO_LAYOUT.test(path.toLowerCase()))
      .map((file) => ({ path: file.path, layout: describe(file, layer, project) }));
    // Of equals the first counts. A folder for a kind has always come before `_default/`, and "list" last.
    const older = own.toSorted((a, b) => lateness(a.layout) - lateness(b.layout))
      .flatMap(({ path, layout }) =>
        olderMeanings(layout, path, project).map((meant) => ({ meant, layout }))
      );
    const meanings = (isEarly: boolean): LayoutFile[] =>
      older.filter(({ layout }) => isFirstChoice(layout) === isEarly).map(({ meant }) => meant);
    return [...meanings(true), ...own.map(({ layout }) => layout), ...meanings(false)];
  })
);

function lateness({ folder, name, kind }: LayoutFile): number {
  return (folder ? KINDS.test(folder) ? 4 : 0 : 8) + (name === "list" ? 2 : Number(kind === "taxonomy"));
}

function isFirstChoice({ folder, name }: LayoutFile): boolean {
  return KINDS.test(folder) || (name !== undefined && name !== "index");
}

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

/** Before 0.146 a list's layout could be called after its section or its taxonomy, and lie in a folder for its kind. */
function olderMeanings(layout: LayoutFile, path: string, { languages }: Project): LayoutFile[] {
  const { role, folder, name = "", kind } = layout;
  if (role === "hook" || (!folder && !/^_default\/|^index\./i.test(path))) return [];
  const as = (kind: string, folder = ""): LayoutFile => ({ ...layout, kind, folder, name: undefined });
  const [singular, terms] = name.split(".");
  const { taxonomies } = languages[0].settings.go;
  const plural = Object.hasOwn(taxonomies, singular) ? String(taxonomies[singular]).toLowerCase() : undefined;
  const isForKind = folder === "taxonomy" || folder === "term";
  if (name === "index" && !folder) return [as("home")];
  if (name === "terms") return [as("taxonomy", isForKind ? "" : folder)];
  if (plural && (isForKind || !folder || folder === plural)) return [as(terms ? "taxonomy" : "term", plural)];
  if (folder === "section" && (name === "list" || kind === "section")) return [as("section")];
  if (folder === "term" && (name === "list" || kind === "term")) return [as("term")];
  if (folder === "taxonomy" && name === "list") return [as("taxonomy"), as("term")];
  if (folder === "taxonomy" && kind) return kind === "term" ? [as("term")] : [as("taxonomy"), as("term")];
  if (kind === "taxonomy" && !folder) return [as("term")];
  const isForSection = name !== "" && !USUAL_NAMES.test(name) && ["", "section", name].includes(folder);
  return isForSection ? [as("section", name)] : [];
}
