/** Hugo's `Resize`, `Fit`, `Fill`, `Crop` and `Filter`. A copy is always made from the original, in one step. */
import type { PictureAnchor, PictureFormat } from "../../../contract/pictures.ts";
import { arityOf } from "../../../render/pictures/filters.ts";
import type { Picture } from "../../../render/pictures/measure.ts";
import {
  ANCHORS,
  LONGEST_SIDE,
  type Size,
  sizeWithin,
  turned,
  type Variant,
  withFilter,
} from "../../../render/pictures/variants.ts";
import { pictureOf, publishVariant } from "../../../render/prose/images/sizes.ts";
import { extensionOf } from "../../../text/paths.ts";
import { cannotConvert, toFloat, toText } from "../go/template/convert.ts";
import { CallError } from "../go/template/errors.ts";
import { checkArguments } from "../go/template/members.ts";
import { GoObject, type GoType, type List, type Value } from "../go/template/values.ts";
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
  turns: number;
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
export function processed(resource: Resource, typed: Value, action?: Action): Resource {
  const options = { action, ...readOptions(toText(typed)) };
  const unturned = variantOf(resource), turns = ((unturned.turns ?? 0) + options.turns) % 4;
  const before = options.turns ? { ...unturned, ...turned(unturned, options.turns), turns } : unturned;
  const { format = before.format, quality = before.quality } = options;
  const variant = { ...before, ...shapeOf(before, options, !resource.variant), format, quality };
  if (Math.max(variant.width, variant.height) > LONGEST_SIDE) {
    throw new CallError(`a side would have over ${LONGEST_SIDE} pixels`);
  }
  return { ...resource, variant };
}

export function filterObject(name: string, args: List): Value {
  checkArguments(arityOf(name) ?? 0, args);
  return GoObject.of(FILTER, { name, args });
}

export function filtered(resource: Resource, filters: List): Resource {
  return filters.flat().reduce<Resource>((picture, value) => {
    const filter = GoObject.unwrap(FILTER, value);
    if (!filter) throw cannotConvert(value, "a filter");
    const { name, args } = filter;
    if (name === "Process") return processed(picture, args[0]);
    if (arityOf(name) !== undefined) {
      return { ...picture, variant: withFilter(variantOf(picture), name, args.map(toFloat)) };
    }
    if (name !== "AutoOrient") remark(`pictures are shown without the filter images.${name}`);
    return picture;
  }, resource);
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
    quality: QUALITY,
  };
}

function originalOf({ source, name }: Resource): Picture {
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
  isOriginal: boolean,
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
      return { ...least, fit: isOriginal ? "cut" : "cover", anchor };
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
  const options: Options = { width: 0, height: 0, turns: 0 };
  for (const word of text.toLowerCase().split(/\s+/)) {
    const [size, width, height] = /^(\d*)x(\d*)$/.exec(word) ?? [];
    if (size) Object.assign(options, { width: Number(width), height: Number(height) });
    else if (/^(resize|fit|fill|crop)$/.test(word)) options.action = word as Action;
    else if (Object.hasOwn(ANCHORS, word)) options.anchor = word as PictureAnchor;
    else if (formatNamed(word)) options.format = formatNamed(word);
    else if (/^q\d+$/.test(word)) options.quality = Math.min(100, Math.max(1, Number(word.slice(1))));
    else if (/^r-?\d+$/.test(word)) options.turns = quarterTurnsOf(Number(word.slice(1)));
  }
  return options;
}

function quarterTurnsOf(degrees: number): number {
  if (degrees % 90 === 0) return (degrees / 90 % 4 + 4) % 4;
  remark(`pictures are turned only by right angles, and so not by "r${degrees}"`);
  return 0;
}

function formatNamed(name: string): PictureFormat | undefined {
  return Object.hasOwn(FORMATS, name) ? FORMATS[name] : undefined;
}
