import type { PageView } from "../../contract/views.ts";
import { paramOf } from "../../site/page.ts";
import type { Page } from "../../site/site.ts";
import { toFlag } from "../../text/fields.ts";
import { attributeOf, hasTag, tokensOf } from "../../text/html_tokens.ts";
import type { Rendering } from "../jobs/rendering.ts";
import { documentOf } from "../prose/documents.ts";

const HERO = /^(hero|blocks\/cover|hextra\/hero-.*)$/i;
const HERO_CLASS = /(^|\s)(hero|jumbotron)(\s|$)/i;

/** The special look that a page asks the theme for. */
export function designOf(page: Page, rendering: Rendering): PageView["design"] {
  const { params, layout = "" } = page.fields;
  const [first] = documentOf(page, rendering).blocks;
  if (first?.type === "shortcode" && HERO.test(first.name)) return "landing";
  if (first?.type === "html" && opensWithHero(first.html)) return "landing";
  const named = params.archetype ?? params.type;
  if (named === "home" || named === "chapter") return named;
  if (toFlag(paramOf(page, "chapter"))) return "chapter";
  const { layouts } = page.language.settings.themeKeys;
  return Object.hasOwn(layouts, layout.toLowerCase()) ? layouts[layout.toLowerCase()] : undefined;
}

function opensWithHero(html: string): boolean {
  const [first] = tokensOf(html.trimStart());
  return HERO_CLASS.test(attributeOf(first, "class") ?? "") &&
    hasTag(html.trimStart().slice(first.end), /^h1$/);
}
