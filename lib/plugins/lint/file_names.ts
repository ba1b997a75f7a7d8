/** Names of files that are valid, but seldom do what was meant. */
import type { Report } from "../../diagnostic.ts";
import type { Language } from "../../project/languages.ts";
import type { SiteFile, Source } from "../../project/project.ts";
import { folderOf, foldersAbove, nameOf } from "../../text/paths.ts";
import { didYouMean } from "../../text/suggest.ts";
import { countOf } from "../../text/words.ts";

const TRANSLATION = /\.([a-z]{2}(?:-[a-z]{2,4})?)(\.md)$/i;

export function checkFileNames(
  sources: readonly Source[],
  layouts: readonly SiteFile[],
  languages: readonly Language[],
  report: Report,
): void {
  const { lintsFileNames, folderPages, themeKeys } = languages[0].settings;
  if (!lintsFileNames) return;
  noteUnnamedLanguages(sources, languages, report);
  noteMissingLayouts(sources, layouts, Object.keys(themeKeys.layouts), report);
  if (!folderPages) noteSwallowedPages(sources, report);
}

/** `a.fr.md` beside `a.md` is a page of its own until the settings name `fr`. */
function noteUnnamedLanguages(
  sources: readonly Source[],
  languages: readonly Language[],
  report: Report,
): void {
  const settled = new Set(languages.map(({ code }) => code));
  let paths: Set<string> | undefined;
  for (const { path, file } of sources) {
    const code = TRANSLATION.exec(path)?.[1].toLowerCase();
    if (!code || settled.has(code)) continue;
    paths ??= new Set(sources.map((source) => source.path));
    if (!paths.has(path.replace(TRANSLATION, "$2"))) continue;
    settled.add(code);
    if (!Intl.DateTimeFormat.supportedLocalesOf(code.slice(0, 2)).length) continue;
    const tables = languages.length > 1 ? [code] : [languages[0].code, code];
    report({
      severity: "note",
      file,
      message: `is no translation, since the site has no language "${code}"`,
      hint: `add ${tables.map((each) => `[languages.${each}]`).join(" and ")} to gossamer.toml`,
    });
  }
}

/** An `index.md` where `_index.md` was meant takes all other pages of its folder off the site. */
function noteSwallowedPages(sources: readonly Source[], report: Report): void {
  const bundles = sources.filter(({ path, outline }) =>
    /\/index\.md$/i.test(path) && !outline.frontMatter.headless
  );
  if (!bundles.length) return;
  const indexes = new Map(bundles.map((index) => [folderOf(index.path), index]));
  const ownerOf = ({ path }: Source): Source | undefined =>
    [...foldersAbove(path)].map((folder) => indexes.get(folder)).findLast(Boolean);
  // Text that is there to be included seldom has a title.
  const titled = sources.filter(({ outline }) =>
    (outline.frontMatter.title || outline.heading) && !outline.isWhole
  );
  for (const [index, within] of Map.groupBy(titled, ownerOf)) {
    if (!index) continue;
    const isIndex = ({ path }: Source): boolean =>
      folderOf(path) === folderOf(index.path) && /^_?index\./i.test(nameOf(path));
    const others = within.filter((page) => !isIndex(page));
    if (!others.length) continue;
    report({
      severity: "note",
      file: index.file,
      message: `makes its folder one page, which leaves out ${countOf(others.length, "other page")}`,
      hint: "call it _index.md to make the folder a section",
    });
  }
}

/** A page whose `layout` names no file gets the usual one. */
function noteMissingLayouts(
  sources: readonly Source[],
  layouts: readonly SiteFile[],
  builtIn: readonly string[],
  report: Report,
): void {
  const stemOf = (path: string): string => nameOf(path).split(".")[0].toLowerCase();
  const stems = [...layouts.map(({ path }) => stemOf(path)), ...builtIn];
  const settled = new Set(stems);
  for (const { file, outline: { frontMatter: { layout } } } of sources) {
    if (typeof layout !== "string" || !layout || settled.has(stemOf(layout))) continue;
    settled.add(stemOf(layout));
    const hint = didYouMean(layout, stems) ?? `layouts/${layout}.tsx would be it`;
    report({
      severity: "note",
      file,
      message: `there is no layout "${layout}", so the usual one applies`,
      hint,
    });
  }
}
