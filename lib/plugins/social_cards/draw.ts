/** Turns a card's description into its picture. */
import { type Report, SourceError } from "../../diagnostic.ts";
import { scalePicture } from "../../pipeline/pictures/scale.ts";
import type { Disk } from "../../project/disk.ts";
import { RingCache } from "../../render/jobs/ring_cache.ts";
import { loadSharp, reasonOf } from "../../render/pictures/sharp.ts";
import { FULL_WIDTH } from "../../render/pictures/variants.ts";
import { textOfHTML } from "../../text/html.ts";
import { remember } from "../../text/memo.ts";
import { extensionOf } from "../../text/paths.ts";
import type { Card } from "./card.ts";
import type { CardFile, FontFace } from "./card_files.ts";
import { FontSet } from "./font_set.ts";
import { loadTakumi } from "./takumi.ts";

const SIZE = { width: 1200, height: 630 };
/** What the markup stands on. */
const CANVAS = { ...SIZE, display: "block", backgroundColor: "white", fontSize: 32 };
const CHANGES_CASE = /uppercase|lowercase|capitalize/;
const MOST_NAMED = 8;

/** By the site's own fonts, which must not reach a card that does not name them. */
const fontSets = new RingCache<string, Promise<FontSet>>(4);
/** Most cards have the same logo or background. */
const pictures = new RingCache<string, Promise<Uint8Array>>(8);

export async function drawCard(drawing: string, disk: Disk, report: Report): Promise<Uint8Array> {
  try {
    return await draw(JSON.parse(drawing), disk, report);
  } catch (error) {
    const reason = reasonOf(error).replace(/^InvalidArg, |; Unexpected token.*/g, "");
    throw new SourceError(`the social card cannot be drawn: ${reason}`);
  }
}

async function draw(card: Card, disk: Disk, report: Report): Promise<Uint8Array> {
  const { html, locale, direction } = card;
  const { node, css } = (await loadTakumi()).fromHtml(html);
  const fonts = await remember(fontSets, JSON.stringify(card.fonts), () => fontSetOf(card.fonts, disk));
  const drawings = card.pictures.filter(({ file }) => extensionOf(file) === "svg")
    .map(({ file }) => disk.decode(file).text).filter((svg) => svg.includes("<text"));
  const text = [html, ...drawings].map((markup) => textOfHTML(markup)).join("");
  const cases = CHANGES_CASE.test(html) ? text.toUpperCase() + text.toLowerCase() : "";
  const { stack, missing } = await fonts.choose(text + cases, locale);
  if (missing.length) {
    const message = `the social card has no font for ${
      missing.slice(0, MOST_NAMED).map(describe).join(", ")
    }`;
    report({ severity: "warning", message, hint: "name one with @font-face in the component SocialCard" });
  }
  const images = await Promise.all(card.pictures.map(async (picture) => ({
    src: picture.url,
    data: await remember(pictures, JSON.stringify(picture), () => naming(picture, decodable(picture, disk))),
  })));
  const format = card.format === "png" ? { format: card.format } : { format: card.format, quality: 85 };
  return await fonts.renderer.render(
    { type: "container", dir: direction, style: CANVAS, children: [node] },
    { ...SIZE, ...format, css, images, fontFamilies: stack, lang: locale },
  );
}

async function fontSetOf(faces: readonly FontFace[], disk: Disk): Promise<FontSet> {
  const renderer = new (await loadTakumi()).Renderer();
  const names = new Set<string>();
  for (const face of faces) {
    const { name, weight, style, file } = face;
    const families = await naming(
      face,
      renderer.registerFont({ name, weight, style, data: disk.bytes(file) }),
    );
    for (const family of families) names.add(family.name);
  }
  return new FontSet(renderer, [...names]);
}

/** sharp reads more formats than Takumi, and turns a photograph upright. */
async function decodable({ file, variant }: CardFile, disk: Disk): Promise<Uint8Array> {
  const original = disk.bytes(file);
  if (!variant && extensionOf(file) === "svg") return original;
  const [bytes] = variant ? await scalePicture(original, [variant]) : [original];
  return await (await loadSharp())(bytes).autoOrient()
    .resize(FULL_WIDTH, FULL_WIDTH, { fit: "inside", withoutEnlargement: true })
    .png({ compressionLevel: 0 }).toBuffer();
}

function naming<T>({ file }: CardFile, reading: Promise<T>): Promise<T> {
  return reading.catch((error) => Promise.reject(new Error(`${file}: ${reasonOf(error)}`)));
}

function describe(character: string): string {
  return `"${character}" (U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")})`;
}
