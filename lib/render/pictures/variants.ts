/** The copies that are made of a picture: which, and how large. */
import type { PictureAnchor, PictureFormat, PictureSize } from "../../contract/pictures.ts";
import { hash, shortened } from "../../text/hash.ts";
import type { Picture } from "./measure.ts";

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A copy of exactly this size. It is flat, since it is a part of a job. */
export interface Variant extends Size {
  /** Whether the picture is squeezed into the size, scaled and then cut, or only cut. */
  readonly fit: "stretch" | "cover" | "cut";
  /** The part that a cut keeps. */
  readonly anchor: PictureAnchor;
  readonly format: PictureFormat;
  readonly quality: number;
  /** Quarter turns to the left, before all else. */
  readonly turns?: number;
  /** Those that come after all else, as JSON. */
  readonly filters?: string;
}

/** The widest copy that a photograph gets unasked. */
export const FULL_WIDTH = 1600;
const WIDTHS = [480, 960, FULL_WIDTH];
/** WebP has no longer side. */
export const LONGEST_SIDE = 16_383;
const PLAIN = { fit: "stretch", anchor: "center", format: "webp", quality: 80 } as const;

export const FORMATS: readonly PictureFormat[] = ["webp", "jpeg", "png", "avif"];
/** Each with sharp's name for it. */
export const ANCHORS: Readonly<Record<PictureAnchor, string>> = {
  center: "center",
  top: "top",
  bottom: "bottom",
  left: "left",
  right: "right",
  topleft: "left top",
  topright: "right top",
  bottomleft: "left bottom",
  bottomright: "right bottom",
  smart: "attention",
};

/** The smaller copies of a large photograph, the largest last. One that browsers cannot show has at least one. */
export function responsiveVariants(picture: Picture): Variant[] {
  const { width, height, sort, isForBrowsers } = picture;
  const isLarge = sort === "photograph" && width > WIDTHS[1] && height / width <= 10;
  const widths = isLarge ? WIDTHS : isForBrowsers ? [] : [FULL_WIDTH];
  return [...new Set(widths.map((each) => Math.min(each, width)))].map((width) =>
    variantOf(picture, { width })
  );
}

/** The copy that a layout asks for. It has the shape that was asked, and no more pixels than the picture. */
export function variantOf(picture: Size & { isVector?: boolean }, wanted: PictureSize): Variant {
  const { crop, format = PLAIN.format } = wanted;
  const shown = sizeWithin(picture, wanted);
  const room = picture.isVector ? 1 : Math.min(1, picture.width / shown.width, picture.height / shown.height);
  const scale = Math.min(room, LONGEST_SIDE / Math.max(shown.width, shown.height));
  const cut = crop ? { fit: "cover", anchor: crop === true ? PLAIN.anchor : crop } as const : {};
  return { ...PLAIN, ...scaled(shown, scale), ...cut, format };
}

/** The size at which a picture is shown: the whole box if it is cropped, and otherwise what fits within. */
export function sizeWithin(picture: Size, { width, height, crop }: PictureSize): Size {
  if (crop && width && height) return scaled({ width, height }, 1);
  if (!width && !height) return scaled(picture, 1);
  return scaled(
    picture,
    Math.min((width ?? Infinity) / picture.width, (height ?? Infinity) / picture.height),
  );
}

export function turned({ width, height }: Size, turns = 0): Size {
  return turns % 2 ? { width: height, height: width } : { width, height };
}

function scaled({ width, height }: Size, scale: number): Size {
  return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
}

/** What follows the picture's own name in that of a copy. */
export function suffixOf(picture: Size, variant: Variant): string {
  const { width, height, fit, anchor, format, quality, turns, filters } = variant;
  const isPlain = fit === "stretch" && height === sizeWithin(picture, { width }).height;
  const shape = isPlain ? width : `${width}x${height}${fit === "stretch" ? "" : `-${fit}-${anchor}`}`;
  const changes = [
    quality !== PLAIN.quality && `q${quality}`,
    turns && `r${turns * 90}`,
    filters && shortened(hash(filters)),
  ];
  return `${[shape, ...changes.filter(Boolean)].join("-")}.${format.replace("jpeg", "jpg")}`;
}
