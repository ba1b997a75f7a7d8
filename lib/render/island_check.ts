import { queries } from "./jobs/queries.ts";
import type { CurrentFile, Dependencies, Reporter, Tracker } from "./jobs/roles.ts";
import { islandName } from "./layouts/island_names.ts";

type Context = Tracker & CurrentFile & Dependencies & Reporter;

const TAG = /<(\/?)([a-z][\w-]*)(?:\sdata-name="([^"]*)")?/g;
const ENDS_PARAGRAPH =
  /^(address|article|aside|blockquote|details|dialog|div|dl|fieldset|figure|footer|form|h[1-6r]|header|nav|[ou]l|p|pre|section|table)$/;
const INERT = /<(template|script|button|svg)[\s>][^]*?<\/\1>/g;

/** A browser ends a paragraph at a block, which then lies outside its island. The script would add it again. */
export function checkIslands(html: string, rendering: Context): void {
  if (!rendering.islands.size) return;
  let isInParagraph = false;
  /** The names of the open islands that began within the present paragraph. */
  let islands: string[] = [];
  for (const [, slash, tag, name] of html.replace(INERT, "").matchAll(TAG)) {
    if (tag === "gossamer-island" && isInParagraph) {
      if (slash) islands.pop();
      else islands.push(name);
    } else if (ENDS_PARAGRAPH.test(tag)) {
      if (islands.length && !slash) warn(islands[0], tag, rendering);
      isInParagraph = tag === "p" && !slash;
      islands = [];
    }
  }
}

function warn(name: string, tag: string, rendering: Context): void {
  const island = rendering.ask(queries.islands).find((file) => islandName(file) === name);
  rendering.diagnostics.push({
    severity: "warning",
    file: rendering.page.source?.file,
    message: `the island ${island} will show twice, since it has a <${tag}> and stands within a <p>`,
    hint: "put it outside the paragraph, or use <span> in it",
  });
}
