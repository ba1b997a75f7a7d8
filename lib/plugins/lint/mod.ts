/** Reports what is valid but most likely a mistake. It changes no page. */
import type { InternalPlugin } from "../../pipeline/plugin.ts";
import { Disk } from "../../project/disk.ts";
import { otherSettingsOf } from "../../project/settings/other_settings.ts";
import { checkFileNames } from "./file_names.ts";
import { checkFrontMatter } from "./front_matter.ts";
import { lintKeys } from "./front_matter_keys.ts";
import { checkNames } from "./layout_names.ts";
import { noteLikelyPages } from "./likely_pages.ts";
import { checkMounts } from "./mounts.ts";
import { noteOmissions } from "./omissions.ts";
import { checkPortability } from "./portability.ts";
import { checkScripts } from "./scripts.ts";
import { checkKeys } from "./setting_keys.ts";
import { checkValues } from "./setting_values.ts";
import { checkShapes } from "./shapes.ts";
import { checkThemeSettings } from "./theme_settings.ts";
import { checkUnreadFiles } from "./unread_files.ts";
import { reportManuscripts, reportUnread } from "./unread_texts.ts";

const plugin: InternalPlugin = {
  name: "lint",
  checkFrontMatter,
  checkFolder(folder, report) {
    const { configuration, conventions, disk, mounts, languages, sources, layouts, plugins } = folder;
    for (const layer of configuration.layers) checkKeys(layer, otherSettingsOf(plugins), report);
    checkValues(configuration, report);
    checkThemeSettings(configuration, report);
    checkUnreadFiles(folder, conventions, report);
    checkMounts(mounts, conventions, configuration, disk, report);
    reportManuscripts(folder.resources, folder.pages, report);
    if (!configuration.isIncomplete) checkFileNames(sources, layouts, languages, report);
  },
  afterCode(code, diagnostics): undefined {
    const { project } = code;
    diagnostics.push(...checkNames(code));
    noteLikelyPages(project, new Disk(project.root, project.bounds), (each) => diagnostics.push(each));
  },
  checkSite({ project, languageSites, claims }, report) {
    reportUnread(project.unread, report);
    lintKeys(project, report);
    checkPortability(claims, project.ignoresCase, report);
    for (const languageSite of languageSites) checkShapes(languageSite, report);
  },
  check: noteOmissions,
  checkAsset: checkScripts,
};

export default plugin;
