/** What Obsidian adds to Markdown. */
import { note } from "../../markdown/context.ts";
import type { Dialect } from "../../markdown/dialect.ts";
import { anchorOf } from "../../markdown/heading_ids.ts";
import type { SyntaxExtension } from "../../markdown/hooks.ts";
import type { Rule } from "../../markdown/lexer/tokens.ts";
import { decodePath, isAbsoluteURL, joinURL, splitURL } from "../../text/urls.ts";
import { withoutComments } from "./notes.ts";
import { blockId, inlineFootnote, START_OF_BLOCK_ID, wikilink } from "./tokens.ts";

/** At the end of an image's text: `|300` or `|300x200`. */
const SIZE = /\s*\|\s*(\d+)(?:x(\d+))?$/;
const PLUGIN_QUERY = /^(dataview(js)?|tasks|query|base|ad-\w+)$/;

export const OBSIDIAN_SYNTAX: SyntaxExtension = {
  preprocess: (text, warn) =>
    withoutComments(
      text,
      (line) =>
        warn?.(line, "a comment is never closed, so the rest of the page is held back", "end it with %%"),
    ),
  inlineRules(text, { headingIds = "github", footnotes }) {
    const rules: Rule[] = [];
    if (text.includes("[[")) rules.push({ extension: wikilink(headingIds) });
    if (text.includes("^")) rules.push({ extension: blockId, start: START_OF_BLOCK_ID });
    if (footnotes && text.includes("^[")) rules.push({ extension: inlineFootnote, start: "\\^\\[" });
    return rules;
  },
  fence({ language, line }, context): undefined {
    if (PLUGIN_QUERY.test(language)) {
      note(context, line, `this "${language}" block is shown as code, since no plugin of Obsidian is run`);
    }
  },
  linkTarget: withAnchor,
  imageText(typed) {
    const size = SIZE.exec(typed);
    if (!size) return undefined;
    return {
      alt: typed.slice(0, size.index),
      attributes: { width: size[1], ...size[2] && { height: size[2] } },
    };
  },
};

/** Obsidian names a heading by its text, in a Markdown link too. */
function withAnchor(target: string, { headingIds = "github" }: Dialect): string {
  const { path, query, fragment } = splitURL(target);
  const isText = /^\p{Lu}|%[\dA-F]{2}| /u.test(fragment) && !/^(\^|%5E)/.test(fragment) &&
    /(^|\.md)$/i.test(path) && !isAbsoluteURL(target);
  return isText ? joinURL(path, query, anchorOf(decodePath(fragment), headingIds)) : target;
}
