/** What the parser must know of the built-in shortcodes. Their components are in components/shortcodes. */

function setOf(names: string): ReadonlySet<string> {
  return new Set(names.split(/\s+/));
}

/** Their markup cannot stand in a paragraph. */
export const BLOCK_SHORTCODES = setOf(
  `attachments card cards children columns details expand figure hero highlight mermaid notice openapi resources
  steps tab tabs tree vimeo youtube
  admonition alert blocks/cover blocks/feature blocks/lead blocks/section callout cardpane collapse
  filetree/container filetree/file filetree/folder gallery hextra/feature-card hextra/feature-grid
  hextra/hero-container hextra/hero-headline hextra/hero-section hextra/hero-subtitle hint image lead pageinfo
  section tabpane toc-tree imgproc
  gist instagram instagram_simple tweet twitter twitter_simple vimeo_simple x x_simple`,
);

/** They belong in a paragraph, even when they are alone in it. */
export const INLINE_SHORTCODES = setOf(
  "badge button icon link param qr ref relref siteparam hextra/hero-badge hextra/hero-button",
);

/** Their inner text is not Markdown. */
export const VERBATIM_SHORTCODES = setOf("highlight math mermaid tree comment html katex qr raw rawhtml");

/** They are empty without inner text, so a missing closing tag is a mistake. */
export const PAIRED_SHORTCODES = setOf(
  `cards columns details expand highlight math mermaid notice steps tab tabs tree
  admonition alert callout cardpane collapse comment filetree/container hint lead pageinfo tabpane`,
);

/** They only arrange a page's own text, so their headings are the page's. */
export const LAYOUT_SHORTCODES = setOf("columns steps blocks/section");

/** The parser gives them a file's blocks. */
export const INCLUDING_SHORTCODES = setOf("include readfile");

export const BUILT_IN_SHORTCODES: ReadonlySet<string> = new Set([
  ...BLOCK_SHORTCODES,
  ...INLINE_SHORTCODES,
  ...VERBATIM_SHORTCODES,
  "blocks/link-down",
  ...INCLUDING_SHORTCODES,
]);
