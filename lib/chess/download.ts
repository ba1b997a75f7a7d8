import { loadGameReader, standardize } from "./game.ts";
import { splitGames } from "./split.ts";

const ROSTER = { Event: "?", Site: "?", Date: "????.??.??", Round: "?", White: "?", Black: "?" };
const RESULT = /(?<=^|[\s)}])(1-0|0-1|1\/2-1\/2|\*)$/;

/** The games that a page shows, as valid PGN: each with the seven tags and the result that the standard asks for. */
export async function gamesForDownload(text: string): Promise<string> {
  const read = await loadGameReader();
  return splitGames(text, 1).flatMap((part) => {
    if (!("pgn" in part) || part.skipGame) return [];
    const { game, problems } = read(part.pgn);
    if (!game || problems.length) return [];
    const { Result = "*", ...others } = game.tags;
    const tags = Object.entries({ ...ROSTER, Result, ...others, ...others.FEN && { SetUp: "1" } })
      .map(([name, value]) => `[${name} "${value.replace(/["\\]/g, "\\$&")}"]\n`);
    const moves = standardize(part.pgn).replace(/^(?:\s*\[\w+\s+".*)*/, "").trim().replace(RESULT, "")
      .trimEnd();
    return `${tags.join("")}\n${moves}${moves && (/;.*$/.test(moves) ? "\n" : " ")}${Result}\n`;
  }).join("\n");
}
