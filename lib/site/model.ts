/** From a project to a site. */
import { buildFlatTree, type FlatTree } from "../compat/winged_spider/page_tree.ts";
import { defaultLanguageOf, type Language } from "../project/languages.ts";
import type { Project } from "../project/project.ts";
import { settleClaims } from "./addresses/claims.ts";
import { addressPages } from "./addresses/urls.ts";
import { type ContentFile, sortFiles, typedPathOf } from "./content_files.ts";
import type { SiteHooks } from "./hooks.ts";
import { lintKeys } from "./key_lint.ts";
import { buildMenus } from "./navigation/menus.ts";
import { logicalPath } from "./page.ts";
import { arrangeList, PageTree } from "./page_tree.ts";
import { shareResources } from "./resources.ts";
import { checkShapes } from "./shape/shapes.ts";
import type { HoldReason, LanguageSite, ModelReport, Page, Site } from "./site.ts";
import { addTaxonomies } from "./taxonomies.ts";

export function buildSite(project: Project, _plugins: readonly SiteHooks[], report: ModelReport): Site {
  const main = defaultLanguageOf(project.languages);
  lintKeys(project, report);
  const held = new Map<string, HoldReason | "resource">();
  const trees = project.plan
    ? [buildFlatTree(project, main, report)]
    : buildTrees(project, main, held, report);
  for (const tree of trees) {
    for (const [page, hold] of tree.held) {
      if (page.source && !page.isFallback) held.set(page.source.file, hold);
    }
  }
  const languageSites = trees.map(toLanguageSite);
  const claims = settleClaims(project, languageSites, held, report);
  linkTranslations(languageSites);
  const site = {
    project,
    languageSites,
    main: languageSites.find(({ language }) => language === main)!,
    claims,
    held,
  };
  for (const languageSite of languageSites) {
    languageSite.menus = buildMenus(languageSite, site, report);
    checkShapes(languageSite, report);
  }
  return site;
}

function buildTrees(
  project: Project,
  main: Language,
  held: Map<string, HoldReason | "resource">,
  report: ModelReport,
): PageTree[] {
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
    if (project.lengths) {
      for (const page of tree.pages) page.textLength = page.source && project.lengths[page.source.file];
    }
    arrangeList(tree.home);
    addTaxonomies(tree);
    tree.home.title ||= language.settings.title ?? language.settings.folderTitle;
    addressPages(tree.pages, language, report);
    return tree;
  });
  const resources = languages.map(filesIn).flatMap((files) => files.filter(isResource));
  for (const file of shareResources(resources, trees)) held.set(file, "resource");
  return trees;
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

function toLanguageSite({ language, home, pages, byPath }: PageTree | FlatTree): LanguageSite {
  const { title, folderTitle, flat } = language.settings;
  return {
    language,
    title: title ?? (flat ? folderTitle : home.title),
    home,
    pages,
    byPath,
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
