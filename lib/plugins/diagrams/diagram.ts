import type { Block } from "../../markdown/tree.ts";
import { type ComponentChildren, h } from "../../preact.ts";
import { type Reporter, type ScopeOf, type Themed, warn } from "../../render/jobs/roles.ts";

/** What Mermaid's small build lacks. The full one takes 200 MB to install. */
const LACKING: readonly (readonly [RegExp, string])[] = [
  [/^[ \t]*mindmap[ \t]*$/m, "mind maps"],
  [/^[ \t]*architecture(-beta)?[ \t]*$/m, "architecture diagrams"],
  [/^(?![ \t]*%%).*\$\$.+\$\$/m, "formulas in labels"],
];

export function renderDiagram(
  { text, align, zoom, line }: Extract<Block, { type: "diagram" }>,
  scope: ScopeOf<Themed & Reporter>,
): ComponentChildren {
  const [, lacking] = LACKING.find(([pattern]) => pattern.test(text)) ?? [];
  if (lacking) {
    warn(scope, line, `Gossamer's copy of Mermaid draws no ${lacking}`, "export the diagram as a picture");
  }
  return h(scope.rendering.components.Diagram, { text, align, zoom });
}
