/** @jsxImportSource npm:preact@11.3.0 */
/** Hugo's figure and its embedded videos. */
import { toText } from "../../lib/text/fields.ts";
import { type ShortcodeProps, useGossamer, type VNode } from "../kit.ts";
import { bundledPictures, flag, usePhrase } from "./arguments.ts";

const ALIGNMENT = /^(left|center|right)$/;

export function Figure(props: ShortcodeProps): VNode {
  const { image, link, styled, components: { Image } } = useGossamer();
  const phrase = usePhrase();
  const { alt, caption, title, attr, attrlink, link: href, target, rel, width, height, loading, align = "" } =
    props.params;
  const found = image(props.params.src ?? "", alt ?? caption?.replace(/[*_`]/g, "") ?? title);
  const lengths = Object.entries({ width, height }).flatMap(([name, value = ""]) =>
    /^[\d.]+(%|[a-z]*)$/.test(value) ? `${name}:${value}${/\d$/.test(value) ? "px" : ""}` : []
  );
  const style = lengths.length ? ["width:auto;height:auto", ...lengths].join(";") : found.style;
  const picture = (
    <Image
      {...found}
      style={style}
      loading={loading === "eager" ? undefined : found.loading}
      lightbox={found.lightbox && !href}
    />
  );
  const credit = attr && (attrlink ? <a {...link(attrlink)}>{phrase(attr)}</a> : phrase(attr));
  return (
    <figure class={props.params.class} {...styled(ALIGNMENT.test(align) ? `text-align:${align}` : undefined)}>
      {href ? <a {...link(href)} {...target && { target }} {...rel && { rel }}>{picture}</a> : picture}
      {(title || caption || attr) && (
        <figcaption>{title && <strong>{title}</strong>} {caption && phrase(caption)} {credit}</figcaption>
      )}
    </figure>
  );
}

/** Docsy's figure, which finds its picture by a part of the name and has Hugo scale it to `400x300`. */
export function BundleFigure(props: ShortcodeProps): VNode {
  const { name = "", options = "" } = props.params;
  const found = bundledPictures(props, name).at(0);
  const params = {
    src: found?.name ?? name,
    caption: props.inner?.trim() || undefined,
    attr: toText(found?.params.byline),
    width: /\b(\d+)x/.exec(options)?.[1],
  };
  return <Figure {...props} params={params} />;
}

export function YouTube(props: ShortcodeProps): VNode | null {
  const [id, typed] = props.params.id?.split("?") ?? [];
  const query = new URLSearchParams(typed);
  for (const name of ["autoplay", "controls", "loop", "mute"]) {
    const on = flag(props, name);
    if (on !== undefined) query.set(name, on ? "1" : "0");
  }
  for (const name of ["start", "end"]) if (props.params[name]) query.set(name, props.params[name]);
  if (flag(props, "autoplay")) query.set("mute", "1");
  if (flag(props, "loop")) query.set("playlist", id);
  return (
    <Video
      {...props}
      name="YouTube"
      src={id &&
        `https://www.youtube-nocookie.com/embed/${encodeURIComponent(id)}${query.size ? `?${query}` : ""}`}
    />
  );
}

export function Vimeo(props: ShortcodeProps): VNode | null {
  const id = props.params.id;
  return (
    <Video
      {...props}
      name="Vimeo"
      src={id && `https://player.vimeo.com/video/${encodeURIComponent(id)}?dnt=1`}
    />
  );
}

function Video(props: ShortcodeProps & { name: string; src?: string }): VNode | null {
  const { use, report } = useGossamer();
  const { name, src, params } = props;
  if (!src) {
    report("warning", `the ${name} shortcode needs the id of a video`);
    return null;
  }
  use("content");
  const fullScreen = flag(props, "allowfullscreen") === false ? "" : "; fullscreen";
  return (
    <div class={props.params.class ?? "g-video"}>
      <iframe
        src={src}
        title={params.title ?? name}
        loading={params.loading === "eager" ? "eager" : "lazy"}
        referrerpolicy="strict-origin-when-cross-origin"
        allow={`autoplay; encrypted-media; picture-in-picture${fullScreen}`}
      />
    </div>
  );
}
