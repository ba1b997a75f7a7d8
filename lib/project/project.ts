/** All that a build reads before it makes a site of it: plain data, which a worker can be sent. */
import type { Diagnostic } from "../diagnostic.ts";
import type { Fields } from "../text/fields.ts";
import type { KeyCase } from "../text/key_case.ts";
import type { SourceFormat } from "./conventions.ts";
import type { Language } from "./languages.ts";

export interface Project {
  /** The system's path of the site. Every `file` is relative to it. */
  readonly root: string;
  /** The names of the plugins that its folder called for. */
  readonly plugins: readonly string[];
  /** What those have read for themselves, by their names. */
  readonly pluginData: Readonly<Record<string, unknown>>;
  /** The real paths that links and includes may not leave: the site and what it mounts. */
  readonly bounds: readonly string[];
  /** The system's path of the output folder. */
  readonly output: string;
  /** The folders and files that the site is made from. */
  readonly inputs: readonly string[];
  /** The files of its configuration, in the order in which they override each other. */
  readonly settingsFiles: readonly string[];
  /** Whether its disk takes names that differ by letter case for one, as on macOS and Windows. */
  readonly ignoresCase: boolean;
  /** The default language's first. */
  readonly contentFolders: readonly string[];
  readonly layoutFolder: string;
  /** The moment that decides which pages are future or expired. */
  readonly now: number;
  /** In their order, and never empty. */
  readonly languages: readonly Language[];
  readonly sources: readonly Source[];
  /** What lies among the sources and is no page. */
  readonly resources: readonly SiteFile[];
  /** What lies there in a format that Gossamer does not read, and is skipped. */
  readonly unread: readonly SiteFile[];
  readonly statics: readonly SiteFile[];
  /** Published only when something links to them. */
  readonly assets: readonly SiteFile[];
  readonly layouts: readonly SiteFile[];
  readonly archetypes: readonly SiteFile[];
  /** The uppermost first. The files of those that are not Go's are in the lists above too, below the site's. */
  readonly themes: readonly Theme[];
  /** The themes and modules that are named and are not there. */
  readonly absentThemes: readonly string[];
  /** Code that a later stage runs. That adds to `sources` and `data`. */
  readonly modules: Readonly<Record<"pages" | "adapters" | "data" | "plugins", readonly SiteFile[]>>;
  /** From that stage too: for each layout or page that has islands or reads things on its own, their digest. */
  readonly codeStamps: Readonly<Record<string, string>>;
  /** And the files that went into its layouts and TSX pages. */
  readonly codeFiles: readonly string[];
  readonly data: Fields;
  /** The files that `data` was read from. */
  readonly dataFiles: readonly SiteFile[];
  /** The site's own interface strings, by language code. */
  readonly strings: Readonly<Record<string, Fields>>;
  /** The texts of template-md.txt and its like, by the file ending of the pages that they are for. */
  readonly templates: Readonly<Partial<Record<string, TextFile>>>;
  /** The length of each source's text, by file, where pages are ordered by it. */
  readonly lengths?: Readonly<Record<string, number>>;
  /** When each source was last committed, by file. */
  readonly commitDates: Readonly<Record<string, string>>;
}

export interface SiteFile {
  /** Where it is in its tree (content, static…), in NFC. */
  readonly path: string;
  /** Where it is on disk, spelt as it is there. */
  readonly file: string;
  /** The language that its folder is for. */
  readonly language?: string;
  /** Set in place of `language` when its folder is for several. */
  readonly languages?: readonly string[];
  /** The name of the theme that it belongs to. */
  readonly theme?: string;
}

export type ThemeTree = "layouts" | "assets" | "static" | "data" | "i18n" | "archetypes";

export interface Theme {
  readonly name: string;
  /** From the site's root. */
  readonly folder: string;
  /** One that is made for Hugo. Its files serve its shortcodes alone, and are published only when linked. */
  readonly isGo: boolean;
  /** Those of its own configuration, which only Go shortcodes see. */
  readonly params: Fields;
  readonly files: Readonly<Record<ThemeTree, readonly SiteFile[]>>;
}

export interface TextFile {
  readonly file: string;
  readonly text: string;
}

/** What the site's model needs of a page's file. A cache keeps it, so that unchanged files are not read. */
export interface Outline {
  /** The file's signature when it was read; empty for a page that code gave. */
  readonly signature: string;
  /** The digest of its text. */
  readonly hash: string;
  /** The digest of what the rest of this outline is made from. */
  readonly head: string;
  readonly frontMatter: Fields;
  readonly keyCase?: KeyCase;
  /** The heading that it opens with, when the front matter has no title. */
  readonly heading?: string;
  /** Its first heading wherever that stands, which is what `:title` in an address then stands for. */
  readonly firstHeading?: string;
  /** An HTML file that is a whole page by itself. */
  readonly isWhole?: boolean;
  readonly legacyLine?: number;
  /** Plain data that the plugin of its format has made of its text. */
  readonly compiled?: unknown;
  /** What there is to say about its front matter, in every build. */
  readonly problems?: readonly Diagnostic[];
}

export interface PageFile extends SiteFile {
  /** Set when it is neither Markdown nor HTML. */
  readonly format?: SourceFormat;
}

export interface Source extends PageFile {
  outline: Outline;
  /** Set when this run has read it. */
  text?: string;
  /** What made it from data. Its `path` is then one that it might have, and its `file` only a name for messages. */
  readonly adapter?: SiteFile;
}
