import assert from "node:assert/strict";
import { textOfBlocks } from "../../lib/markdown/walk.ts";
import { blocksOf, buildPage, htmlOf, MATH } from "../support/markdown.js";

/** Everything that could close a mark, and what turns each extension on. */
const TAIL = " a* a_ a~ a~~ ] ) > ` www.a.b a@b.c ==a== x\n\n: z\n\nq\n=\n\n[^z]: z\n##End";

/** At this size linear time is a fraction of a second, and for the worst of them quadratic time is minutes. */
const SIZE = 100_000;
const FLOODS = {
  emphasis: ["*a ", "**a ", "_a ", "a_", "*", "~a ", "~~a "],
  brackets: ["[", "![a ", "[a](", '[a](b "', "[^a "],
  "HTML and code": ["<a ", '<a b="', "<!--", "<?", "`a ``b "],
  addresses: ["a@", "http://a(", "http://a "],
  "our own marks": ["==a ", "++a ", "+", "^a ", "\\(a ", "a\n$$b\n", "a  \n"],
  shortcodes: ["{{<", "{{< a ", '{{< a "', "{{</* ", "{{< a >}}"],
  blocks: ["> # a\nb\n", "a\n##a\n", "a\n: b\n", "a\n-|-\n"],
};

for (const [name, units] of Object.entries(FLOODS)) {
  Deno.test(`a flood of unclosed marks is read to its end: ${name}`, () => {
    for (const unit of units) {
      const blocks = blocksOf(`x ${unit.repeat(SIZE / unit.length)}${TAIL}`, { math: MATH });
      assert.equal(blocks.at(-1).id, "end", unit);
    }
  });
}

Deno.test("a list item that goes on and on without an indent keeps all its lines", () => {
  for (const line of ["b\n", "<b>\nb\n", "b\n=\n"]) {
    const text = textOfBlocks(blocksOf(`- a\n${line.repeat(20_000)}`, { headingIds: undefined }));
    assert.equal(text.match(/b/g).length, 20_000);
  }
});

Deno.test("a shortcode's tag may be padded without end", () => {
  assert.equal(blocksOf(`{{< a ${" ".repeat(SIZE)}b ${"\n".repeat(SIZE)}>}}`)[0].args[0], "b");
});

Deno.test("after a flood, emphasis still works", async () => {
  assert.match(await htmlOf(`${"*a ".repeat(5000)}\n\n*b* ~~c~~`), /<p><em>b<\/em> <del>c<\/del><\/p>$/);
});

Deno.test("nesting past the limit is refused at its line, and up to it is rendered", async () => {
  const nestings = [
    (depth) => `${"> ".repeat(depth)}deep`,
    (depth) => `${"- ".repeat(depth)}deep`,
    (depth) => `${"**".repeat(depth)}deep${"**".repeat(depth)}`,
  ];
  for (const nest of nestings) {
    assert.match(await htmlOf(nest(100)), /deep/);
    assert.throws(() => blocksOf(`a\n\n${nest(101)}`), {
      message: "line 3: error: lists, quotes or emphasis nest over 100 deep",
    });
  }
});

Deno.test("callouts and footnotes count towards that limit", () => {
  const callouts = Array.from({ length: 101 }, (_, depth) => `${">".repeat(depth + 1)}[!a]`).join("\n");
  assert.throws(() => blocksOf(callouts), /nest over 100 deep/);
  assert.throws(() => blocksOf("[^a]: ".repeat(5000)), /nest over 100 deep/);
});

Deno.test("a long staircase of quotes is refused, and one of a real thread's depth is read", () => {
  const stairs = (depth) =>
    Array.from({ length: depth }, (_, step) => `${">".repeat(depth - step)} a`).join("\n");
  assert.equal(textOfBlocks(blocksOf(stairs(8))).match(/a/g).length, 8);
  assert.throws(() => blocksOf(`a\n\n${stairs(60)}`), /line 3: error: too many quotes/);
});

Deno.test("shortcodes nest 30 deep", async () => {
  const nest = (depth) => `${"{{% expand %}}\n".repeat(depth)}deep${"\n{{% /expand %}}".repeat(depth)}`;
  assert.match(await htmlOf(nest(30)), /deep/);
  assert.deepEqual((await buildPage(nest(31))).problems, [
    "content/p.md:4: error: shortcodes nest over 30 deep",
  ]);
});

Deno.test("a table of thousands of columns is refused before its rows are filled", () => {
  const table = `${"|a".repeat(5000)}\n${"|-".repeat(5000)}\n${"b\n".repeat(50_000)}`;
  assert.throws(() => blocksOf(table), { message: "line 2: error: a table has over 200 columns" });
});
