/** What the parser must know of the built-in shortcodes. Their components are in components/shortcodes. */

function setOf(names: string): ReadonlySet<string> {
  return new Set(names.split(" "));
}

/** Their markup cannot stand in a paragraph. */
export const BLOCK_SHORTCODES = setOf(
  "attachments card cards children details expand figure highlight mermaid notice openapi resources tab tabs tree vimeo youtube",
);

/** They belong in a paragraph, even when they are alone in it. */
export const INLINE_SHORTCODES = setOf("badge button icon param ref relref siteparam");

/** Their inner text is not Markdown. */
export const VERBATIM_SHORTCODES = setOf("highlight math mermaid tree");

/** They are empty without inner text, so a missing closing tag is a slip. */
export const PAIRED_SHORTCODES = setOf("cards details expand highlight math mermaid notice tab tabs tree");

export const BUILT_IN_SHORTCODES: ReadonlySet<string> = new Set([
  ...BLOCK_SHORTCODES,
  ...INLINE_SHORTCODES,
  "include",
  "math",
]);
