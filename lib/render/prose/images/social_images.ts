/** The pictures that stand for a page in link previews. */
import { paramOf, permalinkOf } from "../../../site/page.ts";
import { toList } from "../../../text/fields.ts";
import { extensionOf } from "../../../text/paths.ts";
import { isAbsoluteURL, splitURL } from "../../../text/urls.ts";
import { queries } from "../../jobs/queries.ts";
import type { Scope } from "../../jobs/rendering.ts";
import { FULL_WIDTH, variantOf } from "../../pictures/variants.ts";
import { findCover } from "../../views/cover_view.ts";
import { locate } from "../links.ts";
import { measured, publishVariant } from "./sizes.ts";

/** Some link previews show no picture that is larger. */
const MOST_BYTES = 5e6;
const NOT_SHOWN = /^(svg|tiff?)$/;

/** A cover that is an SVG comes last, since it is seldom made to be a picture of pixels. */
export function socialImagesOf(scope: Scope): string[] {
  const { page, rendering } = scope;
  const absolute = (urls: readonly (string | undefined)[]): string[] | undefined => {
    const found = urls.flatMap((url) => url && URL.parse(url, permalinkOf(page))?.href || []);
    return found.length ? [...new Set(found)] : undefined;
  };
  const shown = (...typed: unknown[]): string[] | undefined =>
    absolute(typed.flatMap(toList).map((src) => src && typeof src === "string" ? urlOf(src, scope) : ""));
  const cover = findCover(page, rendering)?.path;
  const isVector = extensionOf(splitURL(cover ?? "").path) === "svg";
  return shown(!isVector && cover, page.fields.params.images) ??
    absolute([rendering.provided("services", "socialCard")?.(scope)]) ??
    shown(paramOf(page, "images")) ?? shown(cover) ?? [];
}

/** That of the picture, or of a copy where link previews would not show the picture itself. */
function urlOf(src: string, scope: Scope): string | undefined {
  const { page, rendering } = scope;
  const { url, file } = locate(src, { kind: "image", syntax: "markdown" }, scope);
  const ending = extensionOf(file ?? splitURL(url).path);
  if (!file) {
    // One that is missing has just been reported.
    if (!isAbsoluteURL(src) && !rendering.ask(queries.firstLink, page.id, splitURL(src).path)) {
      return undefined;
    }
    if (ending !== "svg") return url;
    const message = `${src} is left out of link previews, which show no SVG`;
    rendering.diagnostics.push({ severity: "note", file: scope.file ?? page.path, message });
    return undefined;
  }
  if (!page.language.origin) return undefined;
  const size = rendering.ask(queries.size, file) ?? 0;
  if (size <= MOST_BYTES && !NOT_SHOWN.test(ending)) return url;
  const picture = measured(file, undefined, scope);
  const box = { width: FULL_WIDTH, height: FULL_WIDTH, format: ending === "svg" ? "png" : "jpeg" } as const;
  return picture && publishVariant(file, picture, variantOf(picture, box), scope);
}
