/** Mends what a Go theme's markup expects of its styles and scripts, which are not loaded. */
import { type Edit, type Element, elementsIn, innerOf, withEdits } from "../../text/html_elements.ts";
import { attributeOf, hasTag, type Token, tokensOf } from "../../text/html_tokens.ts";

const SIZING_STYLE = /width|height|display/i;
const BOX = /^[\d.-]+[\s,]+[\d.-]+[\s,]+([\d.]+)[\s,]+([\d.]+)/;
/** In characters. A longer drawing is judged by its opening tag alone. */
const LONGEST_ICON = 4000;
/** Sets of icons are drawn on a grid of at most this many units, or else take the colour of the text. */
const LARGEST_GRID = 64;

export function withoutTheme(html: string): string {
  return /<svg|data-src/i.test(html) ? withLoadedPictures(withSizedIcons(html)) : html;
}

/** A script would move `data-src` into place. `srcset` comes before the placeholder that `src` may hold. */
function withLoadedPictures(html: string): string {
  const edits = tokensOf(html).flatMap((tag) => {
    const url = tag.name === "img" && tag.attributes.find(({ name }) => name === "data-src")?.typed;
    if (!url || has(tag, "srcset")) return [];
    return addition(
      tag,
      `${has(tag, "src") ? "srcset" : "src"}="${url.replaceAll(" ", "%20").replaceAll('"', "%22")}"`,
    );
  });
  return withEdits(html, edits);
}

/** One without a size would fill the page. It gets attributes, which any rule of the site's overrides. */
function withSizedIcons(html: string): string {
  const icons = elementsIn(html, (tag) => tag.name === "svg" && !isSized(tag)).filter((svg) =>
    isIcon(html, svg)
  );
  return withEdits(html, icons.map(({ open }) => addition(open, 'width="1em" height="1em"')));
}

function isSized(tag: Token): boolean {
  return has(tag, "width") || has(tag, "height") || SIZING_STYLE.test(attributeOf(tag, "style") ?? "");
}

function isIcon(html: string, svg: Element): boolean {
  const inner = svg.close ? innerOf(html, svg) : "";
  const drawing = inner.length <= LONGEST_ICON ? inner : "";
  if (hasTag(drawing, /^text$/)) return false;
  const [box, width, height] = BOX.exec(attributeOf(svg.open, "viewbox") ?? "") ?? [];
  if (!box) return tokensOf(drawing.trimStart())[0].name === "use";
  return Math.max(Number(width), Number(height)) <= LARGEST_GRID ||
    (drawing !== "" && /currentColor|icon|aria-hidden/i.test(html.slice(svg.start, svg.end)));
}

function has(tag: Token, name: string): boolean {
  return attributeOf(tag, name) !== undefined;
}

/** Puts attributes before a tag's own. */
function addition({ name, start }: Token, attributes: string): Edit {
  const end = start + `<${name}`.length;
  return { start: end, end, text: ` ${attributes}` };
}
