/** @jsxImportSource npm:preact@11.3.0 */
import { type SidebarItem, useGossamer, type VNode } from "../kit.ts";

/** The lines of one level of a sidebar menu, in a page or in the file that closed branches open from. */
export function SidebarItems({ items }: { readonly items: readonly SidebarItem[] }): VNode {
  const { site, markup, components: { SidebarItems: Level } } = useGossamer();
  return (
    <>
      {items.map(({ label, url, pre = "", post = "", current, branch, more, children }) => {
        if (more) {
          return (
            <li>
              <a class="g-more" href={url} data-branch={branch} data-count={more}>{site.t("more", more)}</a>
            </li>
          );
        }
        const text = markup(pre + label + post, true);
        return (
          <li>
            {url ? <a href={url} aria-current={current ? "page" : undefined}>{text}</a> : <span>{text}</span>}
            {branch && (
              <button
                type="button"
                class="g-scripted"
                data-branch={branch}
                aria-expanded={Boolean(children)}
                aria-label={site.t("submenu")}
              />
            )}
            {children && (
              <ul>
                <Level items={children} />
              </ul>
            )}
          </li>
        );
      })}
    </>
  );
}
