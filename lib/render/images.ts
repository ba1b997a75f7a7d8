/** An image's attributes: its address, its effects and its sizes. */
import type { ImageProps } from "../../components/prose/Image.tsx";
import { measurePicture, PICTURE, widthsFor } from "../pictures/pictures.ts";
import { paramOf } from "../site/page.ts";
import { fileOf, urlOf } from "../site/urls.ts";
import { isTable, toFlag } from "../text/fields.ts";
import { nameOf, withoutExtension } from "../text/paths.ts";
import { isAbsoluteURL, joinURL, splitURL } from "../text/urls.ts";
import { locate } from "./links.ts";
import { type Scope, warn } from "./rendering.ts";

const EFFECTS = ["border", "shadow", "left", "right", "inline", "lazy", "lightbox"];
const LENGTH = /^(auto|[\d.]+(%|[a-z]{1,5})?)$/i;

export function imageProps(typed: string, alt: string, line: number | undefined, scope: Scope): ImageProps {
  const { rendering } = scope, { path, query, fragment } = splitURL(typed);
  const { effects, lengths, rest } = readEffects(query, scope);
  // Another host may need the very query that also sets an effect.
  const href = isAbsoluteURL(typed) ? typed : joinURL(path, rest, fragment);
  const { url, file } = locate(href, { kind: "image", syntax: "markdown", line }, scope);
  const take = (name: string): boolean => effects.delete(name);
  const loading = take("lazy") ? "lazy" : undefined, lightbox = take("lightbox");
  const classes = [...effects].map((name) => EFFECTS.includes(name) ? `g-${name}` : name);
  return {
    src: url,
    alt,
    file,
    loading,
    lightbox,
    class: classes.join(" ") || undefined,
    style: lengths.length ? ["width:auto", "height:auto", ...lengths].join(";") : undefined,
    ...file && !rendering.isTemplated && PICTURE.test(file) && sizesOf(file, line, scope),
  };
}

/** The site's `imageEffects`, then the page's, then the query's. */
function readEffects(
  query: string,
  { page, rendering }: Scope,
): { effects: Set<string>; lengths: string[]; rest: string } {
  const effects = new Set<string>(), lengths: string[] = [], rest: string[] = [], known = new Set(EFFECTS);
  const set = (name: string, on: boolean | undefined): void =>
    void (on ? effects.add(name) : effects.delete(name));
  set("lazy", !rendering.isTemplated && rendering.renderer.disk !== undefined);
  set("lightbox", rendering.assets.has("theme"));
  for (const defaults of [page.language.settings.params.imageeffects, paramOf(page, "imageEffects")]) {
    for (const [name, on] of Object.entries(isTable(defaults) ? defaults : {})) {
      known.add(name), set(name, toFlag(on));
    }
  }
  const setNamed = (name: string, on = true): void =>
    /^no/.test(name) && known.has(name.slice(2)) ? set(name.slice(2), !on) : set(name, on);
  for (const pair of query.split("&").filter(Boolean)) {
    const [[key, value]] = new URLSearchParams(pair.replace(/%(?![\da-f]{2})/gi, "%25")),
      name = key.replace("featherlight", "lightbox");
    if (name === "classes") value.split(/[, ]+/).filter(Boolean).forEach((each) => setNamed(each));
    else if ((name === "width" || name === "height") && LENGTH.test(value)) {
      lengths.push(`${name}:${value}${/\d$/.test(value) ? "px" : ""}`);
    } else if (known.has(name) || known.has(name.replace(/^no/, ""))) setNamed(name, toFlag(value) ?? true);
    else rest.push(pair);
  }
  return { effects, lengths, rest: rest.join("&") };
}

function sizesOf(file: string, line: number | undefined, scope: Scope): Partial<ImageProps> | undefined {
  const { rendering } = scope, { language } = rendering.page, disk = rendering.renderer.disk!;
  rendering.ask("file", file);
  const picture = rendering.need(`picture ${file}`, () => measurePicture(disk.bytes(file)));
  if (!picture) return undefined;
  if ("problem" in picture) {
    if (picture.isOurs) rendering.diagnostics.push({ severity: "note", message: picture.problem });
    else warn(scope, line, `${file} was copied as it is: ${picture.problem}`);
    return undefined;
  }
  const stem = withoutExtension(nameOf(file)).replace(/[^\w-]+/g, "-").slice(0, 40).toLowerCase();
  const sizes = (rendering.format.name === "html" ? widthsFor(picture) : []).map((width) => {
    const route = `gossamer/pictures/${stem}-${picture.hash}-${width}.webp`;
    rendering.want({ path: fileOf(language, route), type: "picture", file, width });
    return `${urlOf(language, route)} ${width}w`;
  });
  return { width: picture.width, height: picture.height, srcset: sizes.join(", ") || undefined };
}
