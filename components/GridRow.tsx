/** @jsxImportSource npm:preact@11.3.0 */
import { type GridRowProps, useGossamer, type VNode } from "./kit.ts";

/** The theme's measure, in rem. */
const ROW_WIDTH = 44;

/**
 * What the five rows of a grid have in common. Each picture's share of the row follows its shape, so that all
 * are of one height and none is cropped.
 */
export function GridRow({ pictures, columns }: GridRowProps & { readonly columns: 1 | 2 | 3 }): VNode {
  const { use, styled, components: { Image } } = useGossamer();
  use("content");
  const shapes = pictures.map(({ image: { width, height } }) => width && height ? width / height : 1.5);
  const mean = shapes.reduce((sum, shape) => sum + shape, 0) / shapes.length;
  return (
    <div class={`g-row g-row-${columns}`}>
      {pictures.map(({ image, caption }, index) => {
        const share = shapes[index] / mean;
        const sizes = `(min-width: 34rem) ${Math.ceil(ROW_WIDTH * share / columns)}rem, 100vw`;
        return (
          <figure {...styled(share === 1 ? undefined : `--share:${share.toFixed(3)}`)}>
            <Image {...image} sizes={sizes} />
            {caption && <figcaption>{caption}</figcaption>}
          </figure>
        );
      })}
    </div>
  );
}
