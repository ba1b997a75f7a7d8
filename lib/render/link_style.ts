import { rewriteURLs } from "../text/html.ts";
import { encodePath, joinURL, relativeURL, splitURL } from "../text/urls.ts";
import type { Rendering } from "./rendering.ts";

/**
 * Applies `relativeURLs`, `canonifyURLs` or `--offline` to finished HTML, which is how they reach the links
 * that a site's own layouts write.
 */
export function styleLinks(html: string, { page: { language }, job }: Rendering): string {
  const { root, origin, folder, settings: { linkStyle } } = language;
  // A 404 page is shown at any depth, where no relative link is right.
  if (linkStyle === "root" || !root || (job.type === "404" && linkStyle === "relative")) return html;
  const here = root + encodePath(job.path.slice(folder.length));
  return rewriteURLs(html, (url, { tag, name }) => {
    if (linkStyle === "offline" && tag === "a" && origin && url.startsWith(origin + root)) {
      url = url.slice(origin.length);
    }
    if (!/^\/(?!\/)/.test(url)) return url;
    if (linkStyle === "absolute") return origin + url;
    const { path, query, fragment } = splitURL(url),
      isFolder = linkStyle === "offline" && name === "href" && path.endsWith("/");
    return path.startsWith(root)
      ? joinURL(relativeURL(here, isFolder ? `${path}index.html` : path), query, fragment)
      : url;
  });
}
