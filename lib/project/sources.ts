/** Tells pages from other files, and reads what the site's model needs of each. */
import { attempt, type Diagnostic, type Report } from "../diagnostic.ts";
import type { Dialect } from "../markdown/dialect.ts";
import type { Notation } from "../markdown/reading.ts";
import { type Fields, lowerKeys } from "../text/fields.ts";
import { type PageText, readFrontMatter, splitPage } from "../text/front_matter.ts";
import { hash } from "../text/hash.ts";
import { keyCaseOf } from "../text/key_case.ts";
import { once, remember } from "../text/memo.ts";
import { extensionOf, withoutExtension } from "../text/paths.ts";
import { strayDraftMark } from "../text/stray_front_matter.ts";
import { isCodePage } from "./content/code_files.ts";
import { headingsOfHTML, headingsOfMarkdown } from "./content/headings.ts";
import type { Conventions, SourceFormat } from "./conventions.ts";
import { type Disk, reportEncoding } from "./disk.ts";
import type { Outline, PageFile, SiteFile, Source } from "./project.ts";

type OwnFormat = "markdown" | "html";

export interface SourceHooks {
  /** What it gives is kept with the page's outline. */
  checkFrontMatter?(page: PageText, isMarkdown: boolean): Diagnostic[];
}

/** The files of the content, but for its code. */
export interface Content {
  readonly pages: readonly PageFile[];
  readonly resources: readonly SiteFile[];
  /** Texts in formats that Gossamer does not read. */
  readonly unread: readonly SiteFile[];
}

const FORMATS: ReadonlyMap<string, OwnFormat> = new Map([
  ["md", "markdown"],
  ["markdown", "markdown"],
  ["mdown", "markdown"],
  ["html", "html"],
  ["htm", "html"],
]);
const UNREAD = /\.(mdx|adoc|asciidoc|ad|rst|pandoc|pdc|gotmpl)$/i;

const dialectStamps = new WeakMap<Dialect, string>();

export function formatOf(path: string): OwnFormat | undefined {
  return FORMATS.get(extensionOf(path));
}

/** Whether a file's ending is that of a content format, a plugin's too. */
export function isSourceName(path: string, conventions: Conventions): boolean {
  return (formatOf(path) ?? otherFormatOf(path, conventions)) !== undefined;
}

function otherFormatOf(path: string, { sourceFormats }: Conventions): SourceFormat | undefined {
  const ending = extensionOf(path);
  const format = Object.hasOwn(sourceFormats, ending) ? sourceFormats[ending] : undefined;
  return format?.isCode && !isCodePage(path) ? undefined : format;
}

export function sortContent(files: readonly SiteFile[], conventions: Conventions, report: Report): Content {
  const { pages = [], resources = [], unread = [] } = Object.groupBy(files, ({ path }) => {
    if (formatOf(path) || otherFormatOf(path, conventions)?.makesPages) return "pages";
    return conventions.skipsUnreadFormats && UNREAD.test(path) ? "unread" : "resources";
  });

  const withFormat = (page: SiteFile): PageFile => {
    const format = otherFormatOf(page.path, conventions);
    return format ? { ...page, format } : page;
  };
  return { pages: withoutExported(pages.map(withFormat), report), resources, unread };
}

/** Where `a.md` or `a.html` was exported from a file beside it, that is the page. */
function withoutExported(pages: readonly PageFile[], report: Report): PageFile[] {
  const stems = once(() =>
    new Set(pages.flatMap(({ file, format }) => format?.isExported ? [] : withoutExtension(file)))
  );
  return pages.filter((each) => {
    if (!each.format?.isExported || !stems().has(withoutExtension(each.file))) return true;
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
  page: PageFile,
  known: Outline | undefined,
  disk: Disk,
  notation: Notation,
  plugins: readonly SourceHooks[],
  report: Report,
): Source | undefined {
  const { file } = page;
  return attempt(file, report, () => {
    // A page's first heading depends on the dialect too.
    const signature = `${disk.signature(file)} ${remember(dialectStamps, notation.dialect, stampOf)}`;
    let outline = known;
    let text: string | undefined;
    if (outline?.signature !== signature) {
      // A signature starts with the file's size.
      const decoded = disk.decode(file, parseInt(signature));
      text = decoded.text;
      outline = outlineOf(text, page, notation, plugins, signature, decoded.legacyLine);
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
  { path, format: other }: PageFile,
  notation: Notation,
  plugins: readonly SourceHooks[],
  signature: string,
  legacyLine?: number,
): Outline {
  const format = formatOf(path);
  const page = splitPage(other?.hasFrontMatter === false ? "" : text);
  const typed = readFrontMatter(page);
  const stated = lowerKeys(typed);
  const draftMark = format === "markdown" ? strayDraftMark(page) : undefined;
  const found = draftMark
    ? [draftMark]
    : plugins.flatMap((plugin) => plugin.checkFrontMatter?.(page, format === "markdown") ?? []);
  const frontMatter: Fields = draftMark ? { ...stated, draft: true } : stated;
  const problems = found.length ? found : undefined;
  const isWhole = format === "html" && !page.head ? /<(!doctype|html)\b/i.test(text) : undefined;
  // Another format's text is not parsed until its page is rendered.
  const { heading, firstHeading } = frontMatter.title || !format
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
