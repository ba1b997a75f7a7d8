/** The addresses that redirect to a page. */
import { extensionOf, folderOf, joinPath, outputPath, withoutExtension } from "../../text/paths.ts";
import { decodePath, isAbsoluteURL } from "../../text/urls.ts";
import type { ModelReport, Page } from "../site.ts";

/** A query or a fragment. The `#` of `/c#/` is a letter like any other. */
const QUERY = /\?|#[^/]/;

/** The routes that a page's `aliases` name. One without a slash at its start lies beside the page. */
export function aliasRoutes(page: Page, report: ModelReport): string[] {
  const { language: { settings }, fields, source } = page;
  return (settings.aliases ? fields.aliases : []).flatMap((alias) => {
    if (isOtherName(alias, page)) return [];
    if (QUERY.test(alias) && !isAbsoluteURL(alias)) {
      const message = `the alias "${alias}" was skipped: a host looks for no file by what follows "?" or "#"`;
      const hint = "a redirect in the host's own settings can do that";
      report({ severity: "warning", file: source?.file, message, hint }, "aliases");
      return [];
    }
    const route = routeOfAlias(alias, page);
    if (route !== undefined) return route;
    const message = `the alias "${alias}" leads out of the site`;
    report({ severity: settings.badValues, file: source?.file, message }, "aliases");
    return [];
  });
}

function routeOfAlias(alias: string, page: Page): string | undefined {
  const { language: { prefix }, route } = page;
  const typed = decodePath(alias).replaceAll("\\", "/");
  const isBeside = !typed.startsWith("/") && !isAbsoluteURL(typed);
  const path = outputPath(isBeside ? joinPath(folderOf(route.replace(/\/$/, "")), typed) : typed);
  if (path === undefined) return undefined;
  return routeOf(`${path}/`.startsWith(prefix) ? path : prefix + path, typed, page);
}

function isOtherName(alias: string, { language }: Page): boolean {
  return language.settings.aliasesAreNames && !alias.startsWith("/");
}

/**
 * The routes that redirect to a page and give way to all else: where it or an alias may have been, and its other names.
 *
 * @param moved Those that plugins know of.
 */
export function formerRoutes(page: Page, moved: readonly string[], isMultilingual: boolean): string[] {
  const { kind, route, fields, language: { code, prefix, formerPrefix, folder, isDefault, settings } } = page;
  const routes = [...moved];
  if (formerPrefix) routes.push(...[route, ...routes].map((each) => formerPrefix + each));
  // The default language's home answers both with and without its prefix.
  if (kind === "home" && isDefault && isMultilingual && !folder && settings.languageRedirect) {
    routes.push(prefix ? "" : `${code}/`);
  }
  if (kind !== "page" && kind !== "term" && route.endsWith(".html") && settings.listFolders) {
    routes.push(`${withoutExtension(route)}/`);
  }
  for (const alias of settings.aliases ? fields.aliases : []) {
    const named = isOtherName(alias, page) && !/[?#<>:"|*]/.test(alias) && routeOfAlias(alias, page);
    if (named) routes.push(named);
    const path = prefix && alias.startsWith("/") && !QUERY.test(alias) && outputPath(decodePath(alias));
    if (path) routes.push(routeOf(path, alias, page));
  }
  return routes;
}

function routeOf(path: string, typed: string, { language }: Page): string {
  if (!path || path.endsWith("/") || /^html?$/.test(extensionOf(path))) return path;
  return language.settings.uglyURLs === true && !typed.endsWith("/") ? `${path}.html` : `${path}/`;
}
