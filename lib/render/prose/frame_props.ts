import type { FrameProps } from "../../contract/page_props.ts";
import type { ComponentChildren } from "../../preact.ts";
import { raw } from "../../template/html.ts";
import { encodePath } from "../../text/urls.ts";
import { queries } from "../jobs/queries.ts";
import type { Rendering } from "../jobs/rendering.ts";
import { documentOf } from "./documents.ts";

export function framePropsOf(rendering: Rendering): FrameProps {
  const { page, job } = rendering;
  const { fields, download, language: { settings } } = page;
  const own = job.type === "404" ? {} : documentOf(page, rendering).macros;
  const macros: Record<string, ComponentChildren> = "S" in own || "Z" in own
    ? {}
    : macrosOfPath(page.typedPath);
  const title = settings.inferredTitleMacro ? page.title : fields.title;
  macros.T = job.type === "404" ? "404" : title;
  for (const [letter, value] of Object.entries(own)) {
    macros[letter] = settings.dialect.rawHTML && /[<&]/.test(value) ? raw(value) : value;
  }
  if (download) {
    macros.T ??= macros.S;
    macros.G = encodePath(download);
  }
  return { macros, menu: () => rendering.ask(queries.folderMenu, page.id) };
}

/** `A` gives "A" and nothing, and `A/B/C` gives "A B" and "C". A file named like its folder is that folder. */
function macrosOfPath(path: string): { S: string; Z: string } {
  const names = (path || "Home").split("/");
  if (names.at(-1) === names.at(-2)) names.pop();
  const last = names.pop()!;
  return names.length ? { S: names.join(" "), Z: last } : { S: last, Z: "" };
}
