import assert from "node:assert/strict";
import { select } from "../support/html.js";
import { buildPage } from "../support/markdown.js";
import { page, TestSite } from "../support/site.js";

const firstLines = (problems) => problems.map((problem) => problem.split("\n")[0]);

/** The hint for each of some broken links in one page, by what was typed. */
async function assertHints(cases, files, config) {
  const body = Object.keys(cases).map((typed) => `x ${/\.png$/.test(typed) ? "!" : ""}[x](${typed})`).join(
    "\n",
  );
  const { problems } = await buildPage(body, { files, config });
  assert.deepEqual(problems.map((problem) => problem.split("\n  hint: ")[1]), Object.values(cases));
}

Deno.test("a broken link is reported once, at its line, in whatever it stands", async () => {
  const lines = [
    "- a",
    "  > [x](n5)",
    "",
    "|a|",
    "|-|",
    "|![x](n9)|",
    "",
    "{{% notice",
    "  tip %}}",
    "[x][d]",
    "{{% /notice %}}",
    "",
    "<div>",
    '<!-- <a href="commented"> -->',
    '<a href="n18">{{< relref "n18r" >}}</a>',
    "</div>",
    "",
    "`[x](code)`",
    "",
    "[d]: n13",
  ];
  assert.deepEqual(firstLines((await buildPage(lines.join("\n"))).problems), [
    'content/p.md:5: warning: the link "n5" leads nowhere in the site',
    'content/p.md:9: warning: the image "n9" is missing',
    'content/p.md:13: warning: the link "n13" leads nowhere in the site',
    'content/p.md:18: warning: the link "n18" leads nowhere in the site',
    'content/p.md:18: error: the link "n18r" leads nowhere in the site',
  ]);
});

Deno.test("any id of the finished page is an anchor, but the name of a meta tag is none", async () => {
  using site = new TestSite({
    "content/a.md": page(
      "title: A",
      '## Head {#own}\n\n<a class="c" name="old"></a> <b id=bare>b</b>[^1]\n\n[^1]: c',
    ),
    "content/p.md": page(
      "title: P",
      ["own", "old", "bare", "fn:1", "top", "viewport"].map((id) => `[x](a.md#${id})`).join(" "),
    ),
  });
  assert.deepEqual((await site.attempt()).problems, [
    'content/p.md:4: warning: no heading "#viewport" in a.md',
  ]);
});

Deno.test("a missing anchor gets a near one", () =>
  assertHints({
    "a.md#setpu": 'did you mean "#setup"?',
    "a.md#Set_Up!": 'did you mean "#setup"?',
    "a.md#install": 'did you mean "#installation"?',
    "a.md#sites": undefined,
  }, { "content/a.md": "## Setup\n## Uninstall\n## Installation\n## Dates" }));

Deno.test("a missing anchor may be the fault of an unknown shortcode", async () => {
  const { problems } = await buildPage("[x](#made)\n{{< toc >}}");
  assert.match(problems[0], /hint: the unknown shortcode "toc" in that page/);
});

Deno.test("a broken link gets what it was likely meant to be", () =>
  assertHints({
    "trees/aple.md": 'did you mean "trees/apple.md"?',
    "/tres/apple.md": 'did you mean "/trees/apple.md"?',
    "apple.md": 'did you mean "trees/apple.md"?',
    "/trees/aple/": 'did you mean "/trees/apple/"?',
    "/apple": 'did you mean "/trees/apple/"?',
    "/img/Pear.png": 'did you mean "/img/pear.png"?',
    "example.com/a": 'did you mean "https://example.com/a"?',
    "me@example.net": 'did you mean "mailto:me@example.net"?',
    "plum.md": "content/plum.md is held back (draft)",
    "../notes.txt": "notes.txt is on disk, but is not published",
  }, {
    "content/trees/apple.md": "a",
    "content/plum.md": page("draft: true"),
    "static/img/pear.png": "",
    "notes.txt": "",
  }));

Deno.test("no hint names another number, another page's picture or some third language", () =>
  assertHints(
    {
      "/img/figure-2.png": undefined,
      "cover.png": undefined,
      "/it/apple/": 'did you mean "/apple/"?',
      "/it/pear/": undefined,
    },
    {
      "static/img/figure-1.png": "",
      "static/other/cover.png": "",
      ...Object.fromEntries(
        ["apple", "apple.de", "pear.de", "pear.fr"].map((name) => [`content/${name}.md`, "a"]),
      ),
    },
    ["en", "de", "fr", "it"].map((code, index) => `languages.${code}.weight = ${index + 1}`).join("\n"),
  ));

Deno.test("link.errorlevel, image.errorlevel and errorignore decide what a broken link is", async () => {
  const severities = async (params) =>
    (await buildPage("[x](no)\n![x](no.png)", { config: `[params]\n${params}` })).problems
      .map((problem) => problem.split(" ", 2).join(" "));
  assert.deepEqual(await severities('link.errorlevel = "error"'), [
    "content/p.md:4: error:",
    "content/p.md:5: warning:",
  ]);
  assert.deepEqual(await severities('image.errorlevel = "ignore"'), ["content/p.md:4: warning:"]);
  assert.deepEqual(await severities('errorignore = ["^no$"]'), ["content/p.md:5: warning:"]);
});

Deno.test("a broken ref is an error, unless refLinksErrorLevel makes it a warning with refLinksNotFoundURL", async () => {
  const text = '[x]({{< ref "no" >}})';
  assert.equal((await buildPage(text)).ok, false);
  const config = 'refLinksErrorLevel = "WARNING"\nrefLinksNotFoundURL = "/lost/"';
  const { html, problems } = await buildPage(text, { config });
  assert.equal(select(html, "a")[0].attributes.href, "/lost/");
  assert.deepEqual(problems, ['content/p.md:4: warning: the link "no" leads nowhere in the site']);
});

Deno.test("a ref says when it has several pages, or its page lacks the format", async () => {
  const files = { "content/a/x.md": "a", "content/b/x.md": "b" };
  const { problems } = await buildPage('{{< ref "x" >}}\n{{< ref path="a/x" outputFormat="rss" >}}', {
    files,
  });
  assert.deepEqual(firstLines(problems), [
    'content/p.md:4: error: the ref "x" is ambiguous: content/a/x.md, content/b/x.md',
    'content/p.md:5: error: the page of the ref "a/x" has no output format "rss"',
  ]);
});

Deno.test("a link breaks and mends with the page that it leads to, though its own page is unchanged", async () => {
  using site = new TestSite({ "content/a.md": "## One", "content/p.md": "[x](a.md#one)" });
  await site.build();
  site.write({ "content/a.md": "## Other" });
  assert.deepEqual(firstLines((await site.attempt()).problems), [
    'content/p.md:1: warning: no heading "#one" in a.md',
  ]);
  site.write({ "content/a.md": "## One" });
  await site.build();
});

Deno.test("a file that is kept by hand in a Winged Spider output counts as there", async () => {
  using site = new TestSite({
    "input/Home.md": "![a](kept.svg)\n![b](lost.svg)",
    "output/kept.svg": "<svg/>",
  });
  assert.deepEqual(firstLines((await site.attempt()).problems), [
    'input/Home.md:2: warning: the image "lost.svg" is missing',
  ]);
});

Deno.test("white space around an address makes no broken link of it", async () => {
  using site = new TestSite({
    "content/a.md": '<a href=" https://example.com/x">x</a> [y](< https://example.com/y>)',
  });
  await site.build();
  assert.equal(site.select("a/index.html", 'a[href="https://example.com/y"]').length, 1);
});
