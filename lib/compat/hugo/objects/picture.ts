/**
 * Hugo's `Resize`, `Fit`, `Fill`, `Crop` and `Filter`. Most chains of them are one variant of the original. What
 * no variant can describe is drawn into a file, which then counts as the original.
 */
import type { PictureAnchor, PictureFormat } from "../../../contract/pictures.ts";
import type { Picture } from "../../../render/pictures/measure.ts";
import {
  ANCHORS,
  LONGEST_SIDE,
  type Size,
  sizeWithin,
  turned,
  type Variant,
} from "../../../render/pictures/variants.ts";
import { pictureOf, publishVariant } from "../../../render/prose/images/sizes.ts";
import { FieldReader } from "../../../text/fields.ts";
import { extensionOf, nameOf, withoutExtension } from "../../../text/paths.ts";
import { cannotConvert, toFloat, toText } from "../go/template/convert.ts";
import { CallError } from "../go/template/errors.ts";
import { checkArguments } from "../go/template/members.ts";
import { GoObject, type GoType, type List, type Value } from "../go/template/values.ts";
import { drawnFile } from "../pipes/pictures/drawn_files.ts";
import { ARITIES, readEffect } from "../pipes/pictures/effect_options.ts";
import type { Effect } from "../pipes/pictures/effects.ts";
import { arityOf, withFilter } from "../pipes/pictures/filters.ts";
import { waitFor } from "../pipes/products.ts";
import { refuse, remark, running } from "../run.ts";
import type { Resource } from "./resource.ts";

type Action = "resize" | "fit" | "fill" | "crop";

interface Options {
  action?: Action;
  /** 0 leaves it to the other side. */
  width: number;
  height: number;
  anchor?: PictureAnchor;
  format?: PictureFormat;
  quality?: number;
  /** To the left. */
  degrees: number;
  /** What transparent parts are filled with. */
  background?: string;
}

/** Stands in while a picture is measured, so that one try asks for all of a gallery's. */
const UNMEASURED: Picture = { width: 1, height: 1, sort: "drawing", isForBrowsers: true, hash: "" };
const FORMATS: Readonly<Record<string, PictureFormat>> = {
  jpg: "jpeg",
  jpeg: "jpeg",
  png: "png",
  webp: "webp",
  avif: "avif",
};
const QUALITY = 75;
const FILTER: GoType<{ name: string; args: List }> = { name: "images.filter", methods: {} };

export function sizeOf(resource: Resource): Size {
  return resource.variant ?? resource.size ?? originalOf(resource);
}

/** @param action Unset when the options name it. */
export function processed(given: Resource, typed: Value, action?: Action): Resource {
  const options = { action, anchor: usual().anchor, ...readOptions(toText(typed)) };
  const { degrees, background } = options, quarters = degrees % 90 ? 0 : degrees / 90;
  const resource = degrees % 90
    ? drawn(given, { name: "Rotate", degrees })
    : isBeyondVariant(given, options)
    ? drawn(given)
    : given;
  const unturned = variantOf(resource), turns = ((unturned.turns ?? 0) + quarters) % 4;
  const before = quarters ? { ...unturned, ...turned(unturned, quarters), turns } : unturned;
  const { format = before.format, quality = before.quality } = options;
  const variant = { ...before, ...shapeOf(before, options), format, quality };
  if (Math.max(variant.width, variant.height) > LONGEST_SIDE) {
    throw new CallError(`a side would have over ${LONGEST_SIDE} pixels`);
  }
  const color = background ?? (format === "jpeg" ? usual().background : undefined);
  const result = { ...resource, variant };
  return color && originalOf(resource).hasAlpha ? drawn(result, { name: "Background", color }) : result;
}

/** A cut is measured in the pixels of what it is made from, and a second cut or turn would move the first. */
function isBeyondVariant(resource: Resource, { action, width, height, degrees }: Options): boolean {
  const { variant } = resource;
  if (!variant) return false;
  const original = turned(originalOf(resource), variant.turns);
  if (variant.fit === "stretch") {
    const isSqueezed = Math.abs(sizeWithin(original, { width: variant.width }).height - variant.height) > 1 &&
      Math.abs(sizeWithin(original, { height: variant.height }).width - variant.width) > 1;
    return action === "crop"
      ? isSqueezed || variant.width !== original.width
      : action === "fill" && isSqueezed;
  }
  const keepsShape = action === "fit" || (action === "resize" && !(width && height));
  return degrees !== 0 || (action !== undefined && (variant.fit === "cut" || !keepsShape));
}

export function filterObject(name: string, args: List): Value {
  checkArguments(arityOf(name) ?? ARITIES[name] ?? 0, args);
  return GoObject.of(FILTER, { name, args });
}

export function filtered(resource: Resource, filters: List): Resource {
  return filters.flat().reduce<Resource>((picture, value) => {
    const filter = GoObject.unwrap(FILTER, value);
    if (!filter) throw cannotConvert(value, "a filter");
    const { name, args } = filter;
    if (name === "Process") return processed(picture, args[0]);
    // Every copy is upright.
    if (name === "AutoOrient") return picture;
    return arityOf(name) === undefined
      ? drawn(picture, readEffect(name, args, fileOfValue))
      : { ...picture, variant: withFilter(variantOf(picture), name, args.map(toFloat)) };
  }, resource);
}

/** The resource with a file that holds its very bytes, if it is a picture that has been processed. */
export function settled(resource: Resource): Resource {
  const { variant, route } = resource;
  if (!variant) return resource;
  if (isAnimated(resource)) return { ...resource, variant: undefined };
  const name = `${withoutExtension(route)}.${variant.format.replace("jpeg", "jpg")}`;
  return {
    ...resource,
    route: name,
    variant: undefined,
    source: { file: fileWith(resource, variant, name) },
  };
}

/** Nothing is lost on the way, since the file is a PNG. */
function drawn(resource: Resource, effect?: Effect): Resource {
  if (isAnimated(resource)) return resource;
  const { format, quality, ...before } = variantOf(resource);
  const name = `${withoutExtension(resource.route)}.png`;
  const file = fileWith(resource, { ...before, format: "png", quality: QUALITY }, name, effect);
  const plain = { ...resource, variant: undefined, source: { file } };
  return { ...plain, variant: { ...variantOf(plain), format, quality } };
}

function fileWith(resource: Resource, variant: Variant, route: string, effect?: Effect): string {
  const { rendering } = running().scope, { hash } = originalOf(resource);
  // The variant may be that of a picture which is not measured yet.
  if (rendering.pending.length) waitFor(Promise.resolve(), rendering);
  const { file } = resource.source as { file: string };
  return drawnFile({ file, hash, variant, effect, name: nameOf(route) }, rendering);
}

/** That of a picture or a font that a filter takes. */
function fileOfValue(value: Value): string {
  const resource = value instanceof GoObject ? value.self as Partial<Resource> : undefined;
  const source = resource?.source && settled(resource as Resource).source;
  if (source && "file" in source) return source.file;
  throw cannotConvert(value, "a resource with a file");
}

export function variantURL(resource: Resource, variant: Variant): string {
  const { file } = resource.source as { file: string };
  const { scope, session } = running();
  const url = publishVariant(file, originalOf(resource), variant, scope);
  session.pictures.set(url, variant);
  return url;
}

/** A copy of an animation would stand still, so the file itself is shown. */
export function isAnimated(resource: Resource): boolean {
  return originalOf(resource).sort === "animation";
}

function variantOf(resource: Resource): Variant {
  return resource.variant ?? {
    ...sizeWithin(originalOf(resource), {}),
    fit: "stretch",
    anchor: "center",
    format: formatNamed(extensionOf(resource.route)) ?? "png",
    quality: usual().quality ?? QUALITY,
  };
}

/** What the setting `imaging` asks of all pictures. */
function usual(): Partial<Options> {
  const imaging = new FieldReader(running().scope.page.language.settings.go.typed, () => {}).table("imaging");
  const [quality, anchor, color] = ["quality", "anchor", "bgColor"].map((key) => imaging.text(key) ?? "");
  return readOptions(`q${quality} ${anchor} #${color.replace("#", "")}`);
}

export function originalOf({ source, name }: Resource): Picture {
  const { scope, call } = running();
  const picture = "file" in source ? pictureOf(source.file, call.line, scope) : undefined;
  if (picture) return picture;
  return scope.rendering.pending.length
    ? UNMEASURED
    : refuse(`${name} is not a picture that can be measured`);
}

function shapeOf(
  before: Variant,
  { action, width, height, anchor = "smart" }: Options,
): Partial<Variant> {
  if (!action) return {};
  if (action === "resize" ? !width && !height : !width || !height) {
    throw new CallError(`it needs ${action === "resize" ? "a width or a height" : "a width and a height"}`);
  }
  const least = { width: Math.min(width, before.width), height: Math.min(height, before.height) };
  const isWhole = before.fit === "stretch";
  switch (action) {
    case "fill":
      return { width, height, fit: "cover", anchor };
    case "crop":
      return { ...least, fit: "cut", anchor };
    case "fit":
      return { ...sizeWithin(before, least), fit: isWhole ? "stretch" : "cover" };
    case "resize": {
      const size = width && height ? { width, height } : sizeWithin(before, width ? { width } : { height });
      return { ...size, fit: isWhole ? "stretch" : "cover" };
    }
  }
}

/** Words that only tune the encoder or the resampling are passed over. */
function readOptions(text: string): Options {
  const options: Options = { width: 0, height: 0, degrees: 0 };
  for (const word of text.toLowerCase().split(/\s+/)) {
    const [size, width, height] = /^(\d*)x(\d*)$/.exec(word) ?? [];
    if (size) Object.assign(options, { width: Number(width), height: Number(height) });
    else if (/^(resize|fit|fill|crop)$/.test(word)) options.action = word as Action;
    else if (Object.hasOwn(ANCHORS, word)) options.anchor = word as PictureAnchor;
    else if (formatNamed(word)) options.format = formatNamed(word);
    else if (/^q\d+$/.test(word)) options.quality = Math.min(100, Math.max(1, Number(word.slice(1))));
    else if (/^r-?\d+$/.test(word)) options.degrees = (Number(word.slice(1)) % 360 + 360) % 360;
    else if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(word)) options.background = word;
    else if (/^(gif|bmp|tiff?)$/.test(word)) {
      remark(`pictures cannot be written as "${word}", so this one is a PNG`);
      options.format = "png";
    }
  }
  return options;
}

function formatNamed(name: string): PictureFormat | undefined {
  return Object.hasOwn(FORMATS, name) ? FORMATS[name] : undefined;
}
