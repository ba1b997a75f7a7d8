/**
 * Parts an MDX file into its code and its Markdown. The Markdown stays data, from which each page gets a block tree
 * like any other, and the code only says where each passage of it stands and what fills its gaps.
 */
import type { Definition, Nodes, Root, RootContent } from "npm:@types/mdast@4.0.4";
import type { MdxJsxFlowElement, MdxJsxTextElement } from "npm:mdast-util-mdx@3.0.0";
import { SourceError } from "../../diagnostic.ts";

/** The tag of a passage. Its children are the gaps. */
export const PASSAGE = "gossamer-passage";
/** The tag around what fills a gap. */
export const GAP = "gossamer-gap";

/** Where an element or an expression stands in a passage. */
export interface Gap {
  readonly type: "gap";
  /** Its place among the passage's gaps. */
  readonly index: number;
  /** A script or a style, whose text is not for readers. */
  readonly isSilent?: boolean;
}

export type Passage = readonly Node[];

/** A node of Markdown's syntax tree, with only a line for its position. */
export type Node = Lined<RootContent | Gap | { type: "more" }>;
type Lined<T> = (T extends { children: unknown } ? Omit<T, "children"> & Parent : T) & { line: number };

interface Parent {
  readonly children: readonly Node[];
  /** The one that is typed for a heading. */
  readonly id?: string;
}

type Element = MdxJsxFlowElement | MdxJsxTextElement;

const DIVIDER = /^\s*\/\*\s*(more|truncate)\s*\*\/\s*$/;
const TYPED_ID = /^\s*\/\*\s*#(\S+?)\s*\*\/\s*$/;

/** Leaves the code in the tree, and gives the passages. The first is the whole text, and the others are in elements. */
export function takePassages(root: Root): Passage[] {
  const passages: Passage[] = [];
  const definitions = new Map(definitionsIn(root).reverse().map((each) => [each.identifier, each]));

  const passageOf = (nodes: readonly RootContent[]): Element => {
    const index = passages.push([]) - 1;
    const gaps: Element[] = [];
    passages[index] = nodes.flatMap((node) => dataOf(node, gaps));
    return element(PASSAGE, gaps, { index: String(index) });
  };
  // A component may look at its children, so those that are text or code reach it as they are.
  const codeOf = (node: RootContent): RootContent => {
    if (!isElement(node)) return node;
    const children = node.children.map((child) =>
      child.type === "text" || isCode(child) ? codeOf(child) : passageOf([child])
    );
    return { ...node, children } as Element;
  };
  const dataOf = (node: RootContent, gaps: Element[]): Node[] => {
    const { position, data: _, ...fields } = node;
    const line = position?.start.line ?? 1;
    if (node.type === "definition") return [];
    if (node.type === "mdxFlowExpression" && DIVIDER.test(node.value)) return [{ type: "more", line }];
    if (isCode(node)) {
      const index = gaps.push({ ...element(GAP, [codeOf(node)]), position }) - 1;
      const isSilent = isElement(node) && /^(script|style)$/.test(node.name ?? "") || undefined;
      return [{ type: "gap", index, line, isSilent }];
    }
    const children = "children" in node && { children: node.children.flatMap((each) => dataOf(each, gaps)) };
    return [{ ...fields, ...children, ...additionsTo(node, definitions), line } as Node];
  };

  const { code = [], text = [] } = Object.groupBy(
    root.children,
    ({ type }) => type === "mdxjsEsm" ? "code" : "text",
  );
  code.forEach(refuseUnreadExports);
  root.children = [...code, passageOf(text)];
  return passages;
}

/** What a reference stands for, and the id in a heading's last comment. */
function additionsTo(node: RootContent, definitions: ReadonlyMap<string, Definition>): object | undefined {
  if (node.type === "linkReference" || node.type === "imageReference") {
    const { url, title } = definitions.get(node.identifier)!;
    return { type: node.type === "linkReference" ? "link" : "image", url, title };
  }
  const last = node.type === "heading" ? node.children.at(-1) : undefined;
  return last?.type === "mdxTextExpression" ? { id: TYPED_ID.exec(last.value)?.[1] } : undefined;
}

function definitionsIn(node: Nodes): Definition[] {
  if (node.type === "definition") return [node];
  return "children" in node ? node.children.flatMap(definitionsIn) : [];
}

function isElement(node: RootContent): node is Element {
  return node.type === "mdxJsxFlowElement" || node.type === "mdxJsxTextElement";
}

function isCode(node: RootContent): boolean {
  return node.type.startsWith("mdx");
}

function element(name: string, children: RootContent[], props: Record<string, string> = {}): Element {
  const attributes = Object.entries(props).map(([name, value]) => ({ type: "mdxJsxAttribute", name, value }));
  return { type: "mdxJsxFlowElement", name, attributes, children } as Element;
}

/** To pass over `frontMatter` might publish a draft, and a layout would hide the text from all that reads it. */
function refuseUnreadExports(node: RootContent): void {
  for (const statement of node.type === "mdxjsEsm" ? node.data?.estree?.body ?? [] : []) {
    const named = statement.type === "ExportNamedDeclaration" ? statement : undefined;
    const variables = named?.declaration?.type === "VariableDeclaration"
      ? named.declaration.declarations
      : [];
    const names = [
      ...named?.specifiers.map(({ exported }) => exported) ?? [],
      ...variables.map(({ id }) => id),
    ]
      .map((each) => "name" in each ? each.name : "");
    const line = statement.loc?.start.line;
    if (statement.type === "ExportDefaultDeclaration" || names.includes("default")) {
      const hint = "put the layout in layouts/NAME.tsx, and write layout: NAME in the front matter";
      throw new SourceError("an MDX page cannot export a layout", { line, hint });
    }
    if (names.some((name) => name.toLowerCase() === "frontmatter")) {
      const hint = 'write it between lines of "---" at the top';
      throw new SourceError("an MDX page's front matter cannot be an export", { line, hint });
    }
    // Astro takes a table of this name for the components of Markdown's elements.
    if (
      variables.some(({ id, init }) =>
        "name" in id && id.name === "components" && init?.type === "ObjectExpression"
      )
    ) {
      const hint = "replace them in layouts/components/; if this is data, give it another name";
      throw new SourceError("an MDX page cannot export the components for its Markdown", { line, hint });
    }
  }
}
