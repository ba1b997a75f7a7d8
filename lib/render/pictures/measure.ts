/** Learns a picture's size and sort from its bytes, where it can without decoding them. */
import { LIMITS } from "../../limits.ts";
import { hash } from "../../text/hash.ts";
import { loadSharp, reasonOf } from "./sharp.ts";

/** A picture that copies can be made of. */
export interface Picture {
  /** As it is shown, after the turn that its EXIF data asks for. */
  readonly width: number;
  readonly height: number;
  /** Only a drawing or a photograph can be scaled, since a copy of an animation would stand still. */
  readonly sort: "photograph" | "drawing" | "animation";
  /** Whether parts of it may be transparent, as a logo's are. */
  readonly hasAlpha?: boolean;
  readonly isVector?: boolean;
  /** False for a TIFF, of which browsers need a copy. */
  readonly isForBrowsers: boolean;
  readonly hash: string;
}

interface PictureProblem {
  readonly problem: string;
  /** Whether the fault is the machine's and not the picture's. */
  readonly isOurs?: boolean;
}

/** A PNG with more bytes to the pixel than this is a photograph rather than a screenshot or a drawing. */
const NOISY = 0.8;
/** The last bytes of a whole file. */
const ENDINGS: Readonly<Record<string, string>> = { jpeg: "ffd9", png: "49454e44ae426082" };

export async function measurePicture(bytes: Uint8Array): Promise<Picture | PictureProblem> {
  const sharp = await loadSharp().catch((error) => reasonOf(error));
  if (typeof sharp === "string") {
    return { problem: `pictures get no sizes, since sharp cannot run here: ${sharp}`, isOurs: true };
  }
  try {
    const { autoOrient: { width, height }, format, compression, hasAlpha, pages = 1 } = await sharp(bytes, {
      limitInputPixels: false,
    }).metadata();
    if (compression === "hevc") return { problem: "it is a HEIC photograph, which only Safari shows" };
    if (width * height > LIMITS.picturePixels) {
      return { problem: `it has over ${LIMITS.picturePixels / 1e6} million pixels` };
    }
    // A header can be sound and the file cut short, which must be known before a page promises other sizes.
    if (!hasEnding(bytes, format)) await sharp(bytes, { failOn: "error" }).resize(8).raw().toBuffer();
    const isAnimated = format === "png" ? hasAnimationChunk(bytes) : pages > 1 && format !== "tiff";
    const isVector = format === "svg";
    const isDrawing = isVector || format === "gif" ||
      (format === "png" && bytes.length <= width * height * NOISY);
    const sort = isAnimated ? "animation" : isDrawing ? "drawing" : "photograph";
    return { width, height, sort, hasAlpha, isVector, isForBrowsers: format !== "tiff", hash: hash(bytes) };
  } catch (error) {
    return { problem: `it cannot be decoded (${reasonOf(error)})` };
  }
}

function hasEnding(bytes: Uint8Array, format: string): boolean {
  if (format === "webp") return viewOf(bytes).getUint32(4, true) + 8 === bytes.length;
  return Object.hasOwn(ENDINGS, format) && bytes.subarray(-8).toHex().endsWith(ENDINGS[format]);
}

/** sharp reads only the first frame of an animated PNG, which says what it is before its first pixels. */
function hasAnimationChunk(bytes: Uint8Array): boolean {
  for (let at = 8; at + 8 <= bytes.length; at += viewOf(bytes).getUint32(at) + 12) {
    const name = String.fromCharCode(...bytes.subarray(at + 4, at + 8));
    if (name === "acTL" || name === "IDAT") return name === "acTL";
  }
  return false;
}

function viewOf({ buffer, byteOffset, length }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, length);
}
