import assert from "node:assert/strict";
import { canvas } from "../../support/pictures.js";
import { BASE_URL, page, TestSite } from "../../support/site.js";

/** What a page's `<meta>` and `<link>` elements say, by their names. */
function headOf(site, path) {
  const entries = site.select(path, "head :is(meta, link)")
    .map((
      { attributes: { name, property, rel, content, href } },
    ) => [name ?? property ?? rel, content ?? href]);
  return { title: site.texts(path, "title")[0], ...Object.fromEntries(entries) };
}

Deno.test("a page tells search engines and link previews what it is", async () => {
  using site = new TestSite({
    "gossamer.toml": 'baseURL = "https://example.org/sub/"\ntitle = "Site"',
    "content/a/index.md": page(`title: A </title> & B\ndescription: Say "so"\nimages: [cover.png]`),
    "content/a/cover.png": await canvas(4, 3).png().toBuffer(),
  });
  await site.build();
  const head = headOf(site, "a/index.html");
  assert.equal(head.title, "A </title> & B · Site");
  assert.deepEqual([head.description, head["og:description"]], ['Say "so"', 'Say "so"']);
  assert.deepEqual([head.canonical, head["og:url"]], Array(2).fill("https://example.org/sub/a/"));
  assert.equal(head["og:image"], "https://example.org/sub/a/cover.png");
});

Deno.test("a description falls back to the text's start, and then to the site's", async () => {
  using site = new TestSite({
    "gossamer.toml": `${BASE_URL}description = "About the site"`,
    "content/long.md": "word ".repeat(50),
    "content/faces.md": `a${"😀".repeat(100)}`,
    "content/empty.md": page("title: Empty", ""),
  });
  await site.build();
  assert.match(headOf(site, "long/index.html").description, /^(word ){31}word…$/);
  assert.match(headOf(site, "faces/index.html").description, /😀…$/u);
  assert.equal(headOf(site, "empty/index.html").description, "About the site");
});

Deno.test("the 404 page and hidden pages ask not to be indexed", async () => {
  using site = new TestSite({
    "gossamer.toml": `${BASE_URL}params.disableSeoHiddenPages = true`,
    "content/a.md": page("hidden: true"),
  });
  await site.build();
  const { title, robots, canonical } = headOf(site, "404.html");
  assert.deepEqual([title, robots, canonical], ["Page not found · Site", "noindex", undefined]);
  assert.equal(headOf(site, "a/index.html").robots, "noindex");
  assert.equal(headOf(site, "index.html").robots, undefined);
});

Deno.test("a logo, a favicon and custom.css are found by their names, and one key sets the accent", async () => {
  using site = new TestSite({
    "gossamer.toml": 'baseURL = "https://example.org/sub/"\naccent = "teal"',
    "content/a.md": "Text.",
    "static/images/logo.svg": "<svg/>",
    "static/favicon.png": "",
    "static/custom.css": "",
  });
  await site.build();
  assert.equal(site.select("a/index.html", ".g-logo img")[0].attributes.src, "/sub/images/logo.svg");
  assert.equal(headOf(site, "a/index.html").icon, "/sub/favicon.png");
  assert.equal(site.select("a/index.html", 'link[rel=stylesheet][href="/sub/custom.css"]').length, 1);
  const [accent] = site.select("a/index.html", "link[href*=accent]:has(~ link[href$='custom.css'])");
  assert.equal(site.read(accent.attributes.href.slice("/sub/".length)), ":root{--accent:teal}");
});

Deno.test("a missing logo is reported once, and leaves no broken picture", async () => {
  using site = new TestSite({
    "gossamer.toml": 'logo = "gone.png"',
    "content/a.md": "A",
    "content/b.md": "B",
  });
  assert.equal((await site.attempt()).problems.filter((each) => each.includes("gone.png")).length, 1);
  assert.deepEqual(site.select("a/index.html", "img"), []);
});

Deno.test("Head and PageEnd add to every page", async () => {
  using site = new TestSite({
    "content/a.md": "Text.",
    "layouts/components/Head.tsx": 'export default () => <meta name="own" content="yes" />;',
    "layouts/components/PageEnd.tsx": "export default () => <aside>Comments</aside>;",
  });
  await site.build();
  assert.equal(headOf(site, "a/index.html").own, "yes");
  assert.deepEqual(site.texts("a/index.html", "main > article + aside"), ["Comments"]);
});
