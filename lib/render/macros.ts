import type { FrameProps } from "../../components/kit.ts";
import type { ComponentChildren } from "../preact.ts";
import { formatOf } from "../project/sources.ts";
import { downloadOf } from "../site/flat.ts";
import { raw } from "../template/html.ts";
import { encodePath } from "../text/urls.ts";
import { documentOf } from "./documents.ts";
import type { Rendering } from "./rendering.ts";

/** A page that defines neither `@S` nor `@Z` gets them from its path: `A/B/C` gives "A B" and "C". */
export function framePropsOf(rendering: Rendering): FrameProps {
  const { page, job } = rendering, { fields, source, language: { settings } } = page;
  const own = job.type === "404" ? {} : documentOf(page, rendering).macros;
  const names = (page.typedPath || "Home").split("/");
  if (names.length > 1 && names.at(-1) === names.at(-2)) names.pop();
  const [S, Z] = names.length > 1 ? [names.slice(0, -1).join(" "), names.at(-1)] : [names[0], ""];
  const macros: Record<string, ComponentChildren> = "S" in own || "Z" in own ? {} : { S, Z };
  macros.T = job.type === "404" ? "404" : settings.flat ? fields.title : page.title;
  for (const [letter, value] of Object.entries(own)) {
    macros[letter] = settings.dialect.rawHTML && /[<&]/.test(value) ? raw(value) : value;
  }
  if (source && formatOf(source.path) === "pgn") {
    macros.T ??= macros.S;
    macros.G = encodePath(downloadOf(page));
  }
  return { macros, menu: () => rendering.ask("folderMenu", page.id) };
}
