/** @jsxImportSource npm:preact@11.3.0 */
import { type GridRowProps, useGossamer, type VNode } from "./kit.ts";

/** What the five rows of a grid have in common. */
export function GridRow({ pictures, columns }: GridRowProps & { readonly columns: 1 | 2 | 3 }): VNode {
  const { use, components: { Image } } = useGossamer();
  use("content");
  const sizes = `(min-width: 40rem) ${Math.ceil(46 / columns)}rem, ${columns === 1 ? 100 : 50}vw`;
  return (
    <div class={`g-row g-row-${columns}`}>
      {pictures.map(({ image, caption }) => (
        <figure>
          <Image {...image} sizes={sizes} />
          {caption && <figcaption>{caption}</figcaption>}
        </figure>
      ))}
    </div>
  );
}
