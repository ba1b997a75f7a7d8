import type { Project } from "../../../project/project.ts";
import type { LanguagePages } from "../../../site/hooks.ts";
import { holdOf } from "../../../site/page_dates.ts";
import type { ModelReport } from "../../../site/site.ts";
import { foldersAbove } from "../../../text/paths.ts";

/** Notes each section that holds back a page which would be published but for it. */
export function noteHeldSections(
  { language, held }: LanguagePages,
  { now }: Project,
  report: ModelReport,
): void {
  const pages = [...held.keys()];
  const sections = new Map(pages.filter(({ kind }) => kind === "section").map((page) => [page.path, page]));
  const holders = pages.filter(({ fields }) => !holdOf(fields, language, now))
    .map(({ path }) => [...foldersAbove(path)].map((folder) => sections.get(folder)).findLast(Boolean));
  for (const section of new Set(holders)) {
    report({
      severity: "note",
      file: section?.source?.file,
      message: "is held back with all pages below it, which newer versions of Hugo publish",
      hint: "to hide only this page, give it build: { render: never, list: never } instead",
    });
  }
}
