/** The files that are published under gossamer/, put together from their sources. */
import comments from "./scripts/comments.js" with { type: "text" };
import contents from "./scripts/contents.js" with { type: "text" };
import copy from "./scripts/copy.js" with { type: "text" };
import header from "./scripts/header.js" with { type: "text" };
import keys from "./scripts/keys.js" with { type: "text" };
import lightbox from "./scripts/lightbox.js" with { type: "text" };
import search from "./scripts/search.js" with { type: "text" };
import sidebar from "./scripts/sidebar.js" with { type: "text" };
import tabs from "./scripts/tabs.js" with { type: "text" };
import blocks from "./styles/blocks.css" with { type: "text" };
import blog from "./styles/blog.css" with { type: "text" };
import boxes from "./styles/boxes.css" with { type: "text" };
import code from "./styles/code.css" with { type: "text" };
import contentsStyles from "./styles/contents.css" with { type: "text" };
import controlStyles from "./styles/controls.css" with { type: "text" };
import footer from "./styles/footer.css" with { type: "text" };
import frameworks from "./styles/frameworks.css" with { type: "text" };
import headerStyles from "./styles/header.css" with { type: "text" };
import landing from "./styles/landing.css" with { type: "text" };
import lists from "./styles/lists.css" with { type: "text" };
import menus from "./styles/menus.css" with { type: "text" };
import ownFrame from "./styles/own_frame.css" with { type: "text" };
import page from "./styles/page.css" with { type: "text" };
import patterns from "./styles/patterns.css" with { type: "text" };
import print from "./styles/print.css" with { type: "text" };
import prose from "./styles/prose.css" with { type: "text" };
import searchStyles from "./styles/search.css" with { type: "text" };
import sidebarStyles from "./styles/sidebar.css" with { type: "text" };
import tokens from "./styles/tokens.css" with { type: "text" };

/** Comments and indentation are for those who read the source. */
const compact = (source: string): string => source.replace(/^ *(\/\*[^]*?\*\/|\/\/.*)?\n|^ +/gm, "");
/** In a layer, so that any rule of the site's own wins over them. */
export const styles = (...sheets: string[]): string => `@layer gossamer {\n${compact(sheets.join(""))}}\n`;
/** Classic scripts, since a page opened from disk may load no module. Each keeps its names to itself. */
export const scripts = (...sources: string[]): string =>
  sources.map((source) => `(() => {\n"use strict";\n${compact(source)}})();\n`).join("");

const CONTENT = [patterns, boxes, code, blocks, controlStyles];
const CONTROLS = [copy, tabs, lightbox];

export const ASSET_FILES: Readonly<Record<string, string>> = {
  "theme.css": styles(
    tokens,
    prose,
    menus,
    headerStyles,
    searchStyles,
    sidebarStyles,
    page,
    contentsStyles,
    lists,
    blog,
    footer,
    print,
    ...CONTENT,
  ),
  "content.css": styles(tokens, ...CONTENT) + ownFrame,
  "landing.css": styles(landing, frameworks),

  "theme.js": scripts(...CONTROLS, header, sidebar, contents, search, keys, comments),
  "controls.js": scripts(...CONTROLS),
};
