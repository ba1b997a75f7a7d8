import { toFlag } from "../../lib/text/fields.ts";
import { type ComponentChildren, type ShortcodeProps, useGossamer } from "../kit.ts";

/** An argument by its name, else by its position. An empty one is unset, as in Hugo. */
export function argument({ args, params }: ShortcodeProps, name: string, position = -1): string | undefined {
  return params[name] || args[position] || undefined;
}

export function flag(props: ShortcodeProps, name: string, position?: number): boolean | undefined {
  return toFlag(argument(props, name, position));
}

/** A hook that renders a title as Markdown in which nothing starts a block: "1. Install" is no list. */
export function usePhrase(): (text: string) => ComponentChildren {
  const { markdown } = useGossamer();
  return (text) =>
    markdown(
      text.replace(/\s+/g, " ").trim()
        .replace(/^(\d+)(?=[.)]( |$))/, "$1\\")
        .replace(/^(?=[#>]|[-+*]( |$)|[-*_ ]{3,}$|~~~|```[^`]*$|\[[^\]]*\]:)/, "\\"),
    );
}

/** Attributes that give an element one of Relearn's styles, or a colour of its own. */
export function toneOf(props: ShortcodeProps, position?: number): { "data-tone"?: string; style?: string } {
  const name = argument(props, "style", position)?.toLowerCase();
  const color: string | undefined = argument(props, "color") ?? ownStyle(props, name)?.color;
  return {
    "data-tone": name ?? (color && "own"),
    style: color && `--tone:${String(color).replace(/[;{}]/g, "")}`,
  };
}

const SEVERITY = /^(note|info|tip|important|warning|caution)$/;

/** The title and the icon that a style brings, unless the call has its own. A blank one turns it off. */
export function labelOf(props: ShortcodeProps): { title: string; icon?: string; glyph?: string } {
  const name = argument(props, "style")?.toLowerCase() ?? "";
  const own = ownStyle(props, name);
  const isSeverity = SEVERITY.test(name);
  const title = argument(props, "title") ?? own?.title ?? (isSeverity ? props.site.t(name) : "");
  const icon = argument(props, "icon") ?? own?.icon;
  return {
    title: String(title).trim(),
    icon: icon?.trim() || undefined,
    glyph: icon === undefined && isSeverity ? name : undefined,
  };
}

/** One of the site's `boxStyle`. */
export function ownStyle(
  { site }: ShortcodeProps,
  name: string | undefined,
): Record<string, string | undefined> | undefined {
  return [site.params.boxStyle ?? []].flat().find((style) => style.identifier === name);
}
