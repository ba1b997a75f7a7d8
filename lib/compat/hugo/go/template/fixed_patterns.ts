/**
 * A regular expression with no repetition and no alternatives cannot backtrack, so JavaScript's engine may run it,
 * which is some fifty times quicker than the port of Go's.
 */

const PIECE = /\[\^?|\\.|\(\?:|\(\??|[^]/gu;
/** Go's `\s`, which is narrower than JavaScript's. */
const SPACES = String.raw` \t\n\f\r`;

/** Undefined for any other, and for one with syntax that the two engines might read differently. */
export function fixedPattern(pattern: string): RegExp | undefined {
  // A range beside `\s` would be read as one from a single space.
  if (/-\\s|\\s-/.test(pattern)) return undefined;
  let source = "";
  let isInClass = false;
  for (const [piece] of pattern.matchAll(PIECE)) {
    const translated = translate(piece, isInClass);
    if (translated === undefined || (piece === "]" && /\[\^?$/.test(source))) return undefined;
    source += translated;
    if (piece[0] === "[" || piece === "]") isInClass = piece !== "]";
  }
  try {
    // One that matches no character has Go's own rules for empty matches.
    return /^(?:\(\?:|\\b|[()^$])*$/.test(source) ? undefined : new RegExp(source, "gu");
  } catch {
    return undefined;
  }
}

function translate(piece: string, isInClass: boolean): string | undefined {
  if (piece === "\\s") return isInClass ? SPACES : `[${SPACES}]`;
  if (/^\\[dwnrt]$/.test(piece) || (piece === "\\b" && !isInClass)) return piece;
  if (piece[0] === "\\") return /^\\[!-/:-@[-`{-~]$/.test(piece) ? RegExp.escape(piece[1]) : undefined;
  if (isInClass) return piece[0] === "[" ? undefined : piece;
  return /^(?:[*+?{}|.\]]|\(\?)$/.test(piece) ? undefined : piece;
}
