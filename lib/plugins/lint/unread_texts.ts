/** Files among the content that hold text, and make no page. */
import type { Report } from "../../diagnostic.ts";
import { isManuscript, MISNAMED, NOTEBOOK, stemOf } from "../../project/content/stray_files.ts";
import type { SiteFile } from "../../project/project.ts";
import { nameOf } from "../../text/paths.ts";
import { countOf } from "../../text/words.ts";

const MOST_NAMED = 10;

/** Once the site's plugins have taken theirs. */
export function reportUnread(unread: readonly SiteFile[], report: Report): void {
  if (!unread.length) return;
  const named = unread.slice(0, MOST_NAMED).map(({ file }) => file);
  const names = named.join(", ") + (unread.length > MOST_NAMED ? "…" : "");
  const message = `${countOf(unread.length, "file")} in formats that Gossamer does not read: ${names}`;
  const mdx = unread.some(({ path }) => /\.mdx$/i.test(path)) ? ", or call an MDX file NAME.page.mdx" : "";
  report({
    severity: "warning",
    file: unread[0].file,
    message,
    hint: `convert them to Markdown or HTML${mdx}`,
  });
}

/** Reports each manuscript that has no page of its name. */
export function reportManuscripts(
  resources: readonly SiteFile[],
  pages: readonly SiteFile[],
  report: Report,
): void {
  const manuscripts = resources.filter(({ path }) => isManuscript(path));
  const stems = new Set(manuscripts.length ? pages.map(stemOf) : []);
  for (const { path, file } of manuscripts.filter((each) => !stems.has(stemOf(each)))) {
    // A notebook may be there to be downloaded.
    if (NOTEBOOK.test(path)) {
      const message = "is no page, and is published only if a page links to it";
      report({ severity: "note", file, message, hint: "render it to Markdown first" });
    } else {
      const hint = `save it as plain text, by the name ${nameOf(path).replace(MISNAMED, ".md")}`;
      report({ severity: "warning", file, message: "is no page, since its name does not end in .md", hint });
    }
  }
}
