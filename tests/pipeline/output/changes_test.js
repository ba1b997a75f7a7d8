import assert from "node:assert/strict";
import { filesBelow, page, TestSite } from "../../support/site.js";

const TEMPLATE = "@header\n<title>@S</title>\n";

Deno.test("errors in the sources leave the last good site as it was", async () => {
  using site = new TestSite({ "content/a.md": page("title: A"), "content/b.md": page("title: B") });
  await site.build();
  const before = site.snapshot();
  for (const broken of [page("title: [x"), page("title: C", '{{< ref "nowhere" >}}')]) {
    site.write({ "content/a.md": page("title: Changed"), "content/c.md": broken });
    assert.equal((await site.attempt()).ok, false);
    assert.deepEqual(site.snapshot(), before);
  }
});

Deno.test("a strict build with a warning, and a dry run, write nothing", async () => {
  using site = new TestSite({ "content/a.md": page("title: A", "[x](nowhere.md)") });
  const dry = await site.attempt({ dryRun: true });
  assert.ok(dry.written.includes("a/index.html"));
  assert.deepEqual(filesBelow(site.root), ["content/a.md"]);
  assert.equal((await site.attempt({ strict: true })).ok, false);
  assert.deepEqual(site.files(), []);
});

Deno.test("replacing someone else's file gets one warning, and the file is kept aside", async () => {
  using site = new TestSite({ "content/a.md": page("title: A"), "public/a/index.html": "mine" });
  const { ok, problems } = await site.attempt();
  assert.ok(ok);
  assert.match(
    problems.join(),
    /^public\/a\/index\.html: warning: replacing 1 file that Gossamer did not write/,
  );
  assert.equal(Deno.readTextFileSync(site.path(".gossamer/replaced/a/index.html")), "mine");
  assert.deepEqual(site.texts("a/index.html", "h1"), ["A"]);
  await site.build();
});

Deno.test("a Winged Spider project's pages and template assets are replaced without a word", async () => {
  using site = new TestSite({
    "template/template-md.txt": TEMPLATE,
    "template/site.css": "new",
    "input/Home.md": "Hello",
    "output/index.html": "old",
    "output/site.css": "old",
  });
  await site.build();
  assert.match(site.read("index.html"), /Hello/);
  assert.equal(site.read("site.css"), "new");
});

Deno.test("a file kept by hand in output/ is never replaced by one from input/", async () => {
  using site = new TestSite({
    "template/template-md.txt": TEMPLATE,
    "input/Home.md": "[Rules](rules.pdf)",
    "input/rules.pdf": "another",
    "output/rules.pdf": "the only copy",
  });
  assert.match((await site.attempt()).problems.join(), /output\/rules\.pdf: warning: this file was kept/);
  site.write({ "input/Home.md": "No link" });
  await site.build();
  assert.equal(site.read("rules.pdf"), "the only copy");
});

Deno.test("nothing is written through a link that leads out of the output", async () => {
  using site = new TestSite({
    "content/a.md": page("title: A"),
    "private/keep.txt": "x",
    "public/.keep": "",
  });
  Deno.symlinkSync("../private", site.path("public/a"));
  assert.match((await site.attempt()).problems.join(), /public\/a: error: this symbolic link leads out/);
  assert.deepEqual(filesBelow(site.path("private")), ["keep.txt"]);
});

Deno.test("a link in the place of a file is replaced, and what it led to is not", async () => {
  using site = new TestSite({
    "content/a.md": page("title: A"),
    "private.txt": "secret",
    "public/.keep": "",
  });
  Deno.symlinkSync("../private.txt", site.path("public/index.html"));
  assert.ok((await site.attempt()).ok);
  assert.equal(Deno.readTextFileSync(site.path("private.txt")), "secret");
  assert.equal(Deno.lstatSync(site.path("public/index.html")).isFile, true);
});

Deno.test("a file becomes a folder and a folder a file, unless that would cost someone else's", async () => {
  using site = new TestSite({ "content/a.md": page("title: A"), "static/x": "file" });
  await site.build();
  site.write({ "static/x": null, "static/x/y/z.txt": "inner" });
  await site.build();
  assert.equal(site.read("x/y/z.txt"), "inner");
  site.write({ "static/x": null, "public/x/mine.txt": "mine" });
  site.write({ "static/x": "file again" });
  assert.match(
    (await site.attempt()).problems.join(),
    /public\/x: error: this folder is where a file has to be/,
  );
  site.write({ "public/x/mine.txt": null });
  await site.build();
  assert.equal(site.read("x"), "file again");
});

Deno.test("a name that changes only its case leaves one file", async () => {
  using site = new TestSite({ "content/a.md": page("title: A"), "static/Logo.txt": "same" });
  await site.build();
  Deno.renameSync(site.path("static/Logo.txt"), site.path("static/logo.txt"));
  await site.build();
  assert.deepEqual(site.files().filter((path) => /logo/i.test(path)), ["logo.txt"]);
});

Deno.test("a destination on top of the sources is refused", async () => {
  using site = new TestSite({ "content/a.md": page("title: A"), "static/s.txt": "s" });
  Deno.symlinkSync("content", site.path("door"));
  for (const destination of [".", "..", "content", "content/out", "door", "static", ".gossamer"]) {
    assert.match(
      (await site.attempt({ destination })).problems.join(),
      /the output folder .* overlaps/,
      destination,
    );
  }
  assert.deepEqual(filesBelow(site.path("content")), ["a.md"]);
});

Deno.test("a destination within a folder of sources that does not exist yet is refused", async () => {
  using site = new TestSite({ "content/a.md": page("title: A") });
  await site.attempt({ destination: "static" });
  assert.deepEqual(filesBelow(site.path("static")), []);
});
