/** @jsxImportSource npm:preact@11.3.0 */
import { type MenuEntryView, useGossamer, type VNode } from "../kit.ts";

/** The site's `main` menu. */
export function MainMenu(): VNode | null {
  const { site, markup } = useGossamer(), entries = site.menus.main;
  if (!entries?.length) return null;
  const entry = ({ name, title, url, pre, post, current, inBranch }: MenuEntryView): VNode => (
    <a
      href={url || undefined}
      title={title || undefined}
      aria-current={current ? "page" : inBranch ? "true" : undefined}
    >
      {markup(pre, true)}
      {markup(name)}
      {markup(post, true)}
    </a>
  );
  const list = (items: readonly MenuEntryView[]): VNode => (
    <ul>{items.map((item) => <li>{entry(item)}{item.children.length > 0 && list(item.children)}</li>)}</ul>
  );
  return (
    <nav class="g-main-menu" aria-label={site.t("mainMenu")}>
      <ul>
        {entries.map((item) => (
          <li>
            {(item.url || !item.children.length) && entry(item)}
            {item.children.length > 0 && (
              <details class="g-drop">
                <summary aria-label={item.url ? item.name : undefined}>
                  {!item.url && markup(item.name)}
                </summary>
                {list(item.children)}
              </details>
            )}
          </li>
        ))}
      </ul>
    </nav>
  );
}
