/** Decides what is written at each path of the output, when several things want it. */
import type { Language } from "../project/languages.ts";
import type { Project } from "../project/project.ts";
import {
  comparePaths,
  extensionOf,
  folderOf,
  foldersAbove,
  resolvePath,
  withoutExtension,
} from "../text/paths.ts";
import { decodePath, isAbsoluteURL, splitURL } from "../text/urls.ts";
import { isCopied } from "./flat.ts";
import type { Claim, Edition, ModelReport, Page } from "./site.ts";
import { fileOf } from "./urls.ts";

/** Pages come first, then their resources, static files and aliases. Paths that differ by case alone are one. */
export function settleClaims(
  project: Project,
  editions: readonly Edition[],
  report: ModelReport,
): Map<string, Claim> {
  const claims = new Map<string, Claim>(), spellings = new Map<string, string>();
  const rivalAt = (path: string): Claim | undefined => claims.get(spellings.get(path.toLowerCase()) ?? path);
  /** Returns the claim that was there first, if one was. */
  const stake = (path: string, claim: Claim): Claim | undefined => {
    const rival = rivalAt(path);
    if (!rival) claims.set(path, claim), spellings.set(path.toLowerCase(), path);
    return rival;
  };
  const { clashes, linkedFilesOnly } = editions[0].language.settings;
  const clash = (path: string, loser: Claim, winner: Claim): void => {
    const message = `${nameOf(winner)} and ${nameOf(loser)} would both be written to ${path}`;
    const hint = clashes === "error"
      ? "rename one, or give it another url or slug"
      : `${nameOf(winner)} was kept`;
    report({ severity: clashes, file: fileOfClaim(loser) ?? fileOfClaim(winner), message, hint }, "url");
  };

  const pages = editions.flatMap(({ pages }) => pages);
  const claimPage = (page: Page): void => {
    for (const { format, route } of page.outputs) {
      const path = fileOf(page.language, route), isCopy = format.name === "html" && isCopied(page);
      const claim: Claim = isCopy
        ? { type: "copy", file: page.source!.file }
        : { type: "page", page, format };
      const rival = stake(path, claim);
      if (rival && (format === page.outputs[0].format || (rival.type === "page" && rival.page === page))) {
        clash(path, claim, rival);
      }
    }
  };
  const { lists = [], regular = [], implied = [] } = Object.groupBy(
    pages,
    ({ kind, source }) => kind === "page" ? "regular" : source || clashes === "warning" ? "lists" : "implied",
  );
  for (const group of [lists, regular]) group.sort((a, b) => comparePaths(a.id, b.id)).forEach(claimPage);
  // A list that no file asks for gives way to the page that has its name, as `guide.md` beside `guide/`.
  for (const page of implied) {
    if (!page.outputs.length || !rivalAt(fileOf(page.language, page.route))) claimPage(page);
  }

  const copy = (path: string, claim: Claim & { type: "copy" }): void => {
    const rival = stake(path, claim);
    if (!rival || claim.onDemand || (rival.type === "copy" && rival.file === claim.file)) return;
    // A file of the user's own replaces a feed, or a list that no source asks for.
    if (rival.type === "page" && (!rival.page.source || rival.format.name !== "html")) {
      claims.set(spellings.get(path.toLowerCase())!, claim);
    } else clash(path, claim, rival);
  };
  for (const { language, resources, fields } of pages) {
    const onDemand = linkedFilesOnly || !fields.publishResources;
    for (const { route, file } of resources) {
      if (route) copy(fileOf(language, route), { type: "copy", file, onDemand });
    }
  }
  const inMenus = new Set(
    editions.flatMap(({ language }) => language.menuItems).map(({ pageRef = "" }) =>
      resolvePath(splitURL(pageRef).path)
    ),
  );
  const hosts = [...new Map(editions.map(({ language }) => [language.folder, language])).values()];
  for (const { folder, code } of hosts) {
    const { own = [], shared = [] } = Object.groupBy(
      project.statics,
      ({ language }) => !language || !folder ? "shared" : language === code ? "own" : "other",
    );
    const paths = new Set<string>();
    for (const { path, file } of [...own, ...shared]) {
      if (!paths.has(path) && paths.add(path)) copy(folder + path, { type: "copy", file });
    }
    const linkable = [...project.plan ? project.resources : [], ...project.assets];
    for (const { path, file } of linkable) {
      copy(folder + path, { type: "copy", file, onDemand: !inMenus.has(path) });
    }
  }

  const aliased = pages.filter(({ url, outputs, isFallback }) => url && outputs.length && !isFallback);
  for (const page of aliased) {
    for (const route of aliasesOf(page, report)) {
      const rival = stake(fileOf(page.language, route), { type: "alias", page });
      if (!rival || (rival.type !== "copy" && rival.page === page)) continue;
      const message = `the alias /${route} was skipped: ${nameOf(rival)} has that address`;
      report({ severity: "warning", file: page.source?.file, message }, "aliases");
    }
  }
  for (const page of aliased) {
    for (const route of formerRoutes(page)) stake(fileOf(page.language, route), { type: "alias", page });
  }

  const folders = new Set<string>();
  for (const path of spellings.keys()) {
    for (const folder of foldersAbove(path)) {
      if (folders.has(folder)) break;
      folders.add(folder);
      const file = rivalAt(folder);
      if (!file) continue;
      const message = `${nameOf(file)} is written to ${folder}, where ${
        nameOf(rivalAt(path)!)
      } needs a folder`;
      report({ severity: "error", file: fileOfClaim(file), message });
    }
  }
  return claims;
}

function aliasesOf(page: Page, report: ModelReport): string[] {
  const { language, fields, route, source } = page, { prefix, settings } = language;
  if (!settings.aliases) return [];
  return fields.aliases.flatMap((alias) => {
    const typed = decodePath(alias).replaceAll("\\", "/");
    const path = isAbsoluteURL(typed)
      ? undefined
      : resolvePath(typed.startsWith("/") ? "" : folderOf(route.replace(/\/$/, "")), typed);
    if (path === undefined || /\p{Cc}/u.test(path)) {
      report(
        { severity: "error", file: source?.file, message: `the alias "${alias}" leads out of the site` },
        "aliases",
      );
      return [];
    }
    return aliasRoute(`${path}/`.startsWith(prefix) ? path : prefix + path, typed, language);
  });
}

function aliasRoute(path: string, typed: string, { settings }: Language): string {
  if (!path || path.endsWith("/") || /^html?$/.test(extensionOf(path))) return path;
  return settings.uglyURLs === true && !typed.endsWith("/") ? `${path}.html` : `${path}/`;
}

/** Where some version of Hugo has put a page or an alias. These redirect where nothing else is. */
function formerRoutes({ kind, route, language, fields }: Page): string[] {
  const { prefix, formerPrefix, settings, isDefault } = language, routes: string[] = [];
  if (formerPrefix) routes.push(formerPrefix + route);
  if (kind === "home" && isDefault && prefix && settings.languageRedirect) routes.push("");
  if (kind !== "page" && kind !== "term" && route.endsWith(".html") && !settings.flat) {
    routes.push(`${withoutExtension(route)}/`);
  }
  for (const alias of prefix && settings.aliases ? fields.aliases : []) {
    const path = alias.startsWith("/") ? resolvePath(decodePath(alias).replaceAll("\\", "/")) : undefined;
    if (path) routes.push(aliasRoute(path, alias, language));
  }
  return routes;
}

function fileOfClaim(claim: Claim): string | undefined {
  return claim.type === "copy" ? claim.file : claim.page.source?.file;
}

function nameOf(claim: Claim): string {
  const name = claim.type === "copy"
    ? claim.file
    : claim.page.source?.file ?? `the ${claim.page.kind} "${claim.page.typedPath}"`;
  if (claim.type === "alias") return `an alias of ${name}`;
  return claim.type === "page" && claim.format.name !== "html" ? `${name} (as ${claim.format.name})` : name;
}
