import type { Report } from "../../diagnostic.ts";
import type { Disk } from "../../project/disk.ts";
import type { Project } from "../../project/project.ts";
import { folderOf, nameOf, withoutExtension } from "../../text/paths.ts";

const MESSAGE = "is published as source code, and not as a page";
/** The names of schemas and of pages in code, but for the extension. */
const NEAR_MISS = /^_content(?:\.[\w-]+)?\.(?:m[jt]s|jsx?)$|^_schema\.(?:m[jt]s|jsx?|tsx)$|.\.page\.[jt]s$/;

/** A `.tsx` without `.page` is published as it is, which is meant only for a sample in a bundle. */
export function noteLikelyPages({ resources, sources }: Project, disk: Disk, report: Report): void {
  for (const { path, file } of resources.filter(({ path }) => /\.m?[jt]sx?$/i.test(path))) {
    const name = nameOf(path);
    if (NEAR_MISS.test(name)) {
      const hint = `call it ${withoutExtension(name)}${
        name.includes(".page.") ? ".tsx" : ".ts"
      } to have it run`;
      report({ severity: "note", file, message: "is published as source code, and is not run", hint });
      continue;
    }
    if (!/x$/i.test(name)) continue;
    const text = disk.textIfAny(file);
    const isInBundle = (): boolean =>
      path.includes("/") &&
      sources.some((page) =>
        nameOf(page.path).startsWith("index.") && folderOf(page.path) === folderOf(path)
      );
    const isLikely = /^\s*export const frontMatter\b/m.test(text) ||
      (/\bexport default\b/.test(text) && /<\/|\/>/.test(text) && !isInBundle());
    if (!isLikely) continue;
    const hint = `call it ${name.replace(/\.\w+$/, ".page$&")} to make it a page`;
    report({ severity: "note", file, message: MESSAGE, hint });
  }
}
