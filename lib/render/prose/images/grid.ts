import type { GridPicture } from "../../../contract/prose_props.ts";
import { type ComponentChildren, h } from "../../../preact.ts";
import { mediaTypeOf } from "../../../text/media_types.ts";
import { splitURL } from "../../../text/urls.ts";
import { Rendering } from "../../jobs/rendering.ts";
import type { ScopeOf, Themed } from "../../jobs/roles.ts";

/** One picture is a single and two are a pair. More make rows of three, of which the last may be short. */
export function renderGrid(
  pictures: readonly GridPicture[],
  { rendering: { components, isTemplated } }: ScopeOf<Themed & Pick<Rendering, "isTemplated">>,
): ComponentChildren {
  if (isTemplated && pictures.some(isFilm)) {
    // A template has only an <img> for it.
    return pictures.map(({ image, caption }) =>
      h("figure", null, h(components.Image, image), caption && h("figcaption", null, caption))
    );
  }
  const { Single, Pair, Triple, OneOfThree, TwoOfThree } = components;
  const rows = pictures.length < 3 ? [Single, Pair] : [OneOfThree, TwoOfThree, Triple];
  return Array.from({ length: Math.ceil(pictures.length / 3) }, (_, index) => {
    const row = pictures.slice(index * 3, index * 3 + 3);
    return h(rows[row.length - 1], { pictures: row });
  });
}

function isFilm({ image }: GridPicture): boolean {
  return mediaTypeOf(splitURL(image.src).path).startsWith("video/");
}
