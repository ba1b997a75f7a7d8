/** Hugo's addresses. */
import type { Format } from "../project/formats.ts";
import type { Language } from "../project/languages.ts";
import type { Settings } from "../project/settings.ts";
import { toFlag, valueAt } from "../text/fields.ts";
import { extensionOf, folderOf, joinPath, resolvePath, withoutExtension } from "../text/paths.ts";
import { decodePath, encodePath, isAbsoluteURL } from "../text/urls.ts";
import { removeAccents } from "../text/words.ts";
import { matches } from "./cascade.ts";
import { sectionOf } from "./page.ts";
import { expandPermalink } from "./permalinks.ts";
import type { ModelReport, Output, Page } from "./site.ts";

export function urlOf(language: Language, route: string): string {
  return language.root + encodePath(route);
}

/** The path in the output folder that answers a route. */
export function fileOf(language: Language, route: string): string {
  return language.folder + (route === "" || route.endsWith("/") ? `${route}index.html` : route);
}

/** Keeps what Hugo keeps of a path, and makes a hyphen of white space. */
export function sanitizePath(path: string, { lowerCasePaths, removePathAccents }: Settings): string {
  if (/^[a-z\d/._-]*$/.test(path)) return path;
  const kept = (removePathAccents ? removeAccents(path) : path).replaceAll("\\", "/")
    .replace(/%(?![\da-f]{2})|[^\p{L}\p{Nd}\p{M}\s%./_#+~@-]/giu, "").trim()
    .replace(/(-?)\s+(-?)/g, (_, before, after) => before + after || "-");
  return lowerCasePaths ? kept.replaceAll("İ", "i").replaceAll("Σ", "σ").toLowerCase() : kept;
}

/** Gives a page its route, its URL and its outputs. */
export function address(page: Page, report: ModelReport): void {
  const { language, fields, kind } = page, { settings } = language;
  const stem = stemOf(page, report);
  if (stem === undefined) return;
  const isUgly = toFlag(valueAt(settings.uglyURLs, sectionOf(page)) ?? settings.uglyURLs) ?? false;
  const routeIn = (format: Format): string => {
    const { path, isFile, isFixed } = stem, folder = stem.prefix + (format.path && `${format.path}/`);
    if (isFile && format.name === "html") return folder + path;
    const base = isFile ? withoutExtension(path) : path, extension = `.${format.suffix}`;
    const isIndex = format.baseName === "index";
    if (isFile && isIndex) return folder + base + extension;
    if (base && isIndex && !isFixed && (format.ugly ?? isUgly)) return folder + base + extension;
    const name = format.baseName + extension;
    return folder + (base && `${base}/`) + (name === "index.html" ? "" : name);
  };
  page.route = routeIn(settings.formats[0]);
  if (fields.render === "never" || settings.disabledKinds.includes(kind)) return;
  const outputs = formatsOf(page).flatMap((format): Output[] => {
    const route = routeIn(format);
    if (resolvePath(route) === route.replace(/\/$/, "")) return [{ format, route }];
    report({
      severity: "error",
      message: `the output format "${format.name}" has a path that leaves its folder`,
    });
    return [];
  });
  const main = outputs.find(({ format }) => format.name === "html") ?? outputs[0];
  page.url = urlOf(language, main?.route ?? page.route);
  if (fields.render === "always") page.outputs = outputs;
}

function formatsOf({ kind, fields, language: { settings, origin } }: Page): Format[] {
  const names = fields.outputs ?? settings.outputs[kind];
  const hasFeeds = origin !== "" && !settings.disabledKinds.includes("rss");
  return settings.formats.filter(({ name }) =>
    names.includes(name) && (name !== "rss" || (hasFeeds && kind !== "page"))
  );
}

interface Stem {
  readonly prefix: string;
  readonly path: string;
  /** The path ends in a file's name. */
  readonly isFile?: boolean;
  /** Front matter states it, so `uglyURLs` does not apply. */
  readonly isFixed?: boolean;
}

function stemOf(page: Page, report: ModelReport): Stem | undefined {
  const { language: { prefix, settings }, fields: { url, slug }, kind, source } = page;
  const checked = (typed: string, key: string): string | undefined => {
    const path = isAbsoluteURL(typed) || /\p{Cc}/u.test(typed)
      ? undefined
      : resolvePath(typed.replaceAll("\\", "/"));
    if (path !== undefined) return path;
    const message = `the address "${typed}" leads out of the site`;
    report({
      severity: "error",
      file: source?.file,
      message,
      hint: 'give a path within it, such as "/about/"',
    }, key);
  };
  if (kind === "home") return { prefix, path: "" };
  if (url) {
    const path = checked(
      decodePath(
        isAbsoluteURL(url) ? url : expandPermalink(url, page, (text) => sanitizePath(text, settings)),
      ),
      "url",
    );
    const isFile = !url.endsWith("/") && /^[a-z][a-z\d]*$/.test(extensionOf(url));
    const hasPrefix = (url.startsWith("/") && !page.isFallback) || `${path}/`.startsWith(prefix);
    return path === undefined ? undefined : { prefix: hasPrefix ? "" : prefix, path, isFile, isFixed: true };
  }
  const rule = settings.permalinks.find(({ target }) => matches(target, page));
  const typed = rule
    ? expandPermalink(rule.pattern, page, (text) => sanitizePath(text, settings))
    : slug && kind === "page"
    ? joinPath(folderOf(page.typedPath), slug)
    : page.typedPath;
  const path = checked(sanitizePath(typed, settings), "slug");
  return path === undefined ? undefined : { prefix, path, isFile: rule?.pattern.endsWith(".html") };
}
