/** What several shortcodes read of their calls. A component gets its parameters by our names, in lower case. */
import { parseAttributes } from "../../lib/markdown/attributes.ts";
import type { Block } from "../../lib/markdown/tree.ts";
import { toFlag } from "../../lib/text/fields.ts";
import {
  type ComponentChildren,
  type Gossamer,
  type ResourceView,
  type ShortcodeProps,
  type StyleAttribute,
  useGossamer,
} from "../kit.ts";

/** Words that other themes have for a colour and CSS has not, with the style of ours that each stands for. */
const TONES: ReadonlyMap<string, string> = new Map([
  ...["default", "primary", "secondary", "info", "warning"].map((name) => [name, name] as const),
  ["amber", "orange"],
  ["success", "green"],
  ["danger", "red"],
  ["error", "red"],
]);

export function flag({ params }: ShortcodeProps, name: string): boolean | undefined {
  return toFlag(params[name]);
}

export function classOf(own: string, { params }: ShortcodeProps): string {
  return params.class ? `${own} ${params.class}` : own;
}

/** Inner text as blocks, even when it is one line. */
export function useBody({ blocks }: ShortcodeProps): ComponentChildren {
  const render = useGossamer().blocks;
  return blocks.length ? render(blocks) : undefined;
}

/** Inner text as a block of code. `options` are those of a fence. */
export function codeOf(
  { inner = "", line }: ShortcodeProps,
  language = "",
  options = "",
): Extract<Block, { type: "code" }> {
  const text = `${inner.replace(/^[ \t]*\n/, "").trimEnd()}\n`;
  return { type: "code", line, language, options: parseAttributes(options), text };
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
export function toneOf(
  props: ShortcodeProps,
  styled: Gossamer["styled"],
): { "data-tone"?: string } & StyleAttribute {
  const tone = TONES.get(props.params.color ?? "");
  if (tone) return { "data-tone": tone };
  const name = props.params.style?.toLowerCase();
  const color: string | undefined = props.params.color ?? ownStyle(props, name)?.color;
  return {
    "data-tone": name ?? (color && "own"),
    ...styled(color && `--tone:${String(color).replace(/[;{}]/g, "")}`),
  };
}

const SEVERITY = /^(note|info|tip|important|warning|caution)$/;

/** The title and the icon that a style brings, unless the call has its own. A blank one turns it off. */
export function labelOf(props: ShortcodeProps): { title: string; icon?: string; glyph?: string } {
  const name = props.params.style?.toLowerCase() ?? "";
  const own = ownStyle(props, name);
  const isSeverity = SEVERITY.test(name);
  const title = props.params.title ?? own?.title ?? (isSeverity ? props.site.t(name) : "");
  const icon = props.params.icon ?? own?.icon;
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

/** The pictures of the page's bundle; with a `word`, those that have it in their names. */
export function bundledPictures({ page }: ShortcodeProps, word = ""): ResourceView[] {
  return page.resources.filter(({ name, mediaType }) =>
    mediaType.startsWith("image/") && name.includes(word)
  );
}

/** A hook that reports a fault as gravely as Relearn's setting `NAME.errorlevel` asks. */
export function useFailure(
  { page }: ShortcodeProps,
  name: string,
): (message: string, hint?: string) => undefined {
  const { report } = useGossamer();
  return (message, hint) => {
    const level = page.param(`${name}.errorlevel`);
    if (level !== "ignore") report(level === "error" ? "error" : "warning", message, hint);
  };
}
