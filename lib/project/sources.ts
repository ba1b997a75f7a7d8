/** Tells pages from other files, and reads what the site's model needs of each. */
import { attempt, type Report } from "../diagnostic.ts";
import type { Dialect } from "../markdown/dialect.ts";
import type { Notation } from "../markdown/reading.ts";
import { type Fields, lowerKeys } from "../text/fields.ts";
import { readFrontMatter, splitPage } from "../text/front_matter.ts";
import { checkFrontMatter } from "../text/front_matter_lint.ts";
import { hash } from "../text/hash.ts";
import { keyCaseOf } from "../text/key_case.ts";
import { once, remember } from "../text/memo.ts";
import { extensionOf, withoutExtension } from "../text/paths.ts";
import { countOf } from "../text/words.ts";
import { headingsOfHTML, headingsOfMarkdown } from "./content/headings.ts";
import { type Disk, reportEncoding } from "./disk.ts";
import type { Outline, SiteFile, Source } from "./project.ts";

type SourceFormat = "markdown" | "html" | "org" | "pgn";

const FORMATS: ReadonlyMap<string, SourceFormat> = new Map([
  ["md", "markdown"],
  ["markdown", "markdown"],
  ["mdown", "markdown"],
  ["html", "html"],
  ["htm", "html"],
  ["org", "org"],
  ["pgn", "pgn"],
]);
const UNREAD = /\.(mdx|adoc|asciidoc|ad|rst|pandoc|pdc|gotmpl)$/i;
const MOST_NAMED = 10;

const dialectStamps = new WeakMap<Dialect, string>();

export function formatOf(path: string): SourceFormat | undefined {
  return FORMATS.get(extensionOf(path));
}

/** Chess games are pages only in a flat site, and Org files only in any other. Else they are downloads. */
export function sortContent(
  files: readonly SiteFile[],
  flat: boolean,
  report: Report,
): { pages: SiteFile[]; resources: SiteFile[] } {
  const { pages = [], resources = [], unread = [] } = Object.groupBy(files, ({ path }) => {
    const format = formatOf(path);
    if (format && format !== (flat ? "org" : "pgn")) return "pages";
    return !flat && UNREAD.test(path) ? "unread" : "resources";
  });
  if (unread.length) {
    const named = unread.slice(0, MOST_NAMED).map(({ file }) => file);
    const names = named.join(", ") + (unread.length > MOST_NAMED ? "…" : "");
    const message = `${countOf(unread.length, "file")} in formats that Gossamer does not read: ${names}`;
    report({ severity: "warning", file: unread[0].file, message, hint: "convert them to Markdown or HTML" });
  }
  return { pages: withoutExported(pages, report), resources };
}

/** Emacs exports `a.org` to `a.md` or `a.html` beside it, and then that is the page. */
function withoutExported(pages: readonly SiteFile[], report: Report): SiteFile[] {
  const isOrg = ({ file }: SiteFile): boolean => formatOf(file) === "org";
  const stems = once(() => new Set(pages.flatMap((each) => isOrg(each) ? [] : withoutExtension(each.file))));
  return pages.filter((each) => {
    if (!isOrg(each) || !stems().has(withoutExtension(each.file))) return true;
    report({
      severity: "note",
      file: each.file,
      message: "skipped, since a page of its name lies beside it",
    });
    return false;
  });
}

/** The file is read only when its signature is not that of the `known` outline. */
export function readSource(
  page: SiteFile,
  known: Outline | undefined,
  disk: Disk,
  notation: Notation,
  report: Report,
): Source | undefined {
  const { path, file } = page;
  return attempt(file, report, () => {
    // A page's first heading depends on the dialect too.
    const signature = `${disk.signature(file)} ${remember(dialectStamps, notation.dialect, stampOf)}`;
    let outline = known;
    let text: string | undefined;
    if (outline?.signature !== signature) {
      // A signature starts with the file's size.
      const decoded = disk.decode(file, parseInt(signature));
      text = decoded.text;
      outline = outlineOf(text, formatOf(path)!, notation, signature, decoded.legacyLine);
    }
    if (!outline.isWhole) reportEncoding(file, outline.legacyLine, report);
    for (const problem of outline.problems ?? []) report({ ...problem, file });
    return { ...page, outline, text };
  });
}

function stampOf(dialect: Dialect): string {
  return hash(JSON.stringify(dialect)).slice(0, 5);
}

function outlineOf(
  text: string,
  format: SourceFormat,
  notation: Notation,
  signature: string,
  legacyLine?: number,
): Outline {
  const page = splitPage(format === "pgn" ? "" : text);
  const typed = readFrontMatter(page);
  const stated = lowerKeys(typed);
  const { problems: found, isDraft } = checkFrontMatter(page, format === "markdown");
  const frontMatter: Fields = isDraft ? { ...stated, draft: true } : stated;
  const problems = found.length ? found : undefined;
  const isWhole = format === "html" && !page.head ? /<(!doctype|html)\b/i.test(text) : undefined;
  // Org's headlines start at the second level, and so none is a title.
  const { heading, firstHeading } = frontMatter.title || format === "org"
    ? {}
    : format === "html"
    ? headingsOfHTML(page.body, isWhole)
    : headingsOfMarkdown(page.body, notation);
  const said = problems && JSON.stringify(problems);
  const head = hash(
    `${page.head?.format}\n${page.head?.text}\n${heading}\n${firstHeading}\n${isWhole}\n${said}`,
  );
  return {
    signature,
    hash: hash(text),
    head,
    frontMatter,
    keyCase: keyCaseOf(typed),
    heading,
    firstHeading,
    isWhole,
    legacyLine,
    problems,
  };
}

/**
 * The outline of a page that code gave.
 *
 * @param text Its Markdown if there is a `notation`, else anything that changes when the page may.
 */
export function outlineOfCode(typed: Fields, text: string, notation?: Notation): Outline {
  const frontMatter = lowerKeys(typed);
  const heading = notation && !frontMatter.title ? headingsOfMarkdown(text, notation).heading : undefined;
  const head = hash(`${JSON.stringify(typed)}\n${heading}`);
  return { signature: "", hash: hash(text), head, frontMatter, keyCase: keyCaseOf(typed), heading };
}
