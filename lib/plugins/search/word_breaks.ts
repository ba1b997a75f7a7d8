/** Pagefind parts words only at white space and at ASCII's punctuation, and after only some elements. */
import { once } from "../../text/memo.ts";

const MARKUP = /<!--[^]*?-->|<(script|style)\b[^]*?<\/\1>|<\/?[a-z](?:"[^"]*"|'[^']*'|[^"'>])*>/.source;
const MARKUP_OR_TEXT = new RegExp(`${MARKUP}|([^<]+)`, "gi");
/** The tags that stand between words, though Pagefind would join them. */
const PARTING =
  /<\/?(?:th|tr|dt|dd|ol|pre|hr|img|summary|details|figure|figcaption|caption|blockquote|address|aside|header|button|option|legend|label|center|kbd|rt|math)\b|<\w+ class="?g-(?:badge|button|icon)/gi;
const BADGE_TITLE = /class="?g-badge-title[^]*?<\/span>/g;
const BEYOND_ASCII = /[^\s -~]|&(?!quot|amp|lt|gt)/;
const CODE = /<code\b[^]*?<\/code>/g;
const APOSTROPHE = /[’ʼ]|(?<=\p{L})[‘´](?=\p{L})|&rsquo;|&#8217;/gu;
const PARTING_SIGN = /(?<=\S)(?:[–—…→•×\u200b]|&[mn]dash;|&hellip;)(?=\S)/g;
/** Text that is pasted from a PDF has them. */
const LIGATURE = /[\ufb00-\ufb06]/g;
/** Chinese and Japanese punctuation has no space after it, even before a Latin word. */
const WIDE_SIGN = /[、。，！？：；・（「【](?=\w)/g;
/** The scripts that are written without spaces. templates/scripts/search.js parts a query in the same way. */
const UNSPACED =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ー]+/gu;
/** The languages in which Pagefind finds the words of those itself. */
const SEGMENTED = /^(zh|ja|th)\b/;
const segmenter = once(() => new Intl.Segmenter("en", { granularity: "word" }));

/** A page's HTML, changed so that Pagefind finds each word that a reader sees. */
export function withWordBreaks(html: string, language: string): string {
  // The colours of code are no part of its words, and would be most of the elements.
  const parted = html.replace(CODE, (code) => code.replace(/<\/?span\b[^>]*>/g, ""))
    .replace(BADGE_TITLE, "$& ").replace(PARTING, " $&");
  if (!BEYOND_ASCII.test(parted)) return parted;
  return parted.replace(
    MARKUP_OR_TEXT,
    (whole, _name, text?: string) => text ? partText(text, language) : whole,
  );
}

function partText(text: string, language: string): string {
  const plain = text.replace(APOSTROPHE, "'").replace(/[‐‑]/g, "-").replace(PARTING_SIGN, " $& ")
    .replace(LIGATURE, (letters) => letters.normalize("NFKC"));
  if (SEGMENTED.test(language)) return plain;
  return plain.replace(WIDE_SIGN, "$& ").replace(
    UNSPACED,
    (run) => ` ${Array.from(segmenter().segment(run), ({ segment }) => segment).join(" ")} `,
  );
}
