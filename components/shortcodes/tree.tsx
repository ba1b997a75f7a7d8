/** @jsxImportSource npm:preact@11.3.0 */
import { type ShortcodeProps, useGossamer, type VNode } from "../kit.ts";
import { ownStyle, toneOf, useBody, usePhrase } from "./arguments.ts";

interface Branch {
  readonly indent: number;
  readonly text: string;
  readonly children: Branch[];
}

/** A Markdown list whose items are `name | icon | colour`. */
export function TreeView(props: ShortcodeProps): VNode {
  useGossamer().use("content");
  const { inner = "" } = props;
  const branches = readBranches(inner);
  // A drawing of a tree, as the `tree` command prints it, is kept as it is.
  if (!branches.length) return <pre class="g-tree" dir="ltr">{inner.replace(/^\n/, "")}</pre>;
  return (
    <div class="g-tree">
      <Branches branches={branches} call={props} />
    </div>
  );
}

function readBranches(text: string): Branch[] {
  const open: Branch[] = [{ indent: -1, text: "", children: [] }];
  for (const [, margin, item] of text.matchAll(/^([ \t]*)[-*+] +(.*)/gm)) {
    const branch = { indent: margin.length, text: item, children: [] };
    while (open.at(-1)!.indent >= branch.indent) open.pop();
    open.at(-1)!.children.push(branch);
    open.push(branch);
  }
  return open[0].children;
}

function Branches({ branches, call }: { branches: readonly Branch[]; call: ShortcodeProps }): VNode {
  const { icon, styled, components: { Glyph } } = useGossamer();
  const phrase = usePhrase();
  const items = branches.map(({ text, children }) => {
    const [name, symbol = children.length ? "folder" : "file", color] = text.split("|").map((part) =>
      part.trim()
    );
    const isStyle = /^(primary|secondary|accent)$/.test(color) || ownStyle(call, color);
    const tone = color ? toneOf({ ...call, params: isStyle ? { style: color } : { color } }, styled) : {};
    const drawn = symbol === "folder" || symbol === "file" ? <Glyph name={symbol} /> : symbol && icon(symbol);
    return (
      <li>
        <span class="g-toned" {...tone}>{drawn}</span> {phrase(name)}
        {children.length > 0 && <Branches branches={children} call={call} />}
      </li>
    );
  });
  return <ul>{items}</ul>;
}

/** Hextra's tree, whose entries are shortcodes too. */
export function FileTree(props: ShortcodeProps): VNode {
  useGossamer().use("content");
  return (
    <div class="g-tree">
      <ul>{useBody(props)}</ul>
    </div>
  );
}

/** A file, or with a `state` a folder, which the reader can fold. */
export function FileTreeEntry(props: ShortcodeProps): VNode {
  const { Glyph } = useGossamer().components;
  const entries = useBody(props);
  const { name, state } = props.params;
  const label = [<Glyph name={state ? "folder" : "file"} />, " ", <bdi>{name}</bdi>];
  if (!entries) return <li>{label}</li>;
  return (
    <li>
      <details open={state !== "closed"}>
        <summary>{label}</summary>
        <ul>{entries}</ul>
      </details>
    </li>
  );
}
