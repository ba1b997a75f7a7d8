/** Every setting. Their types, defaults and checks, and the JSON Schema for editors, come from this table. */

/**
 * A list as the type is a choice of its words. "tables" is one table or a list of them, and "switch" is a flag
 * or a table. A wrong value of a "lenient" setting counts for none in a Hugo site, whose theme may use the key.
 */
export type Row =
  | readonly [type: "flag", description?: string, otherwise?: boolean, errors?: "lenient"]
  | readonly [type: "number", description?: string, otherwise?: number, errors?: "lenient"]
  | readonly [type: "text" | readonly string[], description?: string, otherwise?: string, errors?: "lenient"]
  | readonly [type: "texts" | "table" | "tables" | "switch" | "any", description?: string];

/** Each is a field of `Settings` by its own name, with no other code. */
export const ORDINARY = {
  title: ["text", "The site's title"],
  copyright: ["text", "The footer's text, in Markdown", ""],
  summaryLength: ["number", "The least number of words in an automatic summary", 70],
  removePathAccents: ["flag", "Removes accents from URLs: /cafe/ for Café.md", false],
  fallbackContent: ["flag", "Publishes untranslated pages in the default language", false, "lenient"],
  scalePictures: ["flag", "Gives the pages of a template scaled photographs", false, "lenient"],
  goLayouts: ["flag", "Runs the Go layouts of the site and its theme"],
  socialCards: ["flag", "Draws a picture for link previews of each page that has none", false, "lenient"],
} as const satisfies Record<string, Row>;

const ID_TYPES = ["github", "github-ascii", "blackfriday"] as const;
const FREQUENCIES = ["always", "hourly", "daily", "weekly", "monthly", "yearly", "never"] as const;
const SYNTAX = "table,taskList,strikethrough,linkify,definitionList,footnote,typographer,passthrough,cjk";
const EXTENSIONS = `markup.goldmark.extensions.{${SYNTAX},extras.{delete,insert,mark,subscript,superscript}}`;
const EXTENSION_FLAGS = `${EXTENSIONS}.{enable,disable}`;

/**
 * By dotted key, in which `{a,b}` is each of those names and `*` is any other. A table with rows below it takes
 * no further keys. A default that depends on the site is not here, but where the setting is read.
 */
export const SETTINGS = {
  ...ORDINARY,
  baseURL: ["text", "Where the site is published. Feeds and the sitemap need its host."],
  "{description,logo,favicon,accent}": ["text", "Short for the same key of params"],
  author: ["any", "Short for params.author: a name, or a table"],
  params: ["table", "Values for the theme and your layouts"],
  search: ["flag", "Whether a search index is built"],
  timeZone: ["text", "The time zone of dates that state none, such as Europe/Oslo", "UTC"],

  contentDir: ["text", "The folder of the pages"],
  publishDir: ["text", "The output folder"],
  "{static,asset,data,i18n,layout,archetype}Dir": ["texts", "One folder or several, of which the last wins"],
  theme: ["texts", "The name of a theme folder, or a list of which the first wins"],
  themesDir: ["text", "The folder of the themes"],
  ignoreFiles: ["texts", "Regular expressions for the paths of files to skip"],
  "module.mounts": ["tables", "Folders and files to read in place of the usual folders"],
  "module.mounts.{source,target}": ["text"],
  "module.mounts.lang": ["texts"],
  "module.mounts.sites.matrix.languages": ["texts"],
  "module.mounts.{files,includeFiles,excludeFiles}": ["texts"],
  "module.imports": ["tables", "Hugo's modules, where they lie in the site"],

  buildDrafts: ["flag", "Publishes drafts", false],
  buildFuture: ["flag", "Publishes pages with a date in the future", false],
  buildExpired: ["flag", "Publishes pages that have expired", false],
  cascade: ["tables", "Front matter for many pages"],
  "cascade.{target,*}": ["any"],
  "cascade.{target,_target}.{path,kind,lang,environment}": ["texts"],
  "cascade._target.sites": ["table"],
  "cascade.target.sites.matrix.languages": ["texts"],
  "frontmatter.{date,lastmod,publishDate,expiryDate}": ["texts", "The front matter keys that give this date"],
  enableGitInfo: ["flag", "Takes lastmod from each file's last commit", false],
  disableKinds: ["texts", "The kinds of page to leave out, such as taxonomy, term, rss or sitemap"],
  "taxonomies.*": ["text", "The plural, which is the key in front matter"],
  "menus.*": ["tables", "The entries of a menu"],
  "menus.*.{identifier,name,title,parent,pageRef,url}": ["text"],
  "menus.*.weight": ["number"],
  "menus.*.{pre,post}": ["text"],
  "menus.*.params": ["table"],
  sectionPagesMenu: ["text", "The name of a menu that gets an entry for each top section"],
  mainSections: ["texts", "The sections whose pages are posts"],
  shape: [["blog", "manual", "plain"], "What kind of site the theme shows"],
  "related.threshold": ["number", "How alike two related pages must be, from 0 to 100"],
  "related.{includeNewer,toLower}": ["flag"],
  "related.indices": ["tables", "The front matter keys by which pages are related"],
  "related.indices.name": ["text"],
  "related.indices.weight": ["number"],
  "related.indices.toLower": ["flag"],
  "related.indices.pattern": ["text"],
  "related.indices.cardinalityThreshold": ["number"],
  capitalizeListTitles: ["flag", "Capitalizes the titles of lists that have no file", true],
  titleCaseStyle: [["ap", "chicago", "go", "firstupper", "none"], "Which words get a capital", "ap"],
  pluralizeListTitles: ["flag", 'Calls post/ "Posts"'],
  "{security.,}enableInlineShortcodes": ["flag", "Lets a page hold Go templates of its own", false],
  "security.*": ["any"],
  "security.http.urls": ["texts", "Regular expressions for the addresses that a Go template may fetch"],
  "security.http.*": ["any"],
  ignoreLogs: ["texts", "The ids of a Go shortcode's warnidf and erroridf that are not reported"],
  "pagination.pagerSize": ["number", "The number of items on each page of a list", 10],
  "pagination.path": ["text", "What stands before a page's number in its URL", "page"],
  "pagination.disableAliases": ["flag", "Leaves out the redirect at page/1/", false],
  paginate: ["number", "The older name of pagination.pagerSize"],
  paginatePath: ["text", "The older name of pagination.path"],
  hasCJKLanguage: ["flag", "No effect: words in these scripts are always counted properly"],

  permalinks: ["tables", "Patterns for the URLs of pages, such as /:year/:slug/"],
  uglyURLs: ["switch", "/about.html for /about/. A table sets it by section."],
  disablePathToLower: ["flag", "Keeps capitals in URLs", false],
  relativeURLs: ["flag", "Writes links as ../about/", false],
  canonifyURLs: ["flag", "Writes links with the host", false],
  disableAliases: ["flag", "Writes no redirects for aliases", false],
  refLinksErrorLevel: [["error", "warning"], "What it is when a ref finds no page", "error"],
  refLinksNotFoundURL: ["text", "What a ref that finds no page links to", ""],

  patterns: ["flag", "Solos, panels and grids in Markdown"],
  enableEmoji: ["flag", "Codes such as :smile:", false],
  [EXTENSIONS]: ["switch"],
  [EXTENSION_FLAGS]: ["flag"],
  "markup.goldmark.extensions.linkifyProtocol": [["http", "https"], "What a link that starts with www. gets"],
  "markup.goldmark.extensions.cjk.{eastAsianLineBreaks,escapedSpace}": ["flag"],
  "markup.goldmark.extensions.typographer.{{left,right}{Single,Double}Quote,apostrophe}": ["text"],
  "markup.goldmark.extensions.typographer.{enDash,emDash,ellipsis,{left,right}AngleQuote}": ["text"],
  "markup.goldmark.extensions.passthrough.delimiters.{block,inline}": ["any", "Pairs of math delimiters"],
  "markup.goldmark.parser.attribute": ["switch", "Attributes in braces, for headings and blocks"],
  "markup.goldmark.parser.{attribute.title,attribute.block,autoHeadingID}": ["flag"],
  "markup.goldmark.parser.{autoHeadingIDType,autoIDType}": [ID_TYPES, "How the ids of headings are made"],
  "markup.goldmark.parser.{autoDefinitionTermID,wrapStandAloneImageWithinParagraph}": ["flag"],
  "markup.goldmark.renderer.hardWraps": ["flag", "A line break for each line end"],
  "markup.goldmark.renderer.unsafe": ["flag", "Keeps raw HTML"],
  "markup.highlight.{codeFences,lineNos,lineNoStart,hl_lines}": ["any", "The default for code blocks"],
  "markup.tableOfContents.startLevel": ["number", "The first level of heading that is listed", 2],
  "markup.tableOfContents.endLevel": ["number", "The last level of heading that is listed", 3],

  "languages.*.direction": [["ltr", "rtl"], "The direction of its script"],
  "languages.*.disabled": ["flag", "Leaves the language out", false],
  "languages.*.{label,languageName}": ["text", "What the language switcher shows"],
  "languages.*.weight": ["number", "Its place among the languages"],
  defaultContentLanguage: ["text", "The code of the default language"],
  defaultContentLanguageInSubdir: ["flag", "Gives the default language a prefix too", false],
  disableDefaultSiteRedirect: ["flag", "Writes no redirect between / and that language's prefix", false],
  disableDefaultLanguageRedirect: ["flag", "The older name of disableDefaultSiteRedirect", false],
  disableLanguages: ["texts", "The codes of the languages to leave out"],
  "{locale,languageCode}": ["text", "A language tag, such as en-GB"],
  languageDirection: [["ltr", "rtl"], "The direction of the language's script"],
  enableMissingTranslationPlaceholders: ["flag", "Shows each missing string in its page", false],
  printI18nWarnings: ["flag", "Warns of each missing string", false],

  "outputs.{home,section,taxonomy,term,page}": ["texts", "The output formats of this kind of page"],
  "outputFormats.*.{name,mediaType,baseName,path}": ["text"],
  "outputFormats.*.{root,isHTML,isPlainText,ugly,noUgly}": ["flag"],
  "outputFormats.*.rel": ["text"],
  "outputFormats.*.notAlternative": ["flag"],
  "mediaTypes.*.{suffixes,suffix}": ["texts"],
  "mediaTypes.*.delimiter": ["text"],
  "services.rss.limit": ["number", "The number of items in a feed; 0 or less for no limit", 50],
  "services.rss.fullContent": ["flag", "Gives a feed whole texts rather than summaries"],
  "services.disqus.shortname": ["text", "The site's name at Disqus, for comments"],
  "services.googleAnalytics.id": ["text", "The site's id at Google Analytics, such as G-XXXXXXXXXX"],
  rssLimit: ["number", "The older name of services.rss.limit"],
  "{disqusShortname,googleAnalytics}": ["text", "The older name of this service's key under services"],
  "privacy.{disqus,googleAnalytics}.disable": ["flag", "Turns the service off", false],
  "privacy.googleAnalytics.respectDoNotTrack": ["flag", "Leaves out readers who ask not to be tracked", true],
  "privacy.{youtube.privacyEnhanced,vimeo.enableDNT}": ["flag", "Embeds videos without tracking"],
  timeout: ["text", 'How long a build waits for a data module, in seconds or as in "5m"'],
  minify: ["switch", "Minifies the pages"],
  "minify.minifyOutput": ["flag", "Minifies the pages"],
  "minify.*": ["any"],
  sitemap: ["switch", "The sitemap's name, and the defaults for its entries"],
  "sitemap.changeFreq": [FREQUENCIES, "How often a page is likely to change"],
  "sitemap.priority": ["number", "From 0 to 1"],
  "sitemap.filename": ["text"],
  "sitemap.disable": ["flag", "Leaves pages out unless they say otherwise"],
  enableRobotsTXT: ["flag", "Writes robots.txt"],
} as const satisfies Record<string, Row>;
