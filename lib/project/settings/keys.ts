/** The top-level keys of a configuration. The manual's table is held against this list. */
export const SETTING_KEYS: readonly string[] = `
  accent archetypeDir assetDir author baseURL buildDrafts buildExpired buildFuture canonifyURLs
  capitalizeListTitles cascade contentDir copyright dataDir defaultContentLanguage
  defaultContentLanguageInSubdir description disableAliases disableDefaultLanguageRedirect
  disableDefaultSiteRedirect disableKinds disableLanguages disablePathToLower disqusShortname enableEmoji
  enableGitInfo enableInlineShortcodes enableMissingTranslationPlaceholders enableRobotsTXT fallbackContent
  favicon frontmatter googleAnalytics hasCJKLanguage i18nDir ignoreFiles ignoreLogs languageCode
  languageDirection languages layoutDir locale logo mainSections markup mediaTypes menus minify module outputFormats
  outputs paginate paginatePath pagination params patterns permalinks pluralizeListTitles printI18nWarnings
  privacy publishDir refLinksErrorLevel refLinksNotFoundURL related relativeURLs removePathAccents rssLimit
  scalePictures search sectionPagesMenu security services shape sitemap staticDir summaryLength taxonomies
  theme themesDir timeout timeZone title titleCaseStyle uglyURLs
`.trim().split(/\s+/);

/** What a language's table may hold besides those. */
export const LANGUAGE_KEYS: readonly string[] = ["direction", "disabled", "label", "languageName", "weight"];

/** Hugo's keys for things that Gossamer does not do. They are no typing errors. */
export const HUGO_ONLY_KEYS: readonly string[] = `
  build cacheDir caches cleanDestinationDir contentTypes defaultContentRole defaultContentRoleInSubdir
  defaultContentVersion defaultContentVersionInSubdir defaultOutputFormat deployment
  disableHugoGeneratorInject disableLiveReload httpCache ignoreCache ignoreVendorPaths imaging
  newContentEditor noBuildLock noChmod noTimes page panicOnWarning printPathWarnings printUnusedTemplates
  renderSegments resourceDir roles segments server templateMetrics templateMetricsHints
  versions
`.trim().split(/\s+/);

/** @param key In lower case, as every key is once it has been read. */
export function isAmong(keys: readonly string[], key: string): boolean {
  return keys.some((known) => known.toLowerCase() === key);
}
