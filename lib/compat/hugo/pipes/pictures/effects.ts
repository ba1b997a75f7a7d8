/** Hugo's filters that draw on a picture or change its size. */
import type { Sharp } from "npm:sharp@0.35.6";
import type { Disk } from "../../../../project/disk.ts";
import { loadSharp } from "../../../../render/pictures/sharp.ts";
import type { Size } from "../../../../render/pictures/variants.ts";
import { escapeXML } from "../../../../text/html.ts";
import { familyOf } from "./font_name.ts";

export type Effect = Readonly<
  | { name: "Background"; color: string }
  | { name: "Dither"; colors: readonly string[]; strength: number; isSerpentine: boolean }
  | { name: "Mask"; file: string }
  | { name: "Overlay"; file: string; x: number; y: number }
  | { name: "Padding"; top: number; right: number; bottom: number; left: number; color: string }
  | { name: "Pixelate"; size: number }
  | { name: "Rotate"; degrees: number }
  | Text
>;

interface Text {
  name: "Text";
  text: string;
  /** The font's. */
  file?: string;
  color: string;
  size: number;
  spacing: number;
  x: number;
  y: number;
  alignX: "left" | "center" | "right";
  alignY: "top" | "center" | "bottom";
}

/** What a line of text keeps clear of the picture's edge. */
const MARGIN = 20;
const SHARES = { left: 0, top: 0, center: 0.5, right: 1, bottom: 1 };
/** Floyd and Steinberg's: ahead, down and the share of the error. */
const DIFFUSION = [[1, 0, 7 / 16], [-1, 1, 3 / 16], [0, 1, 5 / 16], [1, 1, 1 / 16]];

/** It takes a PNG, and gives one. */
export async function applyEffect(bytes: Uint8Array, effect: Effect, disk: Disk): Promise<Uint8Array> {
  const picture = (await loadSharp())(bytes);
  return await (await draw(picture, await picture.metadata(), effect, disk)).png({ compressionLevel: 1 })
    .toBuffer();
}

async function draw(picture: Sharp, { width, height }: Size, effect: Effect, disk: Disk): Promise<Sharp> {
  const sharp = await loadSharp();
  switch (effect.name) {
    case "Background":
      return picture.flatten({ background: effect.color });
    case "Dither": {
      const pixels = await picture.toColourspace("srgb").ensureAlpha().raw().toBuffer();
      dither(pixels, width, effect);
      return sharp(pixels, { raw: { width, height, channels: 4 } });
    }
    case "Mask": {
      const mask = await sharp(disk.bytes(effect.file)).resize(width, height, { fit: "fill" }).flatten()
        .greyscale().raw().toBuffer();
      const pixels = await picture.toColourspace("srgb").ensureAlpha().raw().toBuffer();
      mask.forEach((grey, index) => pixels[index * 4 + 3] *= grey / 255);
      return sharp(pixels, { raw: { width, height, channels: 4 } });
    }
    case "Overlay":
      return await overlay(
        picture,
        { width, height },
        sharp(disk.bytes(effect.file)).autoOrient(),
        () => effect,
      );
    case "Padding": {
      // A length below 0 cuts.
      const sides = [effect.top, effect.right, effect.bottom, effect.left];
      const [top, right, bottom, left] = sides.map((length) => Math.max(0, -length));
      const [above, after, below, before] = sides.map((length) => Math.max(0, length));
      return picture.extract({ top, left, width: width - left - right, height: height - top - bottom })
        .extend({ top: above, right: after, bottom: below, left: before, background: effect.color });
    }
    case "Pixelate": {
      const [across, down] = [width, height].map((side) => Math.ceil(side / effect.size));
      const whole = await picture.extend({
        right: across * effect.size - width,
        bottom: down * effect.size - height,
        extendWith: "copy",
      }).toBuffer();
      const small = await sharp(whole).resize(across, down, { fit: "fill", kernel: "linear" }).toBuffer();
      return sharp(small).resize(across * effect.size, down * effect.size, { kernel: "nearest" }).extract({
        left: 0,
        top: 0,
        width,
        height,
      });
    }
    case "Rotate":
      return picture.rotate(-effect.degrees, { background: "#00000000" });
    case "Text": {
      if (!effect.text.trim()) return picture;
      const { x, y, alignX, alignY } = effect;
      const corner = (text: Size) => ({
        x: Math.round(x - text.width * SHARES[alignX]),
        y: Math.round(y - text.height * SHARES[alignY]),
      });
      return await overlay(picture, { width, height }, await lettering(effect, width, disk), corner);
    }
  }
}

async function lettering(
  { text, file, color, size, spacing, x, alignX }: Text,
  whole: number,
  disk: Disk,
): Promise<Sharp> {
  const room = { left: whole - MARGIN - x, center: 2 * (Math.min(x, whole - x) - MARGIN), right: x - MARGIN };
  return (await loadSharp())({
    text: {
      text: `<span foreground="${color}">${escapeXML(text)}</span>`,
      // Without the comma, a family's last word might be taken for a style.
      font: `${file ? familyOf(disk.bytes(file)) : "sans-serif"}, ${size}`,
      fontfile: file && disk.locate(file),
      width: Math.max(1, room[alignX]),
      align: alignX,
      spacing,
      rgba: true,
    },
  });
}

/** sharp takes only a layer that lies wholly within the picture. */
async function overlay(
  picture: Sharp,
  size: Size,
  layer: Sharp,
  cornerOf: (layer: Size) => { x: number; y: number },
): Promise<Sharp> {
  const { data, info } = await layer.png().toBuffer({ resolveWithObject: true });
  const { x, y } = cornerOf(info), left = Math.max(0, x), top = Math.max(0, y);
  const width = Math.min(size.width, x + info.width) - left,
    height = Math.min(size.height, y + info.height) - top;
  if (width <= 0 || height <= 0) return picture;
  const input = await (await loadSharp())(data).extract({ left: left - x, top: top - y, width, height })
    .toBuffer();
  return picture.composite([{ input, left, top }]);
}

/** Errors are spread in linear light, so that an area keeps its brightness. */
function dither(
  pixels: Uint8Array,
  width: number,
  { colors, strength, isSerpentine }: Extract<Effect, { name: "Dither" }>,
): void {
  const linear = (byte: number): number => (byte / 255) ** 2.2;
  const palette = colors.map((color) => Uint8Array.fromHex(color.slice(1, 7)));
  const lights = palette.map((color) => Array.from(color, linear)), light = Float32Array.from(pixels, linear);
  for (let index = 0; index < pixels.length / 4; index++) {
    const y = Math.floor(index / width), step = isSerpentine && y % 2 ? -1 : 1;
    const x = step > 0 ? index % width : width - 1 - index % width, at = (y * width + x) * 4;
    const distances = lights.map(([r, g, b]) =>
      (r - light[at]) ** 2 + (g - light[at + 1]) ** 2 + (b - light[at + 2]) ** 2
    );
    const nearest = distances.indexOf(Math.min(...distances));
    pixels.set(palette[nearest], at);
    for (const [ahead, down, share] of DIFFUSION) {
      if (x + ahead * step < 0 || x + ahead * step >= width) continue;
      for (let channel = 0; channel < 3; channel++) {
        const error = Math.min(1, Math.max(0, light[at + channel])) - lights[nearest][channel];
        light[at + (down * width + ahead * step) * 4 + channel] += error * share * strength;
      }
    }
  }
}
