/** The sidebar is most of a manual's page, and nearly all of its lines are those of the page before. */
import { useGossamer } from "../../../components/kit.ts";
import { SidebarItems } from "../../../components/theme/SidebarItems.tsx";
import type { SidebarItem } from "../../contract/navigation.ts";
import { h, type VNode } from "../../preact.ts";
import { isShared } from "../../site/navigation/sidebar.ts";
import { toHTML } from "../../template/html.ts";
import { HTMLWriter } from "../../template/html_writer.ts";
import { remember } from "../../text/memo.ts";

/**
 * By the reader's language, since a sidebar may show another's pages. Undefined for a line with markup of the
 * site's own, for whose icons each page must ask.
 */
const linesByLanguage = new Map<string, WeakMap<SidebarItem, string | undefined>>();

/** The theme's `SidebarItems`, with each line that pages share rendered once. */
export function SharedSidebarItems({ items }: { items: readonly SidebarItem[] }, context?: unknown): VNode {
  const lines = remember(linesByLanguage, useGossamer().site.language.code, () => new WeakMap());
  const lineOf = (item: SidebarItem): VNode => h(SidebarItems, { items: [item] }) as VNode;
  // Trimming has V8 join the line's many pieces now, and not for each page again.
  const render = (item: SidebarItem): string | undefined =>
    hasMarkup(item) ? undefined : toHTML(lineOf(item), context).trim();
  const out = new HTMLWriter();
  for (const item of items) {
    const line = isShared(item) ? remember(lines, item, render) : undefined;
    if (line) out.markup(line);
    else out.child(lineOf(item));
  }
  return out.finish();
}

function hasMarkup({ pre, label, post, children = [] }: SidebarItem): boolean {
  return Boolean(pre || post) || label.includes("<") || children.some(hasMarkup);
}
