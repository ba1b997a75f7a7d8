import assert from "node:assert/strict";
import specification from "npm:commonmark-spec@0.31.2";
import { Marked } from "npm:marked@18.4.2";
import { COMMONMARK } from "../../lib/markdown/dialect.ts";
import { lexBlocks } from "../../lib/markdown/lexer/lex.ts";
import { parse, render } from "../../mod.ts";
import { GRAMMAR, normalize, textsFrom } from "../support/markdown.js";
import { check, fc } from "../support/property.js";

Deno.test("all 652 examples of the CommonMark specification give its HTML", async () => {
  assert.equal(specification.tests.length, 652);
  for (const { number, markdown, html } of specification.tests) {
    const made = await render(parse(markdown.replaceAll("→", "\t"), { dialect: "commonmark" }));
    assert.equal(normalize(made), normalize(html.replaceAll("→", "\t")), `example ${number}`);
  }
});

Deno.test("plain CommonMark has no front matter, ids, colours, tables or shortcodes", async () => {
  const text = '---\na: b\n---\n# "T"\n\n|a|\n|-|\n\n{{% icon star %}} ~~x~~\n\n```js\nlet a\n```';
  assert.equal(
    normalize(await render(parse(text, { dialect: "commonmark" }))),
    '<hr><h2>a: b</h2><h1>"T"</h1><p>|a|\n|-|</p><p>{{% icon star %}} ~~x~~</p>' +
      '<pre><code class="language-js">let a\n</code></pre>',
  );
});

const INLINE = [
  ..."ab *_`~[]()<>!\\\n.:@&é",
  ...["  ", "**", "__", "~~", "``", "  \n", "[a](b)", "![a](b)", "<i>", "</i>", "<!--", "-->", "&amp;"],
  ...[" http://a.b/c_d", " www.a.b", " a@b.cd ", "<http://a.b>", " mailto:a@b.cd"],
];
const BLOCK = [
  ...["a", "b c", "*d*", "\n", "\n", "\n\n", "  ", "    ", "\t", "> ", "- ", "* ", "1. ", "2) ", "# "],
  ...["```", "~~~", "---", "===", "<div>", "<b>", "|a|b|", "|-|-|", "[a]: b", "[a]", "[ ] "],
];

/** `marked`'s own renderer writes both, so only the tokens are compared. */
function assertSameAsMarked(text, gfm, breaks) {
  const marked = new Marked({ gfm, breaks });
  const dialect = {
    ...COMMONMARK,
    tables: gfm,
    taskLists: gfm,
    strikethrough: gfm,
    linkify: gfm,
    hardWraps: breaks,
  };
  const tokens = lexBlocks(text, { dialect, grammar: GRAMMAR }, {
    links: Object.create(null),
    footnotes: new Set(),
  });
  assert.equal(normalize(marked.parser(tokens)), normalize(marked.parse(text)));
}

Deno.test("the quick paths through running text give what marked gives without them", async () => {
  const modes = fc.constantFrom([false, false], [true, false], [true, true]);
  await check(fc.property(textsFrom(INLINE), modes, (text, mode) => assertSameAsMarked(text, ...mode)), 3000);
});

Deno.test("the quick paths through blocks give what marked gives without them", async () => {
  await check(
    fc.property(textsFrom(BLOCK), fc.boolean(), (text, gfm) => assertSameAsMarked(text, gfm, false)),
    3000,
  );
});
