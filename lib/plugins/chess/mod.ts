/** Chess games: PGN files as pages, and the boards that play them. */
import { scripts, styles } from "../../../templates/assets.ts";
import type { Block } from "../../markdown/tree.ts";
import type { InternalPlugin } from "../../pipeline/plugin.ts";
import { textAsset } from "../../render/assets/theme_assets.ts";
import sheet from "./board.css" with { type: "text" };
import script from "./board.js" with { type: "text" };
import { gamesForDownload } from "./download.ts";
import { renderGame } from "./games.ts";
import { splitGames } from "./split.ts";

export default {
  name: "chess",
  parsers: {
    pgn: {
      blocks: ({ text, line }, readMarkdown) =>
        splitGames(text, line).flatMap((part): readonly Block[] =>
          "pgn" in part ? (part.skipGame ? [] : [{ ...part, type: "game" }]) : readMarkdown(part)
        ),
      download: gamesForDownload,
    },
  },
  nodes: { game: renderGame },
  assets: {
    chess: {
      loads: ["chess.css", "chess.js"],
      files: { "chess.css": textAsset(styles(sheet)), "chess.js": textAsset(scripts(script)) },
    },
  },
} satisfies InternalPlugin;
