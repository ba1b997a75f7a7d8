/** @jsxImportSource npm:preact@11.3.0 */
import { useGossamer, type VNode } from "../kit.ts";

/** Leads to the same page in each language, or to that language's home where there is no translation. */
export function LanguageSwitcher(): VNode | null {
  const { page, site, components: { Glyph } } = useGossamer();
  if (site.sites.length < 2 || page.flag("disableLanguageSwitchingButton")) return null;
  const versions = site.sites.map((other) =>
    other === site ? page : page.translations.find((each) => each.site === other) ?? other.home
  );
  return (
    <details class="g-drop g-languages">
      <summary class="g-tool" aria-label={`${site.t("language")}: ${site.language.name}`}>
        <Glyph name="language" />
        <span>{site.language.name}</span>
      </summary>
      <ul>
        {versions.filter(({ url }) => url).map((version) => {
          const { locale, name } = version.site.language;
          const current = version === page ? "true" : undefined;
          return (
            <li>
              <a href={version.url} lang={locale} hreflang={locale} aria-current={current}>{name}</a>
            </li>
          );
        })}
      </ul>
    </details>
  );
}
