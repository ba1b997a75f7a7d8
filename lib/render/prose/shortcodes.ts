/** Renders a call of a shortcode with its component. */
import { BuiltInCall } from "../../../components/shortcodes/calls.ts";
import type { ShortcodeProps } from "../../contract/page_props.ts";
import { GAP } from "../../markdown/shortcodes/masking.ts";
import type { Block, Parts, ShortcodeNode } from "../../markdown/tree.ts";
import { type ComponentChildren, type FunctionComponent, h } from "../../preact.ts";
import { raw, toHTML } from "../../template/html.ts";
import { caseless } from "../../text/caseless.ts";
import { textOfHTML } from "../../text/html.ts";
import { attributeOf, tokensOf } from "../../text/html_tokens.ts";
import type { Scope } from "../jobs/rendering.ts";
import { withIcons } from "./icons.ts";
import { withLocatedURLs } from "./links.ts";

/** What templates/styles/frameworks.css has rules for. */
const FRAMEWORK_CLASS = /\b(btn|button|bg-primary|card|gallery|grid|hero|jumbotron|lead|row|text-center)\b/;

/** What this module needs of the one that renders trees, which in turn needs this one. */
export interface TreeRenderer {
  renderBlocks(blocks: readonly Block[], scope: Scope): ComponentChildren;
  /** Without the tags of a lone paragraph. */
  renderTight(blocks: readonly Block[], scope: Scope): ComponentChildren;
  /** Gives components below it the scope and the line. */
  provide(scope: Scope, line: number, children: ComponentChildren): ComponentChildren;
}

/** @param place Inner text makes paragraphs only in a call that is a block and has several lines. */
export function renderShortcode(
  node: ShortcodeNode,
  place: "block" | "inline",
  scope: Scope,
  tree: TreeRenderer,
): ComponentChildren {
  const { rendering, page, file } = scope;
  const { name, args, line, inner, blocks } = node;
  if (node.isWritten && blocks[0].type === "html") return renderHTML(blocks[0], scope, tree, true);
  const render = (): ComponentChildren => {
    for (const each of node.diagnostics ?? []) {
      rendering.diagnostics.push({ ...each, file: each.file ?? file });
    }
    const isTight = place === "inline" || !inner?.includes("\n");
    return isTight ? tree.renderTight(blocks, scope) : tree.renderBlocks(blocks, scope);
  };
  // The inner text is rendered only if the component uses it, so that what it drops is not checked.
  const children = inner === undefined ? undefined : h(Inner, { render });
  const key = name.toLowerCase();
  const own = rendering.renderer.registry.shortcode(key, rendering.format.name);
  const signature = rendering.renderer.plugins.signatures.get(key);
  if (!own && !signature) {
    rendering.unknown.set(node, { name, file, line });
    return children;
  }
  const view = rendering.renderer.views.page(page);
  const params = caseless(node.params);
  const props: ShortcodeProps = { args, params, inner, blocks, line, children, page: view, site: view.site };
  if (own) return tree.provide(scope, line, h(own as FunctionComponent<ShortcodeProps>, props));
  const component = signature!.component ?? rendering.provided("shortcodes", key);
  return component &&
    tree.provide(
      scope,
      line,
      h(BuiltInCall, {
        name: key,
        signature: signature!,
        component: component as FunctionComponent<ShortcodeProps>,
        call: props,
      }),
    );
}

function Inner({ render }: { render(): ComponentChildren }): ComponentChildren {
  return render();
}

/** The text of code or of an address, with what each shortcode in it says. */
export function expandText(parts: Parts, scope: Scope, tree: TreeRenderer): string {
  const textOf = (node: ShortcodeNode): string => textOfHTML(htmlOf(node, "inline", scope, tree));
  return parts.map((part) => typeof part === "string" ? part : textOf(part)).join("");
}

/** A template's last line break is no part of an address, as browsers have it. */
export function expandAddress(parts: Parts, scope: Scope, tree: TreeRenderer): string {
  return expandText(parts, scope, tree).replaceAll("\n", "").trim();
}

/** Raw HTML, with its addresses checked and its icons and shortcodes rendered. */
export function renderHTML(
  { html, parts, line }: Extract<Block, { type: "html" }>,
  scope: Scope,
  tree: TreeRenderer,
  isWritten = false,
): ComponentChildren {
  const revise = (typed: string): string => {
    const located = withLocatedURLs(typed, line, scope, isWritten);
    const { assets } = scope.rendering;
    if (!assets.has("theme")) return located;
    if (tokensOf(typed).some((tag) => FRAMEWORK_CLASS.test(attributeOf(tag, "class") ?? ""))) {
      assets.add("landing");
    }
    return withIcons(located, scope);
  };
  return raw(parts ? expandHTML(parts, revise, scope, tree) : revise(html));
}

/** @param revise Gets all that the author typed at once, with a `GAP` for each shortcode. */
function expandHTML(
  parts: Parts,
  revise: (html: string) => string,
  scope: Scope,
  tree: TreeRenderer,
): string {
  const typed = parts.map((part, index) => typeof part === "string" ? part : `${GAP}${index}${GAP}`).join("");
  return revise(typed).split(GAP)
    .map((piece, index) =>
      index % 2 ? htmlOf(parts[Number(piece)] as ShortcodeNode, "block", scope, tree) : piece
    )
    .join("");
}

function htmlOf(node: ShortcodeNode, place: "block" | "inline", scope: Scope, tree: TreeRenderer): string {
  return toHTML(tree.provide(scope, node.line, renderShortcode(node, place, scope, tree)));
}
