/** The candidate that `word` is most likely a mistake for, if any is near enough. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const typed = word.toLowerCase();
  let best: string | undefined;
  let least = Math.min(3, Math.ceil(typed.length / 4)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - typed.length) >= least) continue;
    const edits = distance(typed, candidate.toLowerCase(), least);
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best;
}

export function didYouMean(word: string, candidates: Iterable<string>, prefix = ""): string | undefined {
  const match = nearest(word, candidates);
  return match === undefined ? undefined : suggest(prefix + match);
}

/** Stricter than `nearest`, for where any other word is allowed: "height" is no mistake for "weight", nor "data" for "date". */
export function isTypoOf(typed: string, word: string): boolean {
  if (typed[0] !== word[0] || /\d/.test(typed) || distance(typed, word, 2) !== 1) return false;
  const lettersOf = (text: string): string => [...text].sort().join("");
  return word.length > 4 || lettersOf(typed) === lettersOf(word);
}

/** The hint that offers a guess. */
export function suggest(guess: string): string {
  return `did you mean "${guess}"?`;
}

/** Insertions, deletions, replacements and swaps of neighbours, counted no further than `limit`. */
function distance(a: string, b: string, limit: number): number {
  let older: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + Number(a[i - 1] !== b[j - 1]));
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      if (swapped) row[j] = Math.min(row[j], older[j - 2] + 1);
    }
    if (row.every((edits) => edits >= limit)) return limit;
    [older, above] = [above, row];
  }
  return above[b.length];
}
