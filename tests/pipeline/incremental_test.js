import assert from "node:assert/strict";
import { BASE_URL, page, TestSite } from "../support/site.js";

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

Deno.test("a layout depends on the rows of a table that it reads, and on all of one that it lists", async () => {
  const stock = (rows) => ({ "data/shop/stock.json": JSON.stringify(rows) });
  using site = new TestSite({
    ...PAGES,
    ...stock({ a: { left: 1 }, z: { left: 1 } }),
    "layouts/single.tsx": `export default ({ page: { title }, site: { data: { shop: { stock } } } }) =>
      <html>{title === "C" ? JSON.stringify(stock) : title in stock ? stock[title].left : "none"}</html>;`,
  });
  await site.build();
  assert.equal(await renderedAfter(site, { "data/shop/other.json": "{}" }), "");
  assert.equal(await renderedAfter(site, stock({ a: { left: 2 }, z: { left: 1 } })), "ac");
  assert.equal(await renderedAfter(site, stock({ a: { left: 2, more: 1 }, z: { left: 3 } })), "c");
  assert.equal(await renderedAfter(site, stock({ a: { left: 2 }, b: { left: 4 } })), "bc");
  assert.equal(await renderedAfter(site, stock({ b: { left: 4 } })), "ac");
  assert.deepEqual([..."abc"].flatMap((name) => site.texts(`${name}/index.html`, "html")), [
    "none",
    "4",
    '{"b":{"left":4}}',
  ]);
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
  assert.ok(site.texts("a/index.html", ".g-main-menu a").includes("D"));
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

Deno.test("a Go layout that comes or goes decides whether Hugo's custom.css is loaded", async () => {
  using site = new TestSite({ ...PAGES, "static/css/custom.css": "p {}" });
  const isLoadedAfter = async (edits) => {
    site.write(edits);
    await site.build();
    return site.read("a/index.html").includes("/css/custom.css");
  };
  assert.equal(await isLoadedAfter({}), true);
  assert.equal(await isLoadedAfter({ "layouts/_default/baseof.html": "<html></html>" }), false);
  assert.equal(await isLoadedAfter({ "layouts/_default/baseof.html": null }), true);
});
