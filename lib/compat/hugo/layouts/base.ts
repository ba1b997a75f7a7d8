/** A layout that only defines blocks is run as its `baseof`, with those in place of the base's own. */
import { remember } from "../../../text/memo.ts";
import type { Node, Template } from "../go/template/syntax.ts";

const joined = new WeakMap<Template, WeakMap<Template, Template>>();

/** Whether its first action, but for comments, is a `define`, with no text before it. */
export function needsBase(text: string): boolean {
  return /^(?:\s|\{\{-?\s*\/\*(?:(?!\*\/)[^])*\*\/\s*-?\}\})*\{\{-?\s*define\b/.test(text);
}

export function inBase(layout: Template, base: Template): Template {
  return remember(
    remember(joined, base, () => new WeakMap()),
    layout,
    () => withBlocks(base, layout.definitions),
  );
}

/** As in Go, a definition that is blank replaces none. */
export function withBlocks(base: Template, blocks: ReadonlyMap<string, Template>): Template {
  const definitions = new Map<string, Template>();
  for (const [name, block] of [...base.definitions, ...blocks]) {
    if (!definitions.has(name) || !block.body.every(isBlank)) {
      definitions.set(name, { ...block, definitions });
    }
  }
  return { ...base, definitions };
}

function isBlank(node: Node): boolean {
  return node.kind === "text" && !node.text.trim();
}
