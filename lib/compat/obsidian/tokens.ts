/** Obsidian's `[[links]]`, `![[embeds]]`, `^[footnotes]` and `^ids` of blocks. */
import type { HeadingIdType } from "../../markdown/dialect.ts";
import { anchorOf } from "../../markdown/heading_ids.ts";
import type { Tokens } from "../../markdown/lexer/marked.ts";
import type { AnyToken, Extension } from "../../markdown/lexer/tokens.ts";
import { partOfNote } from "./notes.ts";

export const START_OF_BLOCK_ID = "(?<!\\S)\\^[a-zA-Z\\d-]+$";

const BLOCK_ID = new RegExp(`^${START_OF_BLOCK_ID}`);
const WIKILINK = /^(!?)\[\[([^[\]|#\n]*?)(?:#([^[\]|\n]*?))?(?:\\?\|([^[\]\n]*))?\]\](?!\()/;
const FOOTNOTE = /^\^\[((?:[^[\]]|\[\[?[^[\]]*\]\]?){1,2000})\](?![(\]])/;
const MEDIA = /\.(avif|bmp|gif|heic|jpe?g|png|svg|tiff?|webp|mp4|m4v|mov|ogv|webm|mp3|m4a|ogg|wav|flac)$/i;

export const blockId: Extension = (src) => {
  const [raw] = src[0] === "^" && BLOCK_ID.exec(src) || [];
  return raw ? { type: "span", raw, list: `{#${raw}}`, tokens: [] } : undefined;
};

export const inlineFootnote: Extension = function (src) {
  const [raw, text] = src[0] === "^" && FOOTNOTE.exec(src) || [];
  return raw ? { type: "inlineFootnote", raw, tokens: this.lexer.inlineTokens(text) } : undefined;
};

/** Makes the tokens of ordinary links and images, whose paths the site then looks for anywhere in the vault. */
export function wikilink(idType: HeadingIdType): Extension {
  return function (src): AnyToken | undefined {
    const match = (src[0] === "[" || src[0] === "!") && WIKILINK.exec(src);
    if (!match) return undefined;
    const [raw, bang, typed, headings = "", alias] = match;
    const name = typed.trim();
    const part = headings.split("#").at(-1)!.trim();
    if (!name && !part) return undefined;
    const path = name.split("/").map(encodeURIComponent).join("/");
    if (bang && MEDIA.test(name)) {
      // The bar stays before a size, as it does in `![alt|300](file)`.
      return {
        type: "image",
        raw,
        href: path,
        title: null,
        ...plain(alias?.replace(/^(?=[\dx]+$)/, "|") ?? ""),
      };
    }
    const fragment = part.startsWith("^") || /\.pdf$/i.test(name) ? part : anchorOf(part, idType);
    const link: Tokens.Link = {
      type: "link",
      raw,
      href: fragment ? `${path}#${fragment}` : path,
      ...plain([name, ...headings.split("#")].filter(Boolean).join(" > ")),
      ...alias?.trim() && { tokens: this.lexer.inlineTokens(alias.trim()) },
    };
    if (!bang || !name) return link;
    const file = /\.md$/i.test(name) ? name : `${name}.md`;
    return {
      type: "embed",
      raw,
      link,
      file,
      select: (text) => part ? partOfNote(text, part) : { text, line: 0 },
    };
  };
}

function plain(text: string): Pick<Tokens.Link, "text" | "tokens"> {
  return { text, tokens: [{ type: "text", raw: text, text }] };
}
