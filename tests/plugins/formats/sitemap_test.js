import assert from "node:assert/strict";
import { sitemapParts } from "../../../lib/plugins/sitemap/entries.ts";
import sitemap from "../../../lib/plugins/sitemap/mod.ts";
import { planJobs } from "../../../lib/render/jobs/jobs.ts";
import { examplesOf } from "../../support/manual.js";
import { modelOf } from "../../support/model.js";
import { BASE_URL, page, TestSite } from "../../support/site.js";
import { findAll, parseXML, textsOf } from "../../support/xml.js";

const PLAIN = `${BASE_URL}disableKinds = ["taxonomy", "term"]\n`;
const locationsIn = (site, path) => textsOf(parseXML(site.read(path)), "loc");

Deno.test("the sitemap lists each published page with its date and options", async () => {
  using site = new TestSite({
    "gossamer.toml": `${PLAIN}sitemap.changefreq = "weekly"`,
    "content/a.md": page("url: /r&d/\nlastmod: 2024-01-02\nsitemap: { priority: 0.8 }"),
    "content/draft.md": page("draft: true"),
    "content/off.md": page("sitemap: { disable: true }"),
    "content/unlisted.md": page("build: { list: never }"),
  });
  await site.build();
  const sitemap = parseXML(site.read("sitemap.xml"));
  assert.equal(sitemap.attributes.xmlns, "http://www.sitemaps.org/schemas/sitemap/0.9");
  assert.deepEqual(textsOf(sitemap, "loc"), ["https://example.org/", "https://example.org/r&d/"]);
  assert.deepEqual(sitemap.children[1].children.slice(1).map(({ name, text }) => `${name} ${text}`), [
    "lastmod 2024-01-02T00:00:00.000Z",
    "changefreq weekly",
    "priority 0.8",
  ]);
});

Deno.test("several languages get an index, and hreflang links among translations", async () => {
  using site = new TestSite({
    "gossamer.toml": `${PLAIN}[languages.en]\nweight = 1\n[languages.de]\nweight = 2\nlanguageCode = "de-AT"`,
    "content/a.md": "",
    "content/a.de.md": "",
    "content/alone.md": "",
  });
  await site.build();
  assert.equal(parseXML(site.read("sitemap.xml")).name, "sitemapindex");
  assert.deepEqual(locationsIn(site, "sitemap.xml"), [
    "https://example.org/en/sitemap.xml",
    "https://example.org/de/sitemap.xml",
  ]);
  const [, translated, alone] = parseXML(site.read("en/sitemap.xml")).children.map((url) =>
    findAll(url, "xhtml:link").map(({ attributes }) => `${attributes.hreflang} ${attributes.href}`)
  );
  assert.deepEqual(translated, ["en https://example.org/a/", "de-AT https://example.org/de/a/"]);
  assert.deepEqual(alone, []);
});

Deno.test("a language with a host of its own has its own sitemap and robots.txt", async () => {
  using site = new TestSite({
    "gossamer.toml": 'disableKinds = ["taxonomy", "term"]\n' +
      'languages.en.baseURL = "https://example.org/"\nlanguages.de.baseURL = "https://example.net/"',
    "content/a.de.md": "",
  });
  await site.build();
  assert.deepEqual(locationsIn(site, "de/sitemap.xml"), ["https://example.net/", "https://example.net/a/"]);
  assert.match(site.read("de/robots.txt"), /^Sitemap: https:\/\/example\.net\/sitemap\.xml$/m);
});

Deno.test("over 50,000 pages are split into files that an index lists", () => {
  using site = new TestSite({ "gossamer.toml": PLAIN, "content/a.md": "" });
  const model = modelOf({ source: site.root }, assert.fail);
  const withPages = (count) => {
    const main = { ...model.main, pages: Array(count).fill(model.main.home) };
    return { ...model, main, languageSites: [main] };
  };
  const partsOf = (count) => sitemapParts(withPages(count)).map(({ route, pages }) => [route, pages.length]);
  assert.deepEqual(partsOf(50_000), [["sitemap.xml", 50_000]]);
  assert.deepEqual(partsOf(50_001), [["sitemap-1.xml", 50_000], ["sitemap-2.xml", 1]]);
  const jobs = planJobs(withPages(50_001), [sitemap]).filter(({ path }) => path.startsWith("sitemap"));
  assert.deepEqual(Object.fromEntries(jobs.map(({ path, writer }) => [path, writer])), {
    "sitemap.xml": "sitemapIndex",
    "sitemap-1.xml": "sitemap",
    "sitemap-2.xml": "sitemap",
  });
});

Deno.test("the settings of the manual's first page bring a feed, a sitemap and robots.txt", async () => {
  using site = new TestSite({ ...examplesOf("start.md"), "notes.md": "Text." });
  await site.build();
  assert.deepEqual(textsOf(parseXML(site.read("index.xml")), "title"), ["My site", "Notes"]);
  assert.ok(locationsIn(site, "sitemap.xml").includes("https://example.org/notes/"));
  assert.equal(
    site.read("robots.txt"),
    "User-agent: *\nAllow: /\n\nSitemap: https://example.org/sitemap.xml\n",
  );
});

Deno.test("settings turn the site's files off, and a static file replaces one", async () => {
  using site = new TestSite({ "gossamer.toml": BASE_URL, "content/a.md": "", "static/robots.txt": "Mine" });
  const made = () => ["404.html", "robots.txt", "sitemap.xml"].filter((path) => site.has(path));
  await site.build();
  assert.equal(made().length, 3);
  assert.equal(site.read("robots.txt"), "Mine");
  site.write({
    "gossamer.toml": `${BASE_URL}disableKinds = ["sitemap", "404"]\nenableRobotsTXT = false`,
    static: null,
  });
  await site.build();
  assert.deepEqual(made(), []);
});
