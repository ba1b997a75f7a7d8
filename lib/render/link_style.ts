import { type Attribute, rewriteURLs } from "../text/html.ts";
import { encodePath, joinURL, relativeURL, splitURL } from "../text/urls.ts";
import type { CurrentFile } from "./jobs/roles.ts";

/**
 * Applies `relativeURLs`, `canonifyURLs` or `--offline` to finished HTML, which is how they reach the links
 * that a site's own layouts write.
 */
export function styleLinks(html: string, rendering: CurrentFile): string {
  return isStyled(rendering)
    ? rewriteURLs(html, (url, attribute) => styleURL(url, attribute, rendering))
    : html;
}

export function styleURL(
  typed: string,
  { tag, name }: Pick<Attribute, "tag" | "name">,
  rendering: CurrentFile,
): string {
  if (!isStyled(rendering)) return typed;
  const { root, origin, folder, settings: { linkStyle } } = rendering.page.language;
  const isOffline = linkStyle === "offline";
  const isOwnPermalink = isOffline && tag === "a" && typed.startsWith(origin + root);
  const url = isOwnPermalink ? typed.slice(origin.length) : typed;
  if (!/^\/(?!\/)/.test(url)) return url;
  if (linkStyle === "absolute") return origin + url;

  const { path, query, fragment } = splitURL(url);
  if (!path.startsWith(root)) return url;
  const here = root + encodePath(rendering.job.path.slice(folder.length));
  // From disk, a browser lists a folder instead of opening its page.
  const target = isOffline && name === "href" && path.endsWith("/") ? `${path}index.html` : path;
  return joinURL(relativeURL(here, target), query, fragment);
}

function isStyled({ page: { language: { root, settings: { linkStyle } } }, job }: CurrentFile): boolean {
  // A 404 page is shown at any depth, where no relative link is right.
  return linkStyle !== "root" && root !== "" && !(job.type === "404" && linkStyle === "relative");
}
