/** Measures and scales pictures, through `sharp`. */
import type Sharp from "npm:sharp@0.35.6";
import { messageOf } from "../diagnostic.ts";
import { LIMITS } from "../limits.ts";
import { hash } from "../text/hash.ts";

export interface Picture {
  /** As it is shown, after the turn that its EXIF data asks for. */
  readonly width: number;
  readonly height: number;
  readonly isPhotograph: boolean;
  readonly hash: string;
}

export interface PictureProblem {
  readonly problem: string;
  /** Whether the fault is the machine's and not the picture's. */
  readonly isOurs?: boolean;
}

export const PICTURE = /\.(jpe?g|png|gif|webp|avif|svg)$/i;

// Not a literal in `import()`, so that Deno fetches it only for a site that has pictures.
const SHARP = "npm:sharp@0.35.6";
const WIDTHS = [480, 960, 1600];
/** A PNG with more bytes to the pixel than this is a photograph rather than a screenshot or a drawing. */
const NOISY = 0.8;

export async function measurePicture(bytes: Uint8Array): Promise<Picture | PictureProblem> {
  let sharp: typeof Sharp;
  try {
    sharp = await loadSharp();
  } catch (error) {
    return {
      problem: `pictures get no sizes, since sharp cannot run here: ${reasonOf(error)}`,
      isOurs: true,
    };
  }
  try {
    const { autoOrient, format, pages = 1 } = await sharp(bytes, { limitInputPixels: false }).metadata();
    const { width, height } = autoOrient;
    if (width * height > LIMITS.picturePixels) {
      return { problem: `it has over ${LIMITS.picturePixels / 1e6} million pixels` };
    }
    const isDrawing = format === "svg" || format === "gif" ||
      (format === "png" && bytes.length <= width * height * NOISY);
    const picture = { width, height, isPhotograph: pages === 1 && !isDrawing, hash: hash(bytes) };
    // A header can be sound and the rest not, which must be known before a page promises other sizes.
    if (widthsFor(picture).length) await sharp(bytes, { failOn: "error" }).resize(8).raw().toBuffer();
    return picture;
  } catch (error) {
    return { problem: `it cannot be decoded (${reasonOf(error)})` };
  }
}

/** The widths of the smaller copies of a large photograph. WebP has no side over 16,383 pixels. */
export function widthsFor({ width, height, isPhotograph }: Picture): number[] {
  if (!isPhotograph || width <= WIDTHS[1] || height / width > 10) return [];
  return [...new Set(WIDTHS.map((each) => Math.min(each, width)))];
}

/** An upright WebP without the original's metadata. */
export async function scalePicture(bytes: Uint8Array, width: number): Promise<Uint8Array> {
  const sharp = await loadSharp();
  const upright = sharp(bytes, { failOn: "error" }).autoOrient();
  return await upright.resize({ width }).webp({ quality: 80, effort: 3 }).toBuffer();
}

async function loadSharp(): Promise<typeof Sharp> {
  return (await import(SHARP)).default;
}

function reasonOf(error: unknown): string {
  return messageOf(error).split("\n")[0].replace(/^Input buffer /, "");
}
