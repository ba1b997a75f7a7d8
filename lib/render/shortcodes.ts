/** Renders a call of a shortcode with its component. */
import type { ShortcodeProps } from "../../components/kit.ts";
import type { Parts, ShortcodeNode } from "../markdown/tree.ts";
import { type ComponentChildren, Fragment, h, renderToString } from "../preact.ts";
import { textOfHTML } from "../text/html.ts";
import { caseless } from "./caseless.ts";
import type { Scope } from "./rendering.ts";

/** What this module needs of the one that renders trees, which in turn needs this one. */
export interface Tree {
  /** The node's inner text, rendered. */
  inner(node: ShortcodeNode, scope: Scope): ComponentChildren;
  /** Gives components below it the scope and the line. */
  provide(scope: Scope, line: number, children: ComponentChildren): ComponentChildren;
}

export function renderShortcode(node: ShortcodeNode, scope: Scope, tree: Tree): ComponentChildren {
  const { rendering, page, file } = scope,
    { parts, views } = rendering.renderer,
    { name, args, line, inner, blocks } = node;
  const component = parts.shortcode(name, rendering.format.name);
  // The inner text is rendered only if the component uses it, so that what it drops is not checked.
  const children = inner === undefined ? undefined : h(Inner, { render: () => tree.inner(node, scope) });
  if (!component) {
    rendering.unknown.set(node, { name, file, line });
    return children;
  }
  const view = views.page(page);
  const props: ShortcodeProps = {
    args,
    params: caseless(node.params),
    inner,
    blocks,
    line,
    children,
    page: view,
    site: view.site,
  };
  return tree.provide(scope, line, h(component, props));
}

function Inner({ render }: { render(): ComponentChildren }): ComponentChildren {
  return render();
}

/** The text of code or of an address, with what each shortcode in it says. */
export function expandText(parts: Parts, scope: Scope, tree: Tree): string {
  return parts.map((part) => typeof part === "string" ? part : textOfHTML(expandHTML(part, scope, tree)))
    .join("");
}

export function expandHTML(node: ShortcodeNode, scope: Scope, tree: Tree): string {
  return renderToString(h(Fragment, null, renderShortcode(node, scope, tree)));
}
