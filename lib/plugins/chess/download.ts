/** Writes games in the PGN standard's export format, however loosely they were typed. */
import { type GameRecord, loadGameReader, moveNumberOf, type PlayedMove } from "./read.ts";
import { splitGames } from "./split.ts";

/** The seven tags that every game must start with. The others follow in ASCII order. */
const ROSTER = { Event: "?", Site: "?", Date: "????.??.??", Round: "?", White: "?", Black: "?", Result: "*" };
const RESULTS = ["1-0", "0-1", "1/2-1/2"];
const LINE_LENGTH = 79;

/** The games that a page shows, but for those with a fault. */
export async function gamesForDownload(text: string): Promise<string> {
  const read = await loadGameReader();
  return splitGames(text, 1).flatMap((part) => {
    if (!("pgn" in part) || part.skipGame) return [];
    const { record, problems } = read(part.pgn);
    return record && !problems.length ? writeGame(record) : [];
  }).join("\n");
}

function writeGame({ tags, start, comment, moves }: GameRecord): string {
  const result = RESULTS.find((each) => each === tags.get("Result")) ?? "*";
  const setUp = tags.has("FEN") && { SetUp: "1", FEN: start };
  const all: Record<string, string> = { ...ROSTER, ...Object.fromEntries(tags), Result: result, ...setUp };
  const head = [...new Set([...Object.keys(ROSTER), ...Object.keys(all).sort()])]
    .map((name) => `[${name} "${all[name].replace(/["\\]/g, "\\$&")}"]\n`);
  return `${head.join("")}\n${wrap(joinWords([writeComment(comment), writeLine(moves), result]))}\n`;
}

function writeLine(moves: readonly PlayedMove[]): string {
  return joinWords(moves.flatMap((move, index) => {
    const last = moves[index - 1];
    const followsWhite = last?.isWhite && !last.commentAfter && !last.variations.length &&
      !move.commentBefore;
    return [
      writeComment(move.commentBefore),
      followsWhite ? "" : moveNumberOf(move),
      move.san,
      ...move.codes,
      writeComment(move.commentAfter),
      ...move.variations.map((line) => `(${writeLine(line)})`),
    ];
  }));
}

/** One that was typed after a semicolon may hold a brace, which would end it. */
function writeComment(comment: string): string {
  return comment && `{${comment.replaceAll("}", ")")}}`;
}

function joinWords(words: readonly string[]): string {
  return words.filter(Boolean).join(" ");
}

/** No line starts with a bracket or a percent sign, which programs take for a tag and an escape. */
function wrap(text: string): string {
  const [first, ...words] = text.split(/ (?![[%])/);
  const lines = [first];
  for (const word of words) {
    if (lines.at(-1)!.length + word.length < LINE_LENGTH) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines.join("\n");
}
