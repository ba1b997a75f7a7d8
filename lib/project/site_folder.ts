/** Tells whether a folder holds a site, and where its pages are. */
import { basename, dirname, join, relative, resolve } from "node:path";
import { type Report, SourceError } from "../diagnostic.ts";
import type { FieldReader } from "../text/fields.ts";
import { joinPath } from "../text/paths.ts";
import { Disk } from "./disk.ts";
import { realPathOf, statOf } from "./file_system.ts";
import type { ProjectOptions } from "./options.ts";
import { type Configuration, readConfiguration } from "./settings/configuration.ts";
import { DEFAULT_FOLDER, SIGNS_OF_SETTINGS } from "./settings/file_names.ts";

/** For each folder of pages, the files beside it that show it to be part of a site. */
export type SignsOfSite = Readonly<Record<string, readonly string[]>>;

/** A site's folder with its configuration, which is enough to tell whose conventions it follows. */
export interface SiteFolder {
  /** Bound to that folder, whose real path is its root. */
  readonly disk: Disk;
  readonly configuration: Configuration;
  /** Which of the usual folders has its pages, if any. It is `content` too where the settings name another. */
  readonly content?: string;
  /** Those of other tools' sites. */
  readonly otherSigns: SignsOfSite;
}

const OWN_SIGNS: SignsOfSite = { content: [DEFAULT_FOLDER, ...SIGNS_OF_SETTINGS] };

/** @throws {SourceError} When there is no such folder, or it is among the pages of a site. */
export function openFolder(options: ProjectOptions, otherSigns: SignsOfSite, report: Report): SiteFolder {
  const { source = "." } = options;
  const root = realPathOf(source);
  if (root === undefined || !statOf(root)?.isDirectory) {
    throw new SourceError(`there is no folder ${resolve(source)}`);
  }
  const disk = new Disk(root, [root]);
  const folder = { disk, configuration: readConfiguration(disk, options, report), otherSigns };
  return { ...folder, content: findContent(folder) };
}

function findContent(folder: SiteFolder): string | undefined {
  const { disk, configuration, otherSigns } = folder;
  const isFolder = (name: string): boolean => disk.kindOf(name) === "folder";
  if (namesContent(configuration.reader().quiet()) || isFolder("content")) return "content";
  const other = Object.keys(otherSigns).find(isFolder);
  if (other) return other;
  if (!configuration.files.length) refusePartOfSite(folder);
  if (isFolder("docs")) return "docs";
  return disk.list("").some((name) => /^[^.].*\.(md|markdown)$/i.test(name)) ? "" : undefined;
}

function namesContent(site: FieldReader): boolean {
  const languages = site.table("languages");
  const tables = [site, ...languages.keys().map((code) => languages.table(code))];
  return tables.some((table) => table.value("contentDir")) ||
    site.tables("module.mounts").some((mount) => /^\/?content/.test(mount.text("target") ?? ""));
}

/** A build there would leave its output among the site's pages, where the next one would take it for more. */
function refusePartOfSite({ disk: { root }, otherSigns }: SiteFolder): void {
  const signs = new Map(Object.entries({ ...OWN_SIGNS, ...otherSigns }));
  for (let folder = root; folder !== dirname(folder); folder = dirname(folder)) {
    const site = dirname(folder);
    if (!signs.get(basename(folder))?.some((file) => statOf(join(site, file)))) continue;
    throw new SourceError(`${root} is within the pages of the site in ${site}`, { hint: hintAtSite(site) });
  }
}

/** The content folder if it holds a folder of this name, else the site's own if that does. */
export function findMarked(name: string, { disk, configuration, content }: SiteFolder): string | undefined {
  const stated = configuration.reader().quiet().text("contentDir");
  return [disk.nameOf(stated ?? content ?? ""), ""]
    .find((folder) => disk.kindOf(joinPath(folder, name)) === "folder");
}

/** Many repositories keep their site in a folder, beside a README. */
export function innerSitesOf({ disk, otherSigns }: SiteFolder): string[] {
  return disk.list("").filter((name) => {
    const kindOf = (path: string): string | undefined => disk.kindOf(`${name}/${path}`);
    return disk.kindOf(name) === "folder" &&
      Object.entries({ ...OWN_SIGNS, ...otherSigns })
        .some(([pages, signs]) => kindOf(pages) === "folder" && signs.some(kindOf));
  });
}

export function hintAtSite(root: string): string {
  return `run the command there, or pass --source ${relative(".", root) || "."}`;
}
