/** From a project to a site. */
import { defaultLanguageOf, type Language } from "../project/languages.ts";
import type { Project } from "../project/project.ts";
import { settleClaims } from "./addresses/claims.ts";
import { addressPages } from "./addresses/urls.ts";
import { type ContentFile, sortFiles, typedPathOf } from "./content_files.ts";
import type { LanguagePages, SiteHooks, Structure } from "./hooks.ts";
import { buildMenus } from "./navigation/menus.ts";
import { logicalPath } from "./page.ts";
import { arrangeList, PageTree } from "./page_tree.ts";
import { shareResources } from "./resources.ts";
import type { HoldReason, LanguageSite, ModelReport, Page, Site } from "./site.ts";
import { addTaxonomies } from "./taxonomies.ts";

export function buildSite(project: Project, plugins: readonly SiteHooks[], report: ModelReport): Site {
  const { trees, heldResources = [], looseFiles = [] } =
    plugins.find(({ structure }) => structure)?.structure?.(project, report) ??
      buildStructure(project, plugins, report);
  const held = new Map<string, HoldReason | "resource">(heldResources.map((file) => [file, "resource"]));
  for (const tree of trees) {
    for (const [page, hold] of tree.held) {
      if (page.source && !page.isFallback) held.set(page.source.file, hold);
    }
  }
  const languageSites = trees.map((tree) => toLanguageSite(tree, plugins));
  const main = languageSites.find(({ language }) => language.isDefault)!;
  const hasOtherDesign = plugins.some((plugin) => plugin.hasOtherDesign?.(project));
  const unclaimed = { project, plugins, hasOtherDesign, languageSites, main, looseFiles, held };
  const site = { ...unclaimed, claims: settleClaims(unclaimed, report) };
  linkTranslations(languageSites);
  for (const languageSite of languageSites) {
    languageSite.menus = buildMenus(languageSite, site, report);
  }
  for (const plugin of plugins) plugin.checkSite?.(site, report);
  return site;
}

function buildStructure(project: Project, plugins: readonly SiteHooks[], report: ModelReport): Structure {
  const main = defaultLanguageOf(project.languages);
  const languages = project.languages.filter(({ isDisabled }) => !isDisabled);
  const byLanguage = Map.groupBy(sortFiles(project), (file) => file.language ?? main.code);
  const filesIn = ({ code }: Language): ContentFile[] => byLanguage.get(code) ?? [];
  const isResource = ({ role }: ContentFile): boolean => role === "resource";
  const pagesIn = (language: Language): ContentFile[] =>
    filesIn(language).filter((file) => !isResource(file));
  const trees = languages.map((language) => {
    const own = pagesIn(language);
    const fallbacks = language.settings.fallbackContent ? untranslated(pagesIn(main), own) : [];
    const tree = new PageTree(language, own, fallbacks, project, report);
    for (const { revisePage } of plugins) {
      if (revisePage) tree.pages.forEach((page) => Object.assign(page, revisePage(page, project)));
    }
    if (project.lengths) {
      for (const page of tree.pages) page.textLength = page.source && project.lengths[page.source.file];
    }
    arrangeList(tree.home);
    addTaxonomies(tree);
    tree.home.title ||= language.settings.title ?? language.settings.folderTitle;
    addressPages(tree.pages, language, report);
    for (const plugin of plugins) plugin.checkPages?.(tree, project, report);
    return tree;
  });
  const resources = languages.map(filesIn).flatMap((files) => files.filter(isResource));
  return { trees, heldResources: shareResources(resources, trees) };
}

function untranslated(
  originals: readonly ContentFile[],
  translations: readonly ContentFile[],
): ContentFile[] {
  const keysOf = (file: ContentFile): unknown[] => {
    return [logicalPath(typedPathOf(file)), file.source!.outline.frontMatter.translationkey];
  };
  const translated = new Set(translations.flatMap(keysOf));
  return originals.filter((file) => !keysOf(file).some((key) => key !== undefined && translated.has(key)));
}

function toLanguageSite(tree: LanguagePages, plugins: readonly SiteHooks[]): LanguageSite {
  const { language, home, pages, byPath, title = home.title } = tree;
  return {
    language,
    title: language.settings.title ?? title,
    home,
    pages,
    byPath,
    wantsSidebar: plugins.some((plugin) => plugin.wantsSidebar?.(language)),
    menus: new Map(),
  };
}

function linkTranslations(languageSites: readonly LanguageSite[]): void {
  if (languageSites.length < 2) return;
  // A page and a list may have one path, and are no translations of each other.
  const keyOf = ({ fields, kind, path }: Page): string =>
    fields.translationKey ?? (kind === "page" ? `/${path}` : `/${path}/`);
  const linkable = languageSites.flatMap(({ pages }) => pages).filter(({ url, outputs, fields }) =>
    url && (outputs.length || fields.render === "link")
  );
  for (const group of Map.groupBy(linkable, keyOf).values()) {
    for (const page of group) page.translations = group.filter(({ language }) => language !== page.language);
  }
}
