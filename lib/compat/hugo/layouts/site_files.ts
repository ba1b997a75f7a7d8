/** The files that have a layout of a fixed name: redirects, sitemaps and robots.txt. */
import type { Project } from "../../../project/project.ts";
import type { Job } from "../../../render/jobs/jobs.ts";
import type { Page } from "../../../site/site.ts";
import { nameOf } from "../../../text/paths.ts";
import type { LayoutFile } from "./layout_files.ts";
import { findNamed } from "./lookup.ts";

/** By the writer that makes the file where the site has no layout for it. */
const FILE_NAMES = {
  alias: "alias.html",
  robots: "robots.txt",
  sitemap: "sitemap.xml",
  sitemapIndex: "sitemapindex.xml",
} as const;

export type SiteFileName = keyof typeof FILE_NAMES;

export function siteLayout(name: SiteFileName, language: string, project: Project): LayoutFile | undefined {
  const [stem, ending] = FILE_NAMES[name].split(/(?=\.)/);
  const format = { name: name === "alias" ? "html" : stem, ending };
  return findNamed(stem, { kind: stem, path: "", language, format }, project);
}

export function aliasJob(path: string, { id, language: { code } }: Page, project: Project): Job {
  return siteLayout("alias", code, project)
    ? { path, type: "written", writer: "go-alias", language: code, subject: id }
    : { path, type: "alias", page: id };
}

/** The job with the site's layout as its writer, if there is one. */
export function withSiteLayout(job: Extract<Job, { type: "written" }>, project: Project): Job {
  // A sitemap that is too long for one file is in numbered parts, of which a layout knows nothing.
  const isWhole = Object.hasOwn(FILE_NAMES, job.writer) && !/-\d+\.\w+$/.test(nameOf(job.path));
  return isWhole && siteLayout(job.writer as SiteFileName, job.language, project)
    ? { ...job, writer: `go-${job.writer}` }
    : job;
}
