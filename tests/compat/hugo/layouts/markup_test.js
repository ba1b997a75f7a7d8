import assert from "node:assert/strict";
import { goSite, shown } from "../../../support/go_layouts.js";
import { page } from "../../../support/site.js";

const content = (text, files, settings) => shown("{{ .Content }}", text, files, settings);
const hook = (name, text) => ({ [`layouts/_markup/render-${name}.html`]: text });
const fence = (info, code = "// why\nreturn 1;") => `\`\`\`${info}\n${code}\n\`\`\``;
const MATH =
  "[markup.goldmark.extensions.passthrough]\nenable = true\ndelimiters.inline = [['\\(', '\\)']]\ndelimiters.block = [['$$', '$$']]";

Deno.test("tasks, tables, pictures, alerts and footnotes have Hugo's elements", async () => {
  assert.equal(
    await content("- [x] done"),
    '<ul>\n<li><input checked="" disabled="" type="checkbox"> done</li>\n</ul>',
  );
  assert.equal(
    (await content("| a | |\n|--:|--|\n| 1 | 2 |")).replaceAll("\n", ""),
    '<table><thead><tr><th style="text-align: right">a</th><th></th></tr></thead>' +
      '<tbody><tr><td style="text-align: right">1</td><td>2</td></tr></tbody></table>',
  );
  assert.equal(
    await content('![a < b](/p.svg "t")', { "static/p.svg": "<svg/>" }),
    '<p><img src="/p.svg" alt="a &lt; b" title="t"></p>',
  );
  assert.equal(await content("> [!NOTE]\n> Text"), "<blockquote>\n<p>[!NOTE]\nText</p>\n</blockquote>");
  assert.match(
    await content("a[^n]\n\n[^n]: Note."),
    /<li id="fn:1">\n<p>Note.&#160;<a href="#fnref:1" class="footnote-backref" role="doc-backlink">&#x21a9;&#xfe0e;<\/a><\/p>/,
  );
});

Deno.test("the contents keep emphasis, drop links, and have an empty item for a level that is skipped", async () => {
  const html = await shown(
    "{{ .TableOfContents }}|{{ .Content }}",
    "# Top\n### *Low* `c`\n## [Mid](https://example.com/)\n#### Deep",
  );
  assert.equal(
    html.split("|")[0].replace(/\n */g, ""),
    '<nav id="TableOfContents"><ul><li><ul><li><a href="#low-c"><em>Low</em> <code>c</code></a></li></ul></li>' +
      '<li><a href="#mid">Mid</a><ul><li></li></ul></li></ul></nav>',
  );
});

Deno.test("code has Chroma's classes, or the colours of its style", async () => {
  assert.equal(
    await content(fence("js {hl_lines=2 .wide}"), {}, "markup.highlight.noClasses = false"),
    '<div class="highlight wide"><pre tabindex="0" class="chroma"><code class="language-js" data-lang="js">' +
      '<span class="line"><span class="cl"><span class="c1">// why</span>\n</span></span><span class="line hl"><span class="cl">' +
      '<span class="k">return</span> <span class="mi">1</span>;\n</span></span></code></pre></div>',
  );
  assert.match(
    await content(fence("js")),
    /background-color:#272822;.*<span style="color:#75715e">\/\/ why/s,
  );
  assert.match(
    await content(fence("js"), {}, 'markup.highlight.style = "dracula"'),
    /background-color:#282a36/,
  );
  assert.match(
    await content(fence("js {linenos=true linenostart=9 noClasses=false}")),
    /<table class="lntable">.*<span class="lnt"> 9\n<\/span><span class="lnt">10\n<\/span>/s,
  );
  assert.equal(
    await content(fence("nosuch", "a < b")),
    '<pre tabindex="0"><code class="language-nosuch" data-lang="nosuch">a &lt; b\n</code></pre>',
  );
  assert.equal(
    await content("    indented", hook("codeblock", "hooked")),
    "<pre><code>indented\n</code></pre>",
  );
});

Deno.test("a style that there is not is named", async () => {
  using site = goSite({ "content/a.md": fence("js") }, 'markup.highlight.style = "mine"');
  assert.match((await site.attempt()).problems.join(), /warning: there is no highlighting style "mine"/);
});

Deno.test("formulas and diagrams are left for the theme's scripts", async () => {
  assert.equal(await content("\\(a_1 < b_2\\)", {}, MATH), "<p>\\(a_1 &lt; b_2\\)</p>");
  assert.equal(await content(page("math: true", "$a$ and *b*")), "<p>$a$ and <em>b</em></p>");
  assert.match(
    await content(fence("mermaid", "a --> b")),
    /^<pre tabindex="0"><code class="language-mermaid"/,
  );
});

Deno.test("each render hook gets its node", async () => {
  const cases = [
    [
      "link",
      "{{ .Destination }}|{{ .Title }}|{{ .Text }}|{{ .PlainText }}|{{ .Page.Path }}",
      '[*a*](b.md "t")',
      "<p>b.md|t|<em>a</em>|a|/a</p>",
    ],
    [
      "image",
      "{{ .Ordinal }}{{ .Destination }}|{{ .Text }}|{{ .IsBlock }};",
      "![a](p.png)![b](q.png)",
      "<p>0p.png|a|false;1q.png|b|false;</p>",
    ],
    [
      "heading",
      "{{ .Level }}|{{ .Anchor }}|{{ .Text }}|{{ .Attributes.class }}",
      "## A *b* {.c}",
      "2|a-b|A <em>b</em>|c",
    ],
    [
      "blockquote",
      "{{ .Type }}|{{ .AlertType }}|{{ .AlertSign }}|{{ .AlertTitle }}|{{ .Text }}",
      "> [!TIP]+ A *b*\n> c",
      "alert|tip|&#43;|A <em>b</em>|<p>c</p>",
    ],
    ["blockquote", "{{ .Type }}|{{ .Text }}", "> c", "regular|<p>c</p>"],
    [
      "codeblock",
      "{{ .Type }}|{{ .Inner }}|{{ .Options.linenos }}|{{ .Attributes }}",
      fence('go {linenos=true file="a"}', "x"),
      "go|x|true|map[file:a]",
    ],
    ["codeblock-mermaid", "drawn {{ .Inner }}", fence("mermaid", "x"), "drawn x"],
    [
      "codeblock",
      "{{ (transform.HighlightCodeBlock . (dict `noClasses` false `hl_inline` true)).Inner }}",
      fence("js", "1"),
      '<span class="mi">1</span>',
    ],
    [
      "table",
      "{{ range .THead }}{{ range . }}{{ .Text }}{{ .Alignment }}{{ end }}{{ end }}|{{ len .TBody }}",
      "|a|\n|:-:|\n|1|\n|2|",
      "acenter|2",
    ],
    ["passthrough", "{{ .Type }}|{{ .Inner }}", "\\(a\\)", "<p>inline|a</p>"],
  ];
  for (const [name, template, text, expected] of cases) {
    assert.equal(await content(text, hook(name, template), MATH), expected);
  }
});

Deno.test("a hook may be for one section or one format, and passes on what `ref` gives", async () => {
  const text = "[x]({{< ref `/b` >}})";
  using site = goSite({
    "content/b.md": text,
    "content/docs/c.md": text,
    "layouts/_default/_markup/render-link.html":
      '{{ if hasPrefix .Destination "http" }}away{{ end }}<a href="{{ .Destination }}">',
    "layouts/docs/_markup/render-link.html": "docs",
    "layouts/_markup/render-link.rss.xml": "feed",
    "layouts/home.rss.xml": "{{ range first 1 site.RegularPages }}{{ .Content }}{{ end }}",
  });
  await site.build();
  assert.deepEqual(["b/index.html", "docs/c/index.html", "index.xml"].map((path) => site.read(path).trim()), [
    '<p><a href="https://example.org/b/"></p>',
    "<p>docs</p>",
    "<p>feed</p>",
  ]);
});

Deno.test("a theme's shortcode comes before a built-in one, and Hugo's own have its markup", async () => {
  const theme = { "themes/t/layouts/shortcodes/notice.html": "<aside>{{ .Inner }}</aside>" };
  assert.equal(await content("{{< notice tip >}}a{{< /notice >}}", theme, 'theme = "t"'), "<aside>a</aside>");
  assert.equal(
    (await content('{{< figure src="https://example.com/a.png" title="T" caption="c *d*" class="k" >}}'))
      .replaceAll("\n", ""),
    '<figure class="k"><img src="https://example.com/a.png" alt="c d"><figcaption><h4>T</h4><p>c <em>d</em></p></figcaption></figure>',
  );
  assert.match(
    await content("{{< youtube id=abc start=3 >}}", {}, "privacy.youtube.privacyEnhanced = true"),
    /src="https:\/\/www.youtube-nocookie.com\/embed\/abc\?autoplay=0&amp;controls=1&amp;end=0&amp;loop=0&amp;mute=0&amp;start=3"/,
  );
  assert.match(await content("{{< vimeo 12 >}}"), /src="https:\/\/player.vimeo.com\/video\/12\?dnt=0"/);
  assert.match(
    await content('{{< details summary="S" open=true >}}*a*{{< /details >}}'),
    /^<details open>\s*<summary>S<\/summary>\s*<p><em>a/,
  );
  assert.match(
    await content("{{< highlight js >}}\nreturn\n{{< /highlight >}}"),
    /^<div class="highlight">.*>return</,
  );
});

Deno.test("a layout that asks for a text with its shortcodes gets what all of them write", async () => {
  const files = { "layouts/shortcodes/b.html": "({{ .Get 0 }})" };
  assert.equal(
    await shown("{{ .RenderShortcodes }}", "*a* {{< b x >}} {{% b y %}}", files),
    "*a* (x) (y)",
  );
});
