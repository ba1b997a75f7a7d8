/** Pagefind parts words only at white space and at ASCII's punctuation, and after only some elements. */
import { attributeOf, tokensOf } from "../../text/html_tokens.ts";
import { once } from "../../text/memo.ts";

/** The tags that stand between words, though Pagefind would join them. */
const PARTING =
  /^(th|tr|dt|dd|ol|pre|hr|img|summary|details|figure|figcaption|caption|blockquote|address|aside|header|button|option|legend|label|center|kbd|rt|math)$/;
const PARTING_CLASS = /^g-(badge|button|icon)/;
const BEYOND_ASCII = /[^\s -~]|&(?!quot|amp|lt|gt)/;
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
  const needsParting = BEYOND_ASCII.test(html);
  let [parted, text] = ["", ""];
  let [isInCode, isInBadgeTitle] = [false, false];
  const endText = (): void => {
    parted += needsParting && text ? partText(text, language) : text;
    text = "";
  };
  for (const token of tokensOf(html)) {
    const { type, name, start, end } = token;
    if (type === "text" && name !== "script" && name !== "style") {
      text += html.slice(start, end);
      continue;
    }
    if (name === "code") isInCode = type === "open";
    // The colours of code are no part of its words, and would be most of the elements.
    if (isInCode && name === "span") continue;
    endText();
    const classes = attributeOf(token, "class") ?? "";
    if (PARTING.test(name) || PARTING_CLASS.test(classes)) parted += " ";
    parted += html.slice(start, end);
    if (classes.startsWith("g-badge-title")) isInBadgeTitle = true;
    else if (isInBadgeTitle && type === "close" && name === "span") {
      parted += " ";
      isInBadgeTitle = false;
    }
  }
  endText();
  return parted;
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
