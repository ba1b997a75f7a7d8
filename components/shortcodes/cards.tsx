/** @jsxImportSource npm:preact@11.3.0 */
/** Cards, and the grids that hold them. */
import { toFlag } from "../../lib/text/fields.ts";
import { type ShortcodeProps, useGossamer, type VNode } from "../kit.ts";
import { bundledPictures, classOf, codeOf, useBody, usePhrase } from "./arguments.ts";
import { Badge } from "./labels.tsx";

export function Cards(props: ShortcodeProps): VNode {
  const { use, styled, report } = useGossamer();
  const { cols } = props.params;
  const isCount = /^[1-9]\d?$/.test(cols ?? "");
  use("content");
  if (cols && !isCount) report("warning", `"cols" must be a number of columns, not "${cols}"`);
  return (
    <div class={classOf("g-cards", props)} {...styled(isCount ? `--columns:${cols}` : undefined)}>
      {useBody(props)}
    </div>
  );
}

export function Card(props: ShortcodeProps): VNode {
  const { use, link, image, icon: draw, components: { Image } } = useGossamer();
  const phrase = usePhrase();
  const { href, linktext, image: src, imagealt, icon, subtitle, header, footer } = props.params;
  const { title = linktext ? undefined : href, tag, tagcolor, tagicon, code, lang, highlight } = props.params;
  const body = useBody(toFlag(code) ? { ...props, blocks: [codeOf(props, lang, highlight)] } : props);
  use("content");
  return (
    <div class={classOf("g-card", props)}>
      {src && <Image {...image(src, imagealt)} lightbox={false} sizes="24rem" />}
      {icon?.trim() && <span class="g-card-icon">{draw(icon)}</span>}
      {header && <small>{phrase(header)}</small>}
      {title &&
        (href && !linktext ? <a {...link(href)}>{phrase(title)}</a> : <strong>{phrase(title)}</strong>)}
      {tag && <Badge {...props} inner={undefined} params={{ text: tag, color: tagcolor, icon: tagicon }} />}
      {subtitle && <p>{phrase(subtitle)}</p>}
      {body}
      {footer && <small>{phrase(footer)}</small>}
      {href && linktext && <a {...link(href)}>{phrase(linktext)}</a>}
    </div>
  );
}

/** A part of Docsy's landing page: a row of features, or text. */
export function Band(props: ShortcodeProps): VNode {
  useGossamer().use("landing");
  const isRow = /\brow\b/.test(props.params.type ?? "") ||
    props.blocks.some((block) => block.type === "shortcode" && block.name.toLowerCase() === "blocks/feature");
  return <div class={isRow ? "g-band g-cards" : "g-band"}>{useBody(props)}</div>;
}

/** The pictures in its text, or without any text those of the page's bundle. */
export function Gallery(props: ShortcodeProps): VNode {
  const { use, image, report, components: { Image } } = useGossamer();
  const body = useBody(props);
  const pictures = body ? [] : bundledPictures(props);
  use("landing");
  if (!body && !pictures.length) {
    report("warning", "the gallery is empty, and no pictures lie beside the page");
  }
  return (
    <div class={classOf("g-gallery", props)}>
      {body}
      {pictures.map(({ name, title }) => <Image {...image(name, title)} sizes="20rem" />)}
    </div>
  );
}
