/** Which folders and files make up each of a site's trees. */
import type { Report } from "../diagnostic.ts";
import type { FieldReader } from "../text/fields.ts";
import { glob, parseRegExp } from "../text/glob.ts";
import { foldersAbove, joinPath, nameOf, trimSlashes } from "../text/paths.ts";
import type { Arrangement } from "./arrangement.ts";
import type { Disk } from "./disk.ts";
import type { Language } from "./languages.ts";
import type { SiteFile } from "./project.ts";

const FOLDER_KEYS = {
  content: "contentDir",
  static: "staticDir",
  assets: "assetDir",
  data: "dataDir",
  i18n: "i18nDir",
  layouts: "layoutDir",
  archetypes: "archetypeDir",
} as const;

export type Tree = keyof typeof FOLDER_KEYS;

export interface Mount {
  readonly tree: Tree;
  /** A folder or a file, from the site's root. */
  readonly source: string;
  /** Where it appears in its tree. */
  readonly target: string;
  readonly language?: string;
  /** Globs; one that starts with "! " excludes. */
  readonly files?: readonly string[];
}

/** A tree that no mount names has its usual folder. */
export function readMounts(
  site: FieldReader,
  disk: Disk,
  arrangement: Arrangement,
  languages: readonly Language[],
): Mount[] {
  const named = site.table("module").tables("mounts").flatMap((mount): Mount[] => {
    const source = mount.text("source"),
      [tree, ...target] = trimSlashes(mount.text("target") ?? "").split("/");
    if (!source || !Object.hasOwn(FOLDER_KEYS, tree) || target.includes("..")) {
      mount.complain("target", `needs a source, and a target in ${Object.keys(FOLDER_KEYS).join(", ")}`);
      return [];
    }
    const excluded = mount.texts("excludeFiles")?.map((pattern) => `! ${pattern}`) ?? [];
    const files = [...excluded, ...mount.texts("files") ?? mount.texts("includeFiles") ?? []];
    const language = (mount.text("lang") ?? mount.texts("sites.matrix.languages")?.[0])?.toLowerCase();
    return [{ tree: tree as Tree, source: disk.nameOf(source), target: target.join("/"), language, files }];
  });
  const usual = (Object.keys(FOLDER_KEYS) as Tree[]).filter((tree) =>
    !named.some((mount) => mount.tree === tree)
  )
    .flatMap((tree) => {
      const at = (folder: string, language?: string): Mount => ({
        tree,
        source: disk.nameOf(folder),
        target: "",
        language,
      });
      const folders = site.texts(FOLDER_KEYS[tree]) ?? [tree === "content" ? arrangement.content : tree];
      if (tree === "content") {
        const own = languages.flatMap(({ contentDir, code }) => contentDir ? at(contentDir, code) : []);
        return own.length === languages.length ? own : [...own, at(folders[0])];
      }
      const byLanguage = tree !== "static"
        ? []
        : languages.flatMap(({ code }) =>
          site.table("languages").table(code).texts("staticDir")?.map((folder) => at(folder, code)) ?? []
        );
      // Of several static folders, the last wins.
      return [...folders.map((folder) => at(folder)), ...byLanguage].reverse();
    });
  return [...named, ...usual];
}

/** The files of one tree. Where two mounts have the same path, the first wins. */
export function listTree(
  tree: Tree,
  mounts: readonly Mount[],
  disk: Disk,
  skip: (file: string) => boolean,
  report: Report,
): SiteFile[] {
  const found = new Map<string, SiteFile>(), own = mounts.filter((mount) => mount.tree === tree);
  for (const { source, target, language, files = [] } of own) {
    const add = (typed: string, file: string): void => {
      const path = typed.normalize(), key = `${language}:${path}`, other = found.get(key);
      if (!other) found.set(key, { path, file, language });
      else if (other.file.normalize() === file.normalize() && other.file !== file) {
        report({
          severity: "warning",
          file,
          message: "skipped: another file has this name, with its accents encoded otherwise",
        });
      }
    };
    if (disk.kindOf(source) === "file") add(target || nameOf(source), source);
    const isOtherLanguage = (file: string): boolean =>
      own.some((mount) => mount.language && mount.source === file);
    const options = {
      hidden: tree === "static",
      skip: (file: string) => skip(file) || isOtherLanguage(file),
    };
    for (const path of disk.walk(source, report, options).filter(filterOf(files))) {
      add(joinPath(target, path), joinPath(source, path));
    }
  }
  return [...found.values()];
}

function filterOf(globs: readonly string[]): (path: string) => boolean {
  const { excluded = [], included = [] } = Object.groupBy(
    globs,
    (each) => each.startsWith("! ") ? "excluded" : "included",
  );
  const matcher = (patterns: string[]): (path: string) => boolean => {
    const tests = patterns.map((pattern) =>
      glob(`/${pattern.replace(/^(! )?\/?/, "")}`.replace(/^\/\*\*/, "**"))
    );
    return (path) =>
      tests.some((test) => [path, ...foldersAbove(path)].some((each) => each && test(`/${each}`)));
  };
  const isExcluded = matcher(excluded), isIncluded = matcher(included);
  return (path) => !isExcluded(path) && (!included.length || isIncluded(path));
}

/** `ignoreFiles` holds regular expressions, which Hugo tries on a file's whole path. */
export function readIgnored(site: FieldReader, disk: Disk): (file: string) => boolean {
  const patterns = (site.texts("ignoreFiles") ?? []).flatMap((source) =>
    parseRegExp(source) ?? (site.complain("ignoreFiles", `has a malformed regular expression: ${source}`), [])
  );
  return (file) =>
    patterns.some((pattern) => pattern.test(file) || pattern.test(disk.locate(file).replaceAll("\\", "/")));
}
