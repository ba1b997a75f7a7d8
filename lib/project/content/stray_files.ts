/** The files among the pages that are other forms of a page, and so may hold what it does not publish. */
import type { Report } from "../../diagnostic.ts";
import { mediaTypeOf } from "../../text/media_types.ts";
import { once } from "../../text/memo.ts";
import { withoutExtension } from "../../text/paths.ts";
import type { Conventions } from "../conventions.ts";
import type { SiteFile } from "../project.ts";
import { isSourceName } from "../sources.ts";

const PAGE = /\.(?:md|markdown|mdown|html?|org|rmd|qmd)/i;
const ENDING = /\.(?:bak\d*|bkp?|backup|orig|rej|old|te?mp|save|autosave)$/i;
/** What editors, patches and careful people leave: `a.md.orig`, `a.md.1`, `a.md_old`. */
const BACKUP = new RegExp(
  `${PAGE.source}(?:${ENDING.source}|[ _~(-][^./]*$|\\.(?:[~\\d][^./]*|copy|new|draft)$)`,
  "i",
);
/** What a merge tool, Dropbox, Nextcloud or Syncthing leaves when two edits meet. */
const CONFLICT = /_(?:BACKUP|BASE|LOCAL|REMOTE)_\d+\.\w+$|\([^/]*conflicted copy[^/]*\)|\.sync-conflict-\d/;
/** R Markdown's steps on the way to a page. */
const INTERMEDIATE = /\.(?:knit|utf8)\.md$/i;
/** Obsidian's Excalidraw keeps a drawing's data in a note. */
const DRAWING = /\.excalidraw\.md$/i;
const DRAFT_FOLDER = /(?:^|\/)_drafts\//;
/** R Markdown and Quarto, of which a page is made. */
export const NOTEBOOK = /\.(?:rmd|rmarkdown|qmd)$/i;
/** Markdown that was saved as `.md.txt`, or under an extension that is not read. */
export const MISNAMED = /\.(?:(?:md|markdown)\.(?:txt|rtf|docx?)|mkdn?|mdwn|mdtxt|mdtext)$/i;
/** A page that was switched off by a further ending, as `a.md.off`. */
const RENAMED = /\.(?:md|markdown|mdx)\.\w+$/i;

/** Whether a file may hold text that no page shows, and so is published only when something links to it. */
export function isWorkingFile(file: string): boolean {
  return isManuscript(file) || ENDING.test(file) ||
    (RENAMED.test(file) && mediaTypeOf(file) === "application/octet-stream");
}

/** Whether a file is what a page is made from, or was meant to be one. */
export function isManuscript(file: string): boolean {
  return NOTEBOOK.test(file) || MISNAMED.test(file);
}

/** Leaves out Jekyll's drafts, where a site has grown around another generator or none. */
export function withoutDraftFolders(files: readonly SiteFile[], report: Report): SiteFile[] {
  return files.filter(({ path, file }) => {
    if (!DRAFT_FOLDER.test(path)) return true;
    const folder = file.replace(/(?<=(^|\/)_drafts)\/.*/, "");
    report({
      severity: "note",
      file: folder,
      message: "skipped, since it holds drafts",
      hint: "to publish them, move them",
    });
    return false;
  });
}

/** Leaves out the copies and by-products that nobody means to publish. */
export function withoutCopies(
  files: readonly SiteFile[],
  conventions: Conventions,
  report: Report,
): SiteFile[] {
  const pageStems = once(() =>
    new Set(files.filter(({ path }) => isSourceName(path, conventions)).map(stemOf))
  );
  return files.filter((each) => {
    const { path, file } = each;
    // Some editors put their ending in the place of the file's own.
    if (BACKUP.test(path) || (ENDING.test(path) && pageStems().has(stemOf(each)))) return false;
    if (INTERMEDIATE.test(path)) return false;
    if (DRAWING.test(path)) {
      const message = "skipped, since it holds the data of a drawing";
      report({ severity: "note", file, message, hint: "export the drawing as SVG, and embed that" });
      return false;
    }
    if (!CONFLICT.test(path)) return true;
    const message = "skipped, since it is a copy that was left by a conflict of two edits";
    report({ severity: "warning", file, message, hint: "take what you need from it, and delete it" });
    return false;
  });
}

export function stemOf({ path }: SiteFile): string {
  return withoutExtension(path.replace(MISNAMED, ".md")).toLowerCase();
}
