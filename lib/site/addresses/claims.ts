/** Decides what is written at each path of the output, when several things want it. */
import { isWorkingFile } from "../../project/content/stray_files.ts";
import type { Project, SiteFile } from "../../project/project.ts";
import { mediaTypeOf } from "../../text/media_types.ts";
import { comparePaths, resolvePath } from "../../text/paths.ts";
import { decodePath, splitURL } from "../../text/urls.ts";
import type { Claim, LanguageSite, ModelReport, Page, Site } from "../site.ts";
import { aliasRoutes, formerRoutes } from "./aliases.ts";
import { fileOfClaim, type Rival, TakenPaths } from "./taken_paths.ts";
import { fileOf } from "./urls.ts";

type Copy = Extract<Claim, { type: "copy" }>;
type Unclaimed = Omit<Site, "claims">;
type Clash = (path: string, loser: Claim, rival: Rival) => void;

/** Pages come first, then their resources, static files and aliases. */
export function settleClaims(site: Unclaimed, report: ModelReport): Map<string, Claim> {
  const { project, languageSites, held } = site;
  const taken = new TakenPaths(project.ignoresCase);
  const clash = clashReporter(languageSites[0].language.settings.clashes, report);
  const pages = languageSites.length === 1
    ? languageSites[0].pages
    : languageSites.flatMap(({ pages }) => pages);
  for (const page of inOrderOfRight(pages)) claimPage(page, taken, clash);
  const copies = copiesOf(site, pages, privacyTest(held));
  for (const [path, copy] of copies) claimCopy(path, copy, taken, clash);
  claimAliases(site, pages, taken, report);
  for (const [path, copy] of filesOfGoThemes(project, languageSites)) taken.take(path, copy);
  return taken.claims;
}

/** Lists, then regular pages, each by path, so that the same page always wins. Those that yield come last. */
function inOrderOfRight(pages: readonly Page[]): Page[] {
  const { lists = [], regular = [], yielding = [] } = Object.groupBy(pages, (page) => {
    if (page.kind === "page") return "regular";
    return yields(page) ? "yielding" : "lists";
  });
  const byPath = (a: Page, b: Page): number =>
    comparePaths(a.language.code, b.language.code) ||
    comparePaths(a.source?.path ?? a.path, b.source?.path ?? b.path);
  return lists.sort(byPath).concat(regular.sort(byPath), yielding);
}

function yields({ kind, source, language }: Page): boolean {
  return kind !== "page" && !source && language.settings.impliedListsYield;
}

function claimPage(page: Page, taken: TakenPaths, clash: Clash): void {
  for (const output of page.outputs) {
    const { format, route } = output;
    const path = fileOf(page.language, route);
    const claim: Claim = format.name === "html" && page.isCopied
      ? { type: "copy", file: page.source!.file }
      : { type: "page", page, format };
    const rival = taken.take(path, claim);
    if (!rival) continue;
    const isMain = output === page.outputs[0];
    if (isMain) page.outputs = [];
    if (isMain && rival.isSameFile && yields(page)) return;
    clash(path, claim, rival);
    if (isMain) return unlist(page);
  }
}

/** A link to a page that has lost its address would lead to another page. */
function unlist(page: Page): void {
  if (!page.parent || page.children.length) return;
  for (const list of [page.parent, ...page.terms]) {
    list.children = list.children.filter((each) => each !== page);
  }
}

function claimCopy(path: string, claim: Copy, taken: TakenPaths, clash: Clash): void {
  const rival = taken.take(path, claim);
  if (!rival) return;
  const other = rival.claim;
  if (other.type === "copy" && (taken.takeBeside(path, claim, rival) || other.file === claim.file)) return;
  if (claim.onDemand) return;
  // A file of the user's own replaces a feed, or a list that no source asks for.
  const isGenerated = other.type === "page" && (!other.page.source || other.format.name !== "html");
  if (rival.isSameFile && isGenerated) taken.claims.set(rival.path, claim);
  else clash(path, claim, rival);
}

/** A working file, or what is named like a page that is held back, is published only by a link to it. */
function privacyTest(held: Site["held"]): (file: string) => boolean {
  const stemOf = (file: string): string => file.replace(/(?<=[^/])\.[^/]*$/, "").toLowerCase();
  const stems = new Set([...held].flatMap(([file, hold]) => hold === "resource" ? [] : stemOf(file)));
  const isNamesake = (file: string): boolean => stems.size > 0 && stems.has(stemOf(file)) && !isMedia(file);
  return (file) => isWorkingFile(file) || isNamesake(file);
}

/** A style sheet or a script may show these, where no link is seen. */
function isMedia(file: string): boolean {
  return /^(image|audio|video|font)\/|css|javascript/.test(mediaTypeOf(file));
}

/** The files that may be copied to the output, with their paths there. */
function* copiesOf(
  { project, languageSites, looseFiles }: Unclaimed,
  pages: readonly Page[],
  isPrivate: (file: string) => boolean,
): Generator<[string, Copy]> {
  const menuItems = languageSites.flatMap(({ language }) => language.menuItems);
  const inMenus = new Set(
    menuItems.map(({ pageRef, url }) => resolvePath(decodePath(splitURL(pageRef ?? url ?? "").path))),
  );
  for (const { language, resources, fields } of pages.filter(({ resources }) => resources.length)) {
    const isShy = language.settings.linkedFilesOnly || !fields.publishResources;
    for (const { route, file } of resources) {
      if (!route) continue;
      const onDemand = (isShy || isPrivate(file)) && !inMenus.has(route);
      yield [fileOf(language, route), { type: "copy", file, onDemand }];
    }
  }
  const linkable = [...looseFiles, ...project.assets];
  for (
    const [folder, code] of new Map(languageSites.map(({ language }) => [language.folder, language.code]))
  ) {
    const statics = folder ? staticsOfHost(project.statics, code) : project.statics;
    for (const [path, [{ file }]] of Map.groupBy(statics, ({ path }) => path)) {
      yield [folder + path, { type: "copy", file }];
    }
    for (const { path, file } of linkable) {
      yield [folder + path, { type: "copy", file, onDemand: !inMenus.has(path) }];
    }
  }
}

/** They take the paths that nothing else wants. */
function* filesOfGoThemes(
  { themes }: Project,
  languageSites: readonly LanguageSite[],
): Generator<[string, Copy]> {
  const statics = themes.flatMap(({ isGo, files }) => isGo ? files.static : []);
  for (const folder of new Set(languageSites.map(({ language }) => language.folder))) {
    for (const { path, file } of statics) yield [folder + path, { type: "copy", file, onDemand: true }];
  }
}

/** A language's own files come before those that all share. */
function staticsOfHost(statics: readonly SiteFile[], code: string): SiteFile[] {
  return [
    ...statics.filter(({ language }) => language === code),
    ...statics.filter(({ language, languages }) => !language && (languages?.includes(code) ?? true)),
  ];
}

function claimAliases(
  { plugins, languageSites }: Unclaimed,
  pages: readonly Page[],
  taken: TakenPaths,
  report: ModelReport,
): void {
  const targets = pages.filter(({ outputs, isFallback }) => outputs.length && !isFallback);
  for (const page of targets.filter(({ fields }) => fields.aliases.length)) {
    for (const route of aliasRoutes(page, report)) {
      const [path, claim] = [fileOf(page.language, route), { type: "alias", page }] as const;
      const rival = taken.take(path, claim);
      if (!rival) continue;
      const isOwn = rival.claim.type !== "copy" && rival.claim.page === page && rival.isSameFile;
      if (isOwn && (taken.claims.has(path) || taken.takeBeside(path, claim, rival))) continue;
      const reason = isOwn
        ? `this disk ignores letter case, and takes it for ${rival.path}`
        : `${describe(rival.claim)} has that address`;
      const message = `the alias /${route} was skipped: ${reason}`;
      report({ severity: "warning", file: page.source?.file, message }, "aliases");
    }
  }
  for (const page of targets) {
    const moved = plugins.flatMap((plugin) => plugin.formerRoutes?.(page) ?? []);
    for (const route of formerRoutes(page, moved, languageSites.length > 1)) {
      taken.take(fileOf(page.language, route), { type: "alias", page });
    }
  }
}

function clashReporter(severity: "error" | "warning", report: ModelReport): Clash {
  return (path, loser, { claim: winner, path: taken, isSameFile }) => {
    const [kept, lost] = [describe(winner), describe(loser)];
    const message = isSameFile
      ? `${kept} and ${lost} would both be written to ${path}`
      : `${kept} would be written to ${taken} and ${lost} to ${path}, but a file cannot also be a folder`;
    const hint = severity === "error" ? "rename one, or give it another url or slug" : `${kept} was kept`;
    const key = loser.type === "page" && !loser.page.fields.url ? "slug" : "url";
    const file = fileOfClaim(loser) ?? fileOfClaim(winner);
    report({ severity, file, message, hint }, loser.type === "copy" ? undefined : key);
  };
}

function describe(claim: Claim): string {
  if (claim.type === "copy") return claim.file;
  const { source, kind, typedPath } = claim.page;
  const name = source?.file ?? (kind === "home" ? "the home page" : `the ${kind} "${typedPath}"`);
  if (claim.type === "alias") return `an alias of ${name}`;
  return claim.format.name === "html" ? name : `${name} (as ${claim.format.name})`;
}
