/** @jsxImportSource npm:preact@11.3.0 */
import { useGossamer, type VNode } from "../kit.ts";

/** What Image gets. */
export interface ImageProps {
  /** The resolved address. */
  readonly src: string;
  /** The text alternative. */
  readonly alt: string;
  /** The tooltip. */
  readonly title?: string;
  /** The site's file, for `readBytes`; unset for an image from elsewhere. */
  readonly file?: string;
  /** In pixels. */
  readonly width?: number;
  /** In pixels. */
  readonly height?: number;
  /** The smaller copies of a large photograph. */
  readonly srcset?: string;
  /** How wide it is shown, by which a browser chooses among those. */
  readonly sizes?: string;
  /** Unset with `?nolazy`. */
  readonly loading?: "lazy";
  /** Whether a click enlarges it. */
  readonly lightbox?: boolean;
  /** From its effects. */
  readonly class?: string;
  /** From `?width=` and `?height=`. */
  readonly style?: string;
}

/** An image in a page's text, a solo or a grid. */
export function Image(
  { file: _, lightbox, sizes = "(min-width: 48rem) 46rem, 100vw", ...image }: ImageProps,
): VNode {
  const { use } = useGossamer();
  if (lightbox) use("controls");
  else if (image.class?.includes("g-") || image.width) use("content");
  return <img {...image} sizes={image.srcset && sizes} data-lightbox={lightbox ? "" : undefined} />;
}
