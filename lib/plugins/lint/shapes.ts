import { shapeIn, SHAPES } from "../../site/shape/shapes.ts";
import type { LanguageSite, ModelReport } from "../../site/site.ts";

/** A page's own `shape` may be a value for its layout, and so one that means nothing here is only noted. */
export function checkShapes({ pages }: LanguageSite, report: ModelReport): void {
  for (const { source } of pages) {
    const { shape } = source?.outline.frontMatter ?? {};
    if (typeof shape !== "string" || shapeIn({ shape })) continue;
    const message = `"${shape}" is none of the theme's shapes, which are ${SHAPES.join(", ")}`;
    report({ severity: "note", file: source!.file, message }, "shape");
  }
}
