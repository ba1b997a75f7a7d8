/** What a build refuses. Each is far above real use, and stops a broken file from exhausting the machine. */
export const LIMITS = {
  /** Bytes in a page or any other text file. */
  textBytes: 20_000_000,
  /** Lists, quotes and emphasis inside each other. */
  markdownDepth: 100,
  shortcodeDepth: 30,
  includeDepth: 20,
  /** Includes in one page, counting those of included files. */
  includes: 1000,
  /** Values that the aliases of one YAML file may expand to. */
  yamlValues: 1_000_000,
  /** Tables and lists inside each other, in front matter, configuration and data. */
  dataDepth: 100,
  /** Bytes in what a Go template fetches. */
  remoteBytes: 100_000_000,
  picturePixels: 200_000_000,
  /** Go templates that call each other, and the actions or parentheses inside each other in one. */
  templateDepth: 200,
  /** The next two are for one call of a Go template, with all that it calls. */
  templateSteps: 10_000_000,
  templateSeconds: 30,
  /** The same for a Go layout, which may go through a whole site. */
  layoutSteps: 100_000_000,
  layoutSeconds: 120,
  /** Items in a list that a Go template makes. */
  templateItems: 1_000_000,
} as const;
