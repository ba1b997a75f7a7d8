/**
 * Asks Pagefind under which terms it files each word. Finding a word's stem and its parts is most of its work, and
 * it does that anew wherever the word stands.
 */
import { escapeHTML } from "../../text/html.ts";
import { Reader } from "./cbor.ts";
import { type NewPart, toPart } from "./index_format.ts";
import { runPagefind } from "./pagefind.ts";

/** What the index lists pages under. Words with the same term have the same object. */
export interface Term {
  readonly stem: string;
  /** Set for a word with accents, which a search that types them ranks higher. */
  readonly spelling?: string;
}

/** One of a word's terms. */
export interface Use {
  readonly term: Term;
  /** Among how many terms the word's weight is shared: 1 for the whole word, and more for a part of `file-name`. */
  readonly shares: number;
}

/** Pagefind's highest weight, as a page states it and as the index has it. */
const WEIGHT = { stated: 10, stored: 240 };

/**
 * `uses` is in the order of the words, and `made` has what is published beside any index of that language.
 *
 * @returns Undefined if Pagefind does not take each of them for one word.
 */
export async function lookUp(
  words: readonly string[],
  language: string,
): Promise<{ uses: Use[][]; made: NewPart } | undefined> {
  const text = escapeHTML(words.join(" "));
  const html = `<html><p data-pagefind-weight="${WEIGHT.stated}">${text} </p></html>`;
  const batch = { language, pages: [{ url: "/", html: () => html }] };
  const made = toPart(await runPagefind(batch), batch, ["vocabulary"]);
  const { pages = [], chunks = [] } = made.part ?? {};
  if (pages.some(([, count]) => count !== words.length)) return undefined;

  const uses = words.map((): Use[] => []);
  const readPostings = (reader: Reader, term: Term): void => {
    reader.list(() => {
      // Its length, and the number of the one page.
      reader.number();
      reader.number();
      let [shares, position] = [1, 0];
      for (const number of reader.list(() => reader.number())) {
        if (number < 0) [shares, position] = [Math.round(WEIGHT.stored / (-1 - number)), 0];
        else uses[position += number].push({ term, shares });
      }
      reader.raw();
    });
  };
  for (const reader of chunks.map((chunk) => new Reader(chunk))) {
    reader.number();
    reader.list(() => {
      reader.number();
      const stem = reader.text();
      readPostings(reader, { stem });
      reader.list(() => {
        reader.number();
        readPostings(reader, { stem, spelling: reader.text() });
      });
    });
  }
  return { uses, made };
}
