/** @jsxImportSource npm:preact@11.3.0 */
/** Shortcodes that put their inner text in a box. */
import { type ComponentChildren, type ShortcodeProps, useGossamer, type VNode } from "../kit.ts";
import { argument, flag, labelOf, toneOf, usePhrase } from "./arguments.ts";
import { Label } from "./labels.tsx";

/** Inner text as blocks, even when it is one line. */
function useBody({ blocks }: ShortcodeProps): ComponentChildren {
  const render = useGossamer().blocks;
  return blocks.length ? render(blocks) : undefined;
}

export function Notice(props: ShortcodeProps): VNode {
  const { Callout } = useGossamer().components;
  const phrase = usePhrase();
  const title = argument(props, "title", 1);
  return (
    <Callout
      kind={argument(props, "style", 0)?.toLowerCase() ?? "default"}
      title={title && (title.trim() && phrase(title))}
      icon={argument(props, "icon", 2)}
      color={argument(props, "color")}
      open={flag(props, "expanded")}
      group={argument(props, "groupid")}
    >
      {useBody(props)}
    </Callout>
  );
}

export function Expand(props: ShortcodeProps): VNode {
  const { Callout } = useGossamer().components;
  const phrase = usePhrase();
  const title = argument(props, "title", 0);
  const open = flag(props, "expanded", 1) ?? flag(props, "open") ?? false;
  return <Callout kind="transparent" title={title && phrase(title)} open={open}>{useBody(props)}</Callout>;
}

export function Details(props: ShortcodeProps): VNode {
  const { use } = useGossamer();
  const phrase = usePhrase();
  const { name, title, class: own } = props.params;
  use("content");
  return (
    <details class={own ?? "g-box"} name={name} title={title} open={flag(props, "open")}>
      <summary class="g-box-title">
        <span>{phrase(argument(props, "summary", 0) ?? props.site.t("details"))}</span>
      </summary>
      <div class="g-box-body">{useBody(props)}</div>
    </details>
  );
}

/** Without a script its tabs show one below the other, each under its title. */
export function Tabs(props: ShortcodeProps): VNode {
  useGossamer().use("controls");
  const { title, icon } = props.params;
  return (
    <div class="g-tabs" data-group={argument(props, "groupid")} {...toneOf(props)}>
      {(title || icon) && (
        <p class="g-tabs-title">
          <Label title={title?.trim() ?? ""} icon={icon?.trim()} />
        </p>
      )}
      {useBody(props)}
    </div>
  );
}

export function Tab(props: ShortcodeProps): VNode {
  useGossamer().use("controls");
  const label = labelOf(props);
  const title = label.title || (props.params.name ?? props.args[0] ?? "");
  return (
    <div class="g-tab" {...toneOf(props)}>
      <p class="g-tab-title">
        <Label {...label} title={title} />
      </p>
      <div class="g-tab-body">{useBody(props)}</div>
    </div>
  );
}

export function Cards(props: ShortcodeProps): VNode {
  useGossamer().use("content");
  return <div class="g-cards">{useBody(props)}</div>;
}

export function Card(props: ShortcodeProps): VNode {
  const { use, link, image, components: { Image } } = useGossamer();
  const phrase = usePhrase();
  const { href, image: src, imagealt } = props.params;
  use("content");
  const title = phrase(argument(props, "title", 0) ?? href ?? "");
  return (
    <div class="g-card">
      {src && <Image {...image(src, imagealt)} lightbox={false} sizes="20rem" />}
      {href ? <a {...link(href)}>{title}</a> : <strong>{title}</strong>}
      {useBody(props)}
    </div>
  );
}
