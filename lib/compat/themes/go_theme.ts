/** What a site that comes from Hugo was designed with. */
import { isGoLayout } from "../../project/design/go_templates.ts";
import { defaultLanguageOf, type Language } from "../../project/languages.ts";
import type { Project } from "../../project/project.ts";

/** Relearn, or the Learn theme that it grew from. */
export function isForRelearn({ settings: { themeNames } }: Language): boolean {
  return themeNames.some((name) => /(^|[/-])(re)?learn([-/](v?\d[\d.]*|main|master))?$/i.test(name));
}

/** Whether it has a Go theme or Go layouts, other than Relearn's. A theme that is absent is taken for Go's. */
export function hasOtherDesign({ languages, layouts, themes }: Project): boolean {
  const main = defaultLanguageOf(languages);
  if (isForRelearn(main)) return false;
  const isOurs = (name: string): boolean => themes.some((theme) => theme.name === name && !theme.isGo);
  return !main.settings.themeNames.every(isOurs) || layouts.some(isGoLayout);
}
