/** What a paragraph has as text only by a mistake of its author. */
import type { Dialect } from "./dialect.ts";

interface LintRule {
  /** What is still text where the author meant something else. */
  readonly pattern: RegExp;
  /** Unset when it is a mistake in any dialect. */
  applies?(dialect: Dialect): boolean;
  /** For what may be meant as it stands. */
  readonly isDoubtful?: boolean;
  readonly message: string;
  readonly hint: string;
}

export const COMPONENT_TAG = {
  message: "this is a component's tag, which only MDX renders",
  hint: "call the file NAME.page.mdx and import the component, or make a shortcode of it",
};

export const LINT_RULES: readonly LintRule[] = [
  // Its props keep it from being HTML.
  { pattern: /<[A-Z][\w.]{0,60}\s[^<>]{0,500}?\w=\{/, ...COMPONENT_TAG },
  {
    pattern:
      /(?<=\|.{0,500}\n) {0,3}(?:\| *)?:?-+:? *\|[ :|-]*$|^\|[ :|]*[-–—][-–— :|]*\|$|^(?<=\|\n)\|[^|\n]*\|.+\|$/m,
    applies: ({ tables }) => tables,
    message: "these lines make no table",
    hint: "the second row needs hyphens in each cell, as in |---|---|, and no row a blank line above it",
  },
  {
    pattern: /\[\^\d{1,3}\]|(?<=\p{L}{2}[.,;!?]?)\[\^\p{L}{3}[\w-]{0,40}\](?![*+?{$])/u,
    applies: ({ footnotes }) => footnotes,
    message: "a footnote has no text",
    hint: "give it on a line of its own, as in [^1]: The text",
  },
  {
    pattern:
      /(?<!\[\d{1,3})\] \((?:https?:\/\/[^\s()]+|[^()\n]{1,200}\.(?:md|html|pdf|jpe?g|png|gif|svg|webp))\)/i,
    message: "a space keeps this from being a link or a picture",
    hint: "take out the space between ] and (",
  },
  {
    pattern:
      /\$\$[^$\\^_]{0,500}[\\^_][^$]{1,2000}\$\$|\$[^\s$][^$\n\\]{0,80}\\[a-z]{2}[^$\n]{0,200}(?<!\s)\$|\$\\[a-z]{2}[^$\n]{0,200}\$/,
    applies: ({ math, leavesToTheme }) => !math.length && !leavesToTheme,
    message: "a formula is read as text, since math is off",
    hint: "set math = true in the front matter, or under [params]",
  },
  {
    pattern: /\([^()\n]{1,200}\)\[(?:https?:\/\/|[^[\]\s]{1,200}\.(?:md|html|pdf|jpe?g|png)\])/i,
    message: "the brackets of this link are the wrong way round",
    hint: "write [text](address)",
  },
  {
    pattern: /!\[[^[\]\n]{0,200}\]\([^()\n]{1,200}\.(?:jpe?g|png|gif|svg|webp)\b/i,
    message: "this picture is read as text",
    hint: 'write ![text](file "title"), and give a size as file?width=300',
  },
  {
    pattern: /(?<![\w\])])\[[^[\]\n]{2,200}\]\[(?:[a-z][\w -]{0,60})?\]/,
    isDoubtful: true,
    message: "this link's label is not defined",
    hint: "define it below a blank line, as in [label]: https://example.org",
  },
  {
    pattern: /<!(?:-?[–—]|--?\s*\p{L}{2})/u,
    message: "this is no comment, so readers see its text",
    hint: "type <!-- and --> with plain hyphens, and start a line with it if it has several paragraphs",
  },
  {
    pattern: /(?<!\S)\[(?:\/\/|comment)\]: (?:#|<>)|\{\{-? ?\/\*/,
    message: "this is no comment, so readers see its text",
    hint: "put it between <!-- and -->",
  },
  {
    pattern: /(?:\{\{ +|(?<!\{)\{)< *[a-z][^{}\n]{0,500}> *\}/,
    applies: ({ shortcodes }) => shortcodes,
    message: "this shortcode is read as text",
    hint: "start it with {{< and end it with >}}, without a space in either",
  },
  {
    // One that is whole has been escaped, to be shown.
    pattern: /\{\{[<%]\s*\/?\p{L}(?!(?:"(?:[^"\\]|\\[^]){0,2000}"|\\[^]|[^"\\{}]){0,2000}?[>%]\}\})/u,
    applies: ({ shortcodes }) => shortcodes,
    message: "this shortcode is read as text",
    hint: "close each of its quotes, and end it with >}} or %}}",
  },
  {
    pattern:
      /(?<!\{)\{%-? *[a-z]|\{\{ *(?:(?:site|page)\.[a-z]|\w+\(\w+ *=)|\{\{#include |^(?:=== "|--8<-- |:::+ *\{)/m,
    isDoubtful: true,
    message: "this is another generator's syntax, which readers see as it is typed",
    hint: "use a shortcode or plain Markdown",
  },
  {
    pattern: /^#{1,6}[\u00a0\u3000]/m,
    message: "this is no heading, since its space is a wide or a no-break one",
    hint: "type the space after the # again",
  },
  {
    pattern: /^<{7} /m,
    message: "a conflict of two edits is still marked here",
    hint: "keep one of the versions, and delete the lines of <<<<<<<, ======= and >>>>>>>",
  },
  {
    pattern: /^(?:\{\\rtf1|PK\p{Cc}{2})/u,
    message: "this file is a word processor's, and no Markdown",
    hint: "save it as plain text",
  },
];
/** Each of those has one, and they are far quicker to look for. */
export const SIGNS = /[|${]|\[\^|\](?: \(|:)|[)\]!]\[|<[!<-]|#[\u00a0\u3000]|^=== |^PK/;
