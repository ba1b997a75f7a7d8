/** Where the `url` of a menu's entry leads. Themes differ on what it is relative to, so what exists decides. */
import type { Language } from "../../project/languages.ts";
import { resolvePath } from "../../text/paths.ts";
import { decodePath, encodeURL, isAbsoluteURL, isScriptURL, joinURL, splitURL } from "../../text/urls.ts";
import { fileOf, sanitizePath } from "../addresses/urls.ts";
import type { Site } from "../site.ts";

/** The files that are planned after the model is made. */
const LATER = /(^|\/)(sitemap\.xml|robots\.txt|404\.html)$/;

interface MenuURL {
  readonly url: string;
  /** Whether it is within the site, and nothing is there. */
  readonly isDead?: boolean;
}

export function resolveMenuURL(typed: string, language: Language, claims: Site["claims"]): MenuURL {
  const { root, settings } = language;
  if (isScriptURL(typed)) return { url: "" };
  const { path, query, fragment } = splitURL(typed.trim());
  // Where URLs have no root, a relative one holds in every page.
  if (!path || isAbsoluteURL(path) || (!root && path[0] !== "/")) return { url: typed };
  const exists = (route: string): boolean => {
    const name = resolvePath(decodePath(route).normalize());
    return name !== undefined && [name, `${name}/`].some((each) => claims.has(fileOf(language, each)));
  };
  const readings = readingsOf(path, language);
  const preferred = settings.menuURLsBelowBase && path[0] === "/" ? [path.slice(1), ...readings] : readings;
  const found = preferred.flatMap((route) => [route, sanitizePath(route, settings)]).find(exists);
  const url = root + encodeURL(joinURL(found ?? readings[0], query, fragment));
  return { url, isDead: found === undefined && !LATER.test(path) };
}

/** The routes that a path may mean, the likeliest first. Hugo itself always adds the base URL's path. */
function readingsOf(path: string, { root, prefix }: Language): string[] {
  const route = path.replace(/^\.?\/|^\.$/, "");
  if (path[0] !== "/") return [prefix + route, route];
  const routes = root.length > 1 && `${path}/`.startsWith(root) ? [path.slice(root.length), route] : [route];
  return [...routes, ...routes.map((each) => prefix + each)];
}
