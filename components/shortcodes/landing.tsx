/** @jsxImportSource npm:preact@11.3.0 */
/** Shortcodes that lay out a page: a hero at its top, columns and steps. */
import type { Block } from "../../lib/markdown/tree.ts";
import { type ShortcodeProps, useGossamer, type VNode } from "../kit.ts";
import { bundledPictures, classOf, toneOf, useBody, usePhrase } from "./arguments.ts";
import { Badge } from "./labels.tsx";

/** One that opens its page stands for the page's title and description. */
export function Hero(props: ShortcodeProps): VNode {
  const { styled, use, image, link, components: { Image } } = useGossamer();
  const phrase = usePhrase();
  const body = useBody(props);
  const { page, params: { title, subtitle, image: src, imagealt, imagelink, background, byline } } = props;
  const [first] = page.blocks;
  const opens = first?.type === "shortcode" && first.line === props.line;
  const Title = opens ? "h1" : "h2";
  const heading = title === undefined ? opens && page.title : title.trim() && phrase(title);
  const lead = subtitle === undefined
    ? opens && !body && page.description
    : subtitle.trim() && phrase(subtitle);
  const look = { lightbox: false, loading: opens ? undefined : "lazy" } as const;
  const picture = src && (
    <Image
      {...image(src, imagealt)}
      {...look}
      sizes="(min-width: 48rem) 34rem, 100vw"
    />
  );
  use("landing");
  return (
    <div class={classOf("g-hero", props)} {...toneOf(props, styled)}>
      {background && <Image {...image(background)} {...look} class="g-hero-ground" sizes="100vw" />}
      <div class="g-hero-text">
        {heading && <Title>{heading}</Title>}
        {lead && <p>{lead}</p>}
        {body}
      </div>
      {picture && (
        <div class="g-hero-picture">{imagelink ? <a {...link(imagelink)}>{picture}</a> : picture}</div>
      )}
      {byline && <small>{phrase(byline)}</small>}
    </div>
  );
}

/** Docsy's hero, which finds its pictures in the page's bundle by their names. */
export function Cover(props: ShortcodeProps): VNode {
  const find = (word: string): string | undefined => bundledPictures(props, word).at(0)?.name;
  return (
    <Hero
      {...props}
      params={{ background: find("background"), image: find("logo"), ...props.params }}
    />
  );
}

/** A hero's title, where a theme has it apart. */
export function Headline(props: ShortcodeProps): VNode {
  const { use } = useGossamer();
  const phrase = usePhrase();
  const Title = `h${/[1-6]/.exec(props.params.heading ?? "") ?? 2}` as "h2";
  use("landing");
  return <Title class="g-hero-title">{phrase(props.inner ?? "")}</Title>;
}

/** A hero's text, where a theme has it apart. */
export function Lead(props: ShortcodeProps): VNode {
  useGossamer().use("landing");
  return <div class="g-hero-lead">{useBody(props)}</div>;
}

/** Hextra's examples put an empty `div` in it for a dot, which would end the paragraph around it. */
export function HeroBadge(props: ShortcodeProps): VNode {
  const text = props.inner?.replace(/<div\b[^<>]*>\s*<\/div>/g, "") ?? props.params.text;
  return <Badge {...props} inner={undefined} params={{ ...props.params, text }} />;
}

export function Steps(props: ShortcodeProps): VNode {
  useGossamer().use("landing");
  return <div class={classOf("g-steps", props)}>{useBody(props)}</div>;
}

export function Columns(props: ShortcodeProps): VNode {
  const { use, styled, blocks: render, report } = useGossamer();
  const { ratio } = props.params;
  const shares = ratio?.split(":").map(Number) ?? [];
  use("landing");
  if (!shares.every((share) => share > 0)) report("warning", `"ratio" must be as in "1:2", not "${ratio}"`);
  return (
    <div class={classOf("g-columns", props)}>
      {columnsOf(props.blocks).map((blocks, index) => (
        <div {...styled(shares[index] > 0 ? `flex-grow:${shares[index]}` : undefined)}>{render(blocks)}</div>
      ))}
    </div>
  );
}

/** A lone list has a column in each item. The parser makes one of a text with `<--->` between its parts. */
function columnsOf(blocks: readonly Block[]): (readonly Block[])[] {
  const [first] = blocks;
  return blocks.length === 1 && first.type === "list" ? first.items.map((item) => item.blocks) : [blocks];
}
