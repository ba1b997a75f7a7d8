const CJK = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}ー]/gu;

/** A Chinese, Japanese or Korean character counts as a word, and is read at its own pace. */
export function measureText(text: string): { words: number; minutes: number } {
  let characters = 0;
  const spaced = text.replace(CJK, () => (characters++, " "));
  const words = spaced.split(/\s+/).filter((word) => /[\p{L}\p{N}]/u.test(word)).length;
  return { words: words + characters, minutes: Math.ceil(words / 213 + characters / 501) };
}

/** "1 page", "2 pages". */
export function countOf(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

export function capitalize(text: string): string {
  return text.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase());
}

/** A file's name as a title: `getting-started` is "Getting started". */
export function humanize(name: string): string {
  return capitalize(name.replace(/[-_]+/g, " ").trim()) || name;
}

export function removeAccents(text: string): string {
  return text.normalize("NFD").replace(/\p{Mn}/gu, "").normalize();
}

export function countLineBreaks(text: string, end = text.length): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0 && at < end; at = text.indexOf("\n", at + 1)) count++;
  return count;
}
