/** @jsxImportSource npm:preact@11.3.0 */
import { useGossamer, type VNode } from "../kit.ts";

/** The menus beside the page. On a narrow screen it is a popover, which needs no script. */
export function Sidebar(): VNode | null {
  const { page, site, markup, sharedURL, components: { Glyph, SidebarItems } } = useGossamer();
  const menus = page.sidebar;
  if (!menus.length) return null;
  return (
    <nav
      id="G-sidebar"
      class="g-sidebar"
      popover="auto"
      aria-label={site.t("menu")}
      data-url={sharedURL("sidebar")}
    >
      <button type="button" class="g-tool" popovertarget="G-sidebar" aria-label={site.t("close")}>
        <Glyph name="close" />
      </button>
      {menus.map(({ identifier, main, title, items }) => {
        const heading = title === "" ? site.t(`${identifier}-menuTitle`) : markup(title ?? "", true);
        return (
          <div class={main ? "g-menu" : "g-menu g-minor"}>
            {heading && <p>{heading}</p>}
            <ul>
              <SidebarItems items={items} />
            </ul>
          </div>
        );
      })}
    </nav>
  );
}
