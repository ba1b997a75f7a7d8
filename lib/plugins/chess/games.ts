import type { Block } from "../../markdown/tree.ts";
import { type ComponentChildren, h } from "../../preact.ts";
import { type Loader, type Reporter, type ScopeOf, type Themed, warn } from "../../render/jobs/roles.ts";
import { fromFirstDiagram, gameOf } from "./game.ts";
import { loadGameReader } from "./read.ts";
import { splitGames } from "./split.ts";

/** A game with a fault gets a warning and not an error, so that the others are still published. */
export function renderGame(
  block: Extract<Block, { type: "game" }>,
  scope: ScopeOf<Loader & Themed & Reporter>,
): ComponentChildren {
  const { rendering } = scope;
  const read = rendering.need("chess", loadGameReader);
  if (!read) return undefined;
  // A fence may hold several games, or moves that only its language marks as a game.
  const parts = splitGames(block.pgn, block.line);
  const games = parts.every((part) => "pgn" in part) ? parts : [block];
  return games.map(({ pgn, line }) => {
    const { record, problems } = read(pgn);
    for (const { offset, message } of problems) warn(scope, line + offset, message);
    if (!record) return h("pre", null, pgn.trim());
    const whole = gameOf(record);
    const game = block.skipToDiagram ? fromFirstDiagram(whole) : whole;
    return h(rendering.components.Game, { game, hasIntro: !block.skipIntro });
  });
}
