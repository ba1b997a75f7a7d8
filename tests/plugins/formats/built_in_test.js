import assert from "node:assert/strict";
import { BASE_URL, page, TestSite } from "../../support/site.js";

const NOTES = "## Setup\n\nSee[^1] [here](#setup).\n\n[^1]: A note.";
const GUIDE = {
  "content/guide/_index.md": page("title: Guide", "[B](b.md#setup), [A](a.md), [out](../out.md)."),
  "content/guide/a.md": page("title: A\nweight: 1", NOTES),
  "content/guide/b.md": page("title: B\nweight: 2", NOTES),
  "content/guide/deep/_index.md": page("title: Deep\nweight: 3", "# Own heading"),
  "content/guide/deep/c.md": page("title: C"),
  "content/guide/hidden.md": page("title: Hidden\nhidden: true"),
  "content/out.md": page("title: Out"),
};
const withOutputs = (outputs, files) =>
  new TestSite({ "gossamer.toml": `${BASE_URL}[outputs]\n${outputs}`, ...files });

Deno.test("print has a section and all below it, with unique ids and its links kept within", async () => {
  using site = withOutputs('section = ["html", "print"]', GUIDE);
  await site.build();
  const values = (selector, name) =>
    site.select("guide/index.print.html", selector).map(({ attributes }) => attributes[name]);
  assert.deepEqual(site.texts("guide/index.print.html", "h1"), ["Guide", "A", "B", "Own heading", "C"]);
  const ids = values("[id]", "id");
  assert.equal(new Set(ids).size, ids.length);
  assert.deepEqual(values("#P1 p a", "href"), ["#P3-setup", "#P2", "/out/"]);
  for (const href of values('a[href^="#"]', "href")) assert.ok(ids.includes(href.slice(1)), href);
  assert.equal(site.select("guide/index.html", 'a[href="/guide/index.print.html"]').length, 1);
});

Deno.test("print keeps what refers to an id pointing at it", async () => {
  using site = withOutputs('home = ["print"]', {
    "content/_index.md": '<label for="x"></label><svg><marker id="x"/><path marker-end="url(#x)"/></svg>',
  });
  await site.build();
  assert.match(site.read("index.print.html"), /for="P1-x".*id="P1-x".*marker-end="url\(#P1-x\)"/);
});

Deno.test("markdown is the source below one title, and a list without text links to its pages", async () => {
  using site = withOutputs('page = ["html", "markdown"]\nsection = ["html", "markdown"]', {
    "content/s/a.md": page("title: A *star*\ndescription: First", "\nSome <b>&</b> text."),
    "content/s/b.md": "# Bee\n\nText.",
  });
  await site.build();
  assert.equal(site.read("s/a/index.md"), "# A \\*star\\*\n\nSome <b>&</b> text.\n");
  assert.equal(site.read("s/b/index.md"), "# Bee\n\nText.\n");
  assert.equal(
    site.read("s/index.md"),
    "# S\n\n- [A \\*star\\*](https://example.org/s/a/index.md): First\n- [Bee](https://example.org/s/b/index.md)\n",
  );
});

Deno.test("json has a page's fields and content, and a list's pages", async () => {
  using site = withOutputs('page = ["html", "json"]\nhome = ["json"]', {
    "content/a.md": page('title: A "b" & c\ndate: 2024-01-02\ntags: [X]', "*Text*"),
  });
  await site.build();
  const brief = {
    kind: "page",
    title: 'A "b" & c',
    description: "",
    url: "https://example.org/a/",
    date: "2024-01-02T00:00:00.000Z",
    lastmod: "2024-01-02T00:00:00.000Z",
  };
  assert.deepEqual(JSON.parse(site.read("a/index.json")), {
    ...brief,
    language: "en",
    terms: { tags: ["X"] },
    content: "<p><em>Text</em></p>\n",
  });
  assert.deepEqual(JSON.parse(site.read("index.json")).pages, [brief]);
  assert.ok(!site.has("index.html"));
});

Deno.test("llms.txt lists each section's pages, by their Markdown where they have that", async () => {
  using site = withOutputs('home = ["html", "llms"]\npage = ["html", "markdown"]', {
    ...GUIDE,
    "content/_index.md": page("description: About trees"),
  });
  await site.build();
  assert.deepEqual(site.read("llms.txt").replaceAll("https://example.org", "").split(/\n+/), [
    "# Site",
    "> About trees",
    "## Pages",
    "- [Out](/out/index.md)",
    "## Guide",
    "- [Guide](/guide/)",
    "- [A](/guide/a/index.md)",
    "- [B](/guide/b/index.md)",
    "- [Deep](/guide/deep/)",
    "- [C](/guide/deep/c/index.md)",
    "",
  ]);
});

Deno.test("outputs in front matter wins over the kind's", async () => {
  using site = withOutputs('page = ["html", "json"]', {
    "content/a.md": page("outputs: [HTML, Markdown]"),
    "content/b.md": "",
  });
  await site.build();
  assert.deepEqual(site.files().filter((path) => /^[ab]\//.test(path)), [
    "a/index.html",
    "a/index.md",
    "b/index.html",
    "b/index.json",
  ]);
});
