/** Hands the compiled pages to the bundler. */
import type { Esbuild } from "../../pipeline/bundling/esbuild.ts";
import { placesIn } from "../../pipeline/bundling/source_map.ts";
import type { Disk } from "../../project/disk.ts";
import { realPathOf } from "../../project/file_system.ts";
import type { Project } from "../../project/project.ts";
import type { Compiled } from "./compile.ts";
import { compiledOf } from "./sources.ts";

const MDX = /\.mdx$/i;

export function mdxLoader({ sources }: Project, disk: Disk): Esbuild.Plugin {
  // esbuild follows links.
  const pages = new Map(sources.filter(compiledOf).map((each) => [realPathOf(disk.locate(each.file)), each]));
  const compiledAt = (path: string): Compiled | undefined => {
    const page = pages.get(realPathOf(path));
    return page && compiledOf(page);
  };
  return {
    name: "mdx",
    setup(build): void {
      build.onResolve({ filter: MDX }, ({ importer }) => {
        if (importer === "<stdin>") return undefined;
        const notes = [{ text: "make a component of what several pages share" }];
        return { errors: [{ text: "an MDX file cannot be imported", notes }] };
      });
      build.onLoad({ filter: MDX, namespace: "file" }, ({ path, suffix }) => {
        const compiled = suffix ? undefined : compiledAt(path);
        if (!compiled) return undefined;
        const map = new TextEncoder().encode(compiled.sourceMap).toBase64();
        return {
          contents: `${compiled.code}\n//# sourceMappingURL=data:application/json;base64,${map}`,
          loader: "js",
        };
      });
      // esbuild applies a source map to the bundle's own, and not to its messages.
      build.onEnd(async ({ errors }) => {
        for (const { location } of errors) {
          const compiled = location && compiledAt(disk.locate(location.file));
          if (!compiled) continue;
          const place = (await placesIn(compiled.sourceMap))(location.line - 1, location.column);
          const column = (place?.column ?? 1) - 1;
          Object.assign(location, { line: place?.line, column, lineText: " ".repeat(column) });
        }
      });
    },
  };
}
