/** To a relative import, the site's layouts/ and those of its themes are one folder. */
import { resolve } from "node:path";
import type { Disk } from "../../project/disk.ts";
import type { Project, SiteFile } from "../../project/project.ts";
import { folderOf, resolvePath } from "../../text/paths.ts";
import type { Esbuild } from "./esbuild.ts";
import { splitImport } from "./file_imports.ts";

/** So a site replaces a part that a theme imports, and imports a theme's parts as if they were its own. */
export function themeImports({ layouts, themes }: Project, disk: Disk): Esbuild.Plugin {
  const all = layouts.concat(...themes.map(({ isGo, files }) => isGo ? [] : files.layouts));
  const byFile = new Map(all.map((each) => [each.file, each]));
  /** The uppermost file at a path. One that imports its own path wraps the file below it. */
  const find = (path: string, importer: SiteFile): SiteFile | undefined => {
    const paths = ["", ".tsx", ".ts", ".jsx", ".js"].map((ending) => path + ending);
    const layers = [...new Set(all.filter((each) => paths.includes(each.path)))];
    return layers[layers.indexOf(importer) + 1];
  };
  return {
    name: "themes",
    setup(build): void {
      if (all.length === layouts.length) return;
      build.onResolve({ filter: /^\.\.?\// }, ({ path: specifier, importer }) => {
        const { path: typed, suffix } = splitImport(specifier);
        const from = byFile.get(disk.nameOf(importer));
        const path = from && resolvePath(folderOf(from.path), typed.normalize());
        const found = path === undefined ? undefined : find(path, from!);
        return found && { path: resolve(disk.locate(found.file)), suffix };
      });
    },
  };
}
