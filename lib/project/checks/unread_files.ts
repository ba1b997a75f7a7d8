/** Files and folders that seem to govern a site, and do not. */
import type { Report } from "../../diagnostic.ts";
import { joinPath } from "../../text/paths.ts";
import { type Conventions, hintAtSite, holdsSite } from "../conventions.ts";
import type { Disk } from "../disk.ts";
import type { Configuration } from "../settings/configuration.ts";
import { isSettingsName } from "../settings/file_names.ts";

const SETTINGS = "give the site's title and baseURL in gossamer.toml";
const ORDER = "order pages by a weight in their front matter";
/** Other generators' files, each with what takes its place. */
const FOREIGN: readonly (readonly [name: RegExp, owner: string, remedy: string])[] = [
  [/^mkdocs\.ya?ml$|^zensical\.toml$/, "MkDocs", `${SETTINGS}, and ${ORDER}`],
  [/^\.pages$|^\.nav\.ya?ml$/, "MkDocs", ORDER],
  [/^book\.toml$/, "mdBook", `${SETTINGS}, and the book's folder as contentDir`],
  [/^book\.json$|^\.gitbook\.ya?ml$/, "GitBook", SETTINGS],
  [/^SUMMARY\.md$/, "mdBook and GitBook", ORDER],
  [/^_(sidebar|navbar)\.md$/, "docsify", ORDER],
  [/^_config\.ya?ml$/, "Jekyll and Hexo", `${SETTINGS}, and the files to leave out as ignoreFiles`],
  [/^docusaurus\.config\.\w+$/, "Docusaurus", `${SETTINGS}, and ${ORDER}`],
  [/^\.vitepress$/, "VitePress", `${SETTINGS}, and ${ORDER}`],
  [/^\.vuepress$/, "VuePress", `${SETTINGS}, and ${ORDER}`],
  [/^_quarto\.ya?ml$/, "Quarto", `${SETTINGS}, and ${ORDER}`],
  [/^conf\.py$/, "Sphinx", `${SETTINGS}, and ${ORDER}`],
  [/^pelicanconf\.py$/, "Pelican", SETTINGS],
  [/^\.eleventy\.c?js$|^eleventy\.config\.\w+$/, "Eleventy", SETTINGS],
  [/^quartz\.config\.\w+$/, "Quartz", `${SETTINGS}, and the files to leave out as ignoreFiles`],
];
const FOLDER = /^(content|input|static|assets|layouts|template|data|i18n|config)$/;
/** Notepad and TextEdit add an ending to the name that was typed, and Windows hides it. */
const MISNAMED = /^(.+)\.(?:txt|rtf|docx?)$/i;
const TEXT_FILE = /^(plan|template-\w+)\.txt$/i;

export function checkUnreadFiles(
  { files, isHugo }: Configuration,
  { content, flat, folderPages }: Conventions,
  disk: Disk,
  report: Report,
): void {
  reportCapitals(content, disk, report);
  if (folderPages && !files.length) reportInnerSites(disk, report);
  // Whoever has written settings for the site knows where they go.
  const notesForeign = !files.length && !flat;
  for (const folder of new Set(["", content, "template"])) {
    for (const name of disk.list(folder)) {
      const file = joinPath(folder, name);
      const meant = MISNAMED.exec(name)?.[1];
      if (meant && (isSettingsName(meant) || TEXT_FILE.test(meant))) {
        const hint = `save it as plain text, by the name ${meant}`;
        report({ severity: "warning", file, message: "is not read, since its name has two endings", hint });
      } else if (isSettingsName(name) && !files.includes(file) && !(folder && isHugo)) {
        report({ severity: "warning", file, ...whyUnread(name, folder, files) });
      }
      const [, owner, hint] = (notesForeign && FOREIGN.find(([pattern]) => pattern.test(name))) || [];
      if (owner) report({ severity: "note", file, message: `is for ${owner}, and sets nothing here`, hint });
    }
  }
}

/** Such a folder is found on macOS and Windows, and not by the machine that deploys the site. */
function reportCapitals(content: string, disk: Disk, report: Report): void {
  // Where the site's own folder holds the pages, "Data" or "Assets" is as likely a section.
  const isMeant = (name: string): boolean => content ? FOLDER.test(name) : /^(content|input)$/.test(name);
  for (const file of disk.list("")) {
    const name = file.toLowerCase();
    if (file === content || !isMeant(name) || disk.kindOf(name) || disk.kindOf(file) !== "folder") continue;
    const message = `is not taken for ${name}/, since this disk tells capitals apart`;
    report({ severity: "note", file, message, hint: `rename it to ${name}` });
  }
}

function reportInnerSites(disk: Disk, report: Report): void {
  for (const file of disk.list("").filter((name) => holdsSite(name, disk))) {
    const message = "holds a site of its own, whose settings count for nothing in this build";
    report({ severity: "note", file, message, hint: hintAtSite(disk.locate(file)) });
  }
}

function whyUnread(
  name: string,
  folder: string,
  files: readonly string[],
): { message: string; hint: string } {
  if (folder) return { message: "is not read in this folder", hint: `move it out of ${folder}/` };
  const stem = name.toLowerCase().replace(/\w+$/, "");
  const rival = files.find((file) => file.toLowerCase().startsWith(stem));
  return { message: `is not read, since ${rival} is`, hint: "keep the settings in one of the two" };
}
