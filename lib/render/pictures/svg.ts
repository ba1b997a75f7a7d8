import { findToken, valueOf } from "../../text/html_tokens.ts";
import type { Size } from "./variants.ts";

/** CSS's units in pixels, at the type size that a picture starts with. */
const PIXELS: Readonly<Record<string, number>> = {
  "": 1,
  px: 1,
  pt: 96 / 72,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  em: 16,
  rem: 16,
};
const ROOT = /^(\w+:)?svg$/;

/**
 * The size that a browser gives an SVG. Undefined for one that states none, or states it in percent: that
 * takes the width of whatever holds it.
 */
export function sizeOfSVG(text: string): Size | undefined {
  const attributes = attributesOf(text);
  // A style would win over the attributes.
  if (/(^|[\s;])(width|height)\s*:/.test(attributes.get("style") ?? "")) return undefined;
  const { width: boxWidth, height: boxHeight } = viewBoxOf(attributes);
  const [width, height] = ["width", "height"].map((name) => pixelsOf(attributes.get(name) ?? ""));
  return ifSound({
    width: Math.round(width || height * boxWidth / boxHeight),
    height: Math.round(height || width * boxHeight / boxWidth),
  });
}

/** Its proportions, which one without a size may have too. */
export function shapeOfSVG(text: string): Size | undefined {
  return sizeOfSVG(text) ?? ifSound(viewBoxOf(attributesOf(text)));
}

function attributesOf(text: string): Map<string, string> {
  const root = findToken(text, ({ type, name }) => type === "open" && ROOT.test(name));
  return new Map(root?.attributes.map((attribute) => [attribute.name, valueOf(attribute)]));
}

function viewBoxOf(attributes: ReadonlyMap<string, string>): Size {
  const [, , width, height] = (attributes.get("viewbox") ?? "").trim().split(/[\s,]+/).map(Number);
  return { width, height };
}

function ifSound(size: Size): Size | undefined {
  return [size.width, size.height].every((side) => side > 0 && side < Infinity) ? size : undefined;
}

function pixelsOf(length: string): number {
  const [, number, unit] = /^\s*([\d.]+(?:e[+-]?\d+)?)([a-z]*)\s*$/.exec(length.toLowerCase()) ?? [];
  return Number(number) * PIXELS[unit];
}
