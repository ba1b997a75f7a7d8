import assert from "node:assert/strict";
import { mapTree, parse, render } from "../../mod.ts";
import { nodesOf } from "../support/markdown.js";

const EVERYTHING = `# a *b*

##(panel)c
d

## e
![f](f.png) g

![h](h.png) i
![j](j.png) k

> [!NOTE] l
> m[^1] [n](n{{< param o >}}) ~~p~~

- q

r
: s

| t |
|---|
| u |

{{% notice %}}v{{% /notice %}}

[^1]: w`;

Deno.test("every node of a tree is visited once, and an unchanged tree is given back as it is", () => {
  const { blocks } = parse(EVERYTHING);
  const all = nodesOf(blocks);
  const seen = [];
  const visitors = Object.fromEntries(all.map(({ type }) => [type, (node) => void seen.push(node)]));
  assert.equal(mapTree(blocks, visitors), blocks);
  assert.equal(seen.length, all.length);
  assert.deepEqual(all.filter((node) => !seen.includes(node)), []);
});

Deno.test("a visitor replaces a node by one, several or none, which are not visited again", async () => {
  const document = parse("a `b`\n\n---\n\n> c");
  const before = structuredClone(document);
  const blocks = mapTree(document.blocks, {
    text: (node) => ({ type: "strong", children: [node] }),
    code: (node) => [node, node],
    rule: () => [],
    quote: (node) => node.blocks,
  });
  assert.equal(
    await render({ ...document, blocks }),
    "<p><strong>a </strong><code>b</code><code>b</code></p>\n<p><strong>c</strong></p>\n",
  );
  assert.deepEqual(document, before);
});

Deno.test("a visitor is told a node's parents and line", () => {
  const places = [];
  mapTree(parse("a\n\n> [b](c)").blocks, {
    text: (_, { parents, line }) => void places.push([line, ...parents.map(({ type }) => type)]),
  });
  assert.deepEqual(places, [[1, "paragraph"], [3, "quote", "paragraph", "link"]]);
});

Deno.test("what is no tree is refused, by mapTree and by render", async () => {
  const { blocks } = parse("##(panel)a\nb");
  assert.throws(() => mapTree(blocks, { txet() {} }), /"txet", which is no type/);
  assert.throws(() => mapTree(blocks, { heading: () => [] }), /must be one heading/);
  const refused = (block, pattern) =>
    assert.rejects(render({ ...parse(""), blocks: [block] }), { name: "TypeError", message: pattern });
  await refused({ type: "paragarph", line: 1, children: [] }, /"paragarph" is no block/);
  await refused({ type: "text", text: "a" }, /"text" is no block/);
  await refused({ type: "paragraph", line: 2, children: ["a"] }, /"a" is no inline of the tree, near line 2/);
  await refused({ type: "code", line: 3, language: "", text: "" }, /"options" of the code at line 3/);
});
