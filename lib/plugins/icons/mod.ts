/** Font Awesome's icons as inline SVG. Each is loaded when a page first uses it. */
import type { InternalPlugin } from "../../pipeline/plugin.ts";
import { queries } from "../../render/jobs/queries.ts";
import type { OnThread } from "../../render/jobs/rendering.ts";
import type { Loader, ScopeOf, Tracker } from "../../render/jobs/roles.ts";
import { isTable } from "../../text/fields.ts";
import { escapeHTML } from "../../text/html.ts";
import { closedElementsIn, innerOf, withEdits } from "../../text/html_elements.ts";
import { attributeOf } from "../../text/html_tokens.ts";

type Context = ScopeOf<Tracker & Loader & OnThread>;

const PACKAGE = "npm:@fortawesome/fontawesome-free@7.3.1";
const MODIFIER =
  /^(fw|solid|regular|brands|light|thin|duotone|2?x[sl]|sm|lg|\d+x|spin|pulse|border|inverse|li|ul|stack(-\dx)?|pull-.*|rotate-(\d+|by)|flip-.*)$/;
const EMOJI = /^[\p{Extended_Pictographic}\p{Regional_Indicator}]|\u20e3/u;
const OPENING = '<svg class="g-icon" height="1em" aria-hidden="true"';

export default { name: "icons", services: { icon: iconOf, withIcons } } satisfies InternalPlugin;

/**
 * @param typed A name such as `star`, classes such as `fa-fw fab fa-github`, or an emoji.
 * @returns Null when there is no such icon, and undefined until that is known.
 */
function iconOf(typed: string, { rendering }: Context): string | null | undefined {
  if (EMOJI.test(typed)) return `<span>${escapeHTML(typed)}</span>`;
  // Hextra's sites keep icons of their own there.
  const icons = rendering.ask(queries.data, "icons");
  const own = isTable(icons) && icons[typed];
  if (typeof own === "string" && /^\s*<svg\s/.test(own)) return own.trim().replace("<svg", OPENING);
  const words = typed.trim().toLowerCase().split(/\s+/);
  const names = words.filter((word) => !/^fa[srbltd]?$/.test(word)).map((word) => word.replace(/^fa-/, ""));
  const word = names.find((word) => !MODIFIER.test(word)) ?? "";
  const name = rendering.renderer.plugins.active.reduce((name, each) => each.iconName?.(name) ?? name, word);
  if (!/^[a-z\d-]+$/.test(name)) return null;
  const styles = words.includes("far") || words.includes("fa-regular")
    ? ["regular", "solid"]
    : ["solid", "brands"];
  return rendering.need(`icon ${styles[0]} ${name}`, () => loadIcon(name, styles));
}

function withIcons(html: string, scope: Context): string {
  const edits = closedElementsIn(html, /^(i|span)$/).flatMap((element) => {
    const classes = attributeOf(element.open, "class")?.split(/\s+/).filter((name) =>
      /^fa([srbltd]?$|-)/.test(name)
    );
    const text = classes?.length && !innerOf(html, element).trim() && iconOf(classes.join(" "), scope);
    return text ? { ...element, text } : [];
  });
  return withEdits(html, edits);
}

async function loadIcon(name: string, styles: readonly string[]): Promise<string | null> {
  // Deno finds a package's text files only after something else of it has been imported.
  await import(`${PACKAGE}/package.json`, { with: { type: "json" } });
  for (const style of styles) {
    const svg = await import(`${PACKAGE}/svgs/${style}/${name}.svg`, { with: { type: "text" } }).catch(() =>
      undefined
    );
    // The comment in each file is the attribution that the icons' licence asks for.
    if (svg) return svg.default.trim().replace(/^<svg xmlns="[^"]*"/, OPENING);
  }
  return null;
}
