/** What a command line or a program may ask for, over the site's configuration. */
export interface ProjectOptions {
  /** The site's folder. The default is the current one. */
  readonly source?: string;
  /** The output folder, relative to the site's. */
  readonly destination?: string;
  /** The address at which the site will be published. */
  readonly baseURL?: string;
  /** Chooses a folder of `config/`. The default is "production", and "development" in a preview. */
  readonly environment?: string;
  /** Includes drafts. */
  readonly drafts?: boolean;
  /** Includes pages whose date is yet to come. */
  readonly future?: boolean;
  /** Includes pages past their expiry date. */
  readonly expired?: boolean;
  /** The moment to take for now. */
  readonly clock?: Date;
  /** Writes relative links that open from disk. */
  readonly offline?: boolean;
  /** Minifies the pages. */
  readonly minify?: boolean;
  /** Runs the Go layouts of the site and its theme. */
  readonly goLayouts?: boolean;
  /** Warns of each interface string that a language lacks. */
  readonly printI18nWarnings?: boolean;
}
