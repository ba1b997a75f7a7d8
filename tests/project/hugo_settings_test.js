/** The less common of Hugo's and Relearn's settings. */
import assert from "node:assert/strict";
import { model } from "../support/model.js";
import { BASE_URL, page, TestSite } from "../support/site.js";

Deno.test("a media type chooses what ends a file's name, and root takes the language's prefix away", () => {
  const routesOf = (type, format = "") =>
    model({
      "hugo.toml": `defaultContentLanguageInSubdir = true
        languages = { en = { weight = 1 }, de = { weight = 2 } }
        mediaTypes."text/netlify" = { ${type} }
        outputFormats.redirects = { baseName = "_redirects", mediaType = "text/netlify" ${format} }
        outputs.home = ["html", "redirects"]`,
    }).site.languageSites.flatMap(({ home }) => home.outputs.slice(1).map(({ route }) => route));
  assert.deepEqual(routesOf('delimiter = ""'), ["en/_redirects", "de/_redirects"]);
  assert.deepEqual(routesOf('suffixes = [""]', ", root = true"), ["_redirects"]);
  assert.deepEqual(routesOf('delimiter = "-", suffixes = ["v1"]', ", root = true"), ["_redirects-v1"]);
});

Deno.test("titleCaseStyle chooses the capitals of a list that has no file", () => {
  const titleIn = (style) =>
    model({ "hugo.toml": `titleCaseStyle = "${style}"`, "content/a.md": page("tags: [war of words]") })
      .at("/tags/war-of-words/").title;
  assert.deepEqual(
    ["AP", "go", "firstupper", "none"].map(titleIn),
    ["War of Words", "War Of Words", "War of words", "war of words"],
  );
});

Deno.test("pagination.disableAliases leaves out the first part's redirect", async () => {
  using site = new TestSite({
    "hugo.toml": "pagination = { pagerSize = 1, disableAliases = true }",
    "content/p/a.md": page("title: A\ndate: 2020-01-01"),
    "content/p/b.md": page("title: B\ndate: 2020-01-02"),
  });
  await site.build();
  assert.deepEqual([site.has("p/page/1/index.html"), site.has("p/page/2/index.html")], [false, true]);
});

Deno.test("a sitemap has only the protocol's values, and any other is reported", async () => {
  using site = new TestSite({
    "gossamer.toml": `${BASE_URL}[sitemap]\nchangefreq = "Weekly"\npriority = 5`,
    "content/a.md": page("sitemap:\n  changefreq: often\n  priority: 0.50"),
    "content/b.md": page("sitemap: false"),
  });
  const { problems } = await site.attempt();
  assert.equal(problems.length, 2);
  assert.match(
    problems.join("\n"),
    /a.md:3: warning: "sitemap.changefreq".*\n.*toml:5: warning: "sitemap.priority"/,
  );
  const xml = site.read("sitemap.xml");
  assert.match(xml, /\/a\/<\/loc><changefreq>weekly<\/changefreq><priority>0.5</);
  assert.doesNotMatch(xml, /<priority>5|\/b\//);
});

Deno.test("the order by length follows an edit of a page's text", async () => {
  using site = new TestSite({
    "content/s/_index.md": page("title: S\nordersectionsby: length"),
    "content/s/a.md": page("title: Ash", "Some words."),
    "content/s/b.md": page("title: Box\ndescription: Front matter is no part of it", "Few."),
  });
  const order = async () => {
    await site.build();
    return site.texts("s/a/index.html", "#G-sidebar a").filter((text) => /Ash|Box/.test(text));
  };
  assert.deepEqual(await order(), ["Box", "Ash"]);
  site.write({
    "content/s/b.md": page("title: Box\ndescription: Front matter is no part of it", "Many more words."),
  });
  assert.deepEqual(await order(), ["Ash", "Box"]);
});
