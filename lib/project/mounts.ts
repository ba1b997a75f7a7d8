/** Which folders and files make up each of a site's trees. */
import type { Report } from "../diagnostic.ts";
import type { FieldReader } from "../text/fields.ts";
import { glob, globList } from "../text/glob.ts";
import { remember } from "../text/memo.ts";
import { foldersAbove, joinPath, nameOf, trimSlashes } from "../text/paths.ts";
import type { Conventions } from "./conventions.ts";
import type { Disk } from "./disk.ts";
import type { Language } from "./languages.ts";
import type { SiteFile } from "./project.ts";
import type { Configuration } from "./settings/configuration.ts";

const FOLDER_KEYS = {
  content: "contentDir",
  static: "staticDir",
  assets: "assetDir",
  data: "dataDir",
  i18n: "i18nDir",
  layouts: "layoutDir",
  archetypes: "archetypeDir",
} as const;

export type FileTree = keyof typeof FOLDER_KEYS;

const TREES = Object.keys(FOLDER_KEYS) as FileTree[];

export interface Mount extends Pick<SiteFile, "language" | "languages"> {
  readonly tree: FileTree;
  /** A folder or a file, from the site's root. */
  readonly source: string;
  /** Where it appears in its tree. */
  readonly target: string;
  /** Globs; one that starts with "! " excludes. */
  readonly files?: readonly string[];
}

/** A tree that no mount names has its usual folder. */
export function readMounts(
  configuration: Configuration,
  disk: Disk,
  conventions: Conventions,
  languages: readonly Language[],
): Mount[] {
  const site = configuration.reader();
  const named = site.table("module").tables("mounts").flatMap((stated) => {
    const mount = readMount(stated, disk);
    return mount ? { ...mount, ...readAudience(stated, languages, configuration) } : [];
  });
  const usual = (tree: FileTree): Mount[] => {
    const at = (folder: string, language?: string): Mount => ({
      tree,
      source: disk.nameOf(folder),
      target: "",
      language,
    });
    const folders = site.texts(FOLDER_KEYS[tree]) ?? [];
    if (tree === "content") return contentMounts(folders[0] ?? conventions.content, languages, at);
    const ownStatics = ({ code }: Language): Mount[] =>
      site.table("languages").table(code).texts("staticDir")?.map((folder) => at(folder, code)) ?? [];
    const shared = folders.length ? folders.map((folder) => at(folder)) : [at(tree)];
    // Of several folders the last wins, and of several mounts the first.
    return [...shared, ...tree === "static" ? languages.flatMap(ownStatics) : []].reverse();
  };
  const unnamed = TREES.filter((tree) => !named.some((mount) => mount.tree === tree));
  return [...named, ...unnamed.flatMap(usual)];
}

export function readMount(mount: FieldReader, disk: Disk): Mount | undefined {
  const source = mount.text("source");
  const [top, ...target] = trimSlashes(mount.text("target")?.replaceAll("\\", "/") ?? "").split("/");
  const tree = TREES.find((each) => each === top);
  if (!source || !tree || target.includes("..")) {
    mount.complain("target", `needs a source, and a target in ${TREES.join(", ")}`);
    return undefined;
  }
  const excluded = mount.texts("excludeFiles")?.map((pattern) => `! ${pattern}`) ?? [];
  return {
    tree,
    source: disk.nameOf(source),
    target: target.join("/"),
    files: [...excluded, ...mount.texts("files") ?? mount.texts("includeFiles") ?? []],
  };
}

/** The languages that a mount is for, where it names any. */
function readAudience(
  mount: FieldReader,
  languages: readonly Language[],
  { warn }: Configuration,
): Pick<Mount, "language" | "languages"> {
  const key = mount.value("lang") ? "lang" : "sites.matrix.languages";
  const globs = mount.texts(key);
  if (!globs?.length) return {};
  const all = languages.map(({ code }) => code);
  const codes = all.filter(globList(globs));
  if (!codes.length) {
    const problem = `matches no language, so ${mount.text("source")} is left out`;
    warn(`module.mounts.${key}`, problem, `the languages are ${all.join(", ")}`);
  }
  return codes.length === 1 ? { language: codes[0] } : { languages: codes };
}

/** A folder that several languages share is for none of them: there the files' names tell. */
function contentMounts(
  siteFolder: string,
  languages: readonly Language[],
  at: (folder: string, language?: string) => Mount,
): Mount[] {
  const byFolder = Map.groupBy(languages, ({ contentDir }) => at(contentDir ?? siteFolder).source);
  const mounts = [...byFolder].map(([folder, [first, ...others]]) =>
    at(folder, first.contentDir && !others.length ? first.code : undefined)
  );
  return mounts.sort((a, b) => Number(!a.language) - Number(!b.language));
}

/** The files of one tree. Where two mounts have the same path, the first wins. */
export function listTree(
  tree: FileTree,
  mounts: readonly Mount[],
  disk: Disk,
  skip: (file: string) => boolean,
  report: Report,
): SiteFile[] {
  const own = mounts.filter((mount) => mount.tree === tree && mount.languages?.length !== 0);
  // One language's folder may lie within another's.
  const languageFolders = new Set(own.filter(({ language }) => language).map(({ source }) => source));
  const options = {
    hidden: tree === "static",
    skip: (file: string) => skip(file) || (languageFolders.size > 0 && languageFolders.has(file)),
  };
  const found: SiteFile[] = [];
  const filesByLanguage = new Map<string, Map<string, string>>();
  for (const { source, target, language, languages, files = [] } of own) {
    const taken = remember(filesByLanguage, String(language ?? languages), () => new Map<string, string>());
    const add = (typed: string, file: string): void => {
      const path = typed.normalize();
      const other = taken.get(path);
      if (other === undefined) {
        taken.set(path, file);
        found.push({ path, file, language, languages });
      } else if (other !== file && other.normalize() === file.normalize()) {
        const message = "skipped: another file has this name, with its accents encoded otherwise";
        report({ severity: "warning", file, message });
      }
    };
    if (disk.kindOf(source) === "file") add(target || nameOf(source), source);
    const paths = disk.walk(source, report, options);
    for (const path of files.length ? paths.filter(globList(files, fileGlob)) : paths) {
      add(joinPath(target, path), joinPath(source, path));
    }
  }
  return found;
}

/** Whether a glob matches a file or a folder above it. Both start with a slash, so that `**` may match none. */
function fileGlob(pattern: string): (path: string) => boolean {
  const test = glob(pattern.replace(/^\/?(\*\*)?/, (_, stars) => stars ?? "/"));
  return (path) => [path, ...foldersAbove(path)].some((each) => each !== "" && test(`/${each}`));
}
