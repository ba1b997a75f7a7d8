/** Reads one game of PGN and plays its moves. */
import type { Chess } from "npm:chess.js@1.4.0";
import { messageOf } from "../../diagnostic.ts";
import { countLineBreaks } from "../../text/words.ts";
import { readMovetext, type TypedMove } from "./movetext.ts";
import { separateTags } from "./tags.ts";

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

interface GameProblem {
  /** Counted from 0 at the game's first line. */
  readonly offset: number;
  readonly message: string;
}

/** With an illegal move there are both a record and a problem: the line that has it ends there. */
export interface Reading {
  readonly record?: GameRecord;
  readonly problems: readonly GameProblem[];
}

// Not a literal in `import()`, so that Deno fetches it only for a site that has a game.
const RULES = "npm:chess.js@1.4.0";

export async function loadGameReader(): Promise<(pgn: string) => Reading> {
  const { Chess } = await import(RULES);
  return (pgn) => readGame(pgn, Chess);
}

function readGame(pgn: string, Rules: typeof Chess): Reading {
  const { tags, moves: text } = separateTags(pgn);
  const failure = (at: number, message: string): Reading => ({
    problems: [{ offset: countLineBreaks(pgn, at), message }],
  });

  const [strayTag] = /^\s*\[.*/.exec(text) ?? [];
  if (strayTag) return failure(strayTag.length, `the tag ${strayTag.trim()} is malformed`);
  let start: string;
  try {
    start = new Rules(tags.get("FEN")).fen();
  } catch (error) {
    const reason = messageOf(error).replace(/^Invalid FEN: /, "");
    return failure(pgn.search(/\[\s*FEN/), `the FEN tag is not a position: ${reason}`);
  }
  const typed = readMovetext(text);
  if ("message" in typed) return failure(typed.offset, typed.message);
  if (typed.result && typed.result !== "*") tags.set("Result", typed.result);
  const { moves, problems } = play(typed.moves, start, text, Rules);
  return { record: { tags, start, comment: typed.comment, moves }, problems };
}

function play(
  mainLine: readonly TypedMove[],
  start: string,
  text: string,
  Rules: typeof Chess,
): { moves: PlayedMove[]; problems: GameProblem[] } {
  const problems: GameProblem[] = [];
  const playLine = (line: readonly TypedMove[], position: string): PlayedMove[] => {
    const board = new Rules(position, { skipValidation: true });
    const played: PlayedMove[] = [];
    for (const { notation, offset, variations, ...remarks } of line) {
      const turn = { number: board.moveNumber(), isWhite: board.turn() === "w", before: board.fen() };
      const made = tryMove(board, notation);
      if (!made) {
        const message = `illegal move ${moveNumberOf(turn)} ${notation}`;
        problems.push({ offset: countLineBreaks(text, offset), message });
        break;
      }
      played.push({
        ...turn,
        ...made,
        ...remarks,
        after: board.fen(),
        variations: variations.map((each) => playLine(each, turn.before)).filter(({ length }) => length),
      });
    }
    return played;
  };
  return { moves: playLine(mainLine, start), problems };
}

function tryMove(board: Chess, notation: string): Pick<PlayedMove, "san" | "squares"> | undefined {
  try {
    const { san, from, to } = board.move(notation);
    return { san, squares: notation === "--" ? "" : from + to };
  } catch {
    return undefined;
  }
}

/** "12." for White, and "12..." for Black. */
export function moveNumberOf({ number, isWhite }: Pick<PlayedMove, "number" | "isWhite">): string {
  return `${number}${isWhite ? "." : "..."}`;
}
