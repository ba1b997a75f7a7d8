/** @jsxImportSource npm:preact@11.3.0 */
/** Shortcodes that stand in a line: badges, buttons and icons. */
import { isScriptURL } from "../../lib/text/urls.ts";
import { type ComponentChildren, type ShortcodeProps, useGossamer, type VNode } from "../kit.ts";
import { classOf, labelOf, toneOf, usePhrase } from "./arguments.ts";

export function Label({ title, icon, glyph }: ReturnType<typeof labelOf>): ComponentChildren {
  const { icon: draw, components: { Glyph } } = useGossamer();
  const phrase = usePhrase();
  return [icon ? draw(icon) : glyph && <Glyph name={glyph} />, title && <span>{phrase(title)}</span>];
}

/** The text between the tags, else the parameter `text`. */
function useText({ inner, children, params }: ShortcodeProps): ComponentChildren {
  const phrase = usePhrase();
  const text = inner?.trim() ? children : params.text && phrase(params.text);
  return text && <span>{text}</span>;
}

export function Badge(props: ShortcodeProps): VNode {
  const { use, styled, link } = useGossamer();
  const text = useText(props);
  const label = labelOf(props);
  const { href } = props.params;
  const Tag = (href ? "a" : "span") as "span";
  use("content");
  return (
    <Tag class="g-badge" {...toneOf(props, styled)} {...href && link(href)}>
      {(label.title || label.icon || label.glyph) && (
        <span class="g-badge-title">
          <Label {...label} />
        </span>
      )}
      {text}
    </Tag>
  );
}

export function Button(props: ShortcodeProps): VNode {
  const { use, styled, link, ref, allowsHTML } = useGossamer();
  const text = useText(props);
  const { href, relref, target, rel, download, type, iconposition } = props.params;
  use("content");
  const { title, icon, glyph } = labelOf(props);
  const parts = [
    <Label title="" icon={icon} glyph={glyph} />,
    text || title,
  ];
  const look = {
    class: classOf("g-button", props),
    "aria-label": text || title ? undefined : icon,
    ...toneOf(props, styled),
  };
  if (iconposition === "right") parts.reverse();
  const address = relref ? { href: ref(relref) } : href && !(isScriptURL(href) && allowsHTML) && link(href);
  if (address) {
    const stated = { ...target && { target }, ...rel && { rel }, ...download && { download } };
    return <a {...look} {...address} {...stated}>{parts}</a>;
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
  const { use, styled, icon, components: { Glyph } } = useGossamer();
  const name = props.params.icon;
  const tone = toneOf(props, styled);
  use("content");
  const drawn = name ? icon(name) : <Glyph name={tone["data-tone"] ?? ""} />;
  return tone["data-tone"] ? <span class="g-toned" {...tone}>{drawn}</span> : drawn;
}
