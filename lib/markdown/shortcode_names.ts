/** What the parser must know of the built-in shortcodes. Their components are in components/shortcodes. */

/** Their markup cannot stand in a paragraph. */
export const BLOCK_SHORTCODES: ReadonlySet<string> = new Set(
  "attachments card cards children details expand figure highlight mermaid notice openapi resources tab tabs tree vimeo youtube"
    .split(" "),
);

/** They belong in a paragraph, even when they are alone in it. */
export const INLINE_SHORTCODES: ReadonlySet<string> = new Set(
  "badge button icon param ref relref siteparam".split(" "),
);

/** Their inner text is not Markdown. */
export const VERBATIM_SHORTCODES: ReadonlySet<string> = new Set(["highlight", "math", "mermaid"]);

export const BUILT_IN_SHORTCODES: ReadonlySet<string> = new Set([
  ...BLOCK_SHORTCODES,
  ...INLINE_SHORTCODES,
  "include",
  "math",
]);
