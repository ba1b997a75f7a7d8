/** Reads one game of PGN and plays its moves. */
import type { Chess } from "npm:chess.js@1.4.0";
import { messageOf } from "../diagnostic.ts";
import { countLineBreaks } from "../text/words.ts";

/** A game of chess. */
export interface ChessGame {
  /** `White`, `Event` and so on, without those that are unknown. */
  readonly tags: Readonly<Record<string, string>>;
  /** The position that it starts from, as FEN. */
  readonly start: string;
  /** The main line. */
  readonly line: readonly ChessStep[];
}

/** A part of a game's text. */
export type ChessStep =
  | {
    readonly type: "move";
    /** Such as "Nf3". */
    readonly san: string;
    /** Such as "!?". */
    readonly signs: string;
    readonly number: number;
    readonly isWhite: boolean;
    /** The position after it. */
    readonly fen: string;
    /** The squares that it joins, such as "g1f3". */
    readonly squares: string;
  }
  | { readonly type: "comment"; readonly text: string }
  | { readonly type: "diagram"; readonly fen: string }
  /** Stands for the move before it. */
  | { readonly type: "variation"; readonly line: readonly ChessStep[] };

export interface GameProblem {
  /** Counted from 0 at the game's first line. */
  readonly offset: number;
  readonly message: string;
}

/** With an illegal move there are both: the line that has it ends there. */
export type GameReader = (pgn: string) => { game?: ChessGame; problems: GameProblem[] };

interface ParsedMove {
  readonly notation: { readonly notation: string };
  readonly commentMove?: string;
  readonly commentAfter?: string;
  readonly nag: readonly string[] | null;
  readonly variations: readonly ParsedMove[][];
}

interface ParsedGame {
  readonly tags?: { readonly Result?: string };
  readonly gameComment?: { readonly comment?: string } | null;
  readonly moves: readonly ParsedMove[];
}

// Not literals in `import()`, so that Deno fetches them only for a site that has a game.
const RULES = "npm:chess.js@1.4.0", PARSER = "npm:@mliebelt/pgn-parser@1.4.19";
const TAG = /^[ \t]*\[(\w+)\s+"(.*?)"[ \t]*\](?=[ \t]*(?:\[|$))/gm;
const MOVE = /(?<![a-zA-Z])(?:[KQRBNP]?[a-h]?[1-8]?[x-]?[a-h][1-8]|O-O(?:-O)?|--|Z0)/g;
const DIAGRAM = /#Diagram|Diagram #/;
/** By their numbers in the PGN standard. */
const SIGNS: Readonly<Record<string, string>> = {
  $1: "!",
  $2: "?",
  $3: "!!",
  $4: "??",
  $5: "!?",
  $6: "?!",
  $7: "□",
  $10: " =",
  $11: " =",
  $12: " =",
  $13: " ∞",
  $14: " ⩲",
  $15: " ⩱",
  $16: " ±",
  $17: " ∓",
  $18: " +−",
  $19: " −+",
  $20: " +−",
  $21: " −+",
  $22: " ⨀",
  $23: " ⨀",
  $32: " ⟳",
  $33: " ⟳",
  $36: " ↑",
  $37: " ↑",
  $40: " →",
  $41: " →",
  $44: " =∞",
  $45: " =∞",
  $132: " ⇆",
  $133: " ⇆",
  $138: " ⨁",
  $139: " ⨁",
  $146: " N",
};

export async function loadGameReader(): Promise<GameReader> {
  const [rules, parser] = [await import(RULES), await import(PARSER)];
  return (pgn) => readGame(pgn, rules.Chess, (text) => parser.parse(text, { startRule: "game" }));
}

/** Mends the spellings that people use and the standard does not, keeping every line where it is. */
export function standardize(pgn: string): string {
  return pgn.replace(
    /^[ \t]*\[\w+\s+".*|\{[^}]*\}|;.*|\b0-0(?:-0)?\b|½-½|…|\u00a0/gm,
    (found) =>
      found === "½-½"
        ? "1/2-1/2"
        : found === "…"
        ? "..."
        : found === "\u00a0"
        ? " "
        : found[0] === "0"
        ? found.replaceAll("0", "O")
        : found,
  );
}

function readGame(
  typed: string,
  Rules: typeof Chess,
  parse: (pgn: string) => ParsedGame,
): ReturnType<GameReader> {
  const tags = new Map<string, string>(), problems: GameProblem[] = [];
  // The parser turns tags into numbers and objects, so it is given the moves alone.
  let text = standardize(typed);
  for (let before = ""; before !== text;) {
    before = text;
    text = text.replace(TAG, (_, name, value) => (tags.set(name, value.replace(/\\(["\\])/g, "$1")), ""));
  }
  let parsed: ParsedGame, start: string;
  try {
    start = new Rules(tags.get("FEN")).fen();
  } catch (error) {
    return {
      problems: [{ offset: countLineBreaks(typed, typed.indexOf("[FEN")), message: messageOf(error) }],
    };
  }
  const skipped = text.length - text.trimStart().length;
  try {
    parsed = text.trim() ? parse(text.trim()) : { moves: [] };
  } catch (error) {
    const at = skipped +
      ((error as { location?: { start: { offset: number } } }).location?.start.offset ?? 0);
    const near = /(\d+\.+\s*)?\S*$/.exec(text.slice(Math.max(0, at - 20), at))![0] +
      /^\S*/.exec(text.slice(at))![0];
    return {
      problems: [{
        offset: countLineBreaks(text, at),
        message: `the game is malformed at ${near ? `"${near}"` : "its end"}`,
      }],
    };
  }

  const places = [...text.replace(/\{[^}]*\}|;.*/g, (comment) => " ".repeat(comment.length)).matchAll(MOVE)]
    .map(({ index }) => index);
  const countMoves = (moves: readonly ParsedMove[]): number =>
    moves.reduce((sum, { variations }) => sum + 1 + countMoves(variations.flat()), 0);
  let seen = 0;
  const play = (moves: readonly ParsedMove[], from: string): ChessStep[] => {
    const board = new Rules(from, { skipValidation: true }), steps: ChessStep[] = [];
    for (
      const [index, { notation: { notation }, commentMove, commentAfter, nag, variations }] of moves.entries()
    ) {
      const before = board.fen(), number = board.moveNumber(), isWhite = board.turn() === "w";
      steps.push(...commentSteps(commentMove, before));
      try {
        const { san, from, to } = board.move(notation === "Z0" ? "--" : notation);
        const signs = (nag ?? []).map((code) => SIGNS[code] ?? "").join("");
        steps.push({
          type: "move",
          san,
          signs,
          number,
          isWhite,
          fen: board.fen(),
          squares: notation === "Z0" ? "" : from + to,
        });
      } catch {
        problems.push({
          offset: countLineBreaks(text, places[seen] ?? skipped),
          message: `illegal move ${number}${isWhite ? "." : "..."} ${notation}`,
        });
        seen += countMoves(moves.slice(index));
        break;
      }
      seen++;
      steps.push(...commentSteps(commentAfter, board.fen()));
      for (const variation of variations) steps.push({ type: "variation", line: play(variation, before) });
    }
    return steps;
  };
  const line = [...commentSteps(parsed.gameComment?.comment, start), ...play(parsed.moves, start)];
  if (parsed.tags?.Result && parsed.tags.Result !== "*") tags.set("Result", parsed.tags.Result);
  return {
    game: { tags: Object.fromEntries([...tags].filter(([, value]) => /[^?.*\s-]/.test(value))), start, line },
    problems,
  };
}

function commentSteps(comment: string | undefined, fen: string): ChessStep[] {
  return (comment ?? "").replace(/\s+/g, " ").split(DIAGRAM).flatMap((piece, index): ChessStep[] => [
    ...index ? [{ type: "diagram", fen } as const] : [],
    ...piece.trim() ? [{ type: "comment", text: piece.trim() } as const] : [],
  ]);
}
