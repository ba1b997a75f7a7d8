/** A game as a book prints it. */
import type { ChessGame, ChessStep } from "../../contract/chess.ts";
import type { GameRecord, PlayedMove } from "./read.ts";

const DIAGRAM = /#Diagram|Diagram #/;
/** For programs, such as a clock's time or an arrow. */
const COMMAND = /\[%[^\]]*\] ?/g;
/** "?", "????.??.??", "*" and "-" stand for what is not known. */
const KNOWN = /[^?.*\s-]/;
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
  $140: " ∆",
  $146: " N",
};

export function gameOf({ tags, start, comment, moves }: GameRecord): ChessGame {
  return {
    tags: Object.fromEntries([...tags].filter(([, value]) => KNOWN.test(value))),
    start,
    line: [...stepsOfComment(comment, start), ...moves.flatMap(stepsOfMove)],
  };
}

/** The game from the first diagram of its main line on; all of it when it has none. */
export function fromFirstDiagram(game: ChessGame): ChessGame {
  const diagram = game.line.find((step) => step.type === "diagram");
  if (!diagram) return game;
  return { ...game, start: diagram.fen, line: game.line.slice(game.line.indexOf(diagram)) };
}

function stepsOfMove(move: PlayedMove): ChessStep[] {
  const { san, number, isWhite, squares, before, after } = move;
  const signs = move.codes.map((code) => SIGNS[code] ?? "").join("");
  return [
    ...stepsOfComment(move.commentBefore, before),
    { type: "move", san, signs, number, isWhite, fen: after, squares },
    ...stepsOfComment(move.commentAfter, after),
    ...move.variations.map((line): ChessStep => ({ type: "variation", line: line.flatMap(stepsOfMove) })),
  ];
}

function stepsOfComment(comment: string, fen: string): ChessStep[] {
  const steps: ChessStep[] = [];
  for (const [index, piece] of comment.replace(COMMAND, "").split(DIAGRAM).entries()) {
    if (index > 0) steps.push({ type: "diagram", fen });
    if (piece.trim()) steps.push({ type: "comment", text: piece.trim() });
  }
  return steps;
}
