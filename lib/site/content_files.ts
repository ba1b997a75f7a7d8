/** What each file among the sources is: a page, a bundle's index, or a resource; and in which language. */
import type { Project, SiteFile, Source } from "../project/project.ts";
import { extensionOf, folderOf, foldersAbove, joinPath, nameOf, withoutExtension } from "../text/paths.ts";

export interface ContentFile {
  readonly file: SiteFile;
  /** Set when it has front matter and text. */
  readonly source?: Source;
  readonly folder: string;
  /** Its name without extension and language. */
  readonly stem: string;
  /** The language that its name or its folder gives it. */
  readonly language?: string;
  role: "page" | "leaf" | "branch" | "resource";
}

export function sortFiles({ sources, resources, languages }: Project): ContentFile[] {
  const codes = new Set(languages.map(({ code }) => code)), { folderPages } = languages[0].settings;
  const describe = (file: SiteFile, source?: Source): ContentFile => {
    const base = withoutExtension(nameOf(file.path)),
      suffix = extensionOf(base),
      folder = folderOf(file.path);
    const stem = codes.has(suffix) ? withoutExtension(base) : base, name = stem.toLowerCase();
    const isBranch = name === "_index" || (name === "index" && (folderPages || !folder)) ||
      (name === "readme" && folderPages);
    const isCopied = !source || (source.outline.isWhole && !isBranch && name !== "index");
    const role = isCopied ? "resource" : isBranch ? "branch" : name === "index" ? "leaf" : "page";
    return {
      file,
      source: isCopied ? undefined : source,
      folder,
      stem,
      language: codes.has(suffix) ? suffix : file.language,
      role,
    };
  };
  const files = [
    ...sources.map((source) => describe(source, source)),
    ...resources.map((file) => describe(file)),
  ];

  const placeOf = ({ file, folder }: ContentFile, at = folder): string => `${file.language}:${at}`;
  const foldersWith = (role: ContentFile["role"]): Set<string> =>
    new Set(files.filter((each) => each.role === role).map((each) => placeOf(each)));
  const leaves = foldersWith("leaf").difference(foldersWith("branch"));
  const indexes = new Set(
    files.filter(({ stem }) => /^_?index$/i.test(stem)).map((each) => `${each.language}${placeOf(each)}`),
  );
  for (const each of files) {
    // Beside an index, a README is a page like any other.
    if (
      each.role === "branch" && /^readme$/i.test(each.stem) && indexes.has(`${each.language}${placeOf(each)}`)
    ) each.role = "page";
    if (!leaves.size || !each.source) continue;
    const bundle = [...foldersAbove(each.file.path)].findLast((folder) => leaves.has(placeOf(each, folder)));
    if (bundle !== undefined && !(each.role === "leaf" && each.folder === bundle)) each.role = "resource";
  }
  return files;
}

/** A page's path without extension, language or `index`. */
export function typedPathOf({ role, folder, stem }: ContentFile): string {
  return role === "page" ? joinPath(folder, stem) : folder;
}
