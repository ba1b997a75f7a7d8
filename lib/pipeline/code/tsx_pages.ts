/** `NAME.page.tsx`, which exports its front matter and a component. */
import { attempt, type Report, SourceError } from "../../diagnostic.ts";
import { isTSXPage } from "../../project/content/code_files.ts";
import type { Project, SiteFile, Source } from "../../project/project.ts";
import { outlineOfCode } from "../../project/sources.ts";
import { componentOf } from "../../render/layouts/overrides.ts";
import { nearest } from "../../text/suggest.ts";
import type { LoadedBundle } from "../bundling/load_bundle.ts";
import { toFrontMatter } from "./front_matter.ts";

export function readTSXPages({ modules }: Project, loaded: LoadedBundle, report: Report): Source[] {
  const sourceOf = (page: SiteFile): Source => {
    const { file } = page;
    const exports = loaded.exportsOf(file);
    componentOf({ file, exported: exports.default });
    const problem = !exports.frontMatter && Object.keys(exports).find(isMeantAsFrontMatter);
    // To publish the page without it might publish a draft.
    if (problem) {
      throw new SourceError(`the export "${problem}" is not read`, { hint: "call it frontMatter" });
    }
    const frontMatter = toFrontMatter(exports.frontMatter, "frontMatter");
    return { ...page, outline: outlineOfCode(frontMatter, loaded.bundle.entries[file].digest) };
  };
  return modules.pages.filter(({ path }) => isTSXPage(path)).flatMap((page) =>
    attempt(page.file, report, () => sourceOf(page)) ?? []
  );
}

function isMeantAsFrontMatter(name: string): boolean {
  return name !== "frontMatter" && nearest(name.toLowerCase(), ["frontmatter"]) !== undefined;
}
