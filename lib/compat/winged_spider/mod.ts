/** Winged Spider's projects: pages in input/, ordered by plan.txt, and all written to the top of output/. */
import { attempt } from "../../diagnostic.ts";
import type { Plugin } from "../../pipeline/plugin.ts";
import type { Project, SiteFile } from "../../project/project.ts";
import { buildFlatTree } from "./page_tree.ts";
import { formatPlan, PLAN, type PlanLine, settlePlan } from "./plan.ts";

const NAME = "winged-spider";

/** The plan in force. */
export function planOf({ pluginData }: Project): readonly PlanLine[] {
  return pluginData[NAME] as readonly PlanLine[];
}

export default {
  name: NAME,

  conventions: (usual) => ({
    ...usual,
    output: "output",
    linkedFilesOnly: true,
    sourceFormats: Object.fromEntries(
      Object.entries(usual.sourceFormats)
        .map(([ending, format]) => [ending, { ...format, makesPages: ending === "pgn" }]),
    ),
    skipsUnreadFormats: false,
    codePages: false,
    lintsFileNames: false,
    // Winged Spider leaves @T empty.
    inferredTitleMacro: false,
    rootlessURLs: true,
    listFolders: false,
    literalLinks: true,
    dialect: {
      ...usual.dialect,
      tightHeadings: 1,
      blankEndsList: true,
      linkify: false,
      typography: undefined,
    },
    disabledKinds: ["taxonomy", "term", "rss", "sitemap", "404"],
    robots: false,
  }),

  readData({ pages, resources }, disk, report): PlanLine[] {
    const text = disk.kindOf(PLAN) && attempt(PLAN, report, () => disk.text(PLAN, report));
    const pathsOf = (files: readonly SiteFile[]): string[] => files.map(({ path }) => path);
    return settlePlan(text ?? "", pathsOf(pages), pathsOf(resources), report);
  },

  structure: (project, report) => ({
    trees: [buildFlatTree(planOf(project), project, report)],
    looseFiles: project.resources,
  }),

  wantsSidebar: () => true,

  /** Winged Spider wrote the pages and the template's assets. Anything else in its output is the only copy. */
  overwritePolicy(job, { sources }) {
    const isOwn = job.type === "copy"
      ? job.file.startsWith("template/") || sources.some(({ file }) => file === job.file)
      : job.type === "page" || job.type === "download";
    return isOwn ? "replace" : "keep";
  },

  filesBesideSources(project) {
    const text = formatPlan(planOf(project));
    return [{ file: "generated-plan.txt", text, isGenerated: true }, {
      file: PLAN,
      text,
      isGenerated: false,
    }];
  },
} satisfies Plugin;
