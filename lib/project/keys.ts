/** The top-level keys of a configuration. The manual's table is held against this list. */
export const SETTING_KEYS: readonly string[] = `
  accent archetypeDir assetDir author baseURL buildDrafts buildExpired buildFuture canonifyURLs
  capitalizeListTitles cascade contentDir copyright dataDir defaultContentLanguage
  defaultContentLanguageInSubdir description disableAliases disableDefaultLanguageRedirect disableKinds
  disableLanguages disablePathToLower enableEmoji enableGitInfo enableMissingTranslationPlaceholders
  enableRobotsTXT fallbackContent favicon frontmatter hasCJKLanguage i18nDir ignoreFiles languageCode
  languageDirection languages layoutDir locale logo mainSections markup mediaTypes menus module outputFormats
  outputs paginate paginatePath pagination params patterns permalinks pluralizeListTitles printI18nWarnings
  publishDir refLinksErrorLevel refLinksNotFoundURL relativeURLs removePathAccents rssLimit search
  sectionPagesMenu services sitemap staticDir summaryLength taxonomies timeZone title uglyURLs
`.trim().split(/\s+/);

/** Hugo's keys for things that Gossamer does not do. They are no typing errors. */
export const HUGO_ONLY_KEYS: readonly string[] = `
  build cacheDir caches cleanDestinationDir deployment disableHugoGeneratorInject disableLiveReload
  disqusShortname googleAnalytics httpCache ignoreCache ignoreLogs imaging minify newContentEditor noBuildLock
  noChmod noTimes privacy related resourceDir security segments server theme themesDir timeout titleCaseStyle
`.trim().split(/\s+/);
