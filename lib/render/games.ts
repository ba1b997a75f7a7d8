import { type ChessStep, loadGameReader } from "../chess/game.ts";
import { splitGames } from "../chess/split.ts";
import type { Block } from "../markdown/tree.ts";
import { type ComponentChildren, h } from "../preact.ts";
import { type Scope, warn } from "./rendering.ts";

/** A game with a fault gets a warning and not an error, so that the others are still published. */
export function renderGame(block: Extract<Block, { type: "game" }>, scope: Scope): ComponentChildren {
  const { rendering } = scope, read = rendering.need("chess", loadGameReader);
  // A fence may hold several games, or moves that only its language marks as a game.
  const parts = splitGames(block.pgn, block.line),
    games = parts.every((part) => "pgn" in part) ? parts : [block];
  return read && games.map(({ pgn, line }) => {
    const { game, problems } = read(pgn);
    for (const { offset, message } of problems) warn(scope, line + offset, message);
    if (!game) return h("pre", null, pgn.trim());
    const first = block.skipToDiagram ? game.line.findIndex(({ type }) => type === "diagram") : -1;
    const diagram = game.line[first] as Extract<ChessStep, { type: "diagram" }> | undefined;
    const shown = diagram ? { ...game, start: diagram.fen, line: game.line.slice(first) } : game;
    return h(rendering.components.Game, { game: shown, hasIntro: !block.skipIntro });
  });
}
