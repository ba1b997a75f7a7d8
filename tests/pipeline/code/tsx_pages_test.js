import assert from "node:assert/strict";
import { command } from "../../support/command.js";
import { layout } from "../../support/layouts.js";
import { BASE_URL, page, TestSite } from "../../support/site.js";

const FRAME = { "layouts/base.tsx": layout("<main>{children}</main>") };
const tsx = (frontMatter, jsx, imports = "") =>
  `${imports}\nexport const frontMatter = { ${frontMatter} };\nexport default ({ page, site }) => <>${jsx}</>;`;

Deno.test("a TSX page is in lists, menus, taxonomies, feeds, the sitemap and the listing, and then in none", async () => {
  using site = new TestSite({
    "gossamer.toml": BASE_URL,
    "content/shop/_index.md": page("title: Shop\ncascade: {colour: red}"),
    "content/shop/Tea.page.tsx": tsx(
      'Title: "Tea", tags: ["hot"], menu: "main", date: new Date("2024-03-01"), aliases: ["/chai/"]',
      "<p id='about'>{page.title} is {page.params.colour} at {site.title}.</p>",
    ),
  });
  await site.build();
  assert.deepEqual(site.texts("shop/tea/index.html", "#about"), ["Tea is red at Site."]);
  for (
    const path of ["shop/index.html", "index.html", "tags/hot/index.html", "sitemap.xml", "chai/index.html"]
  ) {
    assert.match(site.read(path), /\/shop\/tea\//, path);
  }
  assert.match(site.read("shop/index.xml"), /01 Mar 2024.*Tea is red at Site/);
  assert.match(
    (await command(["list"], site)).stdout,
    /\/shop\/tea\/ +Tea +\(content\/shop\/Tea\.page\.tsx\)/,
  );
  assert.deepEqual(site.files().filter((path) => path.endsWith(".tsx")), []);

  site.write({ "content/shop/Tea.page.tsx": null });
  await site.build();
  assert.deepEqual(
    site.files().filter((path) => /tea|chai|hot/.test(path + site.read(path).match(/shop\/tea/))),
    [],
  );
});

Deno.test("its name makes it a home page, a section, a bundle, a translation or a draft's namesake", async () => {
  using site = new TestSite({
    ...FRAME,
    "gossamer.toml": "[languages.en]\nweight = 1\n[languages.de]\nweight = 2",
    "content/_index.page.tsx": tsx("", "Home of {page.children.map((each) => each.title).join()}"),
    "content/guide/_index.page.jsx": tsx('title: "Guide"', "{page.kind}"),
    "content/my-trip/index.page.tsx": tsx("", "{page.resources[0].url} {page.translations[0].url}"),
    "content/my-trip/index.de.page.tsx": tsx("", "{site.language.code}"),
    "content/my-trip/map.txt": "map",
    "content/soon.page.tsx": tsx("draft: true", "Secret"),
  });
  await site.build();
  assert.deepEqual(
    ["", "guide/", "my-trip/", "de/my-trip/"].map((folder) => site.texts(`${folder}index.html`, "main")[0]),
    ["Home of Guide,My trip", "section", "/my-trip/map.txt /de/my-trip/", "de"],
  );
  assert.ok(!site.has("soon/index.html"));
});

Deno.test("links and refs find it by any of its names, and its anchors are checked", async () => {
  using site = new TestSite({
    ...FRAME,
    "content/plans.page.tsx": tsx("", '<h2 id="free">Free</h2>'),
    "content/a.md": page(
      "title: A",
      '[1](plans.page.tsx#free) [2](plans) [3]({{< ref "plans.page.tsx" >}})\n[4](/plans/#paid)',
    ),
  });
  const { problems } = await site.attempt();
  assert.deepEqual(problems, ['content/a.md:5: warning: no heading "#paid" in plans.page.tsx']);
  assert.deepEqual(site.read("a/index.html").match(/(?<=href=")[^"]+/g), [
    "/plans/#free",
    "/plans/",
    "/plans/",
    "/plans/#paid",
  ]);
});

Deno.test("its summary, headings and length are those of what it renders, and it may read its own", async () => {
  using site = new TestSite({
    ...FRAME,
    "data/d.json": '"two"',
    "content/s/a.page.tsx": tsx(
      "",
      `<nav>{page.contents.map(({ id }) => id)}</nav><h2 id="part">A <b>part</b></h2>
      <p>One &lt; {site.data.d}</p><script>{"three"}</script>{site.pages.map((each) => each.plainSummary)}`,
    ),
    "layouts/list.tsx": layout(
      "{page.pages.map((each) => [each.summary, each.blocks[0].type, each.wordCount])}",
    ),
  });
  await site.build();
  assert.deepEqual(site.texts("s/a/index.html", "nav"), ["part"]);
  assert.match(site.read("s/index.html"), /<body><p>One &lt; two<\/p>\nheading\d/);
  site.write({ "data/d.json": '"four"' });
  await site.build();
  assert.deepEqual(site.texts("s/index.html", "p"), ["One < four"]);
});

Deno.test("the theme shows its opening heading once, and its text is searchable", async () => {
  using site = new TestSite({ "content/a.page.tsx": tsx('title: "Plans"', "<h1>Plans</h1><p>Cheap</p>") });
  await site.build();
  assert.deepEqual(site.texts("a/index.html", "h1"), ["Plans"]);
  assert.deepEqual(site.texts("a/index.html", "[data-pagefind-body] p"), ["Cheap"]);
});

Deno.test("one that is a whole document gets no frame", async () => {
  for (const frame of [FRAME, {}]) {
    using site = new TestSite({ ...frame, "content/a.page.tsx": tsx("", "<html><body>Alone</body></html>") });
    await site.build();
    assert.equal(site.read("a/index.html"), "<!DOCTYPE html>\n<html><body>Alone</body></html>\n");
  }
});

Deno.test("an edit of it, or of what it imports, renders no other page, and that code is not published", async () => {
  using site = new TestSite({
    ...FRAME,
    "content/a.page.tsx": tsx("", "{word}", 'import { word } from "./word.ts";'),
    "content/word.ts": 'export const word = "one";',
    "content/b.page.tsx": tsx("", "B"),
    "content/c.md": "C",
  });
  await site.build();
  site.write({ "content/word.ts": 'export const word = "two";' });
  const { rendered } = await site.build();
  assert.deepEqual(rendered.filter((path) => path.includes("/")), ["a/index.html"]);
  assert.deepEqual(site.texts("a/index.html", "main"), ["two"]);
  assert.ok(!site.has("word.ts"));
});

Deno.test("workers render it as the main thread does", async () => {
  const pages = Array.from({ length: 30 }, (_, n) => [`content/p${n}.page.tsx`, tsx("", `<p>Page ${n}</p>`)]);
  using one = new TestSite(Object.fromEntries(pages));
  using two = new TestSite(Object.fromEntries(pages));
  await one.build({ threads: 1 });
  await two.build({ threads: 2 });
  assert.deepEqual(two.snapshot(), one.snapshot());
});

for (
  const [fault, source, message] of [
    ["an exception", tsx("", "{page.params.a.b}"), /^content\/a\.page\.tsx:3:\d+: error: Cannot read/],
    [
      "a missing import",
      tsx("", "<X />", 'import X from "./x.tsx";'),
      /^content\/a\.page\.tsx:1:15: error: .*x\.tsx/,
    ],
    [
      "no component",
      "export const frontMatter = {};",
      /^content\/a\.page\.tsx:1: error: .*no default export/,
    ],
    [
      "a wrong value",
      tsx('weight: "heavy"', ""),
      /^content\/a\.page\.tsx:2: error: "weight" must be a number/,
    ],
    ["a function in front matter", tsx("a: { b() {} }", ""), /error: frontMatter\.a\.b is a function/],
    [
      "a typing error in frontMatter",
      tsx("", "").replace("Matter", "matter"),
      /"frontmatter" is not read\n.*frontMatter/,
    ],
    [
      "an address that is taken",
      tsx('url: "/b/"', ""),
      /content\/a\.page\.tsx and content\/b\.md would both/,
    ],
  ]
) {
  Deno.test(`a TSX page with ${fault} is reported, and the output stays`, async () => {
    using site = new TestSite({ ...FRAME, "content/a.page.tsx": tsx("", "Good"), "content/b.md": "B" });
    await site.build();
    const before = site.snapshot();
    site.write({ "content/a.page.tsx": source });
    const { ok, problems } = await site.attempt();
    assert.deepEqual([ok, problems.length], [false, 1], problems.join("\n"));
    assert.match(problems[0], message);
    assert.deepEqual(site.snapshot(), before);
  });
}

Deno.test("a .tsx that looks like a page gets a note, and a sample in a bundle does not", async () => {
  const source = "export default () => <p>Text</p>;";
  using site = new TestSite({
    "content/index.tsx": source,
    "content/goods/_content.js": "export default [];",
    "content/goods/_schema.js": "export default {};",
    "content/plans.page.ts": "export default () => null;",
    "content/post/index.md": "Post",
    "content/post/sample.tsx": source,
  });
  const notes = (await site.build()).diagnostics.filter(({ file }) => file);
  assert.deepEqual(notes.map(({ file, hint }) => [file, hint]), [
    ["content/goods/_content.js", "call it _content.ts to have it run"],
    ["content/goods/_schema.js", "call it _schema.ts to have it run"],
    ["content/index.tsx", "call it index.page.tsx to make it a page"],
    ["content/plans.page.ts", "call it plans.page.tsx to have it run"],
  ]);
  assert.equal(site.read("post/sample.tsx"), source);
});

Deno.test("an input/ site says that it does not run one", async () => {
  using site = new TestSite({ "input/Home.md": "Home", "input/A.page.tsx": tsx("", "A") });
  assert.match((await site.attempt()).problems.join(), /^input\/A\.page\.tsx: warning: skipped/);
});
