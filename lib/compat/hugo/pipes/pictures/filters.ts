/** Hugo's filters that change a picture's colours or sharpness, and leave its size. */
import type { Sharp } from "npm:sharp@0.35.6";
import { loadSharp } from "../../../../render/pictures/sharp.ts";
import type { Variant } from "../../../../render/pictures/variants.ts";

/** Red, green, blue and opacity, each from 0 to 1. */
type Pixel = [number, number, number, number];
type Recolor = (pixel: Pixel) => readonly number[];

interface Filter {
  readonly name: string;
  readonly args: readonly number[];
  /** That of the picture that it was asked for, by whose pixels it measures. */
  readonly width: number;
}

const RECOLORS: Readonly<Record<string, (...args: number[]) => Recolor>> = {
  Brightness: (percent) => eachChannel((value) => value + percent / 100),
  ColorBalance: (red, green, blue) => ([r, g, b]) => [
    r * (1 + red / 100),
    g * (1 + green / 100),
    b * (1 + blue / 100),
  ],
  Colorize: (hue, saturation, percent) => (pixel) =>
    fromHSL(hue, clamp(saturation / 100), toHSL(pixel)[2])
      .map((value, channel) => pixel[channel] + (value - pixel[channel]) * clamp(percent / 100)),
  Contrast(percent) {
    const slope = percent <= 0 ? clamp(1 + percent / 100) : 1 / clamp(1 - percent / 100);
    return eachChannel((value) => 0.5 + (value - 0.5) * slope);
  },
  Gamma: (gamma) => eachChannel((value) => value ** (1 / gamma)),
  Grayscale: () => ([r, g, b]) => Array(3).fill(0.299 * r + 0.587 * g + 0.114 * b),
  Hue: (degrees) => (pixel) => {
    const [hue, saturation, lightness] = toHSL(pixel);
    return fromHSL(hue + degrees, saturation, lightness);
  },
  Invert: () => eachChannel((value) => 1 - value),
  Opacity: (share) => ([r, g, b, opacity]) => [r, g, b, opacity * share],
  Saturation: (percent) => (pixel) => {
    const [hue, saturation, lightness] = toHSL(pixel);
    return fromHSL(hue, clamp(saturation * (1 + percent / 100)), lightness);
  },
  Sepia: (percent) => ([r, g, b]) => {
    const share = clamp(percent / 100);
    return [
      r + share * (0.769 * g + 0.189 * b - 0.607 * r),
      g + share * (0.349 * r + 0.168 * b - 0.314 * g),
      b + share * (0.272 * r + 0.534 * g - 0.869 * b),
    ];
  },
  Sigmoid(middle, factor) {
    const curve = (value: number): number => 1 / (1 + Math.exp(Math.abs(factor) * (middle - value)));
    const low = curve(0), span = curve(1) - low;
    const inverse = (value: number): number => middle + Math.log(1 / (low + span * value) - 1) / factor;
    return eachChannel((value) => factor > 0 ? (curve(value) - low) / span : factor ? inverse(value) : value);
  },
};

/** Each takes a length first. The bounds are sharp's. */
const REFOCUSES: Readonly<Record<string, (picture: Sharp, length: number, ...args: number[]) => Sharp>> = {
  GaussianBlur: (picture, sigma) => sigma < 0.3 ? picture : picture.blur(Math.min(sigma, 1000)),
  UnsharpMask: (picture, sigma, amount) =>
    sigma < 0.01 || amount <= 0
      ? picture
      : picture.sharpen({ sigma: Math.min(sigma, 10), m1: Math.min(amount, 100), m2: Math.min(amount, 100) }),
};

/** How many numbers a filter takes. Undefined for one that is not made here. */
export function arityOf(name: string): number | undefined {
  return RECOLORS[name]?.length ?? (REFOCUSES[name] && REFOCUSES[name].length - 1);
}

function filtersOf({ filters }: Variant): Filter[] {
  return filters ? JSON.parse(filters) : [];
}

export function withFilter(variant: Variant, name: string, args: readonly number[]): Variant {
  return {
    ...variant,
    filters: JSON.stringify([...filtersOf(variant), { name, args, width: variant.width }]),
  };
}

export async function applyFilters(picture: Sharp, variant: Variant): Promise<Sharp> {
  for (const filter of filtersOf(variant)) picture = await applyFilter(picture, filter);
  return picture;
}

/** sharp has an order of its own for the steps of one pipeline, so each filter gets a new one. */
async function applyFilter(picture: Sharp, { name, args, width }: Filter): Promise<Sharp> {
  const sharp = await loadSharp();
  const { data, info } = await picture.toColourspace("srgb").ensureAlpha().raw()
    .toBuffer({ resolveWithObject: true });
  if (RECOLORS[name]) recolor(data, RECOLORS[name](...args));
  const next = sharp(data, { raw: { width: info.width, height: info.height, channels: 4 } });
  return REFOCUSES[name]?.(next, args[0] * info.width / width, ...args.slice(1)) ?? next;
}

function recolor(bytes: Uint8Array, change: Recolor): void {
  for (let at = 0; at < bytes.length; at += 4) {
    const changed = change([bytes[at] / 255, bytes[at + 1] / 255, bytes[at + 2] / 255, bytes[at + 3] / 255]);
    changed.forEach((value, channel) => bytes[at + channel] = Math.round(clamp(value) * 255));
  }
}

function eachChannel(change: (value: number) => number): Recolor {
  return ([r, g, b]) => [change(r), change(g), change(b)];
}

function clamp(value: number): number {
  return Math.min(1, Math.max(0, value));
}

/** The hue is in degrees. */
function toHSL([r, g, b]: Pixel): [hue: number, saturation: number, lightness: number] {
  const most = Math.max(r, g, b), chroma = most - Math.min(r, g, b), lightness = most - chroma / 2;
  if (!chroma) return [0, 0, lightness];
  const sixths = most === r ? (g - b) / chroma : most === g ? 2 + (b - r) / chroma : 4 + (r - g) / chroma;
  return [sixths * 60, chroma / (1 - Math.abs(2 * lightness - 1)), lightness];
}

function fromHSL(hue: number, saturation: number, lightness: number): number[] {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  return [0, 8, 4].map((offset) => {
    const hour = (offset + hue % 360 / 30 + 12) % 12;
    return lightness - reach * Math.max(-1, Math.min(hour - 3, 9 - hour, 1));
  });
}
