import assert from "node:assert/strict";
import { layout } from "../support/layouts.js";
import { page, TestSite } from "../support/site.js";

const FILES = {
  "gossamer.toml": `baseURL = "https://example.org/sub/"
    title = "Wood"
    timeZone = "Asia/Tokyo"
    params = { Owner = { Name = "Club" }, quiet = "yes" }
    outputs = { page = ["html", "json"] }
    menus.main = [
      { name = "Trees", pageRef = "/trees", weight = 1 },
      { name = "Oak", pageRef = "/trees/oak", parent = "Trees" },
      { name = "Ash", pageRef = "/trees/ash", weight = 2 },
    ]
    [languages.en]
    [languages.de]`,
  "data/Sizes.yaml": "Oak: 40",
  "i18n/en.toml": '[trees]\none = "one tree"\nother = "{{ .Count }} trees"',
  "content/trees/_index.md": page("title: Trees"),
  "content/trees/ash.md": page("title: Ash\nweight: 1", "See [oak](oak/index.md)."),
  "content/trees/oak/index.md": page(
    "title: Oak\nweight: 2\ndate: 2024-03-31T23:30:00-05:00\ntags: [Old]\nLeaf: { Shape: lobed }",
    "First *words*.\n\n<!--more-->\n\n## Bark\n\n### Moss\n\n## Roots",
  ),
  "content/trees/oak/index.de.md": page("title: Eiche"),
  "content/trees/ash.de.md": page("title: Esche"),
  "content/trees/oak/notes.txt": "four",
  "content/trees/yew.md": page("title: Yew\nweight: 3"),
};

/** What each expression gives in the layout of the oak's page. */
const EXPECTED = {
  "[page.kind, page.type, page.section, page.path, page.file]": [
    "page",
    "trees",
    "trees",
    "/trees/oak",
    "trees/oak/index.md",
  ],
  "[page.url, page.permalink]": ["/sub/trees/oak/", "https://example.org/sub/trees/oak/"],
  "[page.params.LEAF.shape, page.param('owner.name'), page.flag('quiet')]": ["lobed", "Club", true],
  "page.date": "2024-04-01T04:30:00.000Z",
  "page.blocks.reverse() && page.blocks.map((b) => b.type).slice(0, 3)": ["paragraph", "more", "heading"],
  "page.contents.map((h) => [h.id, h.children.map((c) => c.text)])": [["bark", ["Moss"]], ["roots", []]],
  "[page.plainSummary, page.truncated, page.wordCount, page.readingTime]": ["First words.", true, 5, 1],
  "page.resources.map((r) => [r.name, r.mediaType, r.size, r.url])": [
    ["notes.txt", "text/plain", 4, "/sub/trees/oak/notes.txt"],
  ],
  "titles(page.ancestors)": ["Trees", "Wood"],
  "titles(page.parent.children)": ["Ash", "Oak", "Yew"],
  "titles([page.previous, page.next])": ["Ash", "Yew"],
  "titles([...page.terms('Tags'), ...page.terms('categories'), ...page.translations])": ["Old", "Eiche"],
  "titles(site.taxonomies.tags.children[0].children)": ["Oak"],
  "page.alternatives.map((f) => [f.mediaType, f.url])": [["application/json", "/sub/trees/oak/index.json"]],
  "page.formats.map((f) => f.name)": ["html", "json"],
  "site.menus.main.map((e) => [e.name, e.current, e.inBranch])": [["Trees", false, true], [
    "Ash",
    false,
    false,
  ]],
  "site.menus.MAIN[0].children.map((e) => e.current && e.page === page)": [true],
  "site.data.sizes.oak": 40,
  "[site.getPage('/trees/oak') === page, site.getPage('/none') === undefined]": [true, true],
  "site.getPage('trees/ash.md').html": '<p>See <a href="/sub/trees/oak/">oak</a>.</p>\n',
  "[site.t('trees', 1), site.t('trees', 3)]": ["one tree", "3 trees"],
  "[site.formatDate(page.date), site.formatDate(page.date, '2 Jan 15:04')]": [
    "March 31, 2024",
    "31 Mar 23:30",
  ],
  "site.formatDate(new Date(page.date), ':date_medium')": "Apr 1, 2024",
  "((de) => [de.formatDate('2024-03-01'), de.formatNumber(1234.5)])(page.translations[0].site)": [
    "1. März 2024",
    "1.234,5",
  ],
  "[site.formatCurrency(3, 'EUR'), site.formatPercent(0.256, 1)]": ["€3.00", "25.6%"],
};

Deno.test("a layout sees its page and its site", async (test) => {
  const values = `{JSON.stringify([${Object.keys(EXPECTED).join(",\n")}])}`;
  using site = new TestSite({
    ...FILES,
    "content/trees/oak/index.md": FILES["content/trees/oak/index.md"].replace(
      "---\n",
      "---\nlayout: probe\n",
    ),
    "layouts/probe.tsx": layout(values, "const titles = (pages) => pages.map(({ title }) => title);"),
  });
  await site.build();
  const seen = JSON.parse(site.select("trees/oak/index.html", "body")[0].rawText);
  for (const [index, [expression, expected]] of Object.entries(EXPECTED).entries()) {
    await test.step(expression, () => assert.deepEqual(seen[index], expected));
  }
});

Deno.test("a page is rendered again when another page's text or a data file that it read changes", async () => {
  using site = new TestSite({
    ...FILES,
    "layouts/home.en.tsx": layout("{site.getPage('/trees/yew').content}{site.data.sizes.oak}"),
  });
  await site.build();
  site.write({ "content/trees/yew.md": page("title: Yew\nweight: 3", "New.") });
  await site.build();
  assert.deepEqual(site.texts("index.html", "body"), ["New. 40"]);
  site.write({ "data/Sizes.yaml": "Oak: 41" });
  await site.build();
  assert.deepEqual(site.texts("index.html", "body"), ["New. 41"]);
});

Deno.test("paginate writes a file for each part, and takes away those that a shorter list lacks", async () => {
  const body = "{((p) => [p.number, p.total, p.previous, p.next, ...p.items.map((i) => i.title)].join())" +
    "(page.paginate(undefined, 2))}";
  using site = new TestSite({
    ...Object.fromEntries([..."abcde"].map((name) => [`content/s/${name}.md`, ""])),
    "layouts/section.tsx": layout(body),
  });
  await site.build();
  assert.deepEqual(
    ["s/", "s/page/2/", "s/page/3/"].flatMap((route) => site.texts(`${route}index.html`, "body")),
    [
      "1,3,,/s/page/2/,A,B",
      "2,3,/s/,/s/page/3/,C,D",
      "3,3,/s/page/2/,,E",
    ],
  );
  assert.equal(site.select("s/page/1/index.html", "meta[http-equiv]")[0].attributes.content, "0; url=/s/");
  site.write({ "content/s/e.md": null });
  await site.build();
  assert.ok(!site.has("s/page/3/index.html"));
});

Deno.test("a part of endless size holds the whole list", async () => {
  using site = new TestSite({
    "content/a.md": "",
    "layouts/home.tsx": layout("{page.paginate([1, 2, 3], Infinity).items}"),
  });
  await site.build();
  assert.deepEqual(site.texts("index.html", "body"), ["123"]);
});

Deno.test("a summary that leaves out a panel's heading counts as cut short", async () => {
  using site = new TestSite({
    "content/a.md": "##(panel)Head\nText.",
    "content/b.md": "Text.",
    "layouts/home.tsx": layout(
      "{site.pages.map((each) => `${each.plainSummary} ${each.truncated}`).sort().join()}",
    ),
  });
  await site.build();
  assert.deepEqual(site.texts("index.html", "body"), ["Text. false,Text. true"]);
});

for (
  const [settings, options, expected] of [
    ["relativeURLs = true", {}, ["../b/#c", "/outside/"]],
    ["canonifyURLs = true", {}, ["https://example.org/sub/b/#c", "https://example.org/outside/"]],
    ["", { offline: true }, ["../b/index.html#c", "/outside/"]],
  ]
) {
  Deno.test(`a layout's own links and an alias follow ${settings || "--offline"}`, async () => {
    using site = new TestSite({
      "gossamer.toml": `baseURL = "https://example.org/sub/"\n${settings}`,
      "content/a.md": "",
      "content/b.md": page("aliases: [/old/]"),
      "layouts/single.tsx": layout('<a href={site.getPage("b").url + "#c"} /><a href="/outside/" />'),
    });
    assert.equal((await site.attempt(options)).problems.length, 2);
    const links = (file) => site.select(file, "a").map(({ attributes }) => attributes.href);
    assert.deepEqual(links("a/index.html"), expected);
    assert.deepEqual(links("old/index.html"), [expected[0].replace("#c", "")]);
  });
}
