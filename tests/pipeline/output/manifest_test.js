import assert from "node:assert/strict";
import { page, TestSite } from "../../support/site.js";

const manifestOf = (site) => JSON.parse(Deno.readTextFileSync(site.path(".gossamer/manifest.json")));

Deno.test("a build removes what an earlier one wrote, with its empty folders, and nothing else", async () => {
  using site = new TestSite({
    "content/old.md": page("title: Old"),
    "content/deep/er.md": page("title: Deep"),
  });
  await site.build();
  site.write({ "public/CNAME": "example.org", "public/old/mine.txt": "mine" });
  site.write({ "content/old.md": null, "content/deep": null, "content/new.md": page("title: New") });
  await site.build();
  const paths = ["old/index.html", "new/index.html", "CNAME", "old/mine.txt"];
  assert.deepEqual(paths.map((path) => site.has(path)), [false, true, true, true]);
  assert.throws(() => Deno.statSync(site.path("public/deep")), Deno.errors.NotFound);
});

Deno.test("a file that someone has replaced is no longer a build's to remove", async () => {
  using site = new TestSite({ "content/a.md": page("title: A"), "content/b.md": page("title: B") });
  await site.build();
  site.write({ "public/b/index.html": "written by hand", "content/b.md": null });
  await site.build();
  assert.equal(site.read("b/index.html"), "written by hand");
});

Deno.test("a file with the same bytes is not written again, with or without a manifest", async () => {
  using site = new TestSite({ "content/a.md": page("title: A"), "static/s.txt": "s" });
  await site.build();
  const inodes = () => site.files().map((path) => Deno.statSync(site.path(`public/${path}`)).ino);
  const before = inodes();
  assert.deepEqual((await site.build({ force: true })).written, []);
  site.write({ ".gossamer": null });
  assert.deepEqual((await site.build()).written, []);
  assert.deepEqual(inodes(), before);
});

Deno.test("a manifest from a newer Gossamer is refused and left as it is", async () => {
  using site = new TestSite({ "content/a.md": page("title: A"), ".gossamer/manifest.json": '{"version":2}' });
  assert.match(
    (await site.attempt()).problems.join(),
    /manifest\.json is of version 2, from a newer Gossamer/,
  );
  assert.deepEqual(manifestOf(site), { version: 2 });
});

Deno.test("each destination has its own record", async () => {
  using site = new TestSite({ "content/a.md": page("title: A"), "content/b.md": page("title: B") });
  await site.build();
  await site.build({ destination: "staging" });
  site.write({ "content/b.md": null });
  assert.deepEqual((await site.build({ destination: "staging" })).removed, ["b/index.html"]);
  assert.ok(site.has("b/index.html"));
  assert.deepEqual((await site.build()).removed, ["b/index.html"]);
});

Deno.test("an edited manifest removes nothing outside the output, by a path or through a link", async () => {
  using site = new TestSite({
    "content/a.md": page("title: A"),
    "static/s.txt": "same",
    "private/s.txt": "same",
  });
  await site.build();
  Deno.symlinkSync("../private", site.path("public/door"));
  const manifest = manifestOf(site), { public: files } = manifest.outputs;
  for (
    const path of ["../private/s.txt", "door/s.txt", site.path("private/s.txt"), "a/../../private/s.txt"]
  ) {
    files[path] = files["s.txt"];
  }
  site.write({ ".gossamer/manifest.json": JSON.stringify(manifest) });
  assert.deepEqual((await site.build()).removed, []);
  assert.equal(Deno.readTextFileSync(site.path("private/s.txt")), "same");
});

Deno.test("a damaged manifest is replaced without a word, and removes nothing", async () => {
  for (
    const damage of ["", "{", "[]", '{"version":1,"outputs":{"public":{"mine.txt":7,"__proto__":["a","b"]}}}']
  ) {
    using site = new TestSite({ "content/a.md": page("title: A"), "public/mine.txt": "mine" });
    await site.build();
    const before = site.snapshot();
    site.write({ ".gossamer/manifest.json": damage });
    await site.build();
    assert.deepEqual(site.snapshot(), before);
    assert.ok("a/index.html" in manifestOf(site).outputs.public);
  }
});

Deno.test("the state folder ignores itself in git", async () => {
  using site = new TestSite({ "content/a.md": page("title: A") });
  await site.build();
  assert.equal(Deno.readTextFileSync(site.path(".gossamer/.gitignore")), "*\n");
});
