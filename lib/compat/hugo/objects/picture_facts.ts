/** What a picture tells of itself: its dominant colours, and what the camera has noted. */
import type readExif from "npm:exif-reader@2.0.3";
import { messageOf } from "../../../diagnostic.ts";
import { loadSharp } from "../../../render/pictures/sharp.ts";
import { CallError } from "../go/template/errors.ts";
import { type Dict, float, GoObject, type GoType, type Value, ZERO_TIME } from "../go/template/values.ts";
import { awaited } from "../pipes/products.ts";
import { refuse, running } from "../run.ts";
import { originalOf, settled } from "./picture.ts";
import type { Resource } from "./resource.ts";
import { struct } from "./structs.ts";

type Exif = Partial<ReturnType<typeof readExif>>;

// Not a literal in `import()`, so that Deno fetches it only for a site that asks.
const EXIF_READER = "npm:exif-reader@2.0.3";
const MOST_COLORS = 6;
/** A colour of less of the picture is not among its dominant ones. */
const LEAST_SHARE = 0.01;
/** The tags that Hugo leaves out. */
const UNLISTED =
  /GPS|Exif|Exposure[MPB]|Contrast|Resolution|Sharp|JPEG|Metering|Sensing|Saturation|ColorSpace|Flash|WhiteBalance/i;

const COLOR: GoType<string> = {
  name: "images.Color",
  methods: { ColorHex: (hex) => hex, Luminance: (hex) => float(luminanceOf(hex)), String: (hex) => hex },
};

/** The most dominant first. */
export function colorsOf(resource: Resource): Value {
  return learn("colors", settled(resource), dominantColors).map((hex) => GoObject.of(COLOR, hex));
}

export function exifOf(resource: Resource): Value {
  const exif = learn("exif", resource, exifIn);
  return struct("*meta.ExifInfo", { ...placeAndTime(exif), Tags: tagsOf(exif) });
}

export function metaOf(resource: Resource): Value {
  const exif = learn("exif", resource, exifIn);
  const fields = { ...placeAndTime(exif), Orientation: exif.Image?.Orientation ?? 0, Exif: tagsOf(exif) };
  const { type } = struct("*meta.MetaInfo", fields);
  const unread = (): never => refuse("Gossamer reads only a picture's Exif data");
  return GoObject.of({ ...type, methods: { ...type.methods, IPTC: unread, XMP: unread } }, fields);
}

function learn<T>(what: string, resource: Resource, read: (bytes: Uint8Array) => Promise<T>): T {
  const { rendering } = running().scope;
  originalOf(resource);
  const { file } = resource.source as { file: string };
  const load = (): Promise<T> =>
    read(rendering.renderer.disk!.bytes(file)).catch((error) => {
      throw new CallError(`${file} cannot be read: ${messageOf(error)}`);
    });
  return awaited(`${what} ${file}`, load, rendering);
}

/** The mean colours of those eighths of the colour cube that hold the most pixels. */
async function dominantColors(bytes: Uint8Array): Promise<string[]> {
  const data = await (await loadSharp())(bytes).resize(64, 64, { fit: "fill", kernel: "nearest" })
    .toColourspace("srgb").ensureAlpha().raw().toBuffer();
  const pixels = Array.from(
    { length: data.length / 4 },
    (_, index) => data.subarray(index * 4, index * 4 + 4),
  )
    .filter(([, , , opacity]) => opacity > 0);
  const groups = Map.groupBy(pixels, ([r, g, b]) => `${r >> 7}${g >> 7}${b >> 7}`).values()
    .filter(({ length }) => length >= pixels.length * LEAST_SHARE).toArray();
  return groups.sort((a, b) => b.length - a.length).slice(0, MOST_COLORS).map((group) => {
    const mean = (channel: number): number =>
      Math.round(group.reduce((sum, pixel) => sum + pixel[channel], 0) / group.length);
    return `#${Uint8Array.from([0, 1, 2], mean).toHex()}`;
  });
}

/** As WCAG defines it. */
function luminanceOf(hex: string): number {
  const [r, g, b] = Array.from(Uint8Array.fromHex(hex.slice(1)), (byte) => byte / 255)
    .map((value) => value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

async function exifIn(bytes: Uint8Array): Promise<Exif> {
  const { exif } = await (await loadSharp())(bytes).metadata();
  return exif ? ((await import(EXIF_READER)).default as typeof readExif)(exif) : {};
}

function placeAndTime({ Image, Photo, GPSInfo }: Exif): Dict {
  const degrees = ([whole = 0, minutes = 0, seconds = 0]: number[] = [], side = ""): Value =>
    float((whole + minutes / 60 + seconds / 3600) * (/[SW]/.test(side) ? -1 : 1) || 0);
  return {
    Date: [Photo?.DateTimeOriginal, Image?.DateTime].find((date) => date instanceof Date && !isNaN(+date)) ??
      ZERO_TIME,
    Lat: degrees(GPSInfo?.GPSLatitude, GPSInfo?.GPSLatitudeRef),
    Long: degrees(GPSInfo?.GPSLongitude, GPSInfo?.GPSLongitudeRef),
  };
}

function tagsOf({ Image, Photo }: Exif): Dict {
  const { ISOSpeedRatings: ISO, ExposureTime: seconds, ...rest } = { ...Image, ...Photo };
  const ExposureTime = seconds && seconds < 1 ? `1/${Math.round(1 / seconds)}` : seconds;
  return Object.fromEntries(
    Object.entries({ ...rest, ISO, ExposureTime }).filter(([name, value]) =>
      !UNLISTED.test(name) && value !== undefined && !(value instanceof Uint8Array)
    ),
  ) as Dict;
}
