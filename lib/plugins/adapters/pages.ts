/** Checks a page that an adapter gave, and makes of it the source that a Markdown file would be. */
import { type Report, SourceError } from "../../diagnostic.ts";
import type { Grammar } from "../../markdown/hooks.ts";
import { toFrontMatter } from "../../pipeline/code/front_matter.ts";
import { describe } from "../../pipeline/code/plain_data.ts";
import type { Language } from "../../project/languages.ts";
import type { Project, SiteFile, Source } from "../../project/project.ts";
import { outlineOfCode } from "../../project/sources.ts";
import { normalizeText } from "../../text/decode.ts";
import { isTable } from "../../text/fields.ts";
import { extensionOf, folderOf, isWithin, joinPath, outputPath, trimSlashes } from "../../text/paths.ts";
import { didYouMean } from "../../text/suggest.ts";

/** One call of an adapter. */
export interface Run {
  readonly adapter: SiteFile;
  readonly language: Language;
  readonly project: Project;
  readonly grammar: Grammar;
  readonly report: Report;
}

const KEYS = ["path", "frontMatter", "markdown"];

/**
 * @param number Its place among the adapter's pages, from 1.
 * @throws {SourceError} When it is no page.
 */
export function sourceOfPage(page: unknown, number: number, run: Run): Source {
  const { adapter, language, project: { languages }, grammar, report } = run;
  if (!isTable(page)) {
    throw new SourceError(`page ${number} must be { ${KEYS.join(", ")} }, not ${describe(page)}`);
  }
  for (const key of Object.keys(page).filter((key) => !KEYS.includes(key))) {
    const hint = didYouMean(key, KEYS) ?? "the text goes in markdown, and all else in frontMatter";
    report({ severity: "warning", file: adapter.file, message: `a page's key "${key}" is not read`, hint });
  }
  const folder = folderOf(adapter.path);
  const path = pathOf(page.path, number, folder);
  const name = isWithin(folder, path) ? trimSlashes(path.slice(folder.length)) : `/${path}`;
  const markdown = page.markdown ?? "";
  if (typeof markdown !== "string") {
    throw new SourceError(`the markdown of "${name}" must be text, not ${describe(markdown)}`);
  }
  const text = normalizeText(markdown);
  const frontMatter = toFrontMatter(page.frontMatter, `the page "${name}": frontMatter`);
  // The ending of a name such as "example.de" is not to be taken for its language.
  const suffix = languages.some(({ code }) => code === extensionOf(path)) ? `.${language.code}` : "";
  return {
    path: `${path}${suffix}.md`,
    file: `${adapter.file}#${name}${language.isDefault ? "" : ` (${language.code})`}`,
    language: language.code,
    adapter,
    text,
    outline: outlineOfCode(frontMatter, text, { dialect: language.settings.dialect, grammar }),
  };
}

/** From the top of the content. */
function pathOf(typed: unknown, number: number, folder: string): string {
  if (typeof typed !== "string" && !Number.isFinite(typed)) {
    throw new SourceError(`the path of page ${number} must be text, not ${describe(typed)}`);
  }
  const name = String(typed).normalize().trim().replace(/\.md$/i, "");
  const path = outputPath(name.includes("://") ? name : joinPath(folder, name));
  if (path === undefined) throw new SourceError(`the path "${typed}" leads out of the site`);
  if (!path || path === folder) {
    throw new SourceError(`the path of page ${number} is empty`, {
      hint: 'the folder\'s own page is "_index"',
    });
  }
  return path;
}
