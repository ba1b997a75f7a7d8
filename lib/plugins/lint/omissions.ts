import type { Report } from "../../diagnostic.ts";
import type { Project } from "../../project/project.ts";

export function noteOmissions(project: Project, report: Report): void {
  const { origin, settings: { disabledKinds } } = project.languages[0];
  if (!origin && !(disabledKinds.includes("rss") && disabledKinds.includes("sitemap"))) {
    report({
      severity: "note",
      message: "feeds and the sitemap are skipped, since no baseURL names the site's host",
    });
  }
}
