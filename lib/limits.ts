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
  picturePixels: 200_000_000,
} as const;
