/** @jsxImportSource npm:preact@11.3.0 */
/** Shortcodes that stand in a line: badges, buttons and icons. */
import { isScriptURL } from "../../lib/text/urls.ts";
import { type ComponentChildren, type ShortcodeProps, useGossamer, type VNode } from "../kit.ts";
import { argument, labelOf, toneOf, usePhrase } from "./arguments.ts";

export function Label({ title, icon, glyph }: ReturnType<typeof labelOf>): ComponentChildren {
  const { icon: draw, components: { Glyph } } = useGossamer();
  const phrase = usePhrase();
  return [icon ? draw(icon) : glyph && <Glyph name={glyph} />, title && <span>{phrase(title)}</span>];
}

export function Badge(props: ShortcodeProps): VNode {
  useGossamer().use("content");
  const label = labelOf(props);
  return (
    <span class="g-badge" {...toneOf(props)}>
      {(label.title || label.icon || label.glyph) && (
        <span class="g-badge-title">
          <Label {...label} />
        </span>
      )}
      {props.inner?.trim() && <span>{props.children}</span>}
    </span>
  );
}

export function Button(props: ShortcodeProps): VNode {
  const { use, link, allowsHTML } = useGossamer();
  const { href, target, type, iconposition } = props.params;
  use("content");
  const { title, icon, glyph } = labelOf(props);
  const hasText = Boolean(props.inner?.trim());
  const parts = [
    <Label title="" icon={icon} glyph={glyph} />,
    hasText ? <span>{props.children}</span> : title,
  ];
  const look = { class: "g-button", "aria-label": hasText || title ? undefined : icon, ...toneOf(props) };
  if (iconposition === "right") parts.reverse();
  if (href && !(isScriptURL(href) && allowsHTML)) {
    return <a {...look} {...link(href)} {...target && { target }}>{parts}</a>;
  }
  if (!href && !type) return <span {...look} aria-label={undefined}>{parts}</span>;
  const action: object = {
    // Preact leaves out what it takes for a listener, "on…" in lower case. HTML's names have no case.
    Onclick: href?.replace(/^\s*javascript:/i, ""),
    ...(type === "submit" || type === "reset") && { type },
  };
  return (
    <button type="button" {...look} {...action}>
      {parts}
    </button>
  );
}

export function Icon(props: ShortcodeProps): ComponentChildren {
  const { use, icon, components: { Glyph } } = useGossamer();
  const name = argument(props, "icon", 0);
  const tone = toneOf(props, 1);
  use("content");
  const drawn = name ? icon(name) : <Glyph name={tone["data-tone"] ?? ""} />;
  return tone["data-tone"] ? <span class="g-toned" {...tone}>{drawn}</span> : drawn;
}
