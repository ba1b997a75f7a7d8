/** Runs an MDX page's code, and makes one block tree of what that gives and of its Markdown. */
import type { LayoutProps, ShortcodeProps } from "../../contract/page_props.ts";
import { SourceError } from "../../diagnostic.ts";
import type { Context } from "../../markdown/context.ts";
import { parsePassage } from "../../markdown/parse.ts";
import type { Passage } from "../../markdown/reading.ts";
import type { Block, ShortcodeNode } from "../../markdown/tree.ts";
import { type ComponentChildren, h, isValidElement, type VNode } from "../../preact.ts";
import type { Rendering, Scope } from "../../render/jobs/rendering.ts";
import { scopeOf } from "../../render/jobs/roles.ts";
import { componentOf } from "../../render/layouts/overrides.ts";
import { readingOf } from "../../render/prose/documents.ts";
import type { LayoutHost } from "../../render/prose/layout_host.ts";
import { provide, renderBlocks, renderTight } from "../../render/prose/tree.ts";
import type { Page } from "../../site/site.ts";
import type { MarkupContext } from "../../template/host.ts";
import { toHTML } from "../../template/html.ts";
import { remember } from "../../text/memo.ts";
import { paragraphOf, readBlocks, type Reader } from "./blocks.ts";
import { PASSAGE } from "./passages.ts";
import { compiledOf } from "./sources.ts";

/** The shortcode that stands for a gap's elements, by page and number. No text can call one of this name. */
export const ELEMENTS = "<jsx>";

const PHRASING = /^(emphasis|strong|delete|inlineCode|break|link|image|footnoteReference)$/;
/** MDX throws this as the page is run. */
const NOT_IMPORTED = /^Expected \w+ `(.+?)` to be defined[^]*? at `(\d+):(\d+)/;

type Element = VNode<{ children?: unknown; index?: string }>;

/** What fills each gap that has elements. Code may give something else in each job, as a layout may. */
const fillings = new WeakMap<Rendering, Map<Page, unknown[]>>();

/** For the Markdown parser, which keeps a document's ids and footnotes. Reading it runs the page. */
export function passageOf(scope: Scope, line: number): Passage {
  return { text: "", line, syntax: (_text, _line, context) => runPage(scope, context) };
}

function runPage(scope: Scope, context: Context): Block[] {
  const { page, rendering, file } = scope;
  const passages = compiledOf(page.source!)?.passages;
  const root = passages && evaluate(scope);
  if (!root) return [];
  const found: unknown[] = [];
  for (const node of passages.flat()) {
    if (node.type === "heading" && node.id) context.shared.ids.reserve(node.id);
  }

  const readPassage = ({ props }: Element): Block[] => {
    const gaps = [props.children].flat() as Element[];
    const fill: Reader["fill"] = ({ index, line, isSilent }, place) => {
      const filling = gaps[index].props.children;
      const items = itemsOf(filling);
      if (!items.some(isValidElement)) return items.map(textOf).join("");
      const call = callOf(filling, line, place);
      return isSilent ? { ...call, blocks: call.blocks.filter(({ type }) => type === "include") } : call;
    };
    return readBlocks(passages[Number(props.index)], { ...context, fill });
  };
  const callOf = (filling: unknown, line: number, place: "block" | "inline"): ShortcodeNode => {
    const args = [page.id, String(found.push(filling) - 1)];
    const role = place === "block" ? { role: "layout" } as const : {};
    return {
      type: "shortcode",
      line,
      name: ELEMENTS,
      args,
      params: {},
      ...role,
      blocks: saidIn(filling, line),
    };
  };
  /** An include for each passage, which is rendered from there. Other text only counts as the page's words. */
  const saidIn = (children: unknown, line: number): Block[] =>
    itemsOf(children).flatMap((child): Block[] => {
      if (!isValidElement(child)) return textOf(child).trim() ? [paragraphOf(textOf(child), line)] : [];
      if (child.type !== PASSAGE) return saidIn(child.props.children, line);
      return [{ type: "include", line, file: file!, blocks: readPassage(child as Element) }];
    });
  const blocks = readPassage(root);
  remember(fillings, rendering, () => new Map()).set(page, found);
  return blocks;
}

/** Undefined when the site's code has errors. */
function evaluate(scope: Scope): Element | undefined {
  const { page, rendering: { renderer: { registry, views } }, file } = scope;
  const override = registry.overrides.pages.get(file!);
  if (!override) return undefined;
  const view = views.page(page);
  let root: Element | undefined;
  // Within a component, so that an expression can call a hook.
  const Run = (): null => {
    root = componentOf<LayoutProps>(override)({ page: view, site: view.site }) as Element;
    return null;
  };
  try {
    toHTML(provide(scope, undefined, h(Run, {})));
  } catch (error) {
    const [, name, line, column] = NOT_IMPORTED.exec((error as Error | undefined)?.message ?? "") ?? [];
    if (!name) throw error;
    const hint = `as in import ${name.split(".")[0]} from "../layouts/${name.split(".")[0]}.tsx"`;
    throw new SourceError(`the component ${name} is not imported`, { line: +line, column: +column, hint });
  }
  return root;
}

/** Renders a gap's elements, with the passages in them as the tree now has them. */
export function Elements({ args, blocks }: ShortcodeProps, { host }: MarkupContext): ComponentChildren {
  const { scope } = host as LayoutHost;
  const { rendering } = scope;
  const page = rendering.renderer.answers.page(args[0]);
  // A plugin may have taken the node from a tree that was made for another job.
  if (!fillings.get(rendering)?.has(page)) {
    parsePassage(passageOf(scopeOf(page, rendering), 1), readingOf(page, rendering));
  }
  const { passages } = compiledOf(page.source!)!;
  const includes = blocks.filter((block) => block.type === "include");
  const withPassages = (child: unknown): unknown => {
    if (Array.isArray(child)) return child.map(withPassages);
    if (!isValidElement(child) || child.props.children === undefined && child.type !== PASSAGE) return child;
    const { type, props } = child as Element;
    if (type !== PASSAGE) return { ...child, props: { ...props, children: withPassages(props.children) } };
    const render = PHRASING.test(passages[Number(props.index)][0]?.type) ? renderTight : renderBlocks;
    const inner = includes.shift()?.blocks ?? [];
    // What a component leaves out is not rendered, and so not checked.
    return inner.length ? h(() => render(inner, scope), {}) : null;
  };
  return withPassages(fillings.get(rendering)!.get(page)![Number(args[1])]) as ComponentChildren;
}

function itemsOf(children: unknown): unknown[] {
  return [children].flat(Infinity);
}

function textOf(value: unknown): string {
  return ["string", "number", "bigint"].includes(typeof value) ? String(value) : "";
}
