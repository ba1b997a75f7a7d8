/** Makes the copies of a picture. They are upright, and have none of the original's metadata. */
import type { Sharp } from "npm:sharp@0.35.6";
import type { Tables } from "../../render/jobs/hooks.ts";
import { loadSharp } from "../../render/pictures/sharp.ts";
import { ANCHORS, FULL_WIDTH, type Size, turned, type Variant } from "../../render/pictures/variants.ts";
import { once } from "../../text/memo.ts";

/**
 * Decoding is most of the work, so it is done once, at a width that serves all the usual copies. Which way a
 * copy is made depends on that copy alone, so its bytes are the same whatever is made beside it.
 *
 * @param filter Needed for a variant that has filters.
 * @param isLenient Whether to go on past damage, as a browser does.
 */
export async function scalePicture(
  bytes: Uint8Array,
  variants: readonly Variant[],
  filter?: Tables["services"]["filterPicture"],
  isLenient = false,
): Promise<Uint8Array[]> {
  const sharp = await loadSharp();
  const original = (): Sharp => sharp(bytes, { failOn: isLenient ? "none" : "error" }).autoOrient();
  const { autoOrient: size, format } = await original().metadata();
  const decode = once(() =>
    original().resize({ width: Math.min(FULL_WIDTH, size.width) }).toColourspace("srgb").raw()
      .toBuffer({ resolveWithObject: true })
  );
  const decoded = async (): Promise<Sharp> => {
    const { data, info: { width, height, channels } } = await decode();
    return sharp(data, { raw: { width, height, channels } });
  };
  const copies: Uint8Array[] = [];
  for (const variant of variants) {
    const scale = Math.max(variant.width / size.width, (variant.height - 1) / size.height);
    const { fit, turns = 0 } = variant;
    // An SVG is drawn anew at each size.
    const isUsual = format !== "svg" && fit !== "cut" && !turns &&
      Math.floor(scale * size.width) <= FULL_WIDTH;
    const source = isUsual ? await decoded() : turns ? original().rotate(-90 * turns) : original();
    const copy = shape(source, turned(size, turns), variant);
    copies.push(await encode(variant.filters ? await filter!(copy, variant) : copy, variant).toBuffer());
  }
  return copies;
}

function shape(source: Sharp, size: Size, { width, height, fit, anchor }: Variant): Sharp {
  if (fit !== "cut") {
    return source.resize({
      width,
      height,
      fit: fit === "cover" ? "cover" : "fill",
      position: ANCHORS[anchor],
    });
  }
  const offset = (room: number, start: string, end: string): number =>
    anchor.includes(start) ? 0 : anchor.includes(end) ? room : Math.floor(room / 2);
  const left = offset(size.width - width, "left", "right");
  return source.extract({ width, height, left, top: offset(size.height - height, "top", "bottom") });
}

function encode(picture: Sharp, { format, quality }: Variant): Sharp {
  switch (format) {
    case "webp":
      // The next effort takes twice as long, for 4% fewer bytes.
      return picture.webp({ quality, effort: 2 });
    case "jpeg":
      return picture.flatten({ background: "white" }).jpeg({ quality });
    case "avif":
      return picture.avif({ quality, effort: 2 });
    case "png":
      return picture.png();
  }
}
