/** The small picture by which a list shows a page. */
import type { ImageProps } from "../../contract/prose_props.ts";
import type { Page } from "../../site/site.ts";
import { extensionOf, nameOf } from "../../text/paths.ts";
import { encodePath } from "../../text/urls.ts";
import { queries } from "../jobs/queries.ts";
import type { Rendering } from "../jobs/rendering.ts";
import { scopeOf } from "../jobs/roles.ts";
import type { Picture } from "../pictures/measure.ts";
import { shapeOfSVG } from "../pictures/svg.ts";
import type { Size } from "../pictures/variants.ts";
import { imageProps } from "../prose/images/image_props.ts";
import { pictureOf } from "../prose/images/sizes.ts";
import { locate } from "../prose/links.ts";
import { findCover } from "./cover_view.ts";

const PHOTOGRAPH = /\.jpe?g$/i;
const LOGO = /(^|[^a-z])(logo|icon|wordmark)s?([^a-z]|$)/i;
/** By what factor two shapes may differ for a crop to take only the margins. */
const ALIKE = 1.2;
/** A picture this many times as wide as high is a banner, with words up to its ends. */
const BANNER = 3;

/** Its cover, or else the first photograph of its bundle. It fills the box, unless a crop would spoil it. */
export function thumbnailView(page: Page, box: Size, rendering: Rendering): ImageProps | undefined {
  const path = findCover(page, rendering)?.path ?? photographOf(page, rendering);
  if (!path) return undefined;
  const scope = scopeOf(page, rendering);
  const { file } = locate(path, { kind: "image", syntax: "markdown", isOptional: true }, scope);
  const own = file &&
    (extensionOf(file) === "svg"
      ? shapeOfSVG(rendering.ask(queries.text, file)?.text ?? "")
      : pictureOf(file, undefined, scope));
  const crop = !LOGO.test(nameOf(path)) && (!own || bearsCrop(own, box));
  const image = imageProps(path, "", undefined, scope, { ...box, crop });
  return { ...image, lightbox: false, ...!crop && { class: "g-whole", style: undefined } };
}

/** Only a post lends one, and not if it keeps its files to itself. */
function photographOf(page: Page, rendering: Rendering): string | undefined {
  if (page.kind !== "page" || !page.date || !page.fields.publishResources) return undefined;
  const found = rendering.ask(queries.resources, page.id).find(({ file }) => PHOTOGRAPH.test(file));
  return found && encodePath(found.name);
}

function bearsCrop(picture: Picture | Size, box: Size): boolean {
  const { width, height } = picture;
  const ratio = width / height / (box.width / box.height);
  if (Math.max(ratio, 1 / ratio) <= ALIKE) return true;
  const isScene = "sort" in picture && picture.sort === "photograph" && !picture.hasAlpha;
  // A square or upright one would lose its heads.
  return isScene && width / height > ALIKE && width / height < BANNER;
}
