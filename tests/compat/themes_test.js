import assert from "node:assert/strict";
import { knowsCall } from "../../components/shortcodes/calls.ts";
import { usualPlugins } from "../../lib/pipeline/plugin_loader.ts";
import { select } from "../support/html.js";
import { blocksOf, buildPage, htmlOf } from "../support/markdown.js";
import { BASE_URL, page, TestSite } from "../support/site.js";

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>';
const texts = (html, selector) => select(html, selector).map(({ text }) => text.trim());
const values = (html, selector, name) => select(html, selector).map(({ attributes }) => attributes[name]);

Deno.test("each theme's box is a notice of the kind that it names", async () => {
  const html = await htmlOf([
    '{{% alert title="Mind" color="warning" %}}a{{% /alert %}}',
    "{{< alert fire >}}b{{< /alert >}}",
    '{{< callout type="error" >}}c{{< /callout >}}',
    '{{< callout emoji="🌐" >}}d{{< /callout >}}',
    "{{< hint info >}}e{{< /hint >}}",
    '{{< hint type=tip title="Psst" >}}f{{< /hint >}}',
    '{{< admonition bug "Odd" false >}}g{{< /admonition >}}',
  ].join("\n"));
  assert.equal(
    values(html, ".g-box", "data-tone").join(),
    "warning,primary,caution,primary,info,tip,caution",
  );
  assert.deepEqual(texts(html, ".g-box-title"), ["Mind", "", "Error", "🌐", "Info", "Psst", "Odd"]);
  assert.deepEqual(texts(html, "details:not([open]) .g-box-body"), ["g"]);
});

Deno.test("details takes its summary and its state as Hugo, Hextra, Book and PaperMod give them", async () => {
  const html = await htmlOf([
    '{{< details summary="A" title="Tip" >}}a{{< /details >}}',
    '{{< details title="B" closed="false" >}}b{{< /details >}}',
    '{{< details "C" open >}}c{{< /details >}}',
    '{{< collapse summary="D" openByDefault=true >}}d{{< /collapse >}}',
  ].join("\n"));
  assert.deepEqual(texts(html, "summary"), ["A", "B", "C", "D"]);
  assert.deepEqual(texts(html, "[open] > summary"), ["B", "C", "D"]);
  assert.deepEqual(values(html, "[title]", "title"), ["Tip"]);
});

Deno.test("tabs name their tabs by items, and Docsy's hold code unless they say text", async () => {
  const hextra = await htmlOf(
    '{{< tabs items="Mac, Linux" defaultIndex="1" >}}{{< tab >}}a{{< /tab >}}{{< tab >}}b{{< /tab >}}{{< /tabs >}}',
  );
  assert.deepEqual(texts(hextra, ".g-tab-title"), ["Mac", "Linux"]);
  assert.deepEqual(texts(hextra, "[data-selected] .g-tab-body"), ["b"]);
  const docsy = await htmlOf(
    '{{< tabpane langEqualsHeader=true >}}\n{{< tab header="OS:" disabled=true />}}\n' +
      '{{< tab Python >}}\n# *one*\nimport os\n{{< /tab >}}\n{{% tab header="Why" text=true %}}*two*{{% /tab %}}\n{{< /tabpane >}}',
  );
  assert.deepEqual(texts(docsy, ".g-tabs-title, .g-tab-title"), ["OS:", "Python", "Why"]);
  assert.deepEqual(texts(docsy, "code.language-python"), ["# *one* import os"]);
  assert.deepEqual(texts(docsy, "em"), ["two"]);
});

Deno.test("a card keeps its link, subtitle, icon and tag in each spelling, and its link is checked", async () => {
  const { html, problems } = await buildPage(
    '{{< cards cols="2" >}}\n{{< card link="/q/" title="Go" subtitle="*On*" icon="book-open" tag="New" >}}\n' +
      '{{% blocks/feature title="Far" url="/gone/" url_text="More" %}}Text{{% /blocks/feature %}}\n{{< /cards >}}',
    { files: { "content/q.md": page("title: Q") } },
  );
  assert.deepEqual(values(html, ".g-card > a", "href"), ["/q/", "/gone/"]);
  assert.deepEqual(texts(html, ".g-card > :is(a, strong, p, .g-badge)"), [
    "Go",
    "New",
    "On",
    "Far",
    "Text",
    "More",
  ]);
  assert.equal(select(html, ".g-card-icon svg").length, 2);
  assert.deepEqual(values(html, ".g-cards", "style"), ["--columns:2"]);
  assert.match(problems.join(), /^content\/p\.md:6: .*"\/gone\/" leads nowhere/);
});

Deno.test("an icon may have Hextra's name, or be one of the site's own in data/icons", async () => {
  const { html, problems } = await buildPage('{{< icon name="document-text" >}} {{< icon kettle >}}', {
    files: { "data/icons.yaml": `kettle: <svg viewBox="0 0 7 7"><path d="M0 0"/></svg>` },
  });
  assert.deepEqual(problems, []);
  assert.equal(select(html, "svg.g-icon").length, 2);
  assert.match(html, /viewBox="0 0 7 7"/);
});

Deno.test("a file tree nests, folds, and takes its names as they are typed", async () => {
  const html = await htmlOf(
    '{{< filetree/container >}}\n  {{< filetree/folder name="pkg" state="closed" >}}\n' +
      '    {{< filetree/file name="__init__.py" >}}\n  {{< /filetree/folder >}}\n' +
      '  {{< filetree/file name="a|b" >}}\n{{< /filetree/container >}}',
  );
  assert.deepEqual(texts(html, ".g-tree > ul > li > details:not([open]) > ul > li"), ["__init__.py"]);
  assert.deepEqual(texts(html, "bdi"), ["pkg", "__init__.py", "a|b"]);
});

Deno.test("katex stands in the line unless it says display", async () => {
  const html = await htmlOf("So {{< katex >}}a_1{{< /katex >}} is\n\n{{< katex display >}}b^2{{< /katex >}}");
  assert.equal(select(html, "p > .g-math-inline msub").length, 1);
  assert.equal(select(html, ".g-math msup").length, 1);
});

Deno.test("section and toc-tree list the pages below", async () => {
  const files = {
    "content/p/_index.md": page("title: P", "{{< section summary >}}\n\n{{< toc-tree >}}"),
    "content/p/a/_index.md": page("title: A\ndescription: About A"),
    "content/p/a/b.md": page("title: B"),
  };
  const { html } = await buildPage("", { files: { ...files, "content/p.md": page("draft: true") } });
  assert.deepEqual(texts(html, ".g-children :is(a, p)"), ["A", "About A", "A", "B"]);
});

Deno.test("a comment publishes nothing, and nothing in it is checked", async () => {
  const { html, problems } = await buildPage("a {{% comment %}}[Hush](/gone/) {{< what >}}{{% /comment %}}b");
  assert.deepEqual([html.trim(), problems], ["<p>a b</p>", []]);
});

Deno.test("rawhtml passes as it is typed, but only where the site lets raw HTML through", async () => {
  const text = '{{< rawhtml >}}\n<div>\n\n    *a* <img src="/x.svg">\n</div>\n{{< /rawhtml >}}';
  const build = (unsafe) =>
    buildPage(text, {
      config: `markup.goldmark.renderer.unsafe = ${unsafe}`,
      files: { "static/x.svg": SVG },
    });
  assert.match((await build(true)).html, /<div>\n\n {4}\*a\* <img src="\/x\.svg">/);
  const { html, problems } = await build(false);
  assert.doesNotMatch(html, /<div>/);
  assert.match(problems.join(), /p\.md:4: warning: raw HTML .* dropped/);
});

Deno.test("a gist or a post on another host is a link to it", async () => {
  const { html, problems } = await buildPage(
    '{{< gist ann 12 a.py >}}\n{{< x user="ann" id="34" >}}\n{{< tweet 56 >}}\n{{< instagram "a/b" >}}\n{{< gist ann >}}',
  );
  assert.deepEqual(values(html, "a", "href"), [
    "https://gist.github.com/ann/12#file-a-py",
    "https://x.com/ann/status/34",
    "https://x.com/i/status/56",
    "https://www.instagram.com/p/a%2Fb",
  ]);
  assert.match(problems.join(), /^content\/p\.md:8: warning: .* gist\.github\.com$/);
});

Deno.test("whatever a built-in would drop is reported at its line", async () => {
  const { html, problems } = await buildPage(
    '{{% notice tip titel="A" %}}a{{% /notice %}}\n{{% expand My long title %}}b{{% /expand %}}\n' +
      "{{< youtube abc >}}Watch{{< /youtube >}}\n{{< cards constructor=x cols=many >}}{{< /cards >}}",
  );
  assert.deepEqual(problems.map((problem) => problem.replace(/content\/p\.md:| warning:|\n/g, "")), [
    '4: the shortcode "notice" has no parameter "titel"  hint: did you mean "title"?',
    '5: the shortcode "expand" has no use for the argument "title"  hint: put quotes around a value that has spaces',
    '6: the shortcode "youtube" takes no text, so that between its tags follows it',
    '7: "cols" must be a number of columns, not "many"',
    '7: the shortcode "cards" has no parameter "constructor"  hint: it takes cols, class',
  ]);
  assert.match(html, /Watch/);
});

Deno.test("a built-in knows a call only if it loses nothing of it, or of its parts", () => {
  const knows = (text) => knowsCall(blocksOf(text)[0], usualPlugins().signatures);
  assert.ok(knows('{{< card Link="/" imageStyle="top:0" >}}'));
  assert.ok(knows('{{< tabs >}}{{< tab name="A" >}}{{< what >}}{{< /tab >}}{{< /tabs >}}'));
  for (
    const text of [
      "{{< what >}}",
      '{{< card price="3" >}}',
      "{{< section >}}Text{{< /section >}}",
      "{{< hero >}}",
      '{{< tabs >}}{{< tab os="A" >}}a{{< /tab >}}{{< /tabs >}}',
      "{{< rawhtml >}}<b>{{< /rawhtml >}}",
    ]
  ) assert.ok(!knows(text), text);
});

Deno.test("Hextra's hero badge stays in one piece around its dot", async () => {
  const html = await htmlOf(
    '{{< hextra/hero-badge >}}\n  <div class="dot"></div>\n  <span>Free</span>\n{{< /hextra/hero-badge >}}',
  );
  assert.deepEqual(texts(html, "p > .g-badge"), ["Free"]);
  assert.doesNotMatch(html, /<div/);
});

Deno.test("Docsy's imgproc finds its picture in the bundle, and LoveIt's link is checked", async () => {
  using site = new TestSite({
    "gossamer.toml": BASE_URL,
    "content/p/index.md": page(
      "title: P\nresources: [{ src: '*.svg', params: { byline: By Ann } }]",
      '{{% imgproc spruce Fill "400x450" %}}\nA *tree*.\n{{% /imgproc %}}\n\n{{< link "/gone/" Far >}}',
    ),
    "content/p/old-spruce.svg": SVG,
  });
  const { problems } = await site.attempt();
  assert.equal(
    site.select("p/index.html", 'img[src="/p/old-spruce.svg"][data-g-style*="width:400px"]').length,
    1,
  );
  assert.deepEqual(site.texts("p/index.html", 'figcaption, a[href="/gone/"]'), ["A tree. By Ann", "Far"]);
  assert.match(problems.join(), /^content\/p\/index\.md:9: warning: the link "\/gone\/"/);
});

Deno.test("an icon's name may start like a modifier's", async () => {
  const { html, problems } = await buildPage(
    '{{< icon stack-overflow >}} {{< icon "fa-rotate-90 fa-rotate-left" >}} {{< icon gdoc_github >}}',
  );
  assert.deepEqual([select(html, ".g-icon").length, problems], [3, []]);
});

Deno.test("Geekdoc's include and Docsy's readfile give a file as text, code or HTML", async () => {
  const { html, problems } = await buildPage(
    '{{< readfile "/a.txt" >}}\n{{< readfile file="/a.txt" code="true" lang="sh" >}}\n' +
      '{{< include file="/a.txt" language="js" options="title=A" >}}\n{{< include file="/a.txt" type="html" >}}',
    { files: { "a.txt": "*a* <b>b</b>" } },
  );
  assert.deepEqual(problems, []);
  assert.deepEqual(texts(html, "code.language-sh, code.language-js"), ["*a* <b>b</b>", "*a* <b>b</b>"]);
  assert.deepEqual(texts(html, "em, b, figcaption"), ["a", "b", "A", "b"]);
});

Deno.test("a box may have its text as a parameter, and a picture links to its large copy", async () => {
  const html = await htmlOf([
    '{{% alert context="warning" text="Mind the **boom**" /%}}',
    '{{< image src="https://example.com/a.jpg" src_l="https://example.com/large.jpg" >}}',
  ].join("\n\n"));
  assert.deepEqual(texts(html, '[data-tone="warning"] strong'), ["boom"]);
  assert.deepEqual(values(html, "figure a", "href"), ["https://example.com/large.jpg"]);
});
