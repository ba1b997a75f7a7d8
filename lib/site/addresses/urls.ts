/** Hugo's addresses. */
import type { Language } from "../../project/languages.ts";
import type { Format } from "../../project/settings/output_formats.ts";
import type { Settings } from "../../project/settings/settings.ts";
import { toFlag, valueAt } from "../../text/fields.ts";
import { remember } from "../../text/memo.ts";
import { extensionOf, folderOf, joinPath, nameOf, outputPath, withoutExtension } from "../../text/paths.ts";
import { decodePath, encodePath, isAbsoluteURL } from "../../text/urls.ts";
import { removeAccents } from "../../text/words.ts";
import { sectionOf } from "../page.ts";
import type { Kind, ModelReport, Page } from "../site.ts";
import { expandPermalink, needsDate, permalinkFor, type Speller } from "./permalinks.ts";

/** What the routes of a page's formats are made from. */
interface Stem {
  readonly prefix: string;
  readonly path: string;
  /** The path ends in a file's name. */
  readonly isFile: boolean;
  readonly isUgly: boolean;
  /** Not even a format can make it ugly. */
  readonly isFolder?: boolean;
}

export function urlOf(language: Language, route: string): string {
  return language.root + encodePath(route);
}

/** The path in the output folder that answers a route. */
export function fileOf(language: Language, route: string): string {
  return language.folder + (route === "" || route.endsWith("/") ? `${route}index.html` : route);
}

/** The address of a file, given by its path in the output folder. */
export function urlOfFile(language: Language, path: string): string {
  return urlOf(language, path.slice(language.folder.length));
}

/** Keeps what Hugo keeps of a path, and makes a hyphen of white space that has none beside it. */
export function sanitizePath(path: string, { lowerCasePaths, removePathAccents }: Settings): string {
  if (/^[a-z\d/._-]*$/.test(path)) return path;
  const kept = (removePathAccents ? removeAccents(path) : path).replaceAll("\\", "/")
    .replace(/%(?![\da-f]{2})|[^\p{L}\p{Nd}\p{M}\s%./_#+~@-]/giu, "").trim()
    .replace(/[\s-]+/g, (run) => run.replace(/\s/g, "") || "-");
  // Go lowers each letter by itself, and JavaScript treats these two by their neighbours.
  const cased = lowerCasePaths ? kept.replaceAll("İ", "i").replaceAll("Σ", "σ").toLowerCase() : kept;
  // Exported blogs have slugs that are encoded already, and a server looks for the decoded name.
  const decoded = cased.includes("%") ? decodePath(cased) : cased;
  return /[\p{Cc}\\]/u.test(decoded) ? cased : decoded;
}

/** Whether an address would show nothing of a name, such as an emoji, or "?". */
export function isUnspellable(name: string, settings: Settings): boolean {
  return !/[\p{L}\p{Nd}]/u.test(name) && !/[^.\s\p{M}]/u.test(sanitizePath(name, settings));
}

/** What stands for such a name. Whether an emoji asks to be drawn in colour makes no other one of it. */
export function inCodePoints(name: string): string {
  return [...name.replace(/(?<=.)\ufe0f/gu, "")].map((each) => each.codePointAt(0)!.toString(16)).join("-");
}

/** Gives each of a language's pages its route, its URL and its outputs. */
export function addressPages(pages: readonly Page[], language: Language, report: ModelReport): void {
  const { settings } = language;
  const usable = settings.formats.filter((format) => staysInFolder(format, report));
  const formatsByKind = new Map<Kind, Format[]>();
  const usualFormats = (kind: Kind): Format[] => formatsOf(kind, settings.outputs[kind], usable, language);
  const address = (page: Page, spell: Speller): void => {
    const { kind, fields } = page;
    const stem = stemOf(page, spell, report);
    if (!stem) return;
    const [html] = settings.formats;
    page.route = routeOf(stem, html);
    if (fields.render === "never" || settings.disabledKinds.includes(kind)) return;
    const formats = fields.outputs
      ? formatsOf(kind, fields.outputs, usable, language)
      : remember(formatsByKind, kind, usualFormats);
    const outputs = formats.map((format) => ({
      format,
      route: format === html ? page.route : routeOf(stem, format),
    }));
    page.url = urlOf(language, outputs[0]?.route ?? page.route);
    if (fields.render === "always") page.outputs = outputs;
  };
  for (const page of pages) address(page, (name) => name);

  // A name that leaves nothing in an address must not give its page that of another, such as its section's.
  const isLost = (name = ""): boolean => name !== "" && isUnspellable(name, settings);
  const nameless = pages.filter(({ typedPath, fields }) =>
    [...typedPath.split("/"), fields.slug, fields.title].some(isLost)
  );
  const byRoute = Map.groupBy(nameless.length ? pages : [], ({ route }) => route);
  for (const page of nameless.filter(({ route }) => byRoute.get(route)!.length > 1)) {
    address(page, (path) => path.replace(/[^/]+/g, (name) => isLost(name) ? inCodePoints(name) : name));
  }
}

/** The route that a page would have if its names were spelt otherwise. */
export function routeSpelt(page: Page, spell: Speller): string | undefined {
  const stem = stemOf(page, spell, () => {});
  return stem && routeOf(stem, page.language.settings.formats[0]);
}

function staysInFolder({ name, path, baseName, ending }: Format, report: ModelReport): boolean {
  const route = joinPath(path, baseName + ending);
  if (outputPath(route) === route) return true;
  report({ severity: "error", message: `the output format "${name}" has a path that leaves its folder` });
  return false;
}

/** HTML comes first, where it is among them. A feed needs a list, and a host for its addresses. */
function formatsOf(kind: Kind, names: readonly string[], formats: Format[], language: Language): Format[] {
  const hasFeed = (kind !== "page" || language.settings.goLayouts) && language.origin !== "" &&
    !language.settings.disabledKinds.includes("rss");
  return formats.filter(({ name, isAtRoot }) =>
    names.includes(name) && (name !== "rss" || hasFeed) &&
    (!isAtRoot || language.isDefault || !language.prefix)
  );
}

function routeOf({ prefix, path, isFile, isUgly, isFolder }: Stem, format: Format): string {
  const folder = (format.isAtRoot ? "" : prefix) + (format.path && `${format.path}/`);
  if (isFile && format.name === "html") return folder + path;
  const base = isFile ? withoutExtension(path) : path;
  const isIndex = format.baseName === "index";
  if (base && isIndex && (isFile || (!isFolder && (format.ugly ?? isUgly)))) {
    return folder + base + format.ending;
  }
  const container = base ? `${folder}${base}/` : folder;
  return isIndex && format.ending === ".html" ? container : container + format.baseName + format.ending;
}

function stemOf(page: Page, spell: Speller, report: ModelReport): Stem | undefined {
  const { kind, typedPath, fields: { url, slug }, language: { prefix, settings } } = page;
  if (kind === "home") return { prefix, path: "", isFile: false, isUgly: false };
  if (url) return statedStem(page, url, spell, report);
  const rule = permalinkFor(page);
  const ownPath = joinPath(
    spell(folderOf(typedPath), true),
    slug && kind === "page" ? spell(slug, false) : spell(nameOf(typedPath), true),
  );
  const typed = sanitizePath(rule ? fillPattern(rule.pattern, page, spell, report) : ownPath, settings);
  // An empty token leaves slashes that name no host.
  const path = checked(typed.startsWith("//") ? typed.replace(/^\/+/, "/") : typed, "slug", page, report);
  if (path === undefined) return undefined;
  const isFile = rule !== undefined && rule.pattern.endsWith(".html") && settings.permalinkFiles;
  const isFolder = !settings.uglyLists && (kind === "section" || kind === "taxonomy");
  return { prefix, path, isFile, isUgly: isUgly(page), isFolder };
}

/** A `url` is taken as it is typed. With a slash at its start it is outside its language's folder. */
function statedStem(page: Page, url: string, spell: Speller, report: ModelReport): Stem | undefined {
  const typed = decodePath(isAbsoluteURL(url) ? url : fillPattern(url, page, spell, report));
  // A colon that was escaped ends no scheme.
  const stated = checked(/^[^/]*\\:/.test(url) ? `/${typed}` : typed, "url", page, report);
  if (stated === undefined) return undefined;
  const path = stated.replace(/(^|\/)index\.html$/, "");
  const isFile = path === stated && !url.endsWith("/") && /^[a-z][a-z\d]*$/.test(extensionOf(path));
  const prefix = url.startsWith("/") && !page.isFallback ? "" : page.language.prefix;
  return { prefix, path, isFile, isUgly: false };
}

function fillPattern(pattern: string, page: Page, spell: Speller, report: ModelReport): string {
  const { source, date, language: { settings } } = page;
  if (source && !date && needsDate(pattern)) {
    const message = `has no date, so "${pattern}" publishes it under the year 1`;
    const hint =
      'give it a date, or take dates from the names of files with frontmatter.date = [":default", ":filename"]';
    report({ severity: "warning", file: source.file, message, hint });
  }
  const clean = (text: string): string =>
    settings.permalinkPlusIsSpace
      ? sanitizePath(text, settings).replaceAll("+", " ")
      : sanitizePath(text, settings);
  return expandPermalink(pattern, page, (text, isOfPath) => clean(spell(text, isOfPath)));
}

function isUgly(page: Page): boolean {
  const { uglyURLs } = page.language.settings;
  return typeof uglyURLs === "boolean" ? uglyURLs : toFlag(valueAt(uglyURLs, sectionOf(page))) ?? false;
}

/** @param key The key of the front matter that is at fault if the path is no place in the output. */
function checked(typed: string, key: string, { source }: Page, report: ModelReport): string | undefined {
  const path = outputPath(typed);
  if (path !== undefined) return path;
  const message = `the address "${typed}" leads out of the site`;
  const hint = 'give a path within it, such as "/about/"';
  report({ severity: "error", file: source?.file, message, hint }, key);
}
