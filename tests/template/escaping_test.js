import assert from "node:assert/strict";
import { h, renderToString } from "../../lib/preact.ts";
import { html, parse, render } from "../../mod.ts";
import { select } from "../support/html.js";
import { check, fc } from "../support/property.js";

const awkward = fc.array(
  fc.constantFrom(...`"'\`<>&\\/=;{}$ a\né`, "</script>", "</title>", "</style>", "-->", "<!--", "&amp;"),
  { minLength: 1 },
).map((parts) => parts.join(""));
const fill = (before, value, after) => renderToString(html([before, `${after}<hr>`], value));
const namesIn = (text) => select(text, "*").map(({ name }) => name).join();

Deno.test("text comes back unchanged from running text, a title and each kind of attribute", async () => {
  await check(fc.property(awkward, (value) => {
    for (const tag of ["p", "title"]) {
      const text = fill(`<${tag}>`, value, `</${tag}>`);
      assert.equal(namesIn(text), `${tag},hr`);
      assert.equal(select(text, tag)[0].rawText, value);
    }
    for (const quote of ['"', "'", ""]) {
      const text = fill(`<a lang="a>b" title = ${quote}`, value, `${quote} id=x></a>`);
      assert.deepEqual({ ...select(text, "a")[0].attributes }, { lang: "a>b", title: value, id: "x" });
    }
  }));
});

Deno.test("text comes back unchanged from a string in a script or an event handler", async () => {
  await check(fc.property(awkward, fc.constantFrom('"', "'", "`"), (value, quote) => {
    const script = fill(`<script>1<a</script><SCRIPT>return ${quote}`, value, `${quote}</script>`);
    assert.equal(namesIn(script), "script,script,hr");
    assert.equal(new Function(select(script, "script")[1].rawText)(), value);
    const handler = fill(`<a onClick="return '`, value, `'"></a>`);
    assert.equal(new Function(select(handler, "a")[0].attributes.onclick)(), value);
  }));
});

Deno.test("no text ends a comment, a style or a tag's name", async () => {
  await check(fc.property(awkward, (value) => {
    assert.equal(namesIn(fill("<!-- <b> ", value, " <i> -->")), "hr");
    const style = fill('<style>a{content:"', value, '"}</style>');
    assert.match(select(style, "style")[0].rawText, /^a\{content:"[^"{}\n]*"\}$/);
    assert.deepEqual(Object.keys(select(fill("<", `x${value}`, ">"), "*")[0].attributes), []);
  }));
});

Deno.test("markup is markup again after a comment, a script, a title or an unquoted attribute", () => {
  const befores = ["<!-- a<b-->", "<script>a<b</script>", "<title>a's</title>", "<p a=it's>", "1 < 2 "];
  for (const before of befores) {
    assert.equal(select(fill(before, h("em", null, "x"), ""), "em").length, 1, before);
  }
});

Deno.test("a heading is markup in running text, and only its words in an attribute", async () => {
  const template = '@panel\n<h2 title="@H">@H</h2>';
  const text = await render(parse('##(panel)A *"big"* `<day>` & more\nText.'), { template });
  assert.equal(select(text, "h2")[0].attributes.title, "A “big” <day> & more");
  assert.equal(namesIn(text), "h2,em,code");
});
