import { THEME_STRINGS } from "../../../templates/strings.ts";
import type { Language } from "../../project/languages.ts";
import { findString, stringOf } from "../../site/strings.ts";
import { remember } from "../../text/memo.ts";
import type { OnThread } from "../jobs/rendering.ts";
import type { Reporter } from "../jobs/roles.ts";

/** The strings that take no values. Every page asks for the same few dozen. */
const found = new WeakMap<Language, Map<string, string | undefined>>();

/** The site's string in the language, else the theme's, else either in the default language or in English. */
export function translate(
  id: string,
  values: unknown,
  language: Language,
  { renderer, diagnostics }: OnThread & Reporter,
): string {
  const { project: { strings }, main } = renderer.site;
  const { settings } = language;
  const find = (): string | undefined => stringOf(id, language, strings, values);
  const own = values === undefined ? remember(remember(found, language, () => new Map()), id, find) : find();
  if (own !== undefined) return own;
  if (settings.stringWarnings) {
    diagnostics.push({
      severity: "warning",
      file: `i18n/${language.code}.toml`,
      message: `no translation of "${id}"`,
    });
  }
  const english = findString(THEME_STRINGS.en, id, "en", values);
  if (settings.stringPlaceholders && english === undefined) return `[i18n] ${id}`;
  return stringOf(id, main.language, strings, values) ?? english ?? "";
}
