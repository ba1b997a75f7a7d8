/** Parts a .pgn file into its games and the Markdown around them. */
import { countLineBreaks } from "../text/words.ts";

export interface GameText {
  readonly pgn: string;
  readonly line: number;
  readonly skipGame?: boolean;
  readonly skipIntro?: boolean;
  readonly skipToDiagram?: boolean;
}

export interface Prose {
  readonly text: string;
  readonly line: number;
}

const TAG = /[ \t]*\[\w+\s+"(?:[^"\n]|"(?![ \t]*\]))*"[ \t]*\]/.source;
const FIRST_MOVE = /1\.\s*(?:[a-h][34]|N[acfh]3)(?=[\s!?]|$)/.source;
/** A fence is matched so as to be passed over. */
const START = new RegExp(
  `^(\`{3,}|~{3,})[^]*?(?:^\\1|(?![^]))|^(?=${TAG})|(?<=^\\n|(?<![^]))(?=${FIRST_MOVE})`,
  "gm",
);
const TAGS = new RegExp(`(?:[ \\t]*\\[\\w+\\s.*\\n?)*\\s*`, "y");
const STEP = new RegExp(
  `(?<next>\\n(?=${TAG}))|(?<comment>\\{(?:(?!\\n\\n${TAG})[^}])*\\}?|;.*)|(?<=^|[\\s)}])(?<result>1-0|0-1|1/2-1/2|½-½|\\*)(?=\\s|$)|` +
    "(?<prose>\\n[ \\t]*\\n(?!\\s*(?:[{}()$*\\d]|[KQRBN]?[a-h]?[1-8]?x?[a-h][1-8]\\b|O-O)))",
  "gm",
);
const SKIP = /#Skip(Game|Intro|ToDiagram)\b,? ?/g;

export function splitGames(text: string, line: number): (Prose | GameText)[] {
  const parts: (Prose | GameText)[] = [];
  let offset = 0;
  const take = (end: number): Prose => {
    const taken = { text: text.slice(offset, end), line };
    [offset, line] = [end, line + countLineBreaks(taken.text)];
    return taken;
  };
  while (offset < text.length) {
    const prose = take(startOfGame(text, offset)), skips: Record<string, boolean> = {};
    const shown = prose.text.replace(
      /(`+)[^`]+\1|#Skip\w+,? ?/g,
      (found) =>
        found[0] === "`" ? found : found.replace(SKIP, (_, what) => (skips[`skip${what}`] = true, "")),
    );
    if (shown.trim()) parts.push({ text: shown, line: prose.line });
    if (offset === text.length) break;
    const game = take(endOfGame(text, offset));
    parts.push({ pgn: game.text, line: game.line, ...skips });
  }
  return parts;
}

function startOfGame(text: string, offset: number): number {
  START.lastIndex = offset;
  for (let match; (match = START.exec(text));) if (!match[1]) return match.index;
  return text.length;
}

/** After its result; for want of one, before the next game or the next paragraph of prose. */
function endOfGame(text: string, start: number): number {
  TAGS.lastIndex = start;
  TAGS.test(text);
  STEP.lastIndex = Math.max(start + 1, start + text.slice(start, TAGS.lastIndex).trimEnd().length);
  for (let match; (match = STEP.exec(text));) {
    if (match.groups!.comment === undefined) return match.groups!.result ? STEP.lastIndex : match.index;
  }
  return text.length;
}
