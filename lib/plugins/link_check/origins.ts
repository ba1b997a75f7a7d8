/** Finds where an address was typed that a layout links to, and which so has no line of the page. */
import type { Place } from "../../diagnostic.ts";
import { Disk } from "../../project/disk.ts";
import { findText } from "../../project/find_text.ts";
import type { Project } from "../../project/project.ts";
import type { LinkUse } from "../../render/jobs/jobs.ts";
import { isTable } from "../../text/fields.ts";
import { once, remember } from "../../text/memo.ts";
import { folderOf, isWithin } from "../../text/paths.ts";

export interface TracedLink extends LinkUse {
  /** The key of the front matter or of the settings that holds it. */
  readonly key?: string;
}

type Origin = Place & Pick<TracedLink, "key">;

/** An address in the settings or in a cascade is one cause, however many pages show it. */
export function linkTracer(project: Project): (link: LinkUse) => TracedLink {
  const { root, bounds, sources, languages, settingsFiles, templates, layouts, themes } = project;
  const disk = new Disk(root, bounds);
  const byFile = once(() => new Map(sources.map((source) => [source.file, source])));
  const cascading = once(() => sources.filter(({ outline }) => outline.frontMatter.cascade).reverse());
  const ofThemes = languages[0].settings.goLayouts ? themes.flatMap(({ files }) => files.layouts) : [];
  const shared = new Map<string, Origin | undefined>();

  const inFields = (typed: string, fields: unknown, files: readonly string[]): Origin | undefined => {
    const key = keyOf(typed, fields);
    if (!key) return undefined;
    const { file = files.at(-1), line } = findText(typed, files, disk) ?? {};
    return { file, line, key };
  };
  const inPages = ({ typed, file }: LinkUse): Origin | undefined => {
    const page = byFile().get(file!);
    if (!page) return undefined;
    const above = cascading().filter(({ path }) => isWithin(folderOf(path), page.path));
    return inFields(typed, page.outline.frontMatter, [page.file]) ??
      above.values().map(({ file, outline: { frontMatter: { cascade } } }) =>
        remember(shared, `${file}\0${typed}`, () => inFields(typed, { cascade }, [file]))
      ).find(Boolean);
  };
  const inSettings = (typed: string): Origin | undefined =>
    languages.values().map(({ settings: { params, cascades } }) =>
      inFields(typed, { ...params, cascade: cascades.map(({ fields }) => fields) }, settingsFiles)
    ).find(Boolean);
  // HTML that is written as text does not know its file, which is the first that has the address.
  const inMarkup = (typed: string): Origin | undefined =>
    findText(
      typed,
      [...Object.values(templates), ...layouts, ...ofThemes].flatMap((each) => each?.file ?? []),
      disk,
    );

  return (link) => {
    if (link.line !== undefined) return link;
    const origins = (link.spellings ?? [link.typed]).values().map((typed) =>
      inPages({ ...link, typed }) ?? remember(shared, typed, () => inSettings(typed) ?? inMarkup(typed))
    );
    return { ...link, ...origins.find(Boolean) };
  };
}

/** The dotted key that has a text as its value, or in its list. */
function keyOf(text: string, value: unknown, path = ""): string | undefined {
  if (value === text) return path;
  if (Array.isArray(value)) return value.values().map((item) => keyOf(text, item, path)).find(Boolean);
  return Object.entries(isTable(value) ? value : {}).values()
    .map(([key, item]) => keyOf(text, item, path ? `${path}.${key}` : key)).find(Boolean);
}
