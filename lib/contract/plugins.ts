import type { Diagnostic } from "../diagnostic.ts";
import type { Block } from "../markdown/tree.ts";
import type { ComponentChildren } from "./elements.ts";
import type { ShortcodeProps } from "./page_props.ts";
import type { PageView, SiteView } from "./views.ts";

/** Adds to what Gossamer does. A site or a theme exports a list of them from `gossamer.plugins.ts`. */
export interface Plugin {
  /** What messages call it. */
  readonly name: string;
  /** Content formats, by file ending without its dot. */
  readonly formats?: Readonly<Record<string, ContentFormat>>;
  /** Changes a page's tree, for every use of it: the page, its summary, feeds and search. */
  transform?(blocks: readonly Block[], context: PageContext): readonly Block[];
  /** Components for fenced code blocks, by language. */
  readonly fences?: Readonly<Record<string, PluginComponent<FenceProps>>>;
  /** Components for shortcodes, by name. A file in `layouts/shortcodes/` wins over one. */
  readonly shortcodes?: Readonly<Record<string, PluginComponent<ShortcodeProps>>>;
  /** Further output files. */
  files?(context: SiteContext): OutputFiles | Promise<OutputFiles>;
  /** Changes a finished HTML page. */
  html?(html: string, context: PageContext): string;
  /** Called after each good build, in the dev server too. */
  afterBuild?(result: BuildChanges): unknown;
}

/** A function component or a class component. */
export type PluginComponent<Props> = ((props: Props) => ComponentChildren) | (new (props: Props) => object);

/** Reads a file as a page. */
export type ContentFormat = (
  text: string,
  context: { readonly file: string; readonly report: PluginReport },
) => { readonly frontMatter?: Readonly<Record<string, unknown>>; readonly blocks: readonly Block[] };

/** Reports a problem, at a line of the page if one is given. */
export type PluginReport = (
  severity: Diagnostic["severity"],
  message: string,
  hint?: string,
  line?: number,
) => void;

/** What a plugin gets for the whole site. */
export interface SiteContext {
  /** The site, in the page's language or else the default one. */
  readonly site: SiteView;
  /** Reports a problem. */
  readonly report: PluginReport;
}

/** What a plugin gets for one page. What is read through it is tracked for incremental builds. */
export interface PageContext extends SiteContext {
  /** The page. */
  readonly page: PageView;
  /** The text of one of the site's files, by its path from the page or from the site's folder. */
  readText(path: string): string | undefined;
}

/** The props of a component for a fenced code block. */
export interface FenceProps {
  /** What stands between the fences. */
  readonly text: string;
  /** What followed the language, with keys in lower case. */
  readonly options: Readonly<Record<string, string>>;
  /** The page that has it. */
  readonly page: PageView;
  /** That page's site. */
  readonly site: SiteView;
}

/** A file that a plugin adds to the output. */
export interface OutputFile {
  /** From the output folder, or an address of the site, such as `${page.url}index.md`. */
  readonly path: string;
  /** Text is written as UTF-8. */
  readonly content: string | Uint8Array;
}

/** A list of files, or a generator of them. */
export type OutputFiles = Iterable<OutputFile> | AsyncIterable<OutputFile>;

/** What a build has done. */
export interface BuildChanges {
  /** The absolute path of the output folder. */
  readonly output: string;
  /** The files that are new or have changed, from that folder. */
  readonly written: readonly string[];
  /** The files that are gone. */
  readonly removed: readonly string[];
}
