/** What an Obsidian vault's own settings say about its files. */
import { attempt, type Report } from "../../diagnostic.ts";
import type { Disk } from "../../project/disk.ts";
import { findMarked, type SiteFolder } from "../../project/site_folder.ts";
import { parseData } from "../../text/data.ts";
import { lowerKeys, toFlag, toText, valueAt } from "../../text/fields.ts";
import { joinPath, resolvePath } from "../../text/paths.ts";

const SETTINGS = ".obsidian";
/** The files of settings that name templates, each with its key. */
const TEMPLATE_SETTINGS = [
  ["templates.json", "folder"],
  ["daily-notes.json", "template"],
  ["zk-prefixer.json", "template"],
  ["plugins/templater-obsidian/data.json", "templates_folder"],
  ["plugins/quickadd/data.json", "templateFolderPath"],
];

/** The folder that holds the vault's settings. The plugin is loaded only where there is one. */
export function findVault(folder: SiteFolder): string {
  return findMarked(SETTINGS, folder)!;
}

/** Obsidian shows each line end as a break, unless its "strict line breaks" are on. */
export function breaksLines(vault: string, disk: Disk): boolean {
  return !toFlag(readSetting(vault, "app.json", "strictLineBreaks", disk, () => {}));
}

function readSetting(vault: string, name: string, key: string, disk: Disk, report: Report): unknown {
  const file = joinPath(vault, `${SETTINGS}/${name}`);
  const read = (): unknown => lowerKeys(parseData(disk.text(file, report), "json"));
  return valueAt(disk.kindOf(file) === "file" ? attempt(file, report, read) : undefined, key);
}

/** A test for the folders and notes that new notes are made from. Obsidian takes their names in any case. */
export function readTemplates(vault: string, disk: Disk, report: Report): (file: string) => boolean {
  const named = TEMPLATE_SETTINGS.flatMap(([name, key]) =>
    resolvePath(toText(readSetting(vault, name, key, disk, report)) ?? "") || []
  );
  const paths = [...named, ...named.length ? [] : guessTemplates(vault, disk, report)];
  const keyOf = (file: string): string => file.normalize().toLowerCase().replace(/\.md$/, "");
  const keys = new Set(paths.map((path) => keyOf(joinPath(vault, path))));
  return (file) => keys.has(keyOf(file));
}

/** A vault's settings are often left out of its repository. */
function guessTemplates(vault: string, disk: Disk, report: Report): string[] {
  const folders = disk.list(vault).filter((name) =>
    /^_?templates$/i.test(name) && disk.kindOf(joinPath(vault, name)) === "folder"
  );
  for (const name of folders) {
    report({
      severity: "note",
      file: joinPath(vault, name),
      message: "skipped, since it seems to hold the vault's templates",
      hint: "to publish it, rename it, or choose another folder for templates in Obsidian",
    });
  }
  return folders;
}
