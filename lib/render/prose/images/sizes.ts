/** The size of a site's picture, and the addresses of its scaled copies. */
import type { PictureSize } from "../../../contract/pictures.ts";
import type { ImageProps } from "../../../contract/prose_props.ts";
import { fileOf, urlOf } from "../../../site/addresses/urls.ts";
import { extensionOf, nameOf, withoutExtension } from "../../../text/paths.ts";
import { queries } from "../../jobs/queries.ts";
import type { OnThread } from "../../jobs/rendering.ts";
import {
  type CurrentFile,
  type Dependencies,
  type Loader,
  type Reporter,
  type ScopeOf,
  type Tracker,
  warn,
} from "../../jobs/roles.ts";
import { measurePicture, type Picture } from "../../pictures/measure.ts";
import { sizeOfSVG } from "../../pictures/svg.ts";
import {
  ANCHORS,
  FORMATS,
  responsiveVariants,
  type Size,
  sizeWithin,
  suffixOf,
  type Variant,
  variantOf,
} from "../../pictures/variants.ts";

type Context = ScopeOf<CurrentFile & Tracker & Loader & Dependencies & Reporter & OnThread>;

const OF_PIXELS = /\.(jpe?g|jfif|png|apng|gif|webp|avif|tiff?)$/i;

/** What a picture in a page's text gets: its own size, and copies for small screens if it is a photograph. */
export function naturalSizeProps(
  file: string,
  line: number | undefined,
  scope: Context,
): Partial<ImageProps> {
  const picture = pictureOf(file, line, scope);
  if (!picture) return { ...vectorSizeOf(file, line, scope) };
  const { width, height, isForBrowsers } = picture;
  const variants = scope.rendering.format.name === "html" || !isForBrowsers
    ? responsiveVariants(picture)
    : [];
  return {
    width,
    height,
    srcset: srcsetOf(file, picture, variants, scope),
    ...!isForBrowsers && { src: publishVariant(file, picture, variants.at(-1)!, scope) },
  };
}

/** A template has a slot for one address, and its styles set the size. So a photograph's largest copy replaces it. */
export function scaledSourceProps(
  file: string,
  line: number | undefined,
  scope: Context,
): Partial<ImageProps> {
  const picture = pictureOf(file, line, scope);
  const largest = picture && responsiveVariants(picture).at(-1);
  return largest ? { src: publishVariant(file, picture, largest, scope) } : {};
}

/**
 * A copy at a layout's size, and one for screens of twice the density. An animation, another host's picture and
 * an SVG for which no format is asked are only shown at that size.
 */
export function chosenSizeProps(
  file: string | undefined,
  wanted: PictureSize,
  line: number | undefined,
  scope: Context,
): Partial<ImageProps> {
  checkSize(wanted);
  const { width, height, crop } = wanted;
  const isRasterized = file && wanted.format && extensionOf(file) === "svg";
  const picture = !file
    ? undefined
    : isRasterized
    ? measured(file, line, scope)
    : pictureOf(file, line, scope);
  if (!file || !picture || picture.sort === "animation") {
    const own = picture ?? (file && vectorSizeOf(file, line, scope));
    const isBoxed = width && height && (crop || !own);
    const style = isBoxed
      ? `object-fit:${crop ? "cover" : "contain"};aspect-ratio:${width}/${height}`
      : undefined;
    return { ...own ? sizeWithin(own, wanted) : { width, height }, style };
  }
  const single = variantOf(picture, wanted);
  const double = variantOf(picture, { ...wanted, width: single.width * 2, height: single.height * 2 });
  const shown = crop ? sizeWithin(picture, wanted) : single;
  return {
    src: publishVariant(file, picture, single, scope),
    width: shown.width,
    height: shown.height,
    srcset: srcsetOf(file, picture, double.width > single.width ? [single, double] : [], scope),
    sizes: `(min-width: ${shown.width}px) ${shown.width}px, 100vw`,
  };
}

/** Undefined for a file that is no picture of pixels, for one that has been reported, and until it is measured. */
export function pictureOf(file: string, line: number | undefined, scope: Context): Picture | undefined {
  return OF_PIXELS.test(file) ? measured(file, line, scope) : undefined;
}

/** The same for an SVG too. */
export function measured(file: string, line: number | undefined, scope: Context): Picture | undefined {
  const { rendering } = scope;
  rendering.ask(queries.file, file);
  const picture = rendering.need(
    `picture ${file}`,
    () => measurePicture(rendering.renderer.disk!.bytes(file)),
  );
  if (!picture || !("problem" in picture)) return picture;
  if (picture.isOurs) rendering.diagnostics.push({ severity: "note", message: picture.problem });
  else warn(scope, line, `${file} was copied as it is: ${picture.problem}`);
}

/** Has a copy made, and gives its address. */
export function publishVariant(
  file: string,
  picture: Picture,
  variant: Variant,
  { rendering }: Context,
): string {
  const { language } = rendering.page;
  const stem = withoutExtension(nameOf(file)).replace(/[^\w-]+/g, "-").slice(0, 40).toLowerCase();
  const route = `gossamer/pictures/${stem}-${picture.hash}-${suffixOf(picture, variant)}`;
  rendering.want({ path: fileOf(language, route), type: "picture", file, ...variant });
  return urlOf(language, route);
}

function srcsetOf(file: string, picture: Picture, variants: Variant[], scope: Context): string | undefined {
  return variants.map((each) => `${publishVariant(file, picture, each, scope)} ${each.width}w`).join(", ") ||
    undefined;
}

function vectorSizeOf(file: string, line: number | undefined, scope: Context): Size | undefined {
  if (extensionOf(file) !== "svg") return undefined;
  const text = scope.rendering.ask(queries.text, file)?.text ?? "";
  // One that was copied out of a web page needed none there.
  if (text.includes("<svg") && !text.includes("xmlns")) {
    const hint = 'add xmlns="http://www.w3.org/2000/svg" to its <svg>';
    const message = `browsers show no picture for ${file}, since it names no namespace`;
    scope.rendering.diagnostics.push({ severity: "note", file: scope.file, line, message, hint });
  }
  return sizeOfSVG(text);
}

/** A site's TSX is not type-checked when it is built. */
function checkSize(wanted: PictureSize): void {
  const refuse = (what: string, value: unknown): never => {
    throw new TypeError(`image() needs ${what}, not ${JSON.stringify(value) ?? value}`);
  };
  if (typeof wanted !== "object") refuse("a size such as { width: 400 }", wanted);
  const { width, height, crop, format, ...others } = wanted;
  for (const key of Object.keys(others)) refuse("width, height, crop or format in a size", key);
  for (const side of [width, height]) {
    if (side !== undefined && !(Number.isFinite(side) && side > 0)) {
      refuse("a number of pixels above 0", side);
    }
  }
  if (crop && !(width && height)) refuse("both a width and a height to crop to", wanted);
  if (crop && crop !== true && !Object.hasOwn(ANCHORS, crop)) {
    refuse(`true or one of ${Object.keys(ANCHORS).join(", ")} as crop`, crop);
  }
  if (format && !FORMATS.includes(format)) refuse(`one of ${FORMATS.join(", ")} as format`, format);
}
