/** The files that are published under gossamer/, put together from their sources. */
import blocks from "./styles/blocks.css" with { type: "text" };
import boxes from "./styles/boxes.css" with { type: "text" };
import chessStyles from "./styles/chess.css" with { type: "text" };
import code from "./styles/code.css" with { type: "text" };
import controlStyles from "./styles/controls.css" with { type: "text" };
import header from "./styles/header.css" with { type: "text" };
import page from "./styles/page.css" with { type: "text" };
import patterns from "./styles/patterns.css" with { type: "text" };
import prose from "./styles/prose.css" with { type: "text" };
import sidebarStyles from "./styles/sidebar.css" with { type: "text" };
import tokens from "./styles/tokens.css" with { type: "text" };
import chess from "./scripts/chess.js" with { type: "text" };
import controls from "./scripts/controls.js" with { type: "text" };
import diagrams from "./scripts/diagrams.js" with { type: "text" };
import navigation from "./scripts/navigation.js" with { type: "text" };
import search from "./scripts/search.js" with { type: "text" };

/** In a layer, so that any rule of the site's own wins over them. */
const styles = (...sheets: string[]): string => `@layer gossamer {\n${sheets.join("\n")}}\n`;
/** Classic scripts, since a page opened from disk may load no module. Each keeps its names to itself. */
const scripts = (...sources: string[]): string =>
  sources.map((source) => `(() => {\n"use strict";\n${source}})();\n`).join("");

const CONTENT = [patterns, boxes, code, blocks, controlStyles];

export const ASSET_FILES: Readonly<Record<string, string>> = {
  "theme.css": styles(tokens, prose, header, sidebarStyles, page, ...CONTENT),
  "content.css": styles(tokens, ...CONTENT),
  "chess.css": styles(chessStyles),
  "theme.js": scripts(controls, navigation, search),
  "controls.js": scripts(controls),
  "diagrams.js": scripts(diagrams),
  "chess.js": scripts(chess),
};
