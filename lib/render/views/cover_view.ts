import type { PictureSize } from "../../contract/pictures.ts";
import type { CoverView } from "../../contract/theme.ts";
import type { StatedCover } from "../../site/shape/covers.ts";
import type { Page } from "../../site/site.ts";
import { isAbsoluteURL, splitURL } from "../../text/urls.ts";
import { queries } from "../jobs/queries.ts";
import type { Rendering } from "../jobs/rendering.ts";
import { scopeOf } from "../jobs/roles.ts";
import { imageProps } from "../prose/images/image_props.ts";
import { locate } from "../prose/links.ts";

export function coverView(
  page: Page,
  size: PictureSize | undefined,
  rendering: Rendering,
): CoverView | undefined {
  const cover = findCover(page, rendering);
  if (!cover) return undefined;
  const { path, alt, caption } = cover;
  const scope = scopeOf(page, rendering);
  return { image: imageProps(path, alt, undefined, scope, size), caption, path };
}

/** A cover that is missing is left out, and is reported by its own page alone. */
export function findCover(page: Page, rendering: Rendering): StatedCover | undefined {
  const stated = rendering.ask(queries.cover, page.id);
  if (!stated) return undefined;
  const exists = (path: string): boolean =>
    Boolean(rendering.ask(queries.firstLink, page.id, splitURL(path).path));
  // The site's own picture can be scaled, however its address is spelt.
  const path = stated.ownPath && exists(stated.ownPath) ? stated.ownPath : stated.path;
  if (isAbsoluteURL(path) || exists(path)) return { ...stated, path };
  if (page === rendering.page) {
    locate(path, { kind: "image", syntax: "markdown" }, scopeOf(page, rendering));
  }
}
