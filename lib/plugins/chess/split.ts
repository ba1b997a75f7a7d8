/** Parts a .pgn file into its games and the Markdown around them. */
import { countLineBreaks } from "../../text/words.ts";
import { BETWEEN_TAGS, endOfTags, TAG as TAG_PAIR } from "./tags.ts";

interface Skips {
  readonly skipGame?: boolean;
  readonly skipIntro?: boolean;
  readonly skipToDiagram?: boolean;
}

interface GameText extends Skips {
  readonly pgn: string;
  readonly line: number;
}

interface Prose {
  readonly text: string;
  readonly line: number;
}

const TAG = `[ \\t]*${TAG_PAIR}(?![(:])`;
/** It starts a game too, so that it is reported rather than printed. */
const UNCLOSED_TAG = /\[[A-Z]\w* "[^"\n]*"?$/.source;
const MOVE = /(?:[KQRBN]?[a-h]?[1-8]?x?[a-h][1-8]\b|O-O)/.source;
/** What moves go on with, and a sentence or a numbered list does not. A mistyped move still counts. */
const MORE_MOVES = `(?:[{}()$%;]|\\*[ \\t]*$|\\d+\\.+\\s*\\S{0,5}[\\d-]|[01½][-–/]|${MOVE})`;
const FIRST_MOVE = `1\\.\\s*(?:[a-h][34]|N[acfh]3)[!?]*(?:\\s+${MORE_MOVES}|\\s*(?![^]))`;
const FENCE = /^(?<fence>`{3,}|~{3,})[^]*?(?:^\k<fence>|(?![^]))/.source;
const AT_PARAGRAPH = /(?<=^\n|(?<![^]))/.source;
/** A fence is matched so as to be passed over. */
const START = new RegExp(`${FENCE}|^(?=${TAG}|${UNCLOSED_TAG})|${AT_PARAGRAPH}(?=${FIRST_MOVE})`, "gm");

/** Malformed tags, and whatever is numbered below the tags, are meant as parts of the game. */
const BELOW_TAGS = new RegExp(`(?:\\n?[ \\t]*\\[\\w+\\s.*)*(?:${BETWEEN_TAGS}\\d+[. ])?`, "my");
/** A comment that is never closed stops at the next game, which is then still read. */
const COMMENT = `\\{(?:(?!\\n\\n${TAG})[^}])*\\}?|;.*|^%.*`;
const RESULT = /(?<=^|[\s)}])(?:1[-–]0|0[-–]1|1\/2[-–]1\/2|½[-–]½|\*)(?=\s|$)(?:[ \t]*\{[^}\n]*\})?/.source;
const NEXT_PART = `\\n(?=${TAG})|\\n[ \\t]*\\n(?!\\s*${MORE_MOVES})`;
const END = new RegExp(`(?<comment>${COMMENT})|(?<result>${RESULT})|${NEXT_PART}`, "gm");

/** Lines for other programs, next to a game. Elsewhere such a line is prose. */
const ESCAPE = /(?<=^\s{0,9})%.*|(?<=^|\n)%.*(?=(?:\n%.*){0,50}\s*$)/g;
/** A code span is matched so as to be passed over. */
const SKIP = /(`+)[^`]+\1|#Skip(Game|Intro|ToDiagram)\b,? ?/g;

/** @param line That of the text's start. */
export function splitGames(text: string, line: number): (Prose | GameText)[] {
  const parts: (Prose | GameText)[] = [];
  let offset = 0;
  const takeUpTo = (end: number): Prose => {
    const taken = { text: text.slice(offset, end), line };
    offset = end;
    line += countLineBreaks(taken.text);
    return taken;
  };
  while (offset < text.length) {
    const prose = takeUpTo(startOfGame(text, offset));
    const { skips, rest } = separateSkips(prose.text.replace(ESCAPE, ""));
    if (rest.trim()) parts.push({ text: rest, line: prose.line });
    if (offset === text.length) break;
    const game = takeUpTo(endOfGame(text, offset));
    parts.push({ pgn: game.text, line: game.line, ...skips });
  }
  return parts;
}

function separateSkips(prose: string): { skips: Skips; rest: string } {
  const skips: Record<string, boolean> = {};
  const rest = prose.replace(SKIP, (found, _ticks, what: string | undefined) => {
    if (!what) return found;
    skips[`skip${what}`] = true;
    return "";
  });
  return { skips, rest };
}

function startOfGame(text: string, offset: number): number {
  START.lastIndex = offset;
  for (let match; (match = START.exec(text));) {
    if (!match.groups!.fence) return match.index;
  }
  return text.length;
}

/** After its result; for want of one, before the next game or the next paragraph of prose. */
function endOfGame(text: string, start: number): number {
  BELOW_TAGS.lastIndex = endOfTags(text, start);
  BELOW_TAGS.test(text);
  END.lastIndex = Math.max(start + 1, BELOW_TAGS.lastIndex);
  for (let match; (match = END.exec(text));) {
    const { comment, result } = match.groups!;
    if (result) return END.lastIndex;
    if (!comment) return match.index;
  }
  return text.length;
}
