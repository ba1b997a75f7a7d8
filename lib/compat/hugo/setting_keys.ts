/** The settings that Hugo and its themes know and Gossamer does not read. They are no typing errors. */
import type { InternalPlugin } from "../../pipeline/plugin.ts";
import { type Fields, isTable, toText, valueAt } from "../../text/fields.ts";

const words = (text = ""): string[] => text.match(/\S+/g) ?? [];

/** At the top of the settings. */
const HUGO_ONLY_KEYS: readonly string[] = words(`
  build cacheDir caches cleanDestinationDir contentTypes defaultContentRole defaultContentRoleInSubdir
  defaultContentVersion defaultContentVersionInSubdir defaultOutputFormat deployment
  disableHugoGeneratorInject disableLiveReload httpCache ignoreCache ignoreVendorPaths imaging
  newContentEditor noBuildLock noChmod noTimes page panicOnWarning printPathWarnings printUnusedTemplates
  renderSegments resourceDir roles segments server templateMetrics templateMetricsHints versions
`);

/** By a table's key among Gossamer's settings: the keys that would change no page, and those that get a note. */
const IN_TABLES: Readonly<Record<string, readonly [harmless: string, unread?: string]>> = {
  "cascade.target.sites": ["", "complements"],
  "cascade.target.sites.matrix": ["", "versions roles"],
  module: ["hugoVersion auth noProxy noVendor private proxy vendorClosest", "replacements workspace"],
  "module.mounts": ["disableWatch"],
  "module.mounts.sites": ["", "complements"],
  "module.mounts.sites.matrix": ["", "versions roles"],
  "outputFormats.*": ["permalinkable", "protocol weight"],
  outputs: ["", "taxonomyTerm rss sitemap robotsTXT 404"],
  privacy: ["instagram twitter x"],
  "privacy.googleAnalytics": ["", "anonymizeIP useSessionStorage"],
  "privacy.vimeo": ["", "disable simple"],
  "privacy.youtube": ["", "disable"],
  "related.indices": ["", "type applyFilter"],
  services: ["instagram twitter x"],
};

/** Under `markup`, each with the value at which it asks for nothing more than Gossamer does. */
const UNREAD_MARKUP: Readonly<Record<string, string>> = {
  defaultMarkdownHandler: "goldmark",
  "goldmark.duplicateResourceFiles": "false",
  "goldmark.extensions.cjk.eastAsianLineBreaksStyle": "simple",
  "goldmark.extensions.footnote.backlinkHTML": "&#x21a9;&#xfe0e;",
  "goldmark.extensions.footnote.enableAutoIDPrefix": "false",
  "goldmark.renderer.xhtml": "false",
  "highlight.anchorLineNos": "false",
  "highlight.guessSyntax": "false",
  "highlight.hl_inline": "false",
  "highlight.lineAnchors": "",
  "highlight.noHl": "false",
  "highlight.style": "",
  "highlight.tabWidth": "4",
  "highlight.wrapperClass": "highlight",
  "tableOfContents.ordered": "false",
};
const OTHER_MARKUP = ["asciidocExt", "rst", "blackfriday"];

/** Links are always resolved, and how code is laid out in HTML shows to no reader, so those keys get no note. */
const HUGO_MARKUP_KEYS: readonly string[] = words(`
  goldmark.renderHooks.image.useEmbedded goldmark.renderHooks.image.enableDefault
  goldmark.renderHooks.link.useEmbedded goldmark.renderHooks.link.enableDefault
  highlight.lineNumbersInTable highlight.noClasses
`).concat(Object.keys(UNREAD_MARKUP));

/** Relearn's parameters that the built-in theme has nothing for. */
const RELEARN_ONLY = words(`
  additionalContentLanguage breadcrumbSeparator customMathJaxURL customMermaidURL customOpenapiURL
  disableAnchorCopy disableInlineCopyToClipBoard disableLandingPageButton disableMarkdownButton
  disableSourceButton disableTermBreadcrumbs enableLegacyLanguageLinks landingPageName linkEffects
  mathJaxInitialize showVisitedLinks sidebarfootermenus sidebarheadermenus themeVariant titleSeparator versions
`);

export default {
  name: "hugo-settings",
  otherSettings: {
    readers: "Hugo or a Go theme",
    keys: HUGO_ONLY_KEYS,
    keysIn: hugoKeysOf,
    namesIn: hugoNamesIn,
    markupKeys: HUGO_MARKUP_KEYS,
    ownsMarkup: isHugoMarkup,
    unreadMarkup,
    unreadParameters,
  },
} satisfies InternalPlugin;

function hugoKeysOf(table: string): { harmless: string[]; unread: string[] } {
  const [harmless, unread] = IN_TABLES[table] ?? [];
  return { harmless: words(harmless), unread: words(unread) };
}

function hugoNamesIn(table: string): string[] {
  if (!table) return [...HUGO_ONLY_KEYS];
  const markup = [...HUGO_MARKUP_KEYS, ...OTHER_MARKUP].map((key) => `markup.${key}`)
    .filter((key) => key.startsWith(`${table}.`)).map((key) => key.slice(table.length + 1).split(".")[0]);
  return ["_merge", ...markup, ...words(IN_TABLES[table]?.join(" "))];
}

/** Whether a dotted key under `markup`, in lower case, is for another markup language or for merging themes. */
function isHugoMarkup(key: string): boolean {
  return OTHER_MARKUP.some((name) => key.startsWith(`${name.toLowerCase()}.`)) || /\b_merge$/.test(key);
}

function unreadMarkup({ markup }: Fields): string[] {
  const asks = (key: string): boolean =>
    ![undefined, UNREAD_MARKUP[key]].includes(toText(valueAt(markup, key))?.toLowerCase());
  return [...Object.keys(UNREAD_MARKUP).filter(asks), ...OTHER_MARKUP.filter((key) => valueAt(markup, key))];
}

function unreadParameters({ params }: Fields): string[] {
  const stated = RELEARN_ONLY.filter((key) => isTable(params) && params[key.toLowerCase()]);
  return stated.map((key) => `params.${key}`);
}
