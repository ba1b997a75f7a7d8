/** Turns PGN as people type it into PGN as the parser reads it. Every line stays where it is. */

const TAG = /\s*\[(\w+)\s+"((?:\\.|[^\\\n])*?)"[ \t]*\](?=[ \t]*(?:$|[[{\d*]))/my;
const COMMENT = /\{[^}]*\}|;.*/;

const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/[–—−]/g, "-"],
  [/\u00a0/g, " "],
  [/…/g, "..."],
  [/½/g, "1/2"],
  [/\b[0o]-[0o]-[0o]\b/g, "O-O-O"],
  [/\b[0o]-[0o]\b/g, "O-O"],
  [/\bZ0\b/g, "--"],
  [/\+\+/g, "+"],
  [/[♔♚]/g, "K"],
  [/[♕♛]/g, "Q"],
  [/[♖♜]/g, "R"],
  [/[♗♝]/g, "B"],
  [/[♘♞]/g, "N"],
  [/\+\/=|(?<=\s)\+=/g, " $$14"],
  [/=\/\+|(?<=\s)=\+/g, " $$15"],
  [/\+\/-/g, " $$16"],
  [/-\/\+/g, " $$17"],
  // An empty variation, and a code that stands before the first move of one.
  [/\((\s*)\)/g, "$1"],
  [/(?<=\(\s*)\$\d+/g, ""],
  // The standard's escape: a line for other programs.
  [/^%.*/gm, ""],
];

/** The parser would turn tags into numbers and objects, so it is given the moves alone. */
export function separateTags(pgn: string): { tags: Map<string, string>; moves: string } {
  const tags = new Map<string, string>();
  let end = TAG.lastIndex = 0;
  for (let match; (match = TAG.exec(pgn)); end = TAG.lastIndex) {
    tags.set(match[1], match[2].replace(/\\(["\\])/g, "$1"));
  }
  return { tags, moves: pgn.slice(0, end).replace(/.+/g, "") + pgn.slice(end) };
}

/** What the standard allows and the parser does not, put in an order that it takes. */
const ORDERS: readonly (readonly [RegExp, string])[] = [
  // A comment between two variations introduces the second.
  [/(\)\s*)((?:\{[^}]*\}\s*)+)\(/g, "$1($2"],
  // A comment goes before a move's number, and is no variation by itself.
  [/(\d+\.+\s*)(\{[^}]*\})/g, "$2 $1"],
  [/\((\s*\{[^}]*\}\s*)\)/g, "$1"],
  // An annotation code goes before the variations and the comments of its move.
  [/(\([^(){}]*\)\s*)(\$\d+)/g, "$2 $1"],
  [/((?:\{[^}]*\}\s*)+)((?:\$\d+\s*)+)/g, "$2 $1"],
  [/(1-0|0-1|1\/2-1\/2)[ \t]*(\{[^}]*\})\s*$/, "$2 $1"],
];

/** Mends the spellings that people use and the standard does not. */
export function standardize(moves: string): string {
  const respelt = moves.split(new RegExp(`(${COMMENT.source})`))
    .map((piece, index) => index % 2 ? piece : replaceEach(piece, SPELLINGS)).join("");
  return replaceEach(respelt, ORDERS);
}

function replaceEach(text: string, rules: readonly (readonly [RegExp, string])[]): string {
  return rules.reduce((mended, [typed, standard]) => mended.replace(typed, standard), text);
}

/** The same text with spaces for its comments, so that what is found in it is a part of the game. */
export function withoutComments(moves: string): string {
  return moves.replace(new RegExp(COMMENT, "g"), (comment) => " ".repeat(comment.length));
}
