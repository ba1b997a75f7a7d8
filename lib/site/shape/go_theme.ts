/** What a site that comes from Hugo was designed with. */
import { isGoLayout } from "../../project/design/go_templates.ts";
import type { Settings } from "../../project/settings/settings.ts";
import { remember } from "../../text/memo.ts";
import type { Site } from "../site.ts";

const known = new WeakMap<Site, boolean>();

/** Relearn, or the Learn theme that it grew from. */
export function isForRelearn({ themeNames }: Settings): boolean {
  return themeNames.some((name) => /(^|[/-])(re)?learn([-/](v?\d[\d.]*|main|master))?$/i.test(name));
}

/** Whether it has a Go theme or Go layouts, other than Relearn's. A theme that is absent is taken for Go's. */
export function hasOtherDesign(site: Site): boolean {
  return remember(known, site, ({ project: { layouts, themes }, main: { language: { settings } } }) => {
    if (isForRelearn(settings)) return false;
    const isOurs = (name: string): boolean => themes.some((theme) => theme.name === name && !theme.isGo);
    return !settings.themeNames.every(isOurs) || layouts.some(isGoLayout);
  });
}
