import assert from "node:assert/strict";
import { hugoSite, mainOf, written } from "../../support/hugo.js";
import { page } from "../../support/site.js";

Deno.test("what a call in angle brackets writes is HTML, and with percent signs Markdown", async () => {
  const html = await written("{{< y >}} and {{% y %}}", { "y.html": "*so*" });
  assert.equal(html, "<p>*so* and <em>so</em></p>");
});

Deno.test("a block that a template writes is in no paragraph", async () => {
  assert.equal(await written("{{< y >}}", { "y.html": "<div>so</div>" }), "<div>so</div>");
});

Deno.test("arguments without quotes are numbers and switches", async () => {
  const templates = { "y.html": '{{ range .Params }}{{ printf "%T" . }},{{ end }}' };
  const html = await written('{{< y 1 1.0 true "1" so 1234567890123456789012 >}}', templates);
  assert.equal(html, "<p>int,float64,bool,string,string,string,</p>");
});

Deno.test("a missing argument is empty among others of its kind, and else nil", async () => {
  const templates = { "y.html": '{{ printf "%v|%v|%v" (.Get 1) (.Get "b") .IsNamedParams | safeHTML }};' };
  const html = await written("{{< y one >}}{{< y a=1 >}}", templates);
  assert.equal(html, "<p>|<nil>|false;<nil>||true;</p>");
});

Deno.test("values are escaped for the place where they stand", async () => {
  const html = await written('{{< y "a & <b>" >}}', {
    "y.html": '<a href="https://example.com/?q={{ .Get 0 }}">{{ .Get 0 }}</a>',
  });
  assert.equal(html, '<p><a href="https://example.com/?q=a%20%26%20%3cb%3e">a &amp; &lt;b&gt;</a></p>');
});

Deno.test("inner calls run first, and know their parent and their place", async () => {
  const html = await written("{{< list unit=m >}}{{< list/item 3 >}}{{< list/item 4 >}}{{< /list >}}", {
    "list.html": '<ul>{{ .Inner }}</ul>{{ .Store.Get "sum" }}',
    "list/item.html": '{{ .Parent.Store.Add "sum" (.Get 0) }}<li>{{ .Ordinal }}{{ .Parent.Get "unit" }}</li>',
  });
  assert.equal(html, "<ul><li>0m</li><li>1m</li></ul>7");
});

Deno.test("the inner text of a nested call with percent signs is rendered", async () => {
  const templates = { "box.html": "<div>{{ .Inner }}</div>" };
  const html = await written("{{< box >}}*a*{{% box %}}*b*{{% /box %}}{{< /box >}}", templates);
  assert.equal(html, "<div>*a*<div><em>b</em></div></div>");
});

Deno.test("a template of Hugo's first version gets its inner text rendered", async () => {
  const templates = { "y.html": '{{ $_hugo_config := `{ "version": 1 }` }}<div>{{ .Inner }}</div>' };
  assert.equal(await written("{{% y %}}*a*{{% /y %}}", templates), "<div><em>a</em></div>");
});

Deno.test("a built-in shortcode works within a template's inner text, also through markdownify", async () => {
  using site = hugoSite(
    '{{< box >}}\n[B]({{< relref "b" >}})\n\n{{< details Why >}}So.{{< /details >}}\n{{< /box >}}',
    { "box.html": "<aside>{{ .Inner | markdownify }}</aside>" },
    { "content/b.md": page("title: B") },
  );
  await site.build({ baseURL: "https://example.org/sub/" });
  assert.equal(site.select("a/index.html", "aside p a")[0].attributes.href, "/sub/b/");
  assert.deepEqual(site.texts("a/index.html", "aside details summary"), ["Why"]);
});

Deno.test("bare text that a template writes within a built-in shortcode is Markdown", async () => {
  using site = hugoSite("{{< details >}}\n{{< y >}}\n{{< /details >}}", { "y.html": "**so**" });
  await site.build();
  assert.deepEqual(site.texts("a/index.html", "details strong"), ["so"]);
});

Deno.test("Markdown that a call writes stays in its list item", async () => {
  const html = await written("- one\n\n  {{% y %}}\n- two", { "y.md": "a\n\nb & c\n" });
  assert.match(html, /^<ul>\s*<li>\s*<p>one<\/p>\s*<p>a<\/p>\s*<p>b &amp; c<\/p>\s*<\/li>\s*<li>/);
});

Deno.test("calls work in code, in link targets and in raw HTML", async () => {
  using site = hugoSite(
    '`v{{< v >}}` [l](https://example.com/{{< v >}} "v{{< v >}}") <i title="{{< v >}}">i</i>\n\n```\nget {{< v >}}\n```',
    { "v.html": "4.2" },
    {},
    "markup.goldmark.renderer.unsafe = true",
  );
  await site.build();
  assert.deepEqual(site.texts("a/index.html", "code").map((text) => text.trim()), ["v4.2", "get 4.2"]);
  assert.match(mainOf(site), /href="https:\/\/example.com\/4.2" title="v4.2".*title="4.2"/);
});

Deno.test("a page's table of contents has the headings that calls write, and its own calls can show it", async () => {
  using site = hugoSite("{{< toc >}}\n\n## One\n\n{{% part Two %}}", {
    "toc.html": "{{ .Page.TableOfContents }}[{{ .Page.Content }}]",
    "part.md": '{{ .Page.Store.Add "n" 1 }}## {{ .Get 0 }} {{ .Page.Store.Get "n" }}',
  });
  await site.build();
  assert.deepEqual(site.texts("a/index.html", "nav a"), ["One", "Two 1"]);
  assert.deepEqual(site.texts("a/index.html", "h2"), ["One", "Two 1"]);
  assert.match(mainOf(site), /\[\]/);
});

Deno.test("a page can take in another's text, with that one's shortcodes", async () => {
  const html = await written("{{% take b %}}", {
    "take.html": "{{ (site.GetPage (.Get 0)).RenderShortcodes }}",
    "title.html": "<b>{{ .Page.Title }}</b>",
  }, { "content/b.md": page("title: B", "*Of* {{< title >}}") });
  assert.equal(html, "<p><em>Of</em> <b>B</b></p>");
});

Deno.test("the links and pictures that a template writes are checked, once, at the call", async () => {
  using site = hugoSite("One.\n\n{{< y >}}\n\n[two](/lost/)\n{{< /y >}}", {
    "y.html": '\n\n<img src="/none.png">{{ .Inner | markdownify }}',
  });
  const { problems } = await site.attempt();
  assert.deepEqual(problems.map((each) => each.split("\n")[0]), [
    'content/a.md:6: warning: the image "/none.png" is missing',
    'content/a.md:8: warning: the link "/lost/" leads nowhere in the site',
  ]);
});

Deno.test("what a template writes is in the page's summary", async () => {
  using site = hugoSite("{{< y >}}", { "y.html": "<div>Written words</div>" });
  await site.build();
  assert.match(site.read("index.xml"), /<description>[^<]*Written words/);
});

Deno.test("inline shortcodes run where the site enables them, and can be used again", async () => {
  const text = "{{< twice.inline 2 >}}{{ mul (.Get 0) 2 }}{{< /twice.inline >}} {{< twice.inline 4 />}}";
  assert.equal(await written(text, {}, {}, "enableInlineShortcodes = true"), "<p>4 8</p>");
  using site = hugoSite(text, { "y.html": "" });
  assert.match(
    (await site.attempt()).problems[0],
    /unknown shortcode "twice.inline"[^]*enableInlineShortcodes/,
  );
});

Deno.test("an icon without a size gets that of the text, and a drawing does not", async () => {
  const svgs = [
    '<svg viewBox="0 0 24 24"><path/></svg>',
    '<svg viewBox="0 0 512 512"><path fill="currentColor"/></svg>',
    '<svg viewBox="0 0 24 24" height="9"><path/></svg>',
    '<svg viewBox="0 0 800 300"><path/></svg>',
    '<svg viewBox="0 0 60 20"><text>Plan</text></svg>',
  ];
  using site = hugoSite("{{< y >}}", { "y.html": svgs.join("") });
  await site.build();
  const heights = site.select("a/index.html", "svg").map(({ attributes }) => attributes.height);
  assert.deepEqual(heights, ["1em", "1em", "9", undefined, undefined]);
});

Deno.test("a picture that a theme's script would load is shown without it", async () => {
  const files = { "static/a.svg": "<svg/>", "static/wait.svg": "<svg/>" };
  const html = await written("{{< y >}}", {
    "y.html": '<img data-src="/a.svg"><img src="/wait.svg" data-src="/a.svg">',
  }, files);
  assert.equal(
    html,
    '<img src="/a.svg" data-src="/a.svg"><img srcset="/a.svg" src="/wait.svg" data-src="/a.svg">',
  );
});

Deno.test("Markdown that a template renders has the theme's look", async () => {
  using site = hugoSite("{{< y >}}\n## One\n{{< /y >}}\n\n## Two", {
    "y.html": "{{ .Inner | markdownify }}",
  });
  site.write({ "layouts/single.tsx": null });
  await site.build();
  assert.equal(site.select("a/index.html", "h2 .g-anchor").length, 2);
});

Deno.test("a feed's summary has what a template writes within it, and follows the template's changes", async () => {
  const texts = {
    before: "one two three four\n\nlast\n\n{{< y >}}",
    noted: "one[^1] two three four\n{{< y >}}\n\n[^1]: note",
    within: "one two\n\n{{< y >}}\n\nlast",
    inline: "zero\n\none two\nthree {{< y >}}\n\nlast",
    divided: "one\n\n<!--more-->\n\nlast\n\n{{< y >}}",
    later: "one two three four\n\n{{< y >}}\n\n<!--more-->\n\nlast",
    defined: "one two three [four]\n\nlast\n\n{{% link %}}",
  };
  const pages = Object.entries(texts).map((
    [name, text],
  ) => [`content/${name}.md`, page(`title: ${name}`, text)]);
  const templatesWith = (word) => ({
    "layouts/shortcodes/y.html": word,
    "layouts/shortcodes/link.html": `[four]: https://example.com/${word}`,
  });
  using site = hugoSite("a", {}, Object.fromEntries(pages), "summaryLength = 4");
  for (const word of ["old", "new"]) {
    site.write(templatesWith(word));
    await site.build();
    const items = site.read("index.xml").split("<item>").filter((item) => item.includes(word));
    assert.deepEqual(
      items.map((item) => /<title>(\w+)/.exec(item)[1]).sort(),
      ["defined", "inline", "later", "noted", "within"],
    );
  }
});
