import assert from "node:assert/strict";
import { parse } from "../../lib/pipeline/library/parse.ts";
import { select } from "../support/html.js";
import { buildPage, htmlOf, MATH } from "../support/markdown.js";
import { page } from "../support/site.js";

const said = (text) => parse(text).diagnostics.map(({ line, message }) => `${line}: ${message}`);

Deno.test("a mistake that leaves signs on the page or takes text from it is reported at its line", () => {
  const cases = [
    ["| a | b | c |\n|---| |---|", /^2: these lines make no table$/],
    ["| a |\n|---|\n| 1 | 2 |", /^3: a row has more cells/],
    ["So\nit is[^1].", /^2: a footnote has no text$/],
    ["Text\n\n[^a]: Unused", /^3: the footnote \[\^a\] is left out/],
    ["![Cup] (my cup.jpg)", /^1: a space keeps this from being a link/],
    ["[Home] (https://example.org/a) is near", /^1: a space keeps/],
    ["$$\na_1 + b_1\n$$", /^1: a formula is read as text/],
    ["Let $\\alpha$ be", /^1: a formula is read as text/],
    ["```js\na\n\n## On", /^1: this code is never closed/],
    ["a\n\n<!-- b\n\nc", /^3: a comment is never closed/],
    ["##[panel]Dues\nPay.", /^1: this heading starts no panel/],
    ["<Rating value={4} />", /^1: this is a component's tag, which only MDX renders$/],
    ["Stars:\nsee <Chart data={[1, 2]} wide /> here", /^2: this is a component's tag/],
    ['<div>\n<Card title="A">\n</Card>\n</div>', /^2: this is a component's tag/],
    ["Press <Counter /> now", /^1: this is a component's tag/],
    ["<Tabs>\n\nA\n\n</Tabs>", /^1: this is a component's tag/],
    ["<Button onClick={go}>Go</Button>", /^1: this is a component's tag/],
  ];
  for (const [text, message] of cases) assert.match(said(text).join("\n"), message, text);
});

Deno.test("what only looks like a mistake is not", () => {
  const texts = [
    "`[^1]`, `$\\alpha$` and \\[^1]",
    "[1] (https://example.org) and [a] (b)",
    "$5 in C:\\temp or $6",
    "a | b\n--|--",
    "```\nthe page's last line",
    "<!-- a\n\nb -->",
    "A List<T>, a Box<Foo> and <Your Name>\n\n<Foo>",
    '<TABLE BORDER=1><TR><TD>a<BR/></TD></TR></TABLE>\n\n<Center><Img src="a={b}.png" /></Center>',
    '<Video src="a.mp4"></Video> `<Rating value={4} />` \\<Rating value={4} />',
    "<!-- <Rating value={4} /> -->\n\n<script>const a = <Rating value={4} />;</script>",
  ];
  for (const text of texts) assert.deepEqual(said(text), [], text);
});

Deno.test("a panel's mark may be in another case or after a space, and a link may have spaces", async () => {
  assert.equal(select(await htmlOf("##(Panel)A\nb\n\n## (panel) C\nd"), ".g-panel").length, 2);
  assert.equal(await htmlOf("[a](Getting Started.md)"), '<p><a href="Getting%20Started.md">a</a></p>');
});

Deno.test("ranges, powers and revisions keep their signs, and a pipe in code its cell", async () => {
  for (
    const text of ["10:00~12:00、13:00~15:00", "~5-~10", "x^2+y^2", "m^2/s^2", "HEAD^..HEAD^", "C++ or C++"]
  ) {
    assert.equal(await htmlOf(text), `<p>${text}</p>`);
  }
  const cells = select(await htmlOf("| a | b |\n|-|-|\n| `ls | wc` | Counts |"), "td");
  assert.deepEqual(cells.map(({ text }) => text), ["ls | wc", "Counts"]);
});

Deno.test("a table's head and its row of hyphens may differ in their cells", async () => {
  for (const head of ["| a |\n|-|-|", "a | b\n|:-|"]) {
    assert.deepEqual(select(await htmlOf(`${head}\n1 | 2`), "tbody td").map(({ text }) => text), ["1", "2"]);
  }
});

Deno.test("other generators' admonitions are callouts", async () => {
  const texts = [
    '!!! tip "Oil"\n\n    Do *it*.',
    "Before\n:::tip Oil\nDo *it*.\n:::",
    ":::tip[Oil]\nDo *it*.\n:::",
    '::: {.callout-tip title="Oil"}\nDo *it*.\n:::',
  ];
  for (const text of texts) {
    const html = await htmlOf(`${text}\n\nAfter`);
    assert.deepEqual(select(html, '[data-tone="tip"] p').map(({ text }) => text), ["Oil", "Do it."], text);
  }
  const nested = await htmlOf("::::note\n??? tip\n    a\n\n:::info\n```\n:::\n```\n:::\n::::");
  assert.deepEqual([".g-box details", ".g-box .g-box pre"].map((each) => select(nested, each).length), [
    1,
    1,
  ]);
});

Deno.test("a diagram that Mermaid's small build cannot draw is reported", async () => {
  const texts = [
    "mindmap\n  a",
    "architecture-beta\n  group a",
    'graph LR\nA["$$x$$"]',
    "graph LR\nmindmap --> b",
  ];
  const { problems } = await buildPage(texts.map((text) => `\`\`\`mermaid\n${text}\n\`\`\``).join("\n"));
  assert.deepEqual(problems.map((line) => /draws no (.*)/.exec(line)[1]), [
    "mind maps",
    "architecture diagrams",
    "formulas in labels",
  ]);
});

Deno.test("in an HTML page the text of an unknown shortcode is HTML too", async () => {
  const files = { "content/p.md": page("markup: html", "{{< own >}}\n\n    <b>a</b>\n{{< /own >}}") };
  const { html } = await buildPage("", { files });
  assert.deepEqual([select(html, "b").length, select(html, "pre").length], [1, 0]);
});

Deno.test("a link, a picture, a comment or a tag that stays text is reported", () => {
  const cases = [
    ["(Home)[https://example.org]", /wrong way round/],
    ["![Cup](cup.png =100x200)", /picture is read as text/],
    ["See [the plan][plan].", /label is not defined/],
    ["It is so.[^source]", /footnote has no text/],
    ["<!– Ann's number –>", /no comment/],
    ["Text <!-- for us\n\nonly -->", /no comment/],
    ["Text\n[//]: # (for us)", /^2: this is no comment/],
    ["{{/* for us */}}", /no comment/],
    ['{{ < figure src="a.png" > }}', /shortcode is read as text/],
    ["{% include note.html %}", /another generator's syntax/],
    ['{{ image(path="a.png") }}', /another generator's syntax/],
    ['=== "Tab"', /another generator's syntax/],
    ["#\u00a0Dues", /no heading/],
    ["<<<<<<< HEAD\nMine\n=======\nYours\n>>>>>>> main", /^1: a conflict of two edits/],
    ["{\\rtf1\\ansi Dues}", /word processor's/],
    ["| a | b |\n| 1 | 2 |", /make no table/],
    ["|a|b|\n|—|—|", /make no table/],
    ["| a | b |\n\n|---|---|", /^3: these lines make no table/],
  ];
  for (const [text, message] of cases) assert.match(said(text).join("\n"), message, text);
  const sound = [
    "m[row][col], [1][2] and [WIP][RFC] [**bug**][**change**]",
    "Use [^abc] or ab[^xyz]+",
    "{{</* a */>}}",
    "`<!-- a`",
  ];
  for (const text of sound) assert.deepEqual(said(text), [], text);
});

Deno.test("words in angle brackets are shown, and a tag that is spoken of takes no text", async () => {
  for (const text of ["List<String>", "<your name>", "a <api-key> b", "A <script> or a <textarea> is so"]) {
    assert.equal(await htmlOf(text), `<p>${text.replaceAll("<", "&lt;")}</p>`);
  }
  const html = await htmlOf("a<br>b <my-clock>c</my-clock> <x-icon name=cup> <textarea>d</textarea>");
  assert.equal(select(html, "br, my-clock, x-icon, textarea").length, 4);
});

Deno.test("two powers in a row are no superscript", async () => {
  assert.equal(await htmlOf("a^nb^n, e^(x)e^(y), 1^st^"), "<p>a^nb^n, e^(x)e^(y), 1<sup>st</sup></p>");
});

Deno.test("a dollar sign after a number starts no formula that ends in the next price", async () => {
  for (const text of ["5$/h or 6$/h", "20$, then 30$"]) {
    assert.equal(await htmlOf(text, { math: MATH }), `<p>${text}</p>`);
  }
});

Deno.test("a shortcode that lacks a quote or its end is reported, and one that is escaped is not", () => {
  for (const tag of ['{{< figure src="a.png >}}', '{{< figure src="a.png" }}', "{{% youtube abc %}"]) {
    assert.deepEqual(said(`So\n${tag} and {{</* b */>}}`), ["2: this shortcode is read as text"], tag);
  }
  for (const text of ['{{</* figure title="a \\"{b}\\"" */>}}', "{{%/* /tab */%}}", "`{{< figure`"]) {
    assert.deepEqual(said(text), [], text);
  }
});

Deno.test("a stray quote after a value without quotes is part of it, as in Hugo", () => {
  const { blocks: [{ params }], diagnostics } = parse('{{< figure width=100" alt="A cup" >}}');
  assert.deepEqual([params, diagnostics], [{ width: '100"', alt: "A cup" }, []]);
});
