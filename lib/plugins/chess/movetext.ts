/** Reads the moves of a game, as the PGN standard allows them and as people type them. Nothing is played yet. */

export interface TypedMove {
  /** In Latin letters, such as "Nf3", "e2-e4" or "--". */
  readonly notation: string;
  /** Where it is in the text. */
  readonly offset: number;
  /** Annotation codes such as "$1". */
  readonly codes: string[];
  readonly commentBefore: string;
  commentAfter: string;
  readonly variations: TypedMove[][];
}

interface Movetext {
  readonly moves: readonly TypedMove[];
  /** What is said before the first move. */
  readonly comment: string;
  readonly result?: string;
}

interface Fault {
  readonly offset: number;
  readonly message: string;
}

/** A line whose end is yet to come. */
interface OpenLine {
  readonly moves: TypedMove[];
  /** The comments since its last move. Those after a variation are about the next move. */
  comments: string[];
}

const MAX_DEPTH = 50;
/** Each is one character for one, so that places in the text stay right. */
const SPELLINGS = new Map(
  Object.entries({ "-": "–—−‑", K: "♔♚", Q: "♕♛", R: "♖♜", B: "♗♝", N: "♘♞", P: "♙♟", x: "×" })
    .flatMap(([plain, typed]) => [...typed].map((character) => [character, plain])),
);
const RESPELT = new RegExp(`[${[...SPELLINGS.keys()].join("")}]`, "g");
/** The signs of each annotation code. */
const CODES = new Map(
  Object.entries({
    $1: "!",
    $2: "?",
    $3: "!! ‼",
    $4: "?? ⁇",
    $5: "!? ⁉",
    $6: "?! ⁈",
    $7: "□",
    $10: "=",
    $13: "∞",
    $14: "⩲ += +/=",
    $15: "⩱ =+ =/+",
    $16: "± +/-",
    $17: "∓ -/+",
    $18: "+-",
    $19: "-+",
    $22: "⨀",
    $32: "⟳",
    $36: "↑",
    $40: "→",
    $44: "=∞ =/∞",
    $132: "⇆",
    $146: "N",
    $220: "D",
  }).flatMap(([code, signs]) => signs.split(" ").map((sign) => [sign, code])),
);
const SIGN = [...CODES.keys()].sort((a, b) => b.length - a.length).map(RegExp.escape).join("|");
const SQUARES = /[KQRBNP]?[a-h]?[1-8]?[x:-]?[a-h][1-8](?:=?[QRBN](?![a-h][1-8x])|=[qrbn])?/.source;
const CASTLING = /[Oo0]-[Oo0](?:-[Oo0])?/.source;
const TOKEN = new RegExp(
  [
    // The standard's escape is a line for other programs, and it keeps angle brackets for later use.
    /(?<blank>^%.*|\s|<[^<>\n]*>|\(e\.p\.\)|e\.p\.?)/.source,
    /(?<comment>\{[^}]*\}|;.*)/.source,
    /(?<result>1-0|0-1|1\/2(?:-1\/2)?|½-½|\*)/.source,
    `(?<move>${SQUARES}|${CASTLING}|--|Z0)(?:#|\\+\\+|\\+(?![-/=]))?`,
    /(?<number>\d+|[.…]+)/.source,
    `(?<code>\\$\\d+|${SIGN})`,
    /(?<bracket>[()])/.source,
  ].join("|"),
  "my",
);

export function readMovetext(typed: string): Movetext | Fault {
  const text = typed.replace(RESPELT, (character) => SPELLINGS.get(character)!);
  const open: OpenLine[] = [{ moves: [], comments: [] }];
  let result: string | undefined;
  for (let offset = 0; offset < text.length; offset = TOKEN.lastIndex) {
    TOKEN.lastIndex = offset;
    const token = TOKEN.exec(text)?.groups;
    const line = open.at(-1)!;
    const last = line.moves.at(-1);
    if (!token || (result && token.move)) return malformed(typed, offset);
    if ((token.move || token.bracket === "(") && last && !last.variations.length) giveCommentsToLast(line);
    if (token.comment) line.comments.push(typed.slice(offset + 1, TOKEN.lastIndex).replace(/\}$/, ""));
    else if (token.move) line.moves.push(moveOf(token.move, offset, join(line.comments.splice(0))));
    else if (token.code) last?.codes.push(CODES.get(token.code) ?? token.code);
    else if (token.result && open.length === 1) result = /½|\//.test(token.result) ? "1/2-1/2" : token.result;
    else if (token.bracket === "(") {
      if (open.length > MAX_DEPTH) {
        return { offset, message: `variations are nested more than ${MAX_DEPTH} deep` };
      }
      // A comment between two variations introduces the second.
      open.push({ moves: [], comments: last ? line.comments.splice(0) : [] });
    } else if (token.bracket && !closeVariation(open)) return malformed(typed, offset);
  }
  if (open.length > 1) return malformed(typed, text.trimEnd().length);
  giveCommentsToLast(open[0]);
  const [first, ...rest] = open[0].moves;
  if (!first) return { moves: [], comment: join(open[0].comments), result };
  return { moves: [{ ...first, commentBefore: "" }, ...rest], comment: first.commentBefore, result };
}

function moveOf(typed: string, offset: number, commentBefore: string): TypedMove {
  const notation = /^[Oo0]/.test(typed)
    ? typed.replace(/[o0]/g, "O")
    : typed.replace("Z0", "--").replace(":", "x").replace(/^P/, "");
  return { notation, offset, codes: [], commentBefore, commentAfter: "", variations: [] };
}

/** False when there is none, or no move that it could stand for. One without moves is only its comments. */
function closeVariation(open: OpenLine[]): boolean {
  const [outer, variation] = open.slice(-2);
  if (!variation) return false;
  open.pop();
  giveCommentsToLast(variation);
  const replaced = outer.moves.at(-1);
  if (!variation.moves.length) outer.comments = outer.comments.concat(variation.comments);
  else if (replaced) replaced.variations.push(variation.moves);
  else return false;
  return true;
}

function giveCommentsToLast({ moves, comments }: OpenLine): void {
  const last = moves.at(-1);
  if (last && comments.length) last.commentAfter = join([last.commentAfter, ...comments.splice(0)]);
}

function join(comments: readonly string[]): string {
  return comments.join(" ").replace(/\s+/g, " ").trim();
}

/** Quotes the word at the place, with its move's number. */
function malformed(text: string, offset: number): Fault {
  const [before] = /(\d+\.+\s*)?\S*$/.exec(text.slice(Math.max(0, offset - 20), offset))!;
  const [after] = /^\S{0,30}/.exec(text.slice(offset))!;
  return { offset, message: `the game is malformed at ${after ? `"${before}${after}"` : "its end"}` };
}
