import assert from "node:assert/strict";
import { select } from "../support/html.js";
import { blocksOf, buildPage, htmlOf, MATH, nodesOf, normalize } from "../support/markdown.js";

async function assertPhrases(cases, changes) {
  for (const [text, html] of Object.entries(cases)) {
    assert.equal(await htmlOf(text, changes), `<p>${html}</p>`);
  }
}

const idsOf = (text, changes) => nodesOf(blocksOf(text, changes)).flatMap(({ id }) => id ?? []);

Deno.test("a table has aligned columns, and its short rows are filled", async () => {
  const html = await htmlOf("| a | b |\n|:-:|--:|\n| `x\\|y` |");
  assert.deepEqual(select(html, "td").map(({ text, attributes }) => [text, attributes.style]), [
    ["x|y", "text-align:center"],
    ["", "text-align:right"],
  ]);
});

Deno.test("tasks have boxes, and keep their brackets where task lists are off", async () => {
  const text = "- [x] done\n- [ ] open";
  assert.deepEqual(select(await htmlOf(text), "input").map((box) => "checked" in box.attributes), [
    true,
    false,
  ]);
  assert.equal(await htmlOf(text, { taskLists: false }), "<ul><li>[x] done</li><li>[ ] open</li></ul>");
});

Deno.test("marks wrap their text", () =>
  assertPhrases({
    "~~a~~ ==b *c*== ++d++": "<del>a</del> <mark>b <em>c</em></mark> <ins>d</ins>",
    "H~2~O x^2^": "H<sub>2</sub>O x<sup>2</sup>",
  }));

Deno.test("signs that only look like marks stay text", async () => {
  for (const text of ["C++ and C++", "a==b or c==d", "a == b == c", "2^3 or 4^5", "~/a and ~/b", "===a=="]) {
    assert.equal(await htmlOf(text), `<p>${text}</p>`);
  }
});

Deno.test("marks are off under a Hugo configuration, but for those that it enables", async () => {
  const config = "[markup.goldmark.extensions.extras.mark]\nenable = true";
  const { html } = await buildPage("==a== ++b++ x^2^", { configFile: "hugo.toml", config });
  assert.equal(normalize(html), "<p><mark>a</mark> ++b++ x^2^</p>");
});

Deno.test("bare addresses become links, without the punctuation after them", () =>
  assertPhrases({
    "(https://a.org/x_(y)).": '(<a href="https://a.org/x_(y)">https://a.org/x_(y)</a>).',
    "see www.a.org, ==b==": 'see <a href="http://www.a.org">www.a.org</a>, <mark>b</mark>',
    "(www.a.org)を、https://a.org/日本。次": '(<a href="http://www.a.org">www.a.org</a>)を、' +
      '<a href="https://a.org/%E6%97%A5%E6%9C%AC">https://a.org/日本</a>。次',
    "to a_b+c@d.org.": 'to <a href="mailto:a_b+c@d.org">a_b+c@d.org</a>.',
    "https://a.org/~b/?c==d==": '<a href="https://a.org/~b/?c==d==">https://a.org/~b/?c==d==</a>',
  }));

Deno.test("quotes curl and dashes join, except in code and after a backslash", () =>
  assertPhrases({
    [`"It's *'90s*" -- a---b... <<c>>`]: "“It’s <em>’90s</em>” – a—b… «c»",
    [`"'a'" "*b*"`]: "“‘a’” “<em>b</em>”",
    '`"a" --` \\"b\\" <kbd>--c</kbd>': '<code>"a" --</code> "b" <kbd>--c</kbd>',
  }));

Deno.test("a site chooses its own quotes", async () => {
  const config = '[markup.goldmark.extensions.typographer]\nleftDoubleQuote = "&bdquo;"';
  assert.equal(normalize((await buildPage('"a"', { config })).html), "<p>„a”</p>");
});

Deno.test("emphasis closes beside Chinese and Japanese punctuation", () =>
  assertPhrases({
    "**重要。**次へ `**。**次`": "<strong>重要。</strong>次へ <code>**。**次</code>",
    "这是**「引用」**吗": "这是<strong>「引用」</strong>吗",
  }));

Deno.test("emoji are named only where a site enables them", async () => {
  const text = ":tada: :+1: :nothing: 10:30:45 `:tada:`";
  assert.equal(await htmlOf(text, { emoji: true }), "<p>🎉 👍 :nothing: 10:30:45 <code>:tada:</code></p>");
  assert.match(await htmlOf(text), /^<p>:tada: /);
});

Deno.test("a definition list takes several terms, definitions and paragraphs", async () => {
  assert.equal(
    await htmlOf("A\nB\n: one\n: two\n\nC\n\n: three\n\n  four\n\nAfter."),
    "<dl><dt>A</dt><dt>B</dt><dd>one</dd><dd>two</dd><dt>C</dt><dd><p>three</p><p>four</p></dd></dl><p>After.</p>",
  );
});

Deno.test("a term may start with an address or an inline tag", async () => {
  const html = await htmlOf("<https://a.org>\n: one\n\n<kbd>Esc</kbd>\n: two");
  assert.deepEqual(select(html, "dt").map(({ text }) => text), ["https://a.org", "Esc"]);
});

Deno.test("terms get ids where the dialect asks for them", async () => {
  const html = await htmlOf("## Term\n\nTerm\n: text", { termIds: true });
  assert.equal(select(html, "dt")[0].attributes.id, "term-1");
});

Deno.test("footnotes are numbered by first use, and link back to each", async () => {
  const html = await htmlOf("a[^y] b[^X] c[^y] d[^none]\n[^x]: Ex.\n[^y]: Why.\n\n    More.\n[^z]: Unused.");
  assert.equal(select(html, "p")[0].text, "a1 b2 c1 d[^none]");
  assert.deepEqual(select(html, ".footnotes li").map(({ text }) => text.replace(/[^\w.]/g, "")), [
    "Why.More.",
    "Ex.",
  ]);
  const ids = select(html, "[id]").map(({ attributes }) => `#${attributes.id}`);
  assert.deepEqual(new Set(select(html, "a").map(({ attributes }) => attributes.href)), new Set(ids));
});

Deno.test("an alert is a box with its kind's title, and a callout may have its own and fold", async () => {
  const html = await htmlOf("> [!WARNING]\n> Hot.\n\n> [!faq]- Why *not*?\n> So.\n\n> [!tip]+\n> Open.");
  assert.deepEqual(select(html, ".g-box-title").map(({ text }) => text), ["Warning", "Why not?", "Tip"]);
  assert.deepEqual(
    select(html, ".g-box").map((
      { name, attributes },
    ) => [name, attributes["data-tone"], "open" in attributes]),
    [["div", "warning", false], ["details", "warning", false], ["details", "tip", true]],
  );
});

Deno.test("a quote that starts with a linked image is no callout", () => {
  assert.equal(blocksOf("> [![a](a.png)](b)")[0].type, "quote");
});

Deno.test("headings get Hugo's ids, of each type", () => {
  const heading = "# Über *C++* & `go_fmt`, 2 日本";
  assert.deepEqual(idsOf(heading), ["über-c--go_fmt-2-日本"]);
  assert.deepEqual(idsOf(heading, { headingIds: "github-ascii" }), ["uber-c--go_fmt-2-"]);
  assert.deepEqual(idsOf(heading, { headingIds: "blackfriday" }), ["über-c-go-fmt-2-日本"]);
});

Deno.test("repeated headings are numbered, around the ids that an author typed", () => {
  assert.deepEqual(idsOf("# A\n# A\n# A 1\n# ?\n# B\n# C {#b .wide}"), [
    "a",
    "a-1",
    "a-1-1",
    "heading",
    "b-1",
    "b",
  ]);
});

Deno.test("math between delimiters is safe from Markdown, and a price is no math", () => {
  const formulas = nodesOf(blocksOf("$a_*b*$ \\(c\\) $5 or $6\n$$\n- d\n\n# e\n$$\nAfter.", { math: MATH }))
    .filter(({ type }) => type === "math");
  assert.deepEqual(formulas.map(({ tex }) => tex.trim()), ["a_*b*", "c", "- d\n\n# e"]);
});

Deno.test("raw HTML and script links pass, but under a Hugo configuration are dropped with a warning", async () => {
  const text = "<div>a</div>\n\nb <b>c</b> <!-- d -->\n[e](JavaScript:f())";
  assert.equal(select((await buildPage(text)).html, "div, b, a[href^=J]").length, 3);
  const { html, problems } = await buildPage(text, { configFile: "hugo.toml" });
  assert.equal(normalize(html), '<p>b c\n<a href="">e</a></p>');
  assert.deepEqual(problems.map((problem) => problem.split("\n")[0]), [
    "content/p.md:4: warning: raw HTML was dropped: <div>",
    "content/p.md:6: warning: raw HTML was dropped: <b>",
    "content/p.md:7: warning: a link that runs code was dropped: JavaScript:f()",
  ]);
});
