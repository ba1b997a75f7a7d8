import { type ComponentChildren, h } from "../../preact.ts";
import type { PluginNode } from "../jobs/hooks.ts";
import type { Scope } from "../jobs/rendering.ts";
import { warn } from "../jobs/roles.ts";

/** Without its plugin, a node is shown as it was typed. */
export function renderPluginNode(node: PluginNode, scope: Scope): ComponentChildren {
  const { rendering } = scope;
  if (rendering.renderer.plugins.has("nodes", node.type)) {
    return rendering.provided("nodes", node.type)?.(node as never, scope);
  }
  warn(scope, node.line, `this ${node.type} is shown as code, since no plugin renders it`);
  const code = h("code", null, "tex" in node ? node.tex : "pgn" in node ? node.pgn : node.text);
  return "display" in node ? code : h("pre", null, code);
}
