import type { Scope } from "../jobs/rendering.ts";

/** Only a page that may have such classes loads what draws them. */
const ICON_CLASS = /\bfa[srbltd]?\b/;

/** Draws the icons that HTML asks for by their classes, as in `<i class="fab fa-github"></i>`. */
export function withIcons(html: string, scope: Scope): string {
  return ICON_CLASS.test(html) && scope.rendering.provided("services", "withIcons")?.(html, scope) || html;
}
