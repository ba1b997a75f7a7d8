/** The theme's interface strings. Ids are in lower case, and are Relearn's where it has the same string. */
import ar from "./i18n/ar.json" with { type: "json" };
import de from "./i18n/de.json" with { type: "json" };
import en from "./i18n/en.json" with { type: "json" };
import es from "./i18n/es.json" with { type: "json" };
import fr from "./i18n/fr.json" with { type: "json" };
import it from "./i18n/it.json" with { type: "json" };
import ja from "./i18n/ja.json" with { type: "json" };
import ko from "./i18n/ko.json" with { type: "json" };
import pt from "./i18n/pt.json" with { type: "json" };
import ru from "./i18n/ru.json" with { type: "json" };
import zh from "./i18n/zh.json" with { type: "json" };
import zhTW from "./i18n/zh-tw.json" with { type: "json" };

export const THEME_STRINGS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  ar,
  de,
  en,
  es,
  fr,
  it,
  ja,
  ko,
  pt,
  ru,
  zh,
  "zh-hant": zhTW,
  "zh-hk": zhTW,
  "zh-tw": zhTW,
};
