/** Mends what a Go theme's markup expects of its styles and scripts, which are not loaded. */

const SVG = /<svg\b([^<>]*)>(?=([^]{0,4000}?)(?:<\/svg>|<svg\b)|)/gi;
const LAZY = /<img\b[^<>]*?\sdata-src="([^"<>]+)"[^<>]*>/gi;
const SIZED = /\s(?:width|height)\s*=|\sstyle\s*=[^>]*(?:width|height|display)/i;
const BOX = /\sviewBox\s*=\s*["'][\d.-]+[\s,]+[\d.-]+[\s,]+([\d.]+)[\s,]+([\d.]+)/i;
/** Sets of icons are drawn on a grid of at most this many units, or else take the colour of the text. */
const LARGEST_GRID = 64;

export function withoutTheme(html: string): string {
  return /<svg|data-src/i.test(html) ? withLoadedPictures(withSizedIcons(html)) : html;
}

/** A script would move `data-src` into place. `srcset` comes before the placeholder that `src` may hold. */
function withLoadedPictures(html: string): string {
  return html.replace(LAZY, (tag, url: string) => {
    const name = /\ssrc\s*=/i.test(tag) ? "srcset" : "src";
    return /\ssrcset\s*=/i.test(tag)
      ? tag
      : `<img ${name}="${url.replaceAll(" ", "%20")}"${tag.slice("<img".length)}`;
  });
}

/** One without a size would fill the page. It gets attributes, which any rule of the site's overrides. */
function withSizedIcons(html: string): string {
  return html.replace(
    SVG,
    (tag, attributes: string, drawing = "") =>
      !SIZED.test(attributes) && isIcon(attributes, drawing)
        ? `<svg width="1em" height="1em"${attributes}>`
        : tag,
  );
}

function isIcon(attributes: string, drawing: string): boolean {
  if (/<text\b/i.test(drawing)) return false;
  const [box, width, height] = BOX.exec(attributes) ?? [];
  if (!box) return /^\s*<use\b/i.test(drawing);
  return Math.max(Number(width), Number(height)) <= LARGEST_GRID ||
    (/currentColor|icon|aria-hidden/i.test(attributes + drawing) && drawing !== "");
}
