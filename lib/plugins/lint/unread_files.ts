/** Files and folders that seem to govern a site, and do not. */
import type { Report } from "../../diagnostic.ts";
import type { Conventions } from "../../project/conventions.ts";
import { isSettingsName } from "../../project/settings/file_names.ts";
import { hintAtSite, innerSitesOf, type SiteFolder } from "../../project/site_folder.ts";
import { joinPath } from "../../text/paths.ts";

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
const FOLDER = /^(content|static|assets|layouts|template|data|i18n|config)$/;
const TEMPLATE = /^template-\w+\.txt$/i;
/** Notepad and TextEdit add an ending to the name that was typed, and Windows hides it. */
const ADDED_ENDING = /^(.+)\.(?:txt|rtf|docx?)$/i;

export function checkUnreadFiles(
  site: SiteFolder,
  { content, folderPages, lintsFileNames, sharesSettings }: Conventions,
  report: Report,
): void {
  const { disk, configuration: { files }, otherSigns } = site;
  reportCapitals(content, site, report);
  if (folderPages && !files.length) reportInnerSites(site, report);
  // Whoever has written settings for the site knows where they go.
  const notesForeign = !files.length && lintsFileNames;
  const signs = Object.values(otherSigns).flat();
  const isRead = (name: string): boolean =>
    isSettingsName(name) || TEMPLATE.test(name) || signs.includes(name.toLowerCase());
  for (const folder of new Set(["", content, "template"])) {
    for (const name of disk.list(folder)) {
      const file = joinPath(folder, name);
      const meant = ADDED_ENDING.exec(name)?.[1];
      if (meant && isRead(meant)) {
        const hint = `save it as plain text, by the name ${meant}`;
        report({ severity: "warning", file, message: "is not read, since its name has two endings", hint });
      } else if (isSettingsName(name) && !files.includes(file) && !(folder && sharesSettings)) {
        report({ severity: "warning", file, ...whyUnread(name, folder, files) });
      }
      const [, owner, hint] = (notesForeign && FOREIGN.find(([pattern]) => pattern.test(name))) || [];
      if (owner) report({ severity: "note", file, message: `is for ${owner}, and sets nothing here`, hint });
    }
  }
}

/** Such a folder is found on macOS and Windows, and not by the machine that deploys the site. */
function reportCapitals(content: string, { disk, otherSigns }: SiteFolder, report: Report): void {
  // Where the site's own folder holds the pages, "Data" or "Assets" is as likely a section.
  const isMeant = (name: string): boolean =>
    Object.hasOwn(otherSigns, name) || (content ? FOLDER.test(name) : name === "content");
  for (const file of disk.list("")) {
    const name = file.toLowerCase();
    if (file === content || !isMeant(name) || disk.kindOf(name) || disk.kindOf(file) !== "folder") continue;
    const message = `is not taken for ${name}/, since this disk tells capitals apart`;
    report({ severity: "note", file, message, hint: `rename it to ${name}` });
  }
}

function reportInnerSites(site: SiteFolder, report: Report): void {
  for (const file of innerSitesOf(site)) {
    const message = "holds a site of its own, whose settings count for nothing in this build";
    report({ severity: "note", file, message, hint: hintAtSite(site.disk.locate(file)) });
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
