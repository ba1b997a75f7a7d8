/** The front matter that keeps a published page out of menus, lists, feeds or search. */
import type { ThemeKeys } from "../project/design/theme_keys.ts";
import { toFlag } from "../text/fields.ts";
import { ancestorsOf, paramOf } from "./page.ts";
import type { Page } from "./site.ts";

/** Whether its entry in the sidebar leads elsewhere. */
export function isCrosslink({ fields: { params } }: Page): boolean {
  return Boolean(params.menuurl || params.menupageref);
}

export function isHidden({ fields }: Page): boolean {
  return toFlag(fields.params.hidden) ?? false;
}

export function isKeptOutOf(place: keyof ThemeKeys["keptOut"], { fields, language }: Page): boolean {
  return language.settings.themeKeys.keptOut[place].some((key) => toFlag(fields.params[key]));
}

/** Relearn's `disableSeoHiddenPages` and its like also hide what lies below a hidden page. */
export function isHiddenFrom(what: "Seo" | "Search" | "Tag", page: Page): boolean {
  if (what === "Search" && isKeptOutOf("search", page)) return true;
  return toFlag(paramOf(page, `disable${what}HiddenPages`)) === true &&
    [page, ...ancestorsOf(page)].some(isHidden);
}
