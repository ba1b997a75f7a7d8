/** Which keys within the tables of the settings have an effect. Those under `markup` have their own file. */
import { type Fields, isTable, toList } from "../../text/fields.ts";
import { isAmong } from "./keys.ts";

/** By the table's path, in which `*` is any name: the keys that are honoured or change no page, then Hugo's others. */
const TABLES: Readonly<Record<string, readonly [honoured: string, passedOver?: string]>> = {
  "cascade.target": ["path kind lang environment sites"],
  "cascade._target": ["path kind lang environment sites"],
  "cascade.target.sites": ["matrix", "complements"],
  "cascade.target.sites.matrix": ["languages", "versions roles"],
  frontmatter: ["date lastmod publishDate expiryDate"],
  "mediaTypes.*": ["suffixes suffix delimiter"],
  "menus.*": ["identifier name title parent pageRef url weight pre post params"],
  module: [
    "mounts imports hugoVersion auth noProxy noVendor private proxy vendorClosest",
    "replacements workspace",
  ],
  "module.mounts": ["source target lang sites files includeFiles excludeFiles disableWatch"],
  "module.mounts.sites": ["matrix", "complements"],
  "module.mounts.sites.matrix": ["languages", "versions roles"],
  "outputFormats.*": [
    "name mediaType baseName path root isHTML isPlainText ugly noUgly rel notAlternative permalinkable",
    "protocol weight",
  ],
  outputs: ["home section taxonomy term page", "taxonomyTerm rss sitemap robotsTXT 404"],
  pagination: ["pagerSize path disableAliases"],
  privacy: ["disqus googleAnalytics youtube vimeo instagram twitter x"],
  "privacy.disqus": ["disable"],
  "privacy.googleAnalytics": ["disable respectDoNotTrack", "anonymizeIP useSessionStorage"],
  "privacy.vimeo": ["enableDNT", "disable simple"],
  "privacy.youtube": ["privacyEnhanced", "disable"],
  related: ["threshold includeNewer toLower indices"],
  "related.indices": ["name weight toLower pattern cardinalityThreshold", "type applyFilter"],
  services: ["rss disqus googleAnalytics instagram twitter x"],
  "services.disqus": ["shortname"],
  "services.googleAnalytics": ["id"],
  "services.rss": ["limit fullContent"],
  sitemap: ["changeFreq priority filename disable"],
};

/** Relearn's parameters that the built-in theme has nothing for. */
const RELEARN_ONLY = `
  additionalContentLanguage breadcrumbSeparator customMathJaxURL customMermaidURL customOpenapiURL
  disableAnchorCopy disableInlineCopyToClipBoard disableLandingPageButton disableMarkdownButton
  disableSourceButton disableTermBreadcrumbs enableLegacyLanguageLinks landingPageName linkEffects
  mathJaxInitialize showVisitedLinks sidebarfootermenus sidebarheadermenus themeVariant titleSeparator versions
`.trim().split(/\s+/);

interface UnreadKey {
  /** Dotted. */
  readonly path: string;
  /** What its table may hold. Unset for a key that Hugo or Relearn knows. */
  readonly candidates?: readonly string[];
}

/** One that is switched off asks for nothing. */
export function unreadTableKeys(fields: Fields): UnreadKey[] {
  return Object.entries(TABLES).flatMap(([pattern, [honoured, passedOver = ""]]) => {
    const candidates = honoured.split(" ");
    return tablesAt(fields, pattern.split(".")).flatMap(([path, table]) =>
      Object.keys(table).filter((key) => key !== "_merge" && !isAmong(candidates, key)).flatMap((key) => {
        if (!isAmong(passedOver.split(" "), key)) return { path: path + key, candidates };
        return table[key] ? { path: path + key } : [];
      })
    );
  });
}

export function unreadParameters({ params }: Fields): string[] {
  return RELEARN_ONLY.filter((key) => isTable(params) && params[key.toLowerCase()]).map((key) =>
    `params.${key}`
  );
}

/** Each with its path, which ends in a dot. A list counts as the tables in it. */
function tablesAt(value: unknown, names: readonly string[], path = ""): [string, Fields][] {
  const [name, ...rest] = names;
  return toList(value).filter(isTable).flatMap((table): [string, Fields][] => {
    if (!name) return [[path, table]];
    const keys = name === "*" ? Object.keys(table) : [name];
    return keys.flatMap((key) => tablesAt(table[key.toLowerCase()], rest, `${path}${key}.`));
  });
}
