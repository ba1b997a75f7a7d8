import assert from "node:assert/strict";
import { element } from "../../../lib/text/xml.ts";
import { check, fc } from "../../support/property.js";
import { BASE_URL, page, TestSite } from "../../support/site.js";
import { findAll, parseXML, textsOf } from "../../support/xml.js";

const itemsOf = (site, path) => findAll(parseXML(site.read(path)), "item");
const titlesOf = (site, path) => itemsOf(site, path).flatMap((item) => textsOf(item, "title"));

Deno.test("a feed is well-formed whatever its pages say, and its addresses are absolute", async () => {
  using site = new TestSite({
    "gossamer.toml": 'baseURL = "https://example.org/a&b/"\ntitle = "R&D"\ncopyright = "<c>"',
    "content/über uns/index.md": page(
      'title: "Salt & <Pepper> \\x0b"\ndate: 2024-01-02T03:04:05+01:00',
      "a\bb &nbsp; ]]> [file](f.txt) [below](#end)\n\n## End",
    ),
    "content/über uns/f.txt": "",
  });
  await site.build();
  const feed = parseXML(site.read("index.xml"));
  const url = "https://example.org/a&b/%C3%BCber-uns/";
  assert.equal(findAll(feed, "atom:link")[0].attributes.href, "https://example.org/a&b/index.xml");
  const item = Object.fromEntries(findAll(feed, "item")[0].children.map(({ name, text }) => [name, text]));
  assert.equal(item.title.trim(), "Salt & <Pepper>");
  assert.deepEqual([item.link, item.guid, item.pubDate], [url, url, "Tue, 02 Jan 2024 02:04:05 GMT"]);
  const links = [...item.description.matchAll(/href="(.*?)"/g)].map(([, href]) => href.replace("&amp;", "&"));
  assert.deepEqual(links, [`${url}f.txt`, `${url}#end`]);
});

Deno.test("any text makes a well-formed element", async () => {
  const unit = fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code));
  const awkward = fc.constantFrom("]]>", "&", "<", "\0", "\x1b", "\ud800", "\uffff");
  await check(fc.property(fc.string({ unit: fc.oneof(unit, awkward) }), (text) => {
    assert.match(parseXML(element("a", `(${text})`)).text, /^\([^]*\)$/);
  }));
});

Deno.test("each list's feed has the newest pages below it, up to the limit", async () => {
  using site = new TestSite({
    "gossamer.toml": `${BASE_URL}services.rss.limit = 2\nshape = "manual"`,
    "content/s/old.md": page("date: 2021-01-01\ntags: [t]\nweight: 1"),
    "content/s/deep/mid.md": page("date: 2022-01-01"),
    "content/s/unlisted.md": page("date: 2024-01-01\nbuild: { list: never }"),
    "content/new.md": page("date: 2023-01-01"),
  });
  await site.build();
  assert.deepEqual(titlesOf(site, "index.xml"), ["New", "Mid"]);
  assert.deepEqual(titlesOf(site, "s/index.xml"), ["Mid", "Old"]);
  assert.deepEqual(titlesOf(site, "tags/t/index.xml"), ["Old"]);
  const [link] = site.select("s/index.html", 'link[type="application/rss+xml"]');
  assert.equal(link.attributes.href, "/s/index.xml");
});

Deno.test("each language has a feed of its own", async () => {
  using site = new TestSite({
    "gossamer.toml": `${BASE_URL}[languages.en]\n[languages.de]`,
    "content/a.md": page("title: One"),
    "content/a.de.md": page("title: Eins"),
  });
  await site.build();
  assert.deepEqual([titlesOf(site, "index.xml"), titlesOf(site, "de/index.xml")], [["One"], ["Eins"]]);
  assert.deepEqual(textsOf(parseXML(site.read("de/index.xml")), "language"), ["de"]);
});

Deno.test("without a base URL, one line says that feeds and the sitemap are skipped", async () => {
  using site = new TestSite({ "content/s/a.md": "" });
  const { diagnostics } = await site.build();
  assert.deepEqual(diagnostics.map(({ severity }) => severity), ["note"]);
  assert.match(diagnostics[0].message, /feeds and the sitemap are skipped/);
  assert.deepEqual(site.files().filter((path) => path.endsWith(".xml")), []);
  assert.equal(site.read("robots.txt"), "User-agent: *\nAllow: /\n");
});
