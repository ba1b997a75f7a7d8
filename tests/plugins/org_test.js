import assert from "node:assert/strict";
import { SourceError } from "../../lib/diagnostic.ts";
import { GOSSAMER } from "../../lib/markdown/dialect.ts";
import { parsePassage } from "../../lib/markdown/parse.ts";
import { parse } from "../../lib/pipeline/library/parse.ts";
import { render } from "../../lib/pipeline/library/render.ts";
import { loadOrg } from "../../lib/plugins/org/syntax.ts";
import { select } from "../support/html.js";
import { GRAMMAR, normalize, textsFrom, withWords } from "../support/markdown.js";
import { check, fc } from "../support/property.js";
import { BASE_URL, page, TestSite } from "../support/site.js";

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>';
const syntaxOf = await loadOrg();
const read = (text) =>
  parsePassage({ text, line: 1, syntax: syntaxOf("") }, { dialect: GOSSAMER, grammar: GRAMMAR });
const htmlOf = async (text) => normalize(await render({ ...parse(""), blocks: read(text).blocks }));
const texts = (html, selector) => select(html, selector).map(({ text }) => text.trim());

const CASES = {
  "emphasis nests, and spans lines": [
    "*a /b/\nc* +d+ _e_",
    "<p><strong>a <em>b</em>\nc</strong> <del>d</del> <ins>e</ins></p>",
  ],
  "a sign within a word is text": ["a/b/c 2*3*4 snake_case_name", "<p>a/b/c 2*3*4 snake_case_name</p>"],
  "code keeps its signs": [
    "=a=b *c*= ~<i>~ src_sh{ls}",
    "<p><code>a=b *c*</code> <code>&lt;i></code> <code>ls</code></p>",
  ],
  "entities, dashes, scripts and breaks": [
    "\\alpha{}s \\to a--b H_{2}O\\\\\nC:\\Users",
    "<p>αs → a–b H<sub>2</sub>O<br>\nC:\\Users</p>",
  ],
  "prices are no formula": ["$5 and $6", "<p>$5 and $6</p>"],
  "links are bare, in angles, described or abbreviated": [
    "#+LINK: w https://w.example/%s\n(https://a.example/x_y_/z). <mailto:a@b.c> [[w:Tea][/T/]]",
    '<p>(<a href="https://a.example/x_y_/z">https://a.example/x_y_/z</a>). <a href="mailto:a@b.c">mailto:a@b.c</a> ' +
    '<a href="https://w.example/Tea"><em>T</em></a></p>',
  ],
  "headlines have Hugo's levels and ids, and links find them": [
    "[[*B]] [[A][x]]\n* A\n** B\n:PROPERTIES:\n:CUSTOM_ID: b\n:END:",
    '<p><a href="#b">B</a> <a href="#headline-1">x</a></p><h2 id="headline-1">A</h2><h3 id="b">B</h3>',
  ],
  "a title may start like a state": ["* TODOS", '<h2 id="headline-1">TODOS</h2>'],
  "what is not for export stays out": [
    "# no\n#+begin_comment\nno\n#+end_comment\n* A :noexport:\n** no\n* COMMENT no\nno\n* B\n:LOGBOOK:\nno\n:END:\n" +
    "#+begin_src sh :exports none\nno\n#+end_src\n\n#+RESULTS:\n: no\n\n#+begin_export latex\nno\n#+end_export",
    '<h2 id="headline-1">B</h2>',
  ],
  "text directly below a hidden result stays": [
    "#+begin_src R :exports none\nno\n#+end_src\n#+results:\n: no\n: no\nyes",
    "<p>yes</p>",
  ],
  "an item holds paragraphs, code and lists": [
    "3. [@3] a\n\n   b\n   #+begin_example\n   ,* c\n   #+end_example\n   * d\n4. e\nf",
    '<ol start="3"><li><p>a</p><p>b</p><pre><code>* c\n</code></pre><ul><li>d</li></ul></li><li><p>e</p></li></ol><p>f</p>',
  ],
  "terms make a list of definitions": ["- /a/ :: b\n  c", "<dl><dt><em>a</em></dt><dd>b\nc</dd></dl>"],
  "a quote holds blocks, and verse its lines": [
    "#+BEGIN_QUOTE\n- a\n#+END_QUOTE\n#+BEGIN_VERSE\nb\nc\n#+END_VERSE\n-----\n: d",
    "<blockquote><ul><li>a</li></ul></blockquote><p>b<br>\nc</p><hr><pre><code>d\n</code></pre>",
  ],
  "a table has a header only above a rule": [
    "| a |\n|---|\n| <r> |\n| 1 |\n\n| 2 |",
    '<table><thead><tr><th style="text-align:right">a</th></tr></thead><tbody><tr><td style="text-align:right">1</td></tr>' +
    "</tbody></table><table><tbody><tr><td>2</td></tr></tbody></table>",
  ],
  "macros expand": ["#+MACRO: hi *$2* $1\n{{{hi(a\\, b, c)}}}", "<p><strong>c</strong> a, b</p>"],
  "only exported HTML is HTML": ["<b> @@html:<i>@@a@@html:</i>@@@@latex:x@@", "<p>&lt;b> <i>a</i></p>"],
};
for (const [name, [text, html]] of Object.entries(CASES)) {
  Deno.test(name, async () => assert.equal(await htmlOf(text), html));
}

Deno.test("footnotes, tasks, formulas and a headline's state are shown", async () => {
  const html = await htmlOf(
    "#+TODO: NEXT(n) | GONE\n* NEXT [#A] Sow :seed:\n- [X] a[fn:x][fn::/b/] $y^2$\n\\begin{equation}\nz\n\\end{equation}\n[fn:x] Note\nmore",
  );
  assert.deepEqual(texts(html, "h2 code"), ["NEXT", "[A]", "seed"]);
  assert.equal(select(html, "input[checked]").length, 1);
  assert.equal(select(html, "math").length, 2);
  assert.deepEqual(texts(html, ".footnotes li").map((text) => text.replace(/\W+$/, "")), ["Note more", "b"]);
});

Deno.test("a link is a picture by its ending, and not by its query", () => {
  const [{ children }] =
    read("[[https://a.example/7#.png]][[b.JPG?v=2]][[https://a.example/?q=c.png]]").blocks;
  assert.deepEqual(children.map(({ type }) => type), ["image", "image", "link"]);
});

Deno.test("mistakes are reported at their lines", () => {
  const { diagnostics } = read("a\n{{{no}}} [[id:1][b]]\nc[fn:x]\n#+begin_src\nd");
  assert.deepEqual(diagnostics.map(({ line, message }) => `${line} ${message}`).sort(), [
    '2 only Emacs can follow the link "id:1", so its text was kept',
    '2 there is no macro "no"',
    '3 the footnote "x" has no text',
    '4 the block "src" never ends',
  ]);
  assert.throws(() => read("#+MACRO: m {{{m}}}{{{m}}}\n{{{m}}}"), SourceError);
});

Deno.test("no text fails, and no word is lost", () => {
  const pieces =
    "W,W,W, ,\n,\n\n,\n  ,* ,- ,1. ,|,|-\n,*,/,=,_, :: ,[[,]],][,[fn::,],$,\\,: ,:END:,TODO,[#A],[ ],\n#+begin_quote\n,\n#+end_quote\n";
  check(fc.property(textsFrom(pieces.split(",")), (pattern) => {
    const { text, words } = withWords(pattern);
    const tree = JSON.stringify(read(text).blocks);
    // The rest of a table's rule, and of the line that opens a block, is not text.
    if (!/\|-|:END:/.test(text)) assert.deepEqual(words.filter((word) => !tree.includes(word)), []);
  }));
});

Deno.test("an Org file is a page like any other, with its keywords as front matter", async () => {
  using site = new TestSite({
    "gossamer.toml": BASE_URL,
    "layouts/section.tsx":
      "export default ({ page }) => <div id='list'>{page.pages.map((each) => each.summary)}</div>",
    "content/notes/a.org":
      "# -*- mode: org -*-\n#+title: Sowing\n#+title: beans\n#+DATE: <2024-03-01 Fri>\n#+TAGS[]: seeds spring\n" +
      "#+MACRO: who Ann\n#+CAPTION: A /bed/\n#+ATTR_HTML: :alt Soil :width 50%\n[[file:bed.svg]]\n\n" +
      "{{{who}}} reads [[file:b.org][B]].\n# more\n{{% notice tip %}}\n- /deep/\n{{% /notice %}}\n" +
      '#+INCLUDE: "/part.org"\n#+INCLUDE: "/run.py" src python\n[[./gone.org]]',
    "content/notes/b.org": page("title: B", "/b/"),
    "content/notes/hidden.org": "#+TITLE: H\n\n# not yet\n#+DRAFT: t\n",
    "content/notes/bed.svg": SVG,
    "part.org": "#+TITLE: Part\n*included*",
    "run.py": "print(1)\n",
  });
  const { problems } = await site.attempt();
  assert.deepEqual(problems.map((problem) => problem.split("\n")[0]), [
    'content/notes/a.org:18: warning: the link "./gone.org" leads nowhere in the site',
  ]);
  const path = "notes/a/index.html";
  assert.deepEqual(site.texts(path, "h1"), ["Sowing beans"]);
  assert.deepEqual(site.texts(path, '.g-prose :is(em, strong, a[href="/notes/b/"], code)'), [
    "bed",
    "B",
    "deep",
    "included",
    "print(1)",
  ]);
  assert.equal(site.select(path, 'figure img[alt="Soil"][data-g-style*="50%"]').length, 1);
  assert.match(site.read(path), /datetime="2024-03-01/);
  assert.deepEqual(site.texts("notes/index.html", "#list p"), ["Ann reads B.", "b"]);
  assert.ok(site.has("tags/spring/index.html") && !site.has("notes/hidden/index.html"));

  site.write({ "part.org": "*changed*" });
  await site.attempt();
  assert.deepEqual(site.texts(path, ".g-prose strong"), ["changed"]);
});

Deno.test("an Org file gives way to the page that was exported from it", async () => {
  using site = new TestSite({ "content/a.org": "#+TITLE: Source", "content/a.md": page("title: Export") });
  const { problems } = await site.attempt();
  assert.deepEqual(problems.filter((each) => / (warning|error):/.test(each)), []);
  assert.deepEqual(site.texts("a/index.html", "h1"), ["Export"]);
  assert.ok(!site.has("a.org"));
});

Deno.test("a section may be named like a domain", async () => {
  using site = new TestSite({
    "gossamer.toml": BASE_URL,
    "content/python.org/_index.md": page("title: Python"),
    "content/a.md": page("title: A", '[x]({{< relref "/python.org" >}})'),
  });
  await site.build();
  assert.equal(site.select("a/index.html", '.g-prose a[href="/python.org/"]').length, 1);
});
