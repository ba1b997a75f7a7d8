import { hash } from "../../../../text/hash.ts";
import type { Context } from "../template/context.ts";

/** Numbers from 0 up to 1, which are the same for the same seed. */
export function seededRandom(seed: string): () => number {
  let state = [...hash(seed)].reduce((sum, digit) => Math.imul(sum, 62) + digit.charCodeAt(0) | 0, 0);
  return () => {
    state = state + 0x9e3779b9 | 0;
    const mixed = Math.imul(state ^ state >>> 16, 0x21f0aaad),
      again = Math.imul(mixed ^ mixed >>> 15, 0x735a2d97);
    return ((again ^ again >>> 15) >>> 0) / 2 ** 32;
  };
}

/** Other numbers at each call on a page, and the same in each build. */
export function randomFor(context: Context): () => number {
  return seededRandom(`${context.seed} ${context.count()}`);
}

export function shuffled<T>(items: readonly T[], random: () => number): T[] {
  const result = [...items];
  for (let end = result.length - 1; end > 0; end--) {
    const other = Math.floor(random() * (end + 1));
    [result[end], result[other]] = [result[other], result[end]];
  }
  return result;
}
