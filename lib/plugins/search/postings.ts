/** Lists where each term stands, in the form that index_format.ts describes. */
import { remember } from "../../text/memo.ts";
import { encode, Writer } from "./cbor.ts";
import type { PageText } from "./page_text.ts";
import type { Term, Use } from "./vocabulary.ts";

/** Each word is its number in the vocabulary. */
interface NumberedPage extends Pick<PageText, "headings"> {
  readonly words: Uint32Array;
  readonly fields: readonly (readonly number[])[];
}

/** Of running text, and of each level of heading. */
const WEIGHTS = [24, 168, 144, 120, 96, 72, 48];
/** A place in a page is one number, which sorts by its weight or field and then by its position. */
const POSITION_BITS = 23;

/** One term's postings. */
class Postings {
  /** Its places in the page that is being read. */
  inText: number[] = [];
  inFields: number[] = [];
  readonly #writer = new Writer();
  #count = 0;
  #lastPage = 0;

  endPage(page: number): void {
    this.#writer.write([page - this.#lastPage, inGroups(this.inText), inGroups(this.inFields)]);
    this.#count++;
    this.#lastPage = page;
    this.inText = [];
    this.inFields = [];
  }

  encode(): Uint8Array {
    const list = new Writer();
    list.startList(this.#count);
    list.write(this.#writer.bytes);
    return list.bytes;
  }
}

/** @param uses The terms of each word of the vocabulary. */
export function chunkOf(pages: readonly NumberedPage[], uses: readonly (readonly Use[])[]): Uint8Array {
  const all = new Map<Term, Postings>();
  const targets = uses.map((ofWord) =>
    ofWord.map(({ term, shares }) => ({ postings: remember(all, term, () => new Postings()), shares }))
  );
  pages.forEach(({ words, headings, fields }, page) => {
    const found: Postings[] = [];
    const noted = (postings: Postings): Postings => {
      if (!postings.inText.length && !postings.inFields.length) found.push(postings);
      return postings;
    };
    const weights = new Uint8Array(words.length).fill(WEIGHTS[0]);
    for (const { level, start, end } of headings) weights.fill(WEIGHTS[level], start, end);
    for (let position = 0; position < words.length; position++) {
      for (const { postings, shares } of targets[words[position]]) {
        noted(postings).inText.push(
          (Math.floor(weights[position] / shares) || 1) << POSITION_BITS | position,
        );
      }
    }
    fields.forEach((ofField, field) =>
      ofField.forEach((word, position) => {
        for (const { postings } of targets[word]) {
          noted(postings).inFields.push(field << POSITION_BITS | position);
        }
      })
    );
    for (const postings of found) postings.endPage(page);
  });

  const stems = [...Map.groupBy(all, ([{ stem }]) => stem)].map(([stem, terms]) => [
    stem,
    terms.find(([{ spelling }]) => !spelling)?.[1].encode() ?? [],
    terms.flatMap(([{ spelling }, postings]) => spelling ? [[spelling, postings.encode()]] : []),
  ]);
  return encode([stems]);
}

/** Each weight or field as a negative number, followed by the steps from one of its positions to the next. */
function inGroups(places: number[]): number[] {
  if (places.some((place, index) => index > 0 && place < places[index - 1])) places.sort((a, b) => a - b);
  const numbers: number[] = [];
  let last = -1;
  for (const place of places) {
    const group = place >> POSITION_BITS;
    if (group === last >> POSITION_BITS) numbers.push(place - last);
    else numbers.push(-1 - group, place - (group << POSITION_BITS));
    last = place;
  }
  return numbers;
}
