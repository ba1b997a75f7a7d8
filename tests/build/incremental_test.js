import assert from "node:assert/strict";
import { check, fc } from "../support/property.js";
import { BASE_URL, filesBelow, page, TestSite } from "../support/site.js";

const TEMPLATE = { "template/template-md.txt": "@header\n<title>@T</title>\n" };
const PAGES = {
  "content/a.md": page("title: A"),
  "content/b.md": page("title: B"),
  "content/c.md": page("title: C"),
};

/** The pages that a build rendered again. */
async function renderedAfter(site, edits) {
  site.write(edits);
  return (await site.attempt()).rendered.filter((path) => /^\w\/index\.html$/.test(path)).map((path) =>
    path[0]
  ).join("");
}

Deno.test("only the pages that read what has changed are rendered again", async () => {
  using site = new TestSite({
    ...PAGES,
    "content/b.md": page("title: B", "[a](a.md)"),
    "content/c.md": page("title: C", '{{% include "note.txt" %}}'),
    "note.txt": "one",
    ...TEMPLATE,
  });
  await site.build();
  assert.equal(await renderedAfter(site, {}), "");
  assert.equal(await renderedAfter(site, { "content/a.md": page("title: A") }), "");
  assert.equal(await renderedAfter(site, { "content/a.md": page("title: A", "Other text.") }), "a");
  assert.equal(await renderedAfter(site, { "content/a.md": page("title: Renamed") }), "a");
  assert.equal(await renderedAfter(site, { "content/a.md": page("title: A\nslug: z") }), "bz");
  assert.equal(await renderedAfter(site, { "note.txt": "two" }), "c");
  assert.equal(await renderedAfter(site, { "template/template-md.txt": "@header\n<h1>@T</h1>\n" }), "bcz");
});

Deno.test("a layout depends on the data and the pages that it reads, and on no others", async () => {
  using site = new TestSite({
    ...PAGES,
    "data/boats.json": '{"count": 1}',
    "data/oars.json": '{"count": 1}',
    "layouts/single.tsx": `export default ({ page, site }) =>
      <html>{page.title === "A" ? site.data.boats.count : page.title === "B" && site.getPage("c").plain}</html>;`,
  });
  await site.build();
  assert.equal(await renderedAfter(site, { "data/oars.json": '{"count": 2}' }), "");
  assert.equal(await renderedAfter(site, { "data/boats.json": '{"count": 2}' }), "a");
  assert.equal(await renderedAfter(site, { "content/c.md": page("title: C", "News.") }), "b");
  assert.deepEqual(site.texts("b/index.html", "html"), ["News."]);
});

Deno.test("an edit that keeps a file's size and time of modification is seen", async () => {
  using site = new TestSite({
    "content/a.md": page("title: A", "first"),
    "static/s.txt": "first",
    ...TEMPLATE,
  });
  const files = ["content/a.md", "static/s.txt"],
    backdate = () => files.forEach((file) => Deno.utimeSync(site.path(file), 1e9, 1e9));
  backdate();
  await site.build();
  site.write({ "content/a.md": page("title: A", "other"), "static/s.txt": "other" });
  backdate();
  await site.build();
  assert.deepEqual([site.texts("a/index.html", "p")[0], site.read("s.txt")], ["other", "other"]);
});

Deno.test("a page that was not rendered again still gets its warnings, and loses those that are mended", async () => {
  using site = new TestSite({
    ...PAGES,
    "content/a.md": page("title: A", "[b](b.md#part) {{< odd >}}"),
    ...TEMPLATE,
  });
  const first = await site.attempt(), second = await site.attempt();
  assert.equal(first.problems.length, 2);
  assert.deepEqual([second.rendered, second.problems], [[], first.problems]);
  site.write({ "content/b.md": page("title: B", "## Part") });
  const third = await site.attempt();
  assert.deepEqual([third.rendered, third.problems.length], [["b/index.html"], 1]);
});

Deno.test("a page whose date has come is published by the next build", async () => {
  using site = new TestSite({
    "hugo.toml": BASE_URL,
    ...PAGES,
    "content/d.md": page("title: D\ndate: 2030-01-01"),
  });
  await site.build({ clock: new Date("2029-01-01") });
  await site.build({ clock: new Date("2031-01-01") });
  assert.ok(site.texts("a/index.html", ".g-sidebar a").includes("D"));
});

Deno.test("missing and damaged files, in the output or the cache, are mended without a word", async () => {
  using site = new TestSite({ ...PAGES, "static/s.txt": "static" });
  await site.build({ search: true });
  const whole = site.snapshot(), { mtime } = Deno.statSync(site.path("public/b/index.html"));
  site.write({
    "public/a/index.html": null,
    "public/b/index.html": site.read("b/index.html").replace("Text", "Txet"),
    "public/s.txt": "",
    "public/gossamer": null,
    "public/pagefind/pagefind.js": "cut",
  });
  Deno.utimeSync(site.path("public/b/index.html"), mtime, mtime);
  await site.build({ search: true });
  assert.deepEqual(site.snapshot(), whole);

  const cache = Deno.readTextFileSync(site.path(".gossamer/cache"));
  for (const damaged of [cache.slice(0, 200), cache.replaceAll('"title":"A"', '"title":"X"')]) {
    site.write({ ".gossamer/cache": damaged, "public/a/index.html": null });
    await site.build({ search: true });
    assert.deepEqual(site.snapshot(), whole);
  }
});

Deno.test("turning search off removes its index", async () => {
  using site = new TestSite(PAGES);
  await site.build({ search: true });
  assert.ok(site.has("pagefind/pagefind.js"));
  await site.build({ search: false, force: true });
  assert.deepEqual(site.files().filter((path) => path.startsWith("pagefind")), []);
});

const SOURCES = [
  "a",
  "b",
  "_index",
  "s/_index",
  "s/a",
  "s/b.de",
  "s/b",
  "s/t/_index",
  "s/t/c/index",
  "tags/x/_index",
]
  .map((name) => `content/${name}.md`);
const FRONT_MATTER = [
  "title: One",
  "title: Two",
  "weight: 2",
  "date: 2020-01-01",
  "date: 2021-01-01",
  "draft: true",
  "tags: [x]",
  "tags: [x, y]",
  "slug: moved",
  "menu: main",
  "hidden: true",
  "aliases: [/old/]",
  "description: About",
  "cascade: {color: red}",
  "color: blue",
];
const TEXTS = [
  "Words.",
  "# Top",
  "## Part",
  "[a](/a#part)",
  "[b](b.md)",
  '{{% include "note.md" %}}',
  '{{% include "/s/a" %}}',
  "{{% children %}}",
  "{{< param color >}}",
  "[file](/file.txt)",
  "[asset](asset.txt)",
  "{{% resources %}}",
  "```js\nlet a\n```",
  "<!--more-->",
];
const OTHERS = {
  "note.md": ["## Part", "A note."],
  "static/file.txt": ["1", "22"],
  "assets/asset.txt": ["1", "22"],
  "content/s/t/c/extra.txt": ["1", "22"],
  "data/d.json": ['{"n": 1}', '{"n": 2}'],
  "i18n/de.toml": ['home = "Heim"', 'home = "Anfang"'],
};
const CONFIGURATIONS = [
  "",
  "paginate = 1\n",
  'fallbackContent = true\n[outputs]\nsection = ["html", "rss", "print", "json"]\n',
]
  .map((more) => `${BASE_URL}${more}[languages.en]\nweight = 1\n[languages.de]\nweight = 2\n`);
const layoutWith = (mark) =>
  `export default ({ page, site, children }) => <html>${mark}{children}{JSON.stringify([
  page.params, page.lastmod, site.data.d, site.title, site.t("home"), page.parent?.title, page.next?.url, page.previous?.plain,
  page.paginate().items.map((each) => [each.title, each.plainSummary]), page.terms().map((term) => term.children.length),
  page.translations.map((each) => each.url), page.resources.map(({ name, size }) => [name, size]), site.pages.map((each) => each.title),
  site.menus.main?.map(({ name, current }) => [name, current]), site.getPage("/a")?.wordCount,
])}</html>;`;

const edits = (others) =>
  fc.array(
    fc.oneof(
      {
        weight: 6,
        arbitrary: fc.record({
          path: fc.constantFrom(...SOURCES),
          text: fc.tuple(
            fc.subarray(FRONT_MATTER, { maxLength: 4 }),
            fc.shuffledSubarray(TEXTS, { maxLength: 3 }),
          )
            .map(([head, body]) => page(head.join("\n"), body.join("\n\n"))),
        }),
      },
      {
        weight: 2,
        arbitrary: fc.constantFrom(
          ...Object.entries(others).flatMap(([path, texts]) => texts.map((text) => ({ path, text }))),
        ),
      },
      { weight: 2, arbitrary: fc.record({ append: fc.nat(), text: fc.constantFrom(...TEXTS) }) },
      fc.record({ rename: fc.nat(), path: fc.constantFrom(...SOURCES) }),
      fc.record({ remove: fc.nat() }),
    ),
    { minLength: 10, maxLength: 14 },
  );

function apply(site, edit) {
  const files = filesBelow(site.root).filter((path) =>
    !/^(\.gossamer|public|fresh|hugo\.toml|layouts)/.test(path)
  );
  const pages = files.filter((path) => SOURCES.includes(path)),
    pick = (list, number) => list[number % list.length];
  const read = (path) => Deno.readTextFileSync(site.path(path));
  if ("remove" in edit) site.write(files.length ? { [pick(files, edit.remove)]: null } : {});
  else if (!("append" in edit || "rename" in edit)) site.write({ [edit.path]: edit.text });
  else if (pages.length) {
    const path = pick(pages, edit.append ?? edit.rename), text = read(path);
    site.write(
      "append" in edit ? { [path]: `${text}\n${edit.text}\n` } : { [path]: null, [edit.path]: text },
    );
  }
}

const LAYOUTS = {
  "layouts/single.tsx": ["1", "2"].map(layoutWith),
  "layouts/list.tsx": ["3", "4"].map(layoutWith),
};
for (const [kind, layouts, runs] of [["themed", {}, 12], ["TSX", LAYOUTS, 5]]) {
  Deno.test(`after any edits, renames and deletions, a ${kind} site is byte for byte a fresh build`, async () => {
    const others = { ...OTHERS, ...layouts, "hugo.toml": CONFIGURATIONS };
    const start = Object.fromEntries([
      ...Object.entries(others).map(([path, [text]]) => [path, text]),
      ...SOURCES.slice(0, 7).map((path) => [path, page("title: Start\ntags: [x]", "[a](/a) [b](b.md)")]),
    ]);
    await check(
      fc.asyncProperty(edits(others), async (sequence) => {
        using site = new TestSite(start);
        await site.attempt();
        for (const edit of sequence) {
          apply(site, edit);
          const rebuilt = await site.attempt();
          using fresh = new TestSite(Object.fromEntries(
            filesBelow(site.root).filter((path) => !/^(\.gossamer|public)/.test(path)).map((
              path,
            ) => [path, Deno.readFileSync(site.path(path))]),
          ));
          const built = await fresh.attempt();
          assert.deepEqual(rebuilt.problems, built.problems);
          if (built.ok) assert.deepEqual(site.snapshot(), fresh.snapshot());
        }
      }),
      runs,
    );
  });
}

Deno.test("a large site's cache keeps up through many small builds, and a lost part of it costs only time", async () => {
  const many = Array.from({ length: 80 }, (_, n) => [`content/s/p${n}.md`, page(`title: P${n}`)]);
  using site = new TestSite({ ...Object.fromEntries(many), ...PAGES, ...TEMPLATE });
  // Files that were written a moment ago are read again by every build, which would hide what the cache knows.
  await new Promise((resolve) => setTimeout(resolve, 1100));
  await site.build();
  assert.equal(await renderedAfter(site, { "content/a.md": page("title: A", "Edited.") }), "a");
  assert.equal(
    await renderedAfter(site, { "content/b.md": page("title: B", "Edited."), "content/c.md": null }),
    "b",
  );
  assert.equal(await renderedAfter(site, { "content/a.md": page("title: A") }), "a");
  assert.equal(
    await renderedAfter(site, { ".gossamer/cache-changes": null, "content/b.md": page("title: B") }),
    "b",
  );
  assert.deepEqual(site.texts("b/index.html", "p"), ["Text."]);
  assert.equal(site.has("c/index.html"), false);
});

Deno.test("an edit just after a build is seen, though it puts back the file's size and time", async () => {
  using site = new TestSite({ "content/a.md": page("title: A", "first"), ...TEMPLATE });
  const file = site.path("content/a.md"), time = new Date(Date.now() - 101);
  for (const word of ["other", "third", "again"]) {
    Deno.utimeSync(file, time, time);
    await site.build();
    site.write({ "content/a.md": page("title: A", word) });
    Deno.utimeSync(file, time, time);
    await site.build();
    assert.deepEqual(site.texts("a/index.html", "p"), [word]);
  }
});
