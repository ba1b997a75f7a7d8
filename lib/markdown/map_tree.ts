/** Changes a block tree, and checks one that a program has made. */
import type { Block, Inline } from "./tree.ts";

/** Where a visited node is. It holds only while the visitor runs. */
export interface NodePlace {
  /** The nodes around it, the outermost first. */
  readonly parents: readonly (Block | Inline)[];
  /** Its source line, or that of the nearest of them that has one. */
  readonly line: number;
}

/** By the type of node. Each returns a node or a list of nodes to stand in its place, or nothing to keep it. */
export type Visitors = {
  readonly [Type in (Block | Inline)["type"]]?: (
    node: (Block | Inline) & { readonly type: Type },
    place: NodePlace,
  ) => Block | Inline | readonly (Block | Inline)[] | undefined | void;
};

type Node = Block | Inline;
type Visit = (node: Node, place: NodePlace) => Node | readonly Node[] | undefined;
type Kind = "block" | "inline";
/** A value of a type, a node of a kind, a list of one shape, or an object with a shape for each field. */
type Shape = "string" | "number" | "object" | Kind | "heading" | "image" | "parts" | [Shape] | Fields;
type Fields = { readonly [field: string]: Shape };

const CHILDREN: Fields = { children: ["inline"] };
const BLOCKS: Fields = { blocks: ["block"] };
const PICTURE: Fields = { image: "image", caption: ["inline"] };
const HTML: Fields = { html: "string", parts: "parts" };
const SHORTCODE: Fields = { name: "string", args: "object", params: "object", ...BLOCKS };
const SHAPES: { block: Record<Block["type"], Fields>; inline: Record<Inline["type"], Fields> } = {
  block: {
    paragraph: CHILDREN,
    heading: { level: "number", ...CHILDREN },
    solo: { heading: "heading", picture: PICTURE, ...BLOCKS },
    panel: { heading: "heading", ...BLOCKS },
    grid: { pictures: [PICTURE] },
    quote: BLOCKS,
    callout: { kind: "string", title: ["inline"], ...BLOCKS },
    list: { items: [BLOCKS] },
    definitions: { items: [{ terms: [CHILDREN], definitions: [BLOCKS] }] },
    table: { align: "object", header: [["inline"]], rows: [[["inline"]]] },
    code: { language: "string", text: "string", options: "object", parts: "parts" },
    math: { tex: "string" },
    diagram: { text: "string" },
    game: { pgn: "string" },
    html: HTML,
    rule: {},
    more: {},
    footnotes: { notes: [BLOCKS] },
    include: BLOCKS,
    shortcode: SHORTCODE,
  },
  inline: {
    text: { text: "string" },
    emphasis: CHILDREN,
    strong: CHILDREN,
    delete: CHILDREN,
    insert: CHILDREN,
    mark: CHILDREN,
    subscript: CHILDREN,
    superscript: CHILDREN,
    span: CHILDREN,
    code: { text: "string", parts: "parts" },
    link: { href: "string", ...CHILDREN, parts: "parts" },
    image: { src: "string", alt: "string", parts: "parts" },
    html: HTML,
    break: {},
    math: { tex: "string" },
    emoji: { name: "string" },
    footnote: { number: "number" },
    shortcode: SHORTCODE,
  },
};

/**
 * Visits every block and inline, the inner ones first, and gives the tree with what the visitors returned. Those
 * nodes are not visited again, and the given tree is not changed.
 *
 * ```ts
 * import { mapTree, parse, render } from "gossamer";
 * const page = parse("Get *VERSION*.");
 * const blocks = mapTree(page.blocks, { text: (node) => ({ ...node, text: node.text.replace("VERSION", "2.1") }) });
 * if (await render({ ...page, blocks }) !== "<p>Get <em>2.1</em>.</p>\n") throw new Error("not replaced");
 * ```
 *
 * @throws {TypeError} For a node of an unknown type, or one that lacks a field.
 */
export function mapTree(blocks: readonly Block[], visitors: Visitors): readonly Block[] {
  for (const type in visitors) {
    if (!Object.hasOwn(SHAPES.block, type) && !Object.hasOwn(SHAPES.inline, type)) {
      throw new TypeError(`mapTree() has a visitor for "${type}", which is no type of node`);
    }
  }
  return new Walk(visitors as Record<string, Visit>).map(blocks, BLOCKS.blocks, "blocks") as readonly Block[];
}

/** @throws {TypeError} Unless it is a list of well-formed blocks. */
export function checkTree(blocks: unknown): readonly Block[] {
  return mapTree(blocks as readonly Block[], {});
}

class Walk implements NodePlace {
  readonly parents: Node[] = [];
  line = 1;

  constructor(private readonly visitors: Readonly<Record<string, Visit | undefined>>) {}

  /** Gives the very value if nothing in it has changed. */
  map(value: unknown, shape: Shape, field: string): unknown {
    if (typeof shape === "string") return this.#leaf(value, shape, field);
    if (Array.isArray(shape)) return this.#list(value, shape[0], field);
    if (typeof value !== "object" || value === null) throw this.#refusal(field, "an object", value);
    let mapped = value as Record<string, unknown>;
    for (const name in shape) {
      const inner = this.map(mapped[name], shape[name], name);
      if (inner !== mapped[name]) mapped = { ...mapped, [name]: inner };
    }
    return mapped;
  }

  #leaf(value: unknown, shape: Extract<Shape, string>, field: string): unknown {
    if (shape === "parts") return value && this.#list(value, shape, field);
    if (shape === "heading" || shape === "image") {
      const nodes = [this.#node(value, shape === "heading" ? "block" : "inline")].flat();
      if (nodes.length === 1 && nodes[0].type === shape) return nodes[0];
      throw this.#refusal(field, `one ${shape}`, nodes.length === 1 ? nodes[0] : nodes);
    }
    if (typeof value === shape as string && value !== null) return value;
    throw this.#refusal(field, `of the type ${shape}`, value);
  }

  #list(value: unknown, shape: Shape, field: string): readonly unknown[] {
    if (!Array.isArray(value)) throw this.#refusal(field, "a list", value);
    const kind = shape === "parts" ? "inline" : shape === "block" || shape === "inline" ? shape : undefined;
    let mapped: unknown[] | undefined;
    for (let index = 0; index < value.length; index++) {
      const item = value[index];
      const isTyped = shape === "parts" && typeof item === "string";
      const made = isTyped ? item : kind ? this.#node(item, kind) : this.map(item, shape, field);
      if (made !== item) mapped ??= value.slice(0, index);
      if (!mapped) continue;
      const items = kind && Array.isArray(made) ? made : [made];
      mapped.push(...shape === "parts" ? items.map(partOf) : items);
    }
    return mapped ?? value;
  }

  #node(value: unknown, kind: Kind): Node | readonly Node[] {
    const node = value as Node;
    const shapes: Readonly<Record<string, Fields>> = SHAPES[kind];
    if (!Object.hasOwn(shapes, node?.type)) {
      throw new TypeError(`${describe(value)} is no ${kind} of the tree, near line ${this.line}`);
    }
    const outerLine = this.line;
    if ("line" in node) this.line = node.line ?? outerLine;
    this.parents.push(node);
    const mapped = this.map(node, shapes[node.type], node.type) as Node;
    this.parents.pop();
    const made = this.visitors[node.type]?.(mapped, this) ?? mapped;
    this.line = outerLine;
    return made;
  }

  #refusal(field: string, wanted: string, value: unknown): TypeError {
    const owner = this.parents.at(-1);
    const subject = owner ? `"${field}" of the ${owner.type} at line ${this.line}` : `"${field}"`;
    return new TypeError(`${subject} must be ${wanted}, not ${describe(value)}`);
  }
}

/** A shortcode within code, HTML or an address may give way to text. */
function partOf(part: string | Inline): unknown {
  return typeof part !== "string" && part.type === "text" ? part.text : part;
}

function describe(value: unknown): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (value instanceof Promise) return "a promise";
  if (typeof value !== "object" || value === null) return JSON.stringify(value)?.slice(0, 40) ?? "undefined";
  return "type" in value ? `a node of the type "${value.type}"` : "an object without a type";
}
