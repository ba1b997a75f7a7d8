import type { MenuEntryView } from "../../contract/views.ts";
import type { MenuEntry } from "../../site/site.ts";
import { caseless } from "../../text/caseless.ts";
import type { ViewCache } from "./view_cache.ts";

/** An entry and those below it, marked by where the page being rendered is. */
export function menuEntryView(entry: MenuEntry, views: ViewCache): MenuEntryView {
  const { page: here, job } = views.current;
  const children = entry.children.map((child) => menuEntryView(child, views));
  const leadsTo = (url: string): boolean => entry.url !== "" && withSlash(entry.url) === withSlash(url);
  // A 404 page is rendered for the home page, and is in no menu.
  const isPage = job.type === "page";
  const isAbove = isPage && entry.url !== "" &&
    views.page(here).ancestors.some(({ kind, url }) => kind !== "home" && leadsTo(url));
  return {
    ...entry,
    params: caseless(entry.params),
    page: views.optional(entry.page),
    current: isPage && (entry.page === here || leadsTo(here.url)),
    inBranch: isAbove || children.some(({ current, inBranch }) => current || inBranch),
    children,
  };
}

function withSlash(url: string): string {
  return url.endsWith("/") ? url : `${url}/`;
}
