import assert from "node:assert/strict";
import { rewriteURLs, textOfHTML } from "../../lib/text/html.ts";
import { elementsIn, withEdits } from "../../lib/text/html_elements.ts";
import { balance, firstBlocksOf, withoutUnseen } from "../../lib/text/html_excerpt.ts";
import { findToken, tokensOf } from "../../lib/text/html_tokens.ts";
import { fc } from "../support/property.js";
import { page, TestSite } from "../support/site.js";

const PIECES = [
  ..."<>/=\"' \na",
  ..."<a </a <br/> <!-- --> <! <? <![CDATA[ ]]> <!doctype </> <script> </script <title> <plaintext> href"
    .split(" "),
];

Deno.test("the tokens of any text follow each other from its start to its end", () => {
  const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 14 }).map((pieces) => pieces.join(""));
  const property = fc.property(texts, (html) => {
    const sources = tokensOf(html).map(({ type, start, end }) => [type, html.slice(start, end)]);
    assert.equal(sources.map(([, source]) => source).join(""), html);
    for (const [type, source] of sources) {
      if (type !== "text") assert.match(source, type === "comment" ? /^</ : /^<\/?[a-z][^]*>$/);
    }
  });
  fc.assert(property, { numRuns: 20_000, seed: 1 });
});

Deno.test("addresses are rewritten where a browser would read one, and all else keeps its bytes", () => {
  const cases = [
    [`<A  HREF = 'a&amp;b' title="x>y" hidden>`, `<A  HREF="/a&amp;b" title="x>y" hidden>`],
    ["<img alt=it's src=a.png>", `<img alt=it's src="/a.png">`],
    [`<a class="b"href="a">`, `<a class="b"href="/a">`],
    [
      `<script src=a>"<a href=b>"</script ><a href=c>`,
      `<script src="/a">"<a href=b>"</script ><a href="/c">`,
    ],
    ["<iframe src=a><a href=b></a></iframe>", `<iframe src="/a"><a href="/b"></a></iframe>`],
    ["<svg><title/><use href=a /></svg>", `<svg><title/><use href="/a" /></svg>`],
    ["<style-picker><a href=a>", `<style-picker><a href="/a">`],
    [`<!-- <a href=a> --><textarea><a href=b></textarea><a title=" href=c" href>`],
  ];
  for (const [html, expected = html] of cases) assert.equal(rewriteURLs(html, (url) => `/${url}`), expected);
});

Deno.test("the text of HTML is what a reader sees", () => {
  assert.equal(
    textOfHTML(`<!doctype html><?php x ?><p title="a>b">1 < 2 &amp;<style>p{}</style> 3</p>`),
    "1 < 2 & 3",
  );
  assert.equal(textOfHTML("a<br>b<i>c", ({ name }) => name === "br"), "a bc");
});

Deno.test("an element ends at its own closing tag, or with the text", () => {
  const html = `a<div id=x><div></div><!-- </div> --></div>b<div id=y>c`;
  const elements = elementsIn(html, ({ attributes }) => attributes.length > 0);
  assert.deepEqual(elements.map(({ close }) => close !== undefined), [true, false]);
  assert.equal(withEdits(html, elements), "ab");
  assert.equal(findToken(html, ({ type }) => type === "close").start, html.indexOf("</div>"));
  assert.equal(findToken(html, ({ name }) => name === "p"), undefined);
});

Deno.test("an excerpt ends between blocks, never within a tag", () => {
  const first = `<div title="</p>\n\n">one<br> <br>`;
  assert.equal(firstBlocksOf(`${first}two</div>`, 1), first);
  assert.equal(
    firstBlocksOf(`<b>one</b><i title="</p>">two</i></p>three`, 1),
    `<b>one</b><i title="</p>">two</i></p>`,
  );
  assert.deepEqual(balance("</b><div><!-- <i> --><p><em>"), {
    html: "<div><!-- <i> --><p><em>",
    ends: "</em></div>",
  });
  assert.equal(withoutUnseen("a<template><template></template>b</template><!-- c -->d<script>e"), "ad");
});

Deno.test("a page's assets go at the end of its head, though a comment or a script names that earlier", async () => {
  const head = `<!-- </head> --><script>let tag = "<body>";</script>`;
  using site = new TestSite({
    "layouts/base.tsx": `import { html } from "gossamer";
      export default ({ children }) => html\`<html><head>${head}</head><body>\${children}</body></html>\`;`,
    "content/a.md": page("title: A", "{{< notice >}}Mind the step.{{< /notice >}}"),
  });
  await site.build();
  assert.ok(site.read("a/index.html").includes(`${head}<link`));
});
