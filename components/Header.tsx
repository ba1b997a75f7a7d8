/** @jsxImportSource npm:preact@11.3.0 */
import { type FrameProps, useGossamer, type VNode } from "./kit.ts";

/** The bar at the top of every page. */
export function Header(_props: FrameProps): VNode {
  const { site, page, components: { Glyph, LanguageSwitcher, Logo, MainMenu, Search } } = useGossamer();
  return (
    <header class="g-header">
      {page.sidebar.length > 0 && (
        <button
          type="button"
          class="g-tool g-open-sidebar"
          popovertarget="G-sidebar"
          aria-label={site.t("menu")}
        >
          <Glyph name="menu" />
        </button>
      )}
      <Logo />
      <MainMenu />
      <div class="g-tools">
        <Search />
        <LanguageSwitcher />
        <button type="button" class="g-tool g-scheme g-scripted" aria-label={site.t("scheme")}>
          <Glyph name="scheme" />
        </button>
      </div>
    </header>
  );
}
