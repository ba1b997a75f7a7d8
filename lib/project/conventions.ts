import { basename, dirname, join, relative } from "node:path";
import { breaksLines, findVault } from "../compat/obsidian/vault_settings.ts";
import { SourceError } from "../diagnostic.ts";
import type { FieldReader } from "../text/fields.ts";
import type { Disk } from "./disk.ts";
import { statOf } from "./file_system.ts";
import type { ProjectHooks } from "./hooks.ts";
import type { Configuration } from "./settings/configuration.ts";
import { DEFAULT_FOLDER, SIGNS_OF_SETTINGS } from "./settings/file_names.ts";
import type { SiteFolder } from "./site_folder.ts";

/** Where a site keeps its pages, and the defaults that follow from that. Later stages read only these. */
export interface Conventions {
  readonly content: string;
  readonly output: string;
  /** All pages are written to the top of the output, and plan.txt orders them. */
  readonly flat: boolean;
  /** Every folder is a section, whose own page is its README.md or index.md. */
  readonly folderPages: boolean;
  /** A file among the sources is published only when a page links to it. */
  readonly linkedFilesOnly: boolean;
  /** The folder that holds `.obsidian/`, where the pages are the notes of an Obsidian vault. */
  readonly vault?: string;
  /** Whether the vault shows a line end as a break. */
  readonly breaksLines?: boolean;
}

export const SECTIONS: Conventions = {
  content: "content",
  output: "public",
  flat: false,
  folderPages: false,
  linkedFilesOnly: false,
};

/** For each folder of pages, the files beside it that show it to be part of a site. */
const SIGNS_OF_SITE: ReadonlyMap<string, readonly string[]> = new Map([
  ["content", [DEFAULT_FOLDER, ...SIGNS_OF_SETTINGS]],
  ["input", ["plan.txt", "template/template-md.txt"]],
]);

export function findConventions(folder: SiteFolder, plugins: readonly ProjectHooks[]): Conventions {
  const { disk, configuration } = folder;
  const conventions = plugins.reduce(
    (usual, plugin) => plugin.conventions?.(usual, folder) ?? usual,
    findPages(disk, configuration),
  );
  const content = configuration.reader().quiet().text("contentDir") ?? conventions.content;
  const vault = findVault(content, disk);
  return vault === undefined ? conventions : { ...conventions, vault, breaksLines: breaksLines(vault, disk) };
}

function findPages(disk: Disk, configuration: Configuration): Conventions {
  const isFolder = (name: string): boolean => disk.kindOf(name) === "folder";
  if (namesContent(configuration.reader().quiet()) || isFolder("content")) return SECTIONS;
  if (isFolder("input")) {
    return { ...SECTIONS, content: "input", output: "output", flat: true, linkedFilesOnly: true };
  }
  if (!configuration.files.length) refusePartOfSite(disk.root);
  if (isFolder("docs")) return { ...SECTIONS, content: "docs", folderPages: true };
  if (disk.list("").some((name) => /^[^.].*\.(md|markdown)$|^\.obsidian$/i.test(name))) {
    return { ...SECTIONS, content: "", folderPages: true, linkedFilesOnly: true };
  }
  // A fault in the configuration is the thing to report: it may be what names the content.
  if (configuration.isHugo || configuration.isIncomplete) return SECTIONS;
  const inner = disk.list("").find((name) => holdsSite(name, disk));
  throw new SourceError(`there is no site in ${disk.root}`, {
    hint: inner
      ? hintAtSite(join(disk.root, inner))
      : "put Markdown files in this folder, or in content/, docs/ or input/; the command `init` starts a site",
  });
}

/** Many repositories keep their site in a folder, beside a README. */
export function holdsSite(folder: string, disk: Disk): boolean {
  const kindOf = (path: string): string | undefined => disk.kindOf(`${folder}/${path}`);
  return disk.kindOf(folder) === "folder" &&
    SIGNS_OF_SITE.entries().some(([pages, signs]) => kindOf(pages) === "folder" && signs.some(kindOf));
}

export function hintAtSite(root: string): string {
  return `run the command there, or pass --source ${relative(".", root) || "."}`;
}

/** A build there would leave its output among the site's pages, where the next one would take it for more. */
function refusePartOfSite(root: string): void {
  for (let folder = root; folder !== dirname(folder); folder = dirname(folder)) {
    const site = dirname(folder);
    if (!SIGNS_OF_SITE.get(basename(folder))?.some((file) => statOf(join(site, file)))) continue;
    throw new SourceError(`${root} is within the pages of the site in ${site}`, { hint: hintAtSite(site) });
  }
}

function namesContent(site: FieldReader): boolean {
  const languages = site.table("languages");
  const tables = [site, ...languages.keys().map((code) => languages.table(code))];
  return tables.some((table) => table.value("contentDir")) ||
    site.tables("module.mounts").some((mount) => /^\/?content/.test(mount.text("target") ?? ""));
}
