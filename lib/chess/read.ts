/** Reads one game of PGN and plays its moves. */
import type { Chess } from "npm:chess.js@1.4.0";
import { messageOf } from "../diagnostic.ts";
import { countLineBreaks } from "../text/words.ts";
import { separateTags, standardize, withoutComments } from "./notation.ts";

/** All that a game's PGN says, with its moves checked. */
export interface GameRecord {
  readonly tags: ReadonlyMap<string, string>;
  /** The position that it starts from, as FEN. */
  readonly start: string;
  readonly comment: string;
  readonly moves: readonly PlayedMove[];
}

export interface PlayedMove {
  readonly san: string;
  readonly number: number;
  readonly isWhite: boolean;
  /** The positions on either side of it, as FEN. */
  readonly before: string;
  readonly after: string;
  /** Such as "g1f3"; empty for a null move. */
  readonly squares: string;
  /** Annotation codes such as "$1". */
  readonly codes: readonly string[];
  readonly commentBefore: string;
  readonly commentAfter: string;
  readonly variations: readonly (readonly PlayedMove[])[];
}

export interface GameProblem {
  /** Counted from 0 at the game's first line. */
  readonly offset: number;
  readonly message: string;
}

/** With an illegal move there are both a record and a problem: the line that has it ends there. */
export interface Reading {
  readonly record?: GameRecord;
  readonly problems: readonly GameProblem[];
}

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
const RULES = "npm:chess.js@1.4.0";
const PARSER = "npm:@mliebelt/pgn-parser@1.4.19";
const MOVE = /(?<![a-zA-Z])(?:[KQRBNP]?[a-h]?[1-8]?[x-]?[a-h][1-8]|O-O(?:-O)?|--)/g;
const MAX_DEPTH = 50;
/** Hides a command such as `[%clk 0:01:00]` from the parser, which would take it out of its comment. */
const HIDDEN_COMMAND = "\ue000%";

export async function loadGameReader(): Promise<(pgn: string) => Reading> {
  const { Chess } = await import(RULES);
  const parser = await import(PARSER);
  return (pgn) => readGame(pgn, Chess, (moves) => parser.parse(moves, { startRule: "game" }));
}

function readGame(pgn: string, Rules: typeof Chess, parse: (moves: string) => ParsedGame): Reading {
  const { tags, moves: typed } = separateTags(pgn);
  const text = standardize(typed).replaceAll("[%", HIDDEN_COMMAND);
  const failure = (offset: number, message: string): Reading => ({ problems: [{ offset, message }] });

  const [strayTag] = /^\s*\[.*/.exec(text) ?? [];
  if (strayTag) return failure(countLineBreaks(strayTag), `the tag ${strayTag.trim()} is malformed`);
  let start: string;
  try {
    start = new Rules(tags.get("FEN")).fen();
  } catch (error) {
    const reason = messageOf(error).replace(/^Invalid FEN: /, "");
    return failure(countLineBreaks(pgn, pgn.indexOf("[FEN")), `the FEN tag is not a position: ${reason}`);
  }
  const tooDeep = placeOfExcessDepth(text);
  if (tooDeep !== undefined) {
    return failure(countLineBreaks(text, tooDeep), `variations are nested more than ${MAX_DEPTH} deep`);
  }

  let parsed: ParsedGame;
  try {
    parsed = text.trim() ? parse(text.trim()) : { moves: [] };
  } catch (error) {
    const { location } = error as { location?: { start: { offset: number } } };
    const at = text.search(/\S/) + (location?.start.offset ?? 0);
    return failure(countLineBreaks(text, at), `the game is malformed at ${quoteAround(text, at)}`);
  }
  const result = parsed.tags?.Result;
  if (result && result !== "*") tags.set("Result", result);
  const { moves, problems } = play(parsed.moves, start, text, Rules);
  return { record: { tags, start, comment: commentOf(parsed.gameComment?.comment), moves }, problems };
}

function play(
  mainLine: readonly ParsedMove[],
  start: string,
  text: string,
  Rules: typeof Chess,
): { moves: PlayedMove[]; problems: GameProblem[] } {
  // The parser tells no places, but it finds the moves in the order of the text.
  const places = [...withoutComments(text).matchAll(MOVE)].map(({ index }) => index);
  const inTextOrder = (line: readonly ParsedMove[]): ParsedMove[] =>
    line.flatMap((move) => [move, ...move.variations.flatMap(inTextOrder)]);
  const problems: GameProblem[] = [];

  const playLine = (line: readonly ParsedMove[], position: string): PlayedMove[] => {
    const board = new Rules(position, { skipValidation: true });
    const played: PlayedMove[] = [];
    for (const move of line) {
      const { notation } = move.notation;
      const turn = { number: board.moveNumber(), isWhite: board.turn() === "w", before: board.fen() };
      const made = tryMove(board, notation);
      if (!made) {
        problems.push({
          offset: countLineBreaks(text, places[inTextOrder(mainLine).indexOf(move)]),
          message: `illegal move ${moveNumberOf(turn)} ${notation}`,
        });
        break;
      }
      played.push({
        ...turn,
        ...made,
        after: board.fen(),
        codes: move.nag ?? [],
        commentBefore: commentOf(move.commentMove),
        commentAfter: commentOf(move.commentAfter),
        variations: move.variations.map((each) => playLine(each, turn.before)).filter(({ length }) => length),
      });
    }
    return played;
  };
  return { moves: playLine(mainLine, start), problems };
}

function tryMove(board: Chess, notation: string): Pick<PlayedMove, "san" | "squares"> | undefined {
  const isNull = notation === "Z0" || notation === "--";
  try {
    const { san, from, to } = board.move(isNull ? "--" : notation);
    return { san, squares: isNull ? "" : from + to };
  } catch {
    return undefined;
  }
}

/** "12." for White, and "12..." for Black. */
export function moveNumberOf({ number, isWhite }: Pick<PlayedMove, "number" | "isWhite">): string {
  return `${number}${isWhite ? "." : "..."}`;
}

function commentOf(parsed: string | undefined): string {
  return (parsed ?? "").replaceAll(HIDDEN_COMMAND, "[%").replace(/\s+/g, " ").trim();
}

/** The parser recurses, and would run out of stack. */
function placeOfExcessDepth(text: string): number | undefined {
  let depth = 0;
  for (const { 0: bracket, index } of withoutComments(text).matchAll(/[()]/g)) {
    depth += bracket === "(" ? 1 : -1;
    if (depth > MAX_DEPTH) return index;
  }
}

/** The word at a place, with its move's number. */
function quoteAround(text: string, at: number): string {
  const [before] = /(\d+\.+\s*)?\S*$/.exec(text.slice(Math.max(0, at - 20), at))!;
  const [after] = /^\S{0,30}/.exec(text.slice(at))!;
  return before || after ? `"${before}${after}"` : "its end";
}
