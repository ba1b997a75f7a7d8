import { queries } from "../../render/jobs/queries.ts";
import type { CurrentFile, Dependencies, Reporter, Tracker } from "../../render/jobs/roles.ts";
import { islandName } from "../../render/layouts/island_names.ts";
import { closedElementsIn, withEdits } from "../../text/html_elements.ts";
import { attributeOf, tokensOf } from "../../text/html_tokens.ts";

type Context = Tracker & CurrentFile & Dependencies & Reporter;

const ENDS_PARAGRAPH =
  /^(address|article|aside|blockquote|details|dialog|div|dl|fieldset|figure|footer|form|h[1-6r]|header|nav|[ou]l|p|pre|section|table)$/;
const INERT = /^(template|button|svg)$/;

/** A browser ends a paragraph at a block, which then lies outside its island. The script would add it again. */
export function checkIslands(html: string, rendering: Context): void {
  if (!rendering.islands.size) return;
  let isInParagraph = false;
  /** The names of the open islands that began within the present paragraph. */
  let islands: string[] = [];
  for (const token of tokensOf(withEdits(html, closedElementsIn(html, INERT)))) {
    const [tag, isClosing] = [token.name, token.type === "close"];
    if (tag === "gossamer-island" && isInParagraph) {
      if (isClosing) islands.pop();
      else islands.push(attributeOf(token, "data-name") ?? "");
    } else if (ENDS_PARAGRAPH.test(tag)) {
      if (islands.length && !isClosing) warn(islands[0], tag, rendering);
      isInParagraph = tag === "p" && !isClosing;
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
