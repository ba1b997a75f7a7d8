/** An image's attributes: its address, its effects and its sizes. */
import type { PictureSize } from "../../../contract/pictures.ts";
import type { ImageProps } from "../../../contract/prose_props.ts";
import { paramOf } from "../../../site/page.ts";
import { isTable, toFlag } from "../../../text/fields.ts";
import { isAbsoluteURL, joinURL, splitURL } from "../../../text/urls.ts";
import type { Scope } from "../../jobs/rendering.ts";
import { locate } from "../links.ts";
import { checkPictureAddress, checkPictureFile } from "./checks.ts";
import { chosenSizeProps, naturalSizeProps, scaledSourceProps } from "./sizes.ts";

/** The effects that the theme has a class for. Any other that a site names becomes a class as it is. */
const STYLES = ["border", "shadow", "left", "right", "inline"];
const BEHAVIOURS = ["lazy", "lightbox"];
const LENGTH = /^(auto|[\d.]+(%|[a-z]{1,5})?)$/i;

/** What an image's query and the settings ask for. */
interface Look {
  readonly effects: ReadonlySet<string>;
  /** CSS declarations. */
  readonly lengths: readonly string[];
  /** The part of the query that is the picture's own. */
  readonly rest: string;
}

/** @param size Unset for the picture's own. */
export function imageProps(
  typed: string,
  alt: string,
  line: number | undefined,
  scope: Scope,
  size?: PictureSize,
): ImageProps {
  const { path, query, fragment } = splitURL(typed);
  const { effects, lengths, rest } = lookOf(query, scope);
  // Another host may need the very query that also sets an effect.
  const href = isAbsoluteURL(typed) ? typed : joinURL(path, rest, fragment);
  const { url, file } = locate(href, { kind: "image", syntax: "markdown", line }, scope);
  const classes = [...effects].filter((name) => !BEHAVIOURS.includes(name))
    .map((name) => STYLES.includes(name) ? `g-${name}` : name);
  const isMeasured = file && !scope.rendering.isTemplated;
  const isReplaced = file && !isMeasured && !size && scope.page.language.settings.scalePictures;
  if (file) checkPictureFile(file, !isMeasured && !size && !isReplaced, line, scope);
  else checkPictureAddress(href, url, line, scope);
  return {
    src: url,
    alt,
    file,
    loading: effects.has("lazy") ? "lazy" : undefined,
    lightbox: effects.has("lightbox"),
    class: classes.join(" ") || undefined,
    style: lengths.length ? ["width:auto", "height:auto", ...lengths].join(";") : undefined,
    ...size ? chosenSizeProps(file, size, line, scope) : isMeasured && naturalSizeProps(file, line, scope),
    ...isReplaced && scaledSourceProps(file, line, scope),
  };
}

/** The site's `imageEffects`, then the page's, then the query's. */
function lookOf(query: string, { page, rendering }: Scope): Look {
  const switches = new Map(STYLES.map((name) => [name, false]));
  switches.set("lazy", !rendering.isTemplated && rendering.renderer.disk !== undefined);
  switches.set("lightbox", rendering.assets.has("theme"));
  for (const stated of [page.language.settings.params.imageeffects, paramOf(page, "imageEffects")]) {
    if (!isTable(stated)) continue;
    for (const [name, on] of Object.entries(stated)) switches.set(name, toFlag(on) ?? false);
  }

  const isNegation = (name: string): boolean => name.startsWith("no") && switches.has(name.slice(2));
  const set = (name: string, on: boolean): void => {
    if (isNegation(name)) switches.set(name.slice(2), !on);
    else switches.set(name, on);
  };
  const lengths: string[] = [];
  const rest: string[] = [];
  for (const pair of query.split("&").filter(Boolean)) {
    // The percent sign of `width=50%` starts no escape.
    const [[key, value]] = new URLSearchParams(pair.replace(/%(?![\da-f]{2})/gi, "%25"));
    // The Learn theme's name for it.
    const name = key.replace("featherlight", "lightbox");
    if (name === "classes") {
      for (const each of value.match(/[^, ]+/g) ?? []) set(each, true);
    } else if ((name === "width" || name === "height") && LENGTH.test(value)) {
      lengths.push(`${name}:${value}${/\d$/.test(value) ? "px" : ""}`);
    } else if (switches.has(name) || isNegation(name)) set(name, toFlag(value) ?? true);
    else rest.push(pair);
  }
  const effects = new Set([...switches.keys()].filter((name) => switches.get(name)));
  return { effects, lengths, rest: rest.join("&") };
}
