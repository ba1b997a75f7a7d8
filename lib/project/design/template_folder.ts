/** template/, which holds template-md.txt and its like among files that are published as they are. */
import { attempt, type Report } from "../../diagnostic.ts";
import { joinPath } from "../../text/paths.ts";
import type { Conventions } from "../conventions.ts";
import type { Disk } from "../disk.ts";
import type { Project, SiteFile, TextFile, Theme } from "../project.ts";

export const TEMPLATE_FOLDER = "template";

/** Reads the site's and each theme's. The files to publish join the static ones of their layer. */
export function readTemplateFolders(
  statics: readonly SiteFile[],
  themes: readonly Theme[],
  { sourceFormats }: Conventions,
  disk: Disk,
  report: Report,
): Pick<Project, "templates" | "statics"> {
  const filesIn = (layer: string): SiteFile[] => {
    const folder = joinPath(layer, TEMPLATE_FOLDER);
    return disk.walk(folder, report, { hidden: true })
      .map((path) => ({ path: path.normalize(), file: `${folder}/${path}` }));
  };
  const own = filesIn("");
  const ofThemes = themes.map(({ folder }) => filesIn(folder));
  const endings = ["md", ...Object.keys(sourceFormats).filter((ending) => sourceFormats[ending].hasTemplate)];
  const isFor = (ending: string, { path }: SiteFile): boolean =>
    path.toLowerCase() === `template-${ending}.txt`;
  const read = (ending: string): TextFile | undefined => {
    const { file } = own.concat(...ofThemes).find((each) => isFor(ending, each)) ?? {};
    return file === undefined
      ? undefined
      : attempt(file, report, () => ({ file, text: disk.text(file, report) }));
  };
  const published = (files: SiteFile[]): SiteFile[] =>
    files.filter((file) => !endings.some((ending) => isFor(ending, file)));
  return {
    templates: Object.fromEntries(endings.map((ending) => [ending, read(ending)])),
    statics: statics.concat(
      published(own),
      ...themes.map(({ files }, index) => files.static.concat(published(ofThemes[index]))),
    ),
  };
}
