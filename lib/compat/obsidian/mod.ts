/** A site whose pages are the notes of an Obsidian vault. */
import { withMath } from "../../markdown/dialect.ts";
import type { Plugin } from "../../pipeline/plugin.ts";
import { OBSIDIAN_SYNTAX } from "./syntax.ts";
import { pathsInVault } from "./vault_links.ts";
import { breaksLines, findVault, readTemplates } from "./vault_settings.ts";

export default {
  name: "obsidian",
  syntax: OBSIDIAN_SYNTAX,
  usualContent: "",

  conventions: (usual, folder) => ({
    ...usual,
    // The switches of Obsidian Publish and of the Digital Garden plugin.
    publishKeys: ["publish", "dg-publish"],
    namesAreTitles: true,
    aliasesAreNames: true,
    // A Hugo site that is edited in Obsidian is still written for Hugo's dollar signs and line ends.
    dialect: folder.configuration.isHugo ? { ...usual.dialect, obsidian: true } : {
      ...withMath(usual.dialect),
      obsidian: true,
      hardWraps: breaksLines(findVault(folder), folder.disk),
    },
  }),

  skippedContent: (folder, report) => readTemplates(findVault(folder), folder.disk, report),
  pathsMeant: pathsInVault,
} satisfies Plugin;
