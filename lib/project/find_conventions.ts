import { join } from "node:path";
import { SourceError } from "../diagnostic.ts";
import { type Conventions, SECTIONS } from "./conventions.ts";
import type { ProjectHooks, ProjectPlugins } from "./hooks.ts";
import { hintAtSite, innerSitesOf, type SiteFolder } from "./site_folder.ts";

/** Those that need no folder to be looked at. */
export function usualConventions(plugins: readonly ProjectHooks[]): Conventions {
  const themeKeys = plugins.reduce((keys, plugin) => plugin.themeKeys?.(keys) ?? keys, SECTIONS.themeKeys);
  return { ...SECTIONS, themeKeys };
}

/** @throws {SourceError} When the folder holds no site. */
export function findConventions(folder: SiteFolder, { active, formats }: ProjectPlugins): Conventions {
  const content = folder.content ??
    active.findLast((each) => each.usualContent !== undefined)?.usualContent ??
    // A fault in the configuration is the thing to report: it may be what names the content.
    (folder.configuration.isIncomplete ? SECTIONS.content : refuse(folder));
  const own: Conventions = {
    ...usualConventions(active),
    content,
    folderPages: content === "docs" || content === "",
    linkedFilesOnly: content === "",
    sourceFormats: formats,
  };
  return active.reduce((usual, plugin) => plugin.conventions?.(usual, folder) ?? usual, own);
}

function refuse(folder: SiteFolder): never {
  const { disk: { root }, otherSigns } = folder;
  const [inner] = innerSitesOf(folder);
  const names = ["content", "docs", ...Object.keys(otherSigns)].map((name) => `${name}/`);
  const places = `${names.slice(0, -1).join(", ")} or ${names.at(-1)}`;
  throw new SourceError(`there is no site in ${root}`, {
    hint: inner
      ? hintAtSite(join(root, inner))
      : `put Markdown files in this folder, or in ${places}; the command \`init\` starts a site`,
  });
}
