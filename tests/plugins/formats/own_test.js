import assert from "node:assert/strict";
import { examplesOf } from "../../support/manual.js";
import { BASE_URL, page, TestSite } from "../../support/site.js";

const GIF = "R0lGODlhAQABAIAAAAAAAP///ywAAAAAAQABAAACAUwAOw==";

Deno.test("the manual's email loads nothing else, and leaves the page itself alone", async () => {
  using site = new TestSite({
    ...examplesOf("formats.md"),
    "content/news/index.md": page(
      'title: Say "hello"',
      "![Dot](dot.gif)\n\nA ![logo](/logo.gif) and [more](../more.md).\n\n> [!TIP]\n> Boxed.\n\n```js\nlet a;\n```",
    ),
    "content/news/dot.gif": Uint8Array.fromBase64(GIF),
    "static/logo.gif": Uint8Array.fromBase64(GIF),
    "content/more.md": page("title: More"),
  });
  await site.build();
  const values = (file, name) => site.select(file, `[${name}]`).map(({ attributes }) => attributes[name]);
  const email = "news/index.email.html";
  assert.match(site.read(email), /^<!DOCTYPE html>/);
  assert.deepEqual(values(email, "src"), Array(2).fill(`data:image/gif;base64,${GIF}`));
  assert.deepEqual(values(email, "href"), ["https://example.org/news/", "https://example.org/more/"]);
  assert.deepEqual(site.texts(email, 'code [style^="color"]'), ["let"]);
  assert.ok(values("news/index.html", "src").includes("/news/dot.gif"));
  assert.equal(
    site.read("index.csv"),
    '"More","https://example.org/more/"\n"Say ""hello""","https://example.org/news/"\n',
  );
});

Deno.test("a format's file follows its path, base name and media type, and is the string of its layout", async () => {
  using site = new TestSite({
    "gossamer.toml": `${BASE_URL}
      mediaTypes."text/vnd.gemini".suffixes = ["gmi"]
      outputFormats.Gemini = { mediaType = "text/vnd.gemini", path = "/capsule/", baseName = "page", rel = "space" }
      outputs = { page = ["html", "GEMINI"], section = ["html", "gemini"] }`,
    "content/s/a.md": page("title: A & <b>"),
    "layouts/single.gemini.tsx": "export default ({ page }) => `# ${page.title}`;",
  });
  await site.build();
  assert.equal(site.read("capsule/s/a/page.gmi"), "# A & <b>");
  assert.equal(site.read("capsule/s/page.gmi"), "# S");
  assert.equal(site.select("s/a/index.html", "link[rel=space]")[0].attributes.href, "/capsule/s/a/page.gmi");
});

Deno.test("a format may have a base and shortcodes of its own", async () => {
  using site = new TestSite({
    "gossamer.toml": 'outputs.page = ["html", "amp"]',
    "content/a.md": "Seen {{< where >}}.",
    "layouts/base.amp.tsx": "export default ({ children }) => <html amp>{children}</html>;",
    "layouts/shortcodes/where.tsx": 'export default () => "here";',
    "layouts/shortcodes/where.amp.tsx": 'export default () => "there";',
  });
  await site.build();
  assert.deepEqual(site.texts("a/index.html", ".g-prose"), ["Seen here."]);
  assert.deepEqual(site.texts("amp/a/index.html", "html[amp] > p"), ["Seen there."]);
});

Deno.test("a layout replaces a built-in format's", async () => {
  using site = new TestSite({
    "gossamer.toml": BASE_URL,
    "content/a.md": page("title: A & B"),
    "layouts/list.rss.tsx":
      "export default ({ page }) => <feed>{page.pages.map((each) => each.title)}</feed>;",
  });
  await site.build();
  assert.equal(site.read("index.xml"), "<feed>A &amp; B</feed>");
});

Deno.test("a format without a layout gets one warning, no files and no links", async () => {
  using site = new TestSite({
    "gossamer.toml": 'outputs.page = ["html", "calendar"]',
    "content/a.md": "",
    "content/b.md": "",
  });
  assert.deepEqual((await site.attempt()).problems, [
    'warning: the output format "calendar" has no layout\n  hint: write layouts/single.calendar.tsx',
  ]);
  assert.ok(!site.has("a/index.ics") && !site.read("a/index.html").includes(".ics"));
});

/** A site whose pages have the format "own", with that layout. */
const withLayout = (mediaType, result) =>
  new TestSite({
    "gossamer.toml":
      `[outputFormats.own]\nmediaType = "${mediaType}"\nbaseName = "own"\n[outputs]\npage = ["own"]`,
    "content/a.md": "---\ntitle: A & <B>\n---",
    "layouts/single.own.tsx": `export default ({ page }) => (${result});`,
  });

Deno.test("a format's layout may return bytes, data for JSON, or an SVG", async () => {
  const cases = [
    ["image/png", "new Uint8Array([1, 137, 0, 255]).subarray(1)", "a/own.png", new Uint8Array([137, 0, 255])],
    ["image/gif", "new Uint8Array([200]).buffer", "a/own.gif", new Uint8Array([200])],
    ["application/json", "{ title: page.title }", "a/own.json", '{"title":"A & <B>"}'],
    ["application/ld+json", '["a", 1, new Date(0)]', "a/own.json", '["a",1,"1970-01-01T00:00:00.000Z"]'],
    ["application/json", "[]", "a/own.json", "[]"],
    ["image/svg+xml", "<svg>{page.title}</svg>", "a/own.svg", "<svg>A &amp; &lt;B></svg>"],
  ];
  for (const [mediaType, result, path, wanted] of cases) {
    using site = withLayout(mediaType, result);
    await site.build();
    const written = typeof wanted === "string"
      ? site.read(path)
      : Deno.readFileSync(site.path(`public/${path}`));
    assert.deepEqual(written, wanted);
  }
});

Deno.test("a layout's result that its format cannot hold is an error", async () => {
  const cases = [
    ["text/plain", "{ a: 1 }", "Object"],
    ["text/html", "new Uint8Array(1)", "Uint8Array"],
    ["image/png", "Promise.resolve(new Uint8Array(1))", "Promise"],
    ["application/json", "{ tags: new Set([1]) }", "Set"],
  ];
  for (const [mediaType, result, kind] of cases) {
    using site = withLayout(mediaType, result);
    const { problems } = await site.attempt();
    assert.match(problems.join(), new RegExp(`^layouts/single\\.own\\.tsx: error: .* of type ${kind}, `));
  }
});
