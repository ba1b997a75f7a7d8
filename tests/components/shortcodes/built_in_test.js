import assert from "node:assert/strict";
import { HtmlValidate } from "npm:html-validate@11.28.0";
import { select } from "../../support/html.js";
import { buildPage, htmlOf } from "../../support/markdown.js";
import { BASE_URL, page, TestSite } from "../../support/site.js";

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>';
const API = `info: {title: Pets, version: "1"}
paths:
  /pets:
    get:
      summary: List them
      parameters: [{$ref: "#/components/parameters/limit"}]
      responses: {"200": {description: The *pets*, schema: {type: array, items: {$ref: "#/x/Pet"}}}}
components: {parameters: {limit: {name: limit, in: query, required: true, schema: {type: integer}}}}
`;
const texts = (html, selector) => select(html, selector).map(({ text }) => text);
const attributesOf = (html, selector) => select(html, selector)[0].attributes;

Deno.test("a notice takes its style, title and icon by position or by name", async () => {
  const html = await htmlOf(
    '{{% notice tip %}}a{{% /notice %}}\n{{% notice warning "*Hot*" fire %}}b{{% /notice %}}\n' +
      '{{% notice style="info" title=" " icon=" " %}}c{{% /notice %}}\n' +
      '{{% notice color="red;x:y" title="T" expanded="false" groupid="g" %}}d{{% /notice %}}',
  );
  assert.deepEqual(texts(html, ".g-box-title"), ["Tip", "Hot", "T"]);
  assert.equal(select(html, '[data-tone="warning"] svg.g-icon').length, 1);
  assert.deepEqual(attributesOf(html, "details"), {
    class: "g-box",
    "data-tone": "default",
    name: "g",
    style: "--tone:redx:y",
  });
});

Deno.test("a site's boxStyle serves notices, callouts and badges", async () => {
  const config = '[[params.boxStyle]]\nidentifier = "magic"\ntitle = "Magic"\ncolor = "gold"';
  const text =
    "{{% notice magic %}}a{{% /notice %}}\n\n> [!magic]\n> b\n\n{{% badge style=magic %}}c{{% /badge %}}";
  const { html } = await buildPage(text, { config });
  assert.deepEqual(texts(html, '[style="--tone:gold"] > :first-child'), ["Magic", "Magic", "Magic"]);
});

Deno.test("expand and details are closed unless told otherwise", async () => {
  const html = await htmlOf(
    '{{% expand A %}}a{{% /expand %}}\n{{% expand B true %}}b{{% /expand %}}\n{{< details summary="C" open=true >}}c{{< /details >}}',
  );
  assert.deepEqual(texts(html, "summary"), ["A", "B", "C"]);
  assert.deepEqual(texts(html, "[open] > summary"), ["B", "C"]);
});

Deno.test("tabs may be indented, and a title that starts like a list is none", async () => {
  const html = await htmlOf(
    '{{< tabs groupid="os" >}}\n    {{% tab title="1. Linux" %}}\n    a\n    {{% /tab %}}\n' +
      '    {{% tab name="# *Mac*" %}}b{{% /tab %}}\n{{< /tabs >}}',
  );
  assert.deepEqual(texts(html, '[data-group="os"] > .g-tab > .g-tab-title'), ["1. Linux", "# Mac"]);
  assert.deepEqual(texts(html, ".g-tab-body > p"), ["a", "b"]);
});

Deno.test("a button is a link, and runs a script only where raw HTML passes", async () => {
  const text =
    '{{% button href="/" icon="star" %}}a{{% /button %}} {{% button href="javascript:f()" %}}b{{% /button %}}';
  const { html } = await buildPage(text);
  assert.deepEqual([attributesOf(html, "a.g-button").href, attributesOf(html, "button").onclick], [
    "/",
    "f()",
  ]);
  const safe = await buildPage(text, { configFile: "hugo.toml" });
  assert.doesNotMatch(safe.html, /f\(\)/);
  assert.match(safe.problems[0], /a link that runs code was dropped/);
});

Deno.test("icons are inline drawings, and one that does not exist is reported", async () => {
  const { html, problems } = await buildPage(
    '{{% icon star %}} {{% icon icon="fa-fw fab fa-github" %}}\n{{% icon nonesuch %}}',
  );
  assert.equal(select(html, "svg.g-icon path").length, 2);
  assert.deepEqual(problems, ['content/p.md:5: warning: Font Awesome Free has no icon "nonesuch"']);
});

Deno.test("in the theme, HTML that names an icon gets it, whatever other classes it has", async () => {
  const text = '<i class="big fas fa-star"></i> <span class="fancy"></span> {{% icon star %}}';
  using site = new TestSite({ "content/p.md": page("title: P", text) });
  await site.build();
  assert.deepEqual(site.select("p/index.html", "main p > :is(svg, i, .fancy)").map(({ name }) => name), [
    "svg",
    "span",
    "svg",
  ]);
});

Deno.test("a figure has a caption, a credit and a link, which may also stand around it", async () => {
  const text =
    '{{< figure src="a.svg" title="T" caption="*C*" attr="Me" attrlink="https://a.org/" width=50 >}}\n\n' +
    '[{{< figure src="a.svg" alt="A" >}}](/)';
  const { html, problems } = await buildPage(text, { files: { "content/a.svg": SVG } });
  assert.deepEqual(problems, []);
  assert.deepEqual(texts(html, "figcaption"), ["T C Me"]);
  assert.match(attributesOf(html, 'img[src="/a.svg"][alt="C"]').style, /width:50px/);
  assert.equal(attributesOf(html, 'figure > a[href="/"] > img').alt, "A");
});

Deno.test("videos are embedded without tracking", async () => {
  const html = await htmlOf('{{< youtube id="a b" start=5 autoplay=true >}}\n{{< vimeo 12 >}}');
  assert.deepEqual(select(html, "iframe").map(({ attributes }) => attributes.src), [
    "https://www.youtube-nocookie.com/embed/a%20b?autoplay=1&start=5&mute=1",
    "https://player.vimeo.com/video/12?dnt=1",
  ]);
});

Deno.test("param asks the page and then the site, and siteparam only the site", async () => {
  const files = {
    "content/p.md": page(
      "who: <page>",
      "{{< param who >}} {{% siteparam who %}} {{< param a.b >}} {{< param no >}}",
    ),
  };
  const { html, problems } = await buildPage("", { files, config: '[params]\nwho = "site"\na.b = 2' });
  assert.deepEqual(texts(html, "p"), ["<page> site 2"]);
  assert.deepEqual(problems, [
    'content/p.md:4: warning: neither the page nor the site has the parameter "no"',
  ]);
});

Deno.test("children lists the pages below, by its depth, order and style", async () => {
  const calls = ["", "depth=2 showhidden=true", 'sort="title" style="h3" description=true'];
  using site = new TestSite({
    "content/s/_index.md": page(
      "title: S",
      calls.map((args, n) => `<div id="n${n}">{{% children ${args} %}}</div>`).join("\n"),
    ),
    "content/s/b/_index.md": page("title: B\nweight: 1\ndescription: Bee"),
    "content/s/b/c.md": page("title: C"),
    "content/s/a.md": page("title: A\nweight: 2"),
    "content/s/h.md": page("title: H\nweight: 3\nhidden: true"),
  });
  await site.build();
  assert.deepEqual(site.texts("s/index.html", "#n0 li"), ["B", "A"]);
  assert.deepEqual(site.texts("s/index.html", "#n1 li > a"), ["B", "C", "A", "H"]);
  assert.deepEqual(site.texts("s/index.html", "#n2 :is(h3, p)"), ["A", "Text.", "B", "Bee"]);
});

Deno.test("resources and attachments list a bundle's files", async () => {
  const text = '{{% resources pattern=".*\\.txt" sort="desc" /%}}\n{{% attachments /%}}';
  const files = {
    "content/p/index.md": page("title: P", text),
    "content/p/a.txt": "x".repeat(1500),
    "content/p/b.txt": "x",
    "content/p/files/c.pdf": "x",
  };
  using site = new TestSite({ "gossamer.toml": BASE_URL, ...files });
  await site.build();
  assert.deepEqual(site.texts("p/index.html", ".g-box li"), ["b.txt 1 byte", "a.txt 1.5 kB", "c.pdf 1 byte"]);
});

Deno.test("a tree is a shortcode or a fence, and its names are not Markdown's blocks", async () => {
  const list = "- home | folder\n  - 1. a.txt\n  - b | star | red\n";
  for (const text of [`{{< tree >}}\n${list}{{< /tree >}}`, `\`\`\`tree\n${list}\`\`\``]) {
    assert.deepEqual(texts(await htmlOf(text), ".g-tree li li"), ["1. a.txt", "b"]);
  }
});

Deno.test("openapi lists the operations of a file, and reports one that is missing", async () => {
  const text = '{{< openapi src="api.yaml" >}}\n{{< openapi src="no.yaml" >}}';
  const { html, problems } = await buildPage(text, { files: { "content/api.yaml": API } });
  assert.deepEqual(texts(html, "summary"), ["GET /pets List them"]);
  assert.deepEqual(texts(html, "td"), ["limit * query", "integer", "", "200", "Pet[]", "The pets"]);
  assert.deepEqual(problems, ['content/p.md:5: warning: there is no OpenAPI file "no.yaml"']);
});

Deno.test("each shortcode's markup is valid HTML wherever Markdown has room for it", async () => {
  const paired = (name, args, inner) => `{{% ${name} ${args} %}}${inner}{{% /${name} %}}`;
  const inline = [
    paired("badge", 'title="- t"', "> a"),
    paired("button", 'href="/" icon="star"', "1. a"),
    paired("math", "", "$a$"),
    paired("highlight", 'go "hl_inline=true"', "a"),
    "{{% icon star red %}}",
    paired("katex", "", "a"),
    '{{% include "line.txt" %}}',
  ];
  const blocks = [
    ...["notice", "expand", "details", "hero", "blocks/cover"].map((name) =>
      paired(name, 'title="1. t"', "a")
    ),
    ...["columns", "steps", "lead", "gallery", "hextra/hero-headline"].map((name) => paired(name, "", "a")),
    paired("details", 'summary="# s"', "a"),
    paired("filetree/container", "", paired("filetree/folder", "name=a", "{{< filetree/file name=b >}}")),
    paired("tabs", 'title="> t"', paired("tab", 'title="- t"', "a")),
    paired("cards", "", paired("card", 'title="1. t" href="/" image="a.svg" imagealt="A"', "a")),
    ...["highlight", "mermaid", "math", "tree"].map((name) => paired(name, "", "- a")),
    '{{< figure src="a.svg" caption="- c" >}}',
    "{{< youtube a >}}",
    "{{% resources /%}}",
    '{{< openapi src="api.yaml" >}}',
    '{{% include "list.txt" %}}',
  ];
  const anywhere = (
    call,
  ) => [call, `a ${call} b`, `*a ${call}*`, `- a ${call}`, `> ${call}`, `|a|\n|-|\n|${call}|`];
  const text = [...[...inline, ...blocks].flatMap(anywhere), ...inline.map((call) => `## a ${call}`)].join(
    "\n\n",
  );
  const files = { "content/a.svg": SVG, "content/api.yaml": API, "line.txt": "a", "list.txt": "- a" };
  const { html, problems } = await buildPage(text, { files });
  assert.deepEqual(problems, []);
  const rules = ["element-permitted-content", "element-permitted-parent", "close-order", "no-implicit-close"];
  const validator = new HtmlValidate({
    root: true,
    rules: Object.fromEntries(rules.map((rule) => [rule, "error"])),
  });
  const { results } = await validator.validateString(`<main>${html}</main>`);
  assert.deepEqual(
    results.flatMap(({ messages }) => messages.map(({ message, selector }) => `${selector}: ${message}`)),
    [],
  );
});
