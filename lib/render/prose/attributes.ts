/** The attributes that authors type in braces, on the elements that they are for. */
import type { ImageProps } from "../../contract/prose_props.ts";
import type { Attributes } from "../../markdown/tree.ts";
import { escapeHTML } from "../../text/html.ts";
import type { ScopeOf } from "../jobs/roles.ts";

/** Pandoc's classes for what Word has and Markdown lacks. */
const SPAN_STYLES: ReadonlyMap<string | undefined, string> = new Map([
  ["underline", "text-decoration:underline"],
  ["ul", "text-decoration:underline"],
  ["smallcaps", "font-variant:small-caps"],
  ["mark", "background:Mark;color:MarkText"],
]);
const LENGTH = /^([\d.]+)(%|[a-z]{1,5})?$/i;

/** A summary stands in another page, and so has no ids. */
export function attributesIn(
  attributes: Attributes | undefined,
  { isExcerpt }: ScopeOf<unknown>,
): Attributes | undefined {
  if (!attributes?.id || !isExcerpt) return attributes;
  const { id: _, ...others } = attributes;
  return others;
}

export function openingTag(
  name: string,
  attributes: Attributes | undefined,
  scope: ScopeOf<unknown>,
): string {
  if (!attributes) return `<${name}>`;
  const style = name === "span" && SPAN_STYLES.get(attributes.class);
  const all = Object.entries({ ...style && { style }, ...attributesIn(attributes, scope) });
  return `<${name}${all.map(([key, value]) => ` ${key}="${escapeHTML(value)}"`).join("")}>`;
}

/** A width and a height keep their ratio, so that a narrow screen does not squeeze the picture. */
export function withImageAttributes(image: ImageProps, attributes: Attributes | undefined): ImageProps {
  if (!attributes) return image;
  const { width, height, style, class: name, ...others } = attributes;
  const [across, down] = [width, height].map((length) => {
    const [, number, unit = "px"] = LENGTH.exec(length ?? "") ?? [];
    return number ? { number, unit } : undefined;
  });
  const hasRatio = across && down && across.unit === down.unit && across.unit !== "%";
  const lengths = (across || down) && [
    `width:${across ? across.number + across.unit : "auto"}`,
    `height:${down && !hasRatio ? down.number + down.unit : "auto"}`,
    hasRatio && `aspect-ratio:${across.number}/${down.number}`,
    "max-width:100%",
  ];
  return {
    ...image,
    ...others,
    class: [image.class, name].filter(Boolean).join(" ") || undefined,
    style: [image.style, ...lengths || [], style].filter(Boolean).join(";") || undefined,
  };
}
