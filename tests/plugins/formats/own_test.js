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
