/** Where a link in a page leads. */
import type { Language } from "../../project/languages.ts";
import { folderOf, isWithin, resolvePath, trimSlashes } from "../../text/paths.ts";
import { encodePath } from "../../text/urls.ts";
import { findByName, findPage, languageSiteOf } from "../lookup.ts";
import type { Page, Site } from "../site.ts";
import { contentPaths, fileIndexOf, otherPaths } from "./file_index.ts";
import { fileOf, urlOf } from "./urls.ts";

export interface Destination {
  /** Unset when the link is to stay as it was typed. */
  readonly url?: string;
  /** The path in the output that it leads to, or would have to. Unset when that is outside the output. */
  readonly path?: string;
  /** Whether the model has something there. If not, the finished output may. */
  readonly isKnown: boolean;
  /** The file that is copied there. */
  readonly file?: string;
  /** Whether that happens only because of this link. */
  readonly onDemand?: boolean;
}

/** Raw HTML means what a browser takes it for. In Markdown a page's or a file's own path comes first. */
export type LinkSyntax = "markdown" | "html";

/** @param typed A link's path, decoded and without query or fragment. */
export function resolveLink(
  site: Site,
  from: Page,
  typed: string,
  syntax: LinkSyntax,
  code: string,
): Destination {
  const { language } = from;
  const route = routeFrom(from, typed);
  const byAddress = (): Destination | undefined => {
    const found = route === undefined ? undefined : atRoute(site, language, route);
    return found && language.settings.literalLinks ? { ...found, url: undefined } : found;
  };
  const byPath = (): Destination | undefined =>
    toPage(site, from, typed, code) ?? toFile(site, from, typed.normalize());
  const isAddress = syntax === "html" || language.settings.literalLinks ||
    (/^\.\.?(\/|$)/.test(typed) && /[/.]$/.test(typed));
  const isInRoot = language.root.length > 1 && typed.startsWith(language.root);
  const found = (isAddress || isInRoot) && !code ? byAddress() ?? byPath() : byPath() ?? byAddress();
  // A folder of the site may have the name of the base URL's path.
  const again = !found && isInRoot ? atRoute(site, language, typed.slice(1)) : undefined;
  const known = found ?? again ?? elsewhere(site, from, typed, code) ?? onDisk(site, from, typed, code);
  if (known) return known;
  if (!typed.includes("\\")) {
    return { isKnown: false, path: route === undefined ? undefined : fileOf(language, route) };
  }
  // Windows parts a path's names so. It cannot stay as it was typed, for the address would hold %5C.
  const slashed = typed.replaceAll("\\", "/");
  const meant = resolveLink(site, from, slashed, syntax, code);
  return meant.isKnown ? { ...meant, url: meant.url ?? encodePath(slashed) } : meant;
}

/** What `ref` finds: a page by its path, or by a name that only one page has. */
export function resolveRef(site: Site, from: Page, typed: string, code: string): readonly Page[] {
  const languageSite = languageSiteOf(site.languageSites, code || from.language.code);
  if (!languageSite) return [];
  const ref = typed.replaceAll("\\", "/") || `/${from.path}`;
  // Hugo also looks below the page and, for a bundle, beside it.
  const folders = ref.startsWith("/") ? [] : [from.path, folderOf(from.path)];
  const inContent = site.project.contentFolders.filter((folder) =>
    folder && isWithin(folder, trimSlashes(ref))
  );
  const paths = [
    ref,
    ...folders.map((folder) => `/${folder}/${ref}`),
    ...inContent.map((folder) => trimSlashes(ref).slice(folder.length) || "/"),
  ];
  const page = paths.values().map((path) => findPage(path, from, languageSite, site.languageSites)).find(
    Boolean,
  );
  return (page ? [page] : findByName(ref, languageSite, site.languageSites)).filter(({ url }) => url);
}

/** What to write in a page of `from` for an address in `to`. */
export function urlFrom(from: Language, to: Language, url: string): string {
  return from.origin === to.origin ? url : to.origin + url;
}

function routeFrom({ language: { root }, route }: Page, typed: string): string | undefined {
  const below = `${typed}/`.startsWith(root) && root ? typed.slice(root.length) : typed;
  const path = resolvePath(typed.startsWith("/") ? "" : folderOf(route), below);
  return path && /(^|\/)\.{0,2}$/.test(typed) ? `${path}/` : path;
}

function atRoute(site: Site, language: Language, typed: string): Destination | undefined {
  const routes = [typed, typed.normalize()].flatMap((each) => each.endsWith("/") ? each : [each, `${each}/`]);
  for (const route of routes) {
    const path = fileOf(language, route);
    const claim = site.claims.get(path);
    if (!claim) continue;
    const url = urlOf(language, route);
    return claim.type === "copy"
      ? { url, path, isKnown: true, file: claim.file, onDemand: claim.onDemand }
      : { url, path, isKnown: true };
  }
}

function toPage(site: Site, from: Page, typed: string, code: string): Destination | undefined {
  const languageSite = languageSiteOf(site.languageSites, code || from.language.code);
  const page = languageSite && findPage(typed || `/${from.path}`, from, languageSite, site.languageSites);
  return page?.url ? destinationOf(page, from) : undefined;
}

function elsewhere(site: Site, from: Page, typed: string, code: string): Destination | undefined {
  return otherPaths(site, typed).values()
    .map((path) => toPage(site, from, path, code) ?? toFile(site, from, path)).find(Boolean);
}

/** An editor completes a path as it is on disk, from the page's file or from the top of the project. */
function onDisk(site: Site, from: Page, typed: string, code: string): Destination | undefined {
  const { paths } = fileIndexOf(site);
  const beside = typed.startsWith("/") ? undefined : resolvePath(folderOf(from.source?.file ?? ""), typed);
  const path = [beside, resolvePath(typed)].map((file) => file && paths.get(file.normalize())).find(Boolean);
  if (!path) return undefined;
  return atRoute(site, from.language, path) ?? toPage(site, from, `/${path}`, code) ??
    toFile(site, from, `/${path}`);
}

export function destinationOf(page: Page, from: Page): Destination & { url: string } {
  return {
    url: urlFrom(from.language, page.language, page.url),
    path: fileOf(page.language, page.route),
    isKnown: true,
  };
}

/** A resource of the page, a file among the sources, an asset or a static file. */
function toFile(site: Site, from: Page, typed: string): Destination | undefined {
  const { language } = from;
  const { content, routes } = fileIndexOf(site);
  const name = resolvePath(typed);
  const own = typed.startsWith("/") ? undefined : from.resources.find((each) => each.name === name);
  const published = contentPaths(from, typed).flatMap((path) => content.get(path) ?? []).flatMap((file) =>
    routes.get(file) ?? []
  );
  const inLanguage = published.find((each) => each.language === language) ??
    published.find((each) => each.language.folder === language.folder);
  const route = own?.route ?? inLanguage?.route;
  if (route) return atRoute(site, language, route);
  const atTop = name && !/^[./]/.test(typed) ? atRoute(site, language, name) : undefined;
  // What a browser would find beside the page comes before a file of that name at the site's top.
  return atTop && (atRoute(site, language, routeFrom(from, typed)!) ?? atTop);
}
