/** The files that plugins have a build leave in the site's own folder. */
import type { Project } from "../../project/project.ts";
import { readIfThere, writeNew, writeWhole } from "./files.ts";
import type { FileBesideSources, OutputHooks } from "./hooks.ts";

export function filesBesideSources(project: Project, plugins: readonly OutputHooks[]): FileBesideSources[] {
  return plugins.flatMap((plugin) => plugin.filesBesideSources?.(project) ?? []);
}

export function writeBesideSources(project: Project, plugins: readonly OutputHooks[]): void {
  for (const { file, text, isGenerated } of filesBesideSources(project, plugins)) {
    const path = `${project.root}/${file}`;
    if (!isGenerated) writeNew(path, text);
    else if (new TextDecoder().decode(readIfThere(path)).replaceAll("\r", "") !== text) {
      writeWhole(path, text);
    }
  }
}
