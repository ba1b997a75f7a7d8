/** The files that stand for the site, or for an address, rather than for a page. */
import { h } from "../preact.ts";
import { html, toHTML } from "../template/html.ts";
import { relativeURL } from "../text/urls.ts";
import { queries } from "./jobs/queries.ts";
import type { Rendering } from "./jobs/rendering.ts";
import { styleLinks, styleURL } from "./link_style.ts";
import { provide } from "./prose/tree.ts";

export function writeAlias(rendering: Rendering): string {
  const { url, language: { origin, locale, settings }, title } = rendering.page;
  // URLs without a root are relative to the site's top, where an alias need not be.
  const target = settings.rootlessURLs
    ? relativeURL(`/${rendering.job.path}`, `/${url}`)
    : styleURL(url, { tag: "a", name: "href" }, rendering);
  return toHTML(html`
    <!doctype html>
    <html lang="${locale}">
      <head>
        <meta charset="utf-8">
        <title>${title}</title>
        <link rel="canonical" href="${origin + url}">
        <meta name="robots" content="noindex">
        <meta http-equiv="refresh" content="0; url=${target}">
      </head>
      <body><a href="${target}">${title}</a></body>
    </html>
  `);
}

/** The sidebar's entries that no page holds, as HTML by branch. */
export function writeBranches(rendering: Rendering): string {
  const { page, components } = rendering;
  const branches = rendering.ask(queries.branches, page.language.code).map(([branch, items]) => {
    const list = provide({ rendering, page }, undefined, h(components.SidebarItems, { items }));
    return [branch, styleLinks(toHTML(list), rendering)];
  });
  return JSON.stringify(Object.fromEntries(branches));
}
