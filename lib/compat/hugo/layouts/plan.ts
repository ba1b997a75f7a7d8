/** Which files a site with Go layouts has. */
import { resolve } from "node:path";
import { statOf } from "../../../project/file_system.ts";
import type { Report } from "../../../diagnostic.ts";
import type { Project } from "../../../project/project.ts";
import type { Job } from "../../../render/jobs/jobs.ts";
import { queries } from "../../../render/jobs/queries.ts";
import type { Renderer } from "../../../render/jobs/rendering.ts";
import { homeOf } from "../../../site/lookup.ts";
import type { Page, Site } from "../../../site/site.ts";
import { countOf } from "../../../text/words.ts";
import { type Choice, chooseLayout } from "./choice.ts";
import { aliasJob, withSiteLayout } from "./site_files.ts";

/** As in Hugo, a page whose layout is missing or empty has no file. */
export function planJobs(jobs: readonly Job[], renderer: Renderer, report: Report): Job[] {
  const { site, answers, plugins } = renderer;
  const hasLayout = (job: Job): boolean =>
    job.type === "page" && job.format === "html" &&
    !!chooseLayout(answers.page(job.page), "html", false, renderer);
  // With only shortcodes, partials or render hooks, a site has no design that Gossamer's could replace.
  const isThemed = !jobs.some(hasLayout);
  if (isThemed) report({ severity: "note", message: "no page has a layout, so all have Gossamer's theme" });
  const lacking: { page: Page; format: string }[] = [];
  const isEmpty = ({ go }: Choice): boolean =>
    go !== undefined && answers.ask(new Map(), queries.text, [go.file])?.text === "";
  const planned = jobs.flatMap((job): Job | Job[] => {
    if (job.type === "alias") return aliasJob(job.path, answers.page(job.page), site.project);
    if (job.type === "written") return withSiteLayout(job, site.project);
    if (job.type === "404") {
      const choice = chooseLayout(homeOf(site, job.language), "html", true, renderer);
      return choice && !isEmpty(choice) ? job : [];
    }
    if (job.type !== "page" || (isThemed && job.format === "html")) return job;
    const { format } = job, page = answers.page(job.page);
    const choice = chooseLayout(page, format, false, renderer);
    if (choice || plugins.has("outputFormats", format)) return choice && isEmpty(choice) ? [] : job;
    lacking.push({ page, format });
    return [];
  });
  for (const group of Map.groupBy(lacking, ({ page, format }) => `${page.kind} ${format}`).values()) {
    const [{ page: { kind, path }, format }] = group;
    const others = group.length > 1 ? ` and ${countOf(group.length - 1, "other page")} of its kind` : "";
    report({
      severity: "warning",
      message: `there is no ${format} layout for the ${kind} /${path}${others}, so no file is written`,
      hint: `write a layout called ${kind === "page" ? "single" : "list"}, or change disableKinds or outputs`,
    });
  }
  return planned;
}

/** A theme's static files, at the paths that nothing of the site's own wants. */
export function* themeFiles({ project, claims }: Site): Generator<Job> {
  const statics = new Set(project.themes.flatMap(({ files }) => files.static.map(({ file }) => file)));
  for (const [path, claim] of claims) {
    if (claim.type === "copy" && statics.has(claim.file)) yield { path, type: "copy", file: claim.file };
  }
}

/** Without its theme a site would lack most of its layouts. */
export function checkThemes(project: Project, report: Report): void {
  const { root, themes, absentThemes, settingsFiles, contentFolders } = project;
  for (const folder of themes.map(({ folder }) => `${folder}/content`)) {
    if (contentFolders.includes(folder) || !statOf(resolve(root, folder))?.isDirectory) continue;
    report({
      severity: "note",
      message: `the pages in ${folder}/ are not read`,
      hint: "module.mounts can add them",
    });
  }
  for (const name of absentThemes) {
    report({
      severity: "error",
      file: settingsFiles[0],
      message: `the Go layouts need "${name}", which is neither in the folder of the themes nor in _vendor/`,
      hint: "`git submodule update --init` fetches a theme, and `hugo mod vendor` a module",
    });
  }
}
