/** The rules that a site follows without any setting for them. A plugin for another tool's sites changes them. */
import { type Dialect, GOSSAMER } from "../markdown/dialect.ts";
import { THEME_KEYS, type ThemeKeys } from "./design/theme_keys.ts";

export interface Conventions extends Reading, Pages, Addresses, Defaults {}

/** What must be known of a content format to find its pages, before any is parsed. */
export interface SourceFormat {
  /** If not, its files are there to be downloaded. */
  readonly makesPages: boolean;
  readonly hasFrontMatter: boolean;
  /** Whether its files are exported to pages beside them, which then take their place. */
  readonly isExported?: boolean;
  /** Whether its text is run as a part of the site's code. Then only `NAME.page.ENDING` is a page. */
  readonly isCode?: boolean;
  /** Whether its pages may have a template of their own, `template-ENDING.txt`. */
  readonly hasTemplate?: boolean;
}

/** How the site's folder is read. */
interface Reading {
  readonly content: string;
  readonly output: string;
  /** Every folder is a section, whose own page is its README.md or index.md. */
  readonly folderPages: boolean;
  /** A file among the sources is published only when a page links to it. */
  readonly linkedFilesOnly: boolean;
  /** The content formats beyond Markdown and HTML, by file ending. */
  readonly sourceFormats: Readonly<Record<string, SourceFormat>>;
  /** Whether a text in a format that nothing reads is skipped with a warning. Else it is a download. */
  readonly skipsUnreadFormats: boolean;
  /** Whether TSX pages and content adapters are run. */
  readonly codePages: boolean;
  /** The trees that `ignoreFiles` does not apply to. */
  readonly neverIgnored: readonly string[];
  /** Whether names of files that seldom do what was meant are noted. */
  readonly lintsFileNames: boolean;
  /** The settings are another tool's too, so what Gossamer cannot use of them may have a meaning there. */
  readonly sharesSettings: boolean;
  /** A theme is another tool's unless it has layouts of ours, and the site builds without it. */
  readonly foreignThemes: boolean;
}

/** What is made of a page's file. */
interface Pages {
  /** What it is when front matter has a value of the wrong kind. */
  readonly badValues: "error" | "warning";
  /** The keys of front matter that make a draft of a page when they are false. */
  readonly publishKeys: readonly string[];
  /** Whether a weight loses its fraction. */
  readonly wholeWeights: boolean;
  /** Whether a file's name with a space or a capital is a title as it stands, as in "iPhone set-up". */
  readonly namesAreTitles: boolean;
  /** Whether a title that is taken from a heading or a file's name counts for a page's address and order. */
  readonly inferredTitlesCount: boolean;
  /** Whether such a title fills a template's `@T`. */
  readonly inferredTitleMacro: boolean;
  /** Whether a page that is never rendered still has its terms published. */
  readonly termsOfUnrendered: boolean;
  readonly themeKeys: ThemeKeys;
}

/** Where pages are published, and what links to them mean. */
interface Addresses {
  /** What it is when two sources have one output. */
  readonly clashes: "error" | "warning";
  /** Whether a list that no file asks for gives way to the page of its name, as `guide/` to `guide.md`. */
  readonly impliedListsYield: boolean;
  /** URLs are relative to the top of the site, and so have neither the base URL's path nor a language's prefix. */
  readonly rootlessURLs: boolean;
  /** Whether a list at `a.html` has the folder `a/` too, for a redirect and for its further parts. */
  readonly listFolders: boolean;
  /** Whether `uglyURLs` apply to sections and taxonomies too. */
  readonly uglyLists: boolean;
  /** Whether a permalink's pattern that ends in `.html` names a file, rather than a folder. */
  readonly permalinkFiles: boolean;
  /** Whether a page whose permalink needs a date may have that in its file's name. */
  readonly permalinkDatesFromNames: boolean;
  /** Whether a plus sign in a permalink's token stands for a space. */
  readonly permalinkPlusIsSpace: boolean;
  /** An alias with no slash at its start is another name, which two pages may share and need make no address. */
  readonly aliasesAreNames: boolean;
  /** A link is an address before it is a file's path, and stays as typed. A template's may be on the server alone. */
  readonly literalLinks: boolean;
  /** Whether a menu's `/a/b` is first looked for whole below the base URL, even where that ends in `/a/`. */
  readonly menuURLsBelowBase: boolean;
}

/** What holds where a site's settings say nothing else. */
interface Defaults {
  readonly dialect: Dialect;
  /** In lower case. */
  readonly disabledKinds: readonly string[];
  /** The output formats that lists have besides HTML. */
  readonly listFormats: readonly string[];
  readonly pluralizeTitles: boolean;
  readonly robots: boolean;
}

/** Gossamer's own, for a site with `content/`. */
export const SECTIONS: Conventions = {
  content: "content",
  output: "public",
  folderPages: false,
  linkedFilesOnly: false,
  sourceFormats: {},
  skipsUnreadFormats: true,
  codePages: true,
  neverIgnored: [],
  lintsFileNames: true,
  sharesSettings: false,
  foreignThemes: false,

  badValues: "error",
  publishKeys: [],
  wholeWeights: false,
  namesAreTitles: false,
  inferredTitlesCount: true,
  inferredTitleMacro: true,
  termsOfUnrendered: false,
  themeKeys: THEME_KEYS,

  clashes: "error",
  impliedListsYield: true,
  rootlessURLs: false,
  listFolders: true,
  uglyLists: true,
  permalinkFiles: true,
  permalinkDatesFromNames: true,
  permalinkPlusIsSpace: false,
  aliasesAreNames: false,
  literalLinks: false,
  menuURLsBelowBase: false,

  dialect: GOSSAMER,
  disabledKinds: [],
  listFormats: [],
  pluralizeTitles: false,
  robots: true,
};
