/** @jsxImportSource npm:preact@11.3.0 */
import { type ImageProps, useGossamer, type VNode } from "../kit.ts";

const VIDEO = /\.(mp4|m4v|webm|ogv|mov)([?#]|$)/i;
const AUDIO = /\.(mp3|m4a|aac|og[ag]|opus|wav|flac)([?#]|$)/i;

/** An image in a page's text, a solo or a grid. A film or a recording that is typed as one gets a player. */
export function Image(
  { file: _, lightbox, sizes = "(min-width: 48rem) 46rem, 100vw", ...image }: ImageProps,
): VNode {
  const { use, styled } = useGossamer();
  const { src, alt, title, style } = image;
  const Player = VIDEO.test(src) ? "video" : AUDIO.test(src) && "audio";
  if (Player) {
    const attributes = { src, title, class: image.class, "aria-label": alt || undefined };
    return (
      <Player controls preload="metadata" {...attributes} {...styled(`max-width:100%;${style ?? ""}`)}>
        <a href={src}>{alt || src}</a>
      </Player>
    );
  }
  if (lightbox) use("controls");
  else if (image.class?.includes("g-") || image.width) use("content");
  return (
    <img
      {...image}
      style={undefined}
      {...styled(style)}
      sizes={image.srcset && sizes}
      data-lightbox={lightbox ? "" : undefined}
    />
  );
}
