import assert from "node:assert/strict";
import { OTHER_NAMES } from "../../../lib/render/prose/code/grammars.ts";
import { loadHighlighter } from "../../../lib/render/prose/code/highlight.ts";
import { select } from "../../support/html.js";
import { buildPage, htmlOf } from "../../support/markdown.js";
import { page, TestSite } from "../../support/site.js";

const fence = (info, text) => `\`\`\`${info}\n${text}\n\`\`\``;

Deno.test("code is coloured by any name of its language, and an unknown one is plain text", async () => {
  const code = 'if (a < b) return "c";';
  for (
    const [language, isColoured] of [["js", true], ["C++", true], ["kt", true], ["../x", false], ["", false]]
  ) {
    const html = await htmlOf(fence(language, code));
    assert.equal(select(html, "code")[0].text, code);
    assert.equal(select(html, "code span").length > 0, isColoured, language);
  }
});

Deno.test("a language may go by Chroma's name, a file's name or a near relative's grammar", async () => {
  const cases = [
    ["shell", "# Install it", "comment"],
    ["shell-session", "$ ls", "meta"],
    ["python3", "import os", "keyword"],
    ["objective-c", "@interface A", "keyword"],
    ["Containerfile", "FROM a", "keyword"],
    ["rust,ignore", "fn a() {}", "keyword"],
    ["js:src/a.js", "return", "keyword"],
    ["src/main.py", "import os", "keyword"],
    ["vue", "<script>return</script>", "keyword"],
    ["terraform", 'a = "b" # c', "comment"],
  ];
  for (const [language, code, scope] of cases) {
    const html = await htmlOf(fence(`${language} {title=a}`, code));
    assert.ok(select(html, `.hljs-${scope}`).length, language);
  }
});

Deno.test("every grammar that has other names is one of highlight.js", async () => {
  for (const name of Object.keys(OTHER_NAMES)) assert.ok(await loadHighlighter(name), name);
});

Deno.test("under a site's own template the colours need no stylesheet", async () => {
  const { html } = await buildPage(fence("js", "return 1"));
  assert.match(select(html, "pre")[0].attributes.style, /background:/);
  assert.deepEqual(select(html, 'span[style^="color"]').map(({ text }) => text), ["return", "1"]);
});

Deno.test("with noClasses = false they are classes, whose stylesheet the page loads", async () => {
  const { html, whole } = await buildPage(fence("js", "return 1"), {
    config: "markup.highlight.noClasses = false",
  });
  assert.deepEqual(select(html, "pre[style], span[style]"), []);
  assert.deepEqual(select(html, ".hljs-keyword").map(({ text }) => text), ["return"]);
  assert.equal(select(whole, 'link[href*="content.css"]').length, 1);
});

Deno.test("a fence and the highlight shortcode take a title, numbers, marked lines and wrapping", async () => {
  const code = "/* a\nb */\nc\nd";
  const texts = [
    fence('js {title="T <1>" linenos=true, linenostart=7 hl_lines=[1,"3-4"] wrap=true}', code),
    `{{< highlight type=js options="linenos=table,hl_lines=1 3-4" lineNoStart=7 title="T <1>" wrap=true >}}\n${code}\n{{< /highlight >}}`,
  ];
  for (const text of texts) {
    const html = await htmlOf(text);
    assert.equal(select(html, "figcaption")[0].text, "T <1>");
    assert.deepEqual(select(html, ".g-wrap .g-marked").map(({ attributes }) => attributes["data-line"]), [
      "7",
      "9",
      "10",
    ]);
    assert.deepEqual(select(html, ".g-line > .hljs-comment").map(({ text }) => text), ["/* a", "b */"]);
  }
});

Deno.test("math is MathML, from a fence or the shortcode, with or without delimiters", async () => {
  const texts = [
    fence("math", "a < b"),
    fence("math", "$$a &lt; b$$"),
    "{{< math >}}\n\\[a &lt b\\]\n{{< /math >}}",
  ];
  for (const text of texts) {
    assert.deepEqual(select(await htmlOf(text), '.g-math math[display="block"]').map(({ text }) => text), [
      "a<b",
    ]);
  }
  assert.equal(
    select(await htmlOf("x {{< math >}}$\\ce{H2O}${{< /math >}}"), "p .g-math-inline msub").length,
    1,
  );
});

Deno.test("delimiters make math only where a site configures them", async () => {
  const config = "[markup.goldmark.extensions.passthrough]\nenable = true\ndelimiters.inline = [['$', '$']]";
  assert.equal(select((await buildPage("$a$", { config })).html, "math").length, 1);
  assert.equal(select((await buildPage("$a$")).html, "math").length, 0);
});

Deno.test("a formula that cannot be read stays TeX, with a warning", async () => {
  const { html, problems } = await buildPage(`a\n\n${fence("math", "\\nonesuch <b>")}`);
  assert.equal(select(html, ".g-math code")[0].text, "\\nonesuch <b>");
  assert.deepEqual(problems, [
    "content/p.md:6: warning: the formula cannot be read: Unsupported function name: \\nonesuch",
  ]);
});

Deno.test("only a page with a diagram loads the site's own copy of Mermaid", async () => {
  using site = new TestSite({
    "content/a.md": page("title: A", fence("mermaid", "graph LR; a --> b")),
    "content/b.md": page("title: B", '{{< mermaid align="left" >}}graph LR; a --> b{{< /mermaid >}}'),
    "content/c.md": page("title: C"),
  });
  await site.build();
  const scriptsOf = (name) =>
    site.select(`${name}/index.html`, "script[src]").map(({ attributes }) => attributes.src);
  for (const name of ["a", "b"]) {
    assert.deepEqual(site.texts(`${name}/index.html`, "pre.mermaid"), ["graph LR; a --> b"]);
    assert.ok(scriptsOf(name).length > scriptsOf("c").length);
    assert.ok(scriptsOf(name).every((src) => site.has(src.slice(1).split("?")[0])));
  }
});

Deno.test("a formula that a template renders has its own page's macros", async () => {
  const withUnit = (unit) =>
    `---\nmathJaxInitialize: '{"tex": {"macros": {"unit": "${unit}"}}}'\n---\n{{< unit >}}`;
  using site = new TestSite({
    "content/a.md": withUnit("1"),
    "content/b.md": withUnit("2"),
    "layouts/shortcodes/unit.html": '{{ .Page.RenderString "```math\\n\\\\unit\\n```" }}',
  });
  await site.build();
  assert.deepEqual(["a", "b"].map((name) => site.texts(`${name}/index.html`, "main mn")), [["1"], ["2"]]);
});
