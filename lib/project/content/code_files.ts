/** Tells a site's code from the other files of content/ and data/. A later stage runs it. */
import type { Report } from "../../diagnostic.ts";
import { joinPath, withoutExtension } from "../../text/paths.ts";
import type { Conventions } from "../conventions.ts";
import { overlay } from "../design/themes.ts";
import { Disk } from "../disk.ts";
import type { Project, SiteFile, Theme } from "../project.ts";

const TSX_PAGE = /(?<=[^/])\.page\.[jt]sx$/i;
const CODE_PAGE = /(?<=[^/])\.page\.(?:[jt]sx|mdx)$/i;
const ADAPTER = /(?:^|\/)_content(?:\.[\w-]+)?\.tsx?$/;
const PLUGIN_FILES = ["ts", "tsx", "js", "jsx", "mjs"].map((ending) => `gossamer.plugins.${ending}`);
const DATA_MODULE = /\.tsx?$/;
const NEVER_RUN = /(?:\.d|[._]test)\.tsx?$/;

export function isTSXPage(path: string): boolean {
  return path.endsWith("x") && TSX_PAGE.test(path);
}

export function isCodePage(path: string): boolean {
  return path.endsWith("x") && CODE_PAGE.test(path);
}

export function isSchemaFile(path: string): boolean {
  return path === "_schema.ts" || path.endsWith("/_schema.ts");
}

/** A page's path without the ending that tells its format. */
export function withoutFormat(path: string): string {
  return isCodePage(path) ? path.replace(CODE_PAGE, "") : withoutExtension(path);
}

/**
 * @param data The files of each layer, the site's first.
 * @returns With the modules, the files that are none. Of the data, the last file is the one that wins.
 */
export function sortModules(
  content: readonly SiteFile[],
  data: readonly (readonly SiteFile[])[],
  { codePages }: Conventions,
  report: Report,
): { modules: Omit<Project["modules"], "plugins">; content: SiteFile[]; data: SiteFile[] } {
  const { pages = [], adapters = [], others = [] } = Object.groupBy(content, ({ path }) => {
    if (codePages ? isTSXPage(path) : isCodePage(path)) return "pages";
    return ADAPTER.test(path) && !NEVER_RUN.test(path) ? "adapters" : "others";
  });
  for (const { file } of codePages ? [] : [...pages.splice(0), ...adapters.splice(0)]) {
    const hint = "a shortcode can put TSX into a Markdown page";
    report({
      severity: "warning",
      file,
      message: "skipped: only a site with content/ has pages in code",
      hint,
    });
  }
  const isModule = ({ path }: SiteFile): boolean => DATA_MODULE.test(path);
  const uppermost = overlay(data, ({ path }) => withoutExtension(path));
  return {
    modules: {
      pages,
      adapters,
      data: uppermost.filter((file) => isModule(file) && !NEVER_RUN.test(file.path)),
    },
    content: others,
    data: data.toReversed().flat().filter((file) => !isModule(file)),
  };
}

/** In the order in which their plugins run: the lowest theme's first, and the site's last. */
export function findPluginFiles(themes: readonly Theme[], disk: Disk, report: Report): SiteFile[] {
  return [...themes.toReversed(), { folder: "", name: undefined }].flatMap(({ folder, name: theme }) => {
    const [first, ...others] = PLUGIN_FILES.map((path) => ({ path, file: joinPath(folder, path), theme }))
      .filter(({ file }) => disk.kindOf(file) === "file");
    for (const { file } of others) {
      report({
        severity: "error",
        file,
        message: `${first.path} lies beside it`,
        hint: "list all plugins in one file",
      });
    }
    return first ?? [];
  });
}
