import assert from "node:assert/strict";
import { preview } from "../../support/preview.js";
import { CLI, filesBelow, page, TestSite } from "../../support/site.js";

const QUIET = { "gossamer.toml": "search = false" };

Deno.test("every kind of change to a site reaches its preview", async (test) => {
  using site = new TestSite({
    "gossamer.toml": 'search = false\n[[module.mounts]]\nsource = "../shelf"\ntarget = "static"',
    "../shelf/s.txt": "static 1",
    "content/a.md": page("title: A", 'text 1 {{< all >}} {{% include "note.txt" %}}'),
    "note.txt": "note 1",
    "data/d.json": '{"v": "data 1"}',
    "i18n/en.toml": 'word = "string 1"',
    "code/label.ts": 'export default "label 1";',
    "layouts/shortcodes/all.tsx":
      'import label from "../../code/label.ts";\nexport default ({ site }) => [label, site.data.d.v, site.t("word")].join();',
  });
  await using server = await preview(site);
  const rename = (from, to) => Deno.renameSync(site.path(from), site.path(to));
  const changes = {
    "a page's text": [
      { "content/a.md": page("title: A", 'text 2 {{< all >}} {{% include "note.txt" %}}') },
      "a/",
      /text 2/,
    ],
    "an include": [{ "note.txt": "note 2" }, "a/", /note 2/],
    "data": [{ "data/d.json": '{"v": "data 2"}' }, "a/", /data 2/],
    "a translation": [{ "i18n/en.toml": 'word = "string 2"' }, "a/", /string 2/],
    "what a TSX file imports": [{ "code/label.ts": 'export default "label 2";' }, "a/", /label 2/],
    "a mounted static file": [{ "../shelf/s.txt": "static 2" }, "s.txt", /static 2/],
    "a new folder": [{ "content/new/deep/b.md": page("title: B") }, "new/deep/b/", /<h1>B/],
    "an edit in that folder": [{ "content/new/deep/b.md": page("title: C") }, "new/deep/b/", /<h1>C/],
    "a save by rename": [
      () => (site.write({ "content/new/deep/b.tmp": page("title: C", "renamed") }),
        rename("content/new/deep/b.tmp", "content/new/deep/b.md")),
      "new/deep/b/",
      /renamed/,
    ],
    "a renamed folder": [() => rename("content/new", "content/moved"), "moved/deep/b/", /<h1>C/],
    "a deletion": [{ "content/moved": null }, "moved/deep/b/", /Page not found/],
    "the configuration": [{ "gossamer.toml": 'search = false\ntitle = "Renamed"' }, "a/", /A · Renamed/],
    "a new tree": [{ "template/template-md.txt": "@header\n<h1>frame 1</h1>" }, "a/", /frame 1/],
    "the template": [{ "template/template-md.txt": "@header\n<h1>frame 2</h1>" }, "a/", /frame 2/],
    "content that is replaced whole": [{ "content": null, "content/a.md": "anew 1" }, "a/", /anew 1/],
    "an edit after that": [{ "content/a.md": "anew 2" }, "a/", /anew 2/],
  };
  for (const [name, [change, path, expected]] of Object.entries(changes)) {
    await test.step(name, async () => {
      if (typeof change === "function") change();
      else site.write(change);
      await server.until(path, expected);
    });
  }
});

Deno.test("a flat site follows its plan, which a preview never writes", async () => {
  using site = new TestSite({
    "template/template-md.txt": "@header\n@M\n@2,\n@2,\n",
    "input/Home.md": "",
    "input/Boats.md": "",
  });
  await using server = await preview(site);
  await server.until("boats.html", /Boats,\nHome,/);
  assert.deepEqual(filesBelow(site.root).filter((path) => /plan|^output/.test(path)), []);
  site.write({ "plan.txt": "Home.md\nBoats.md\n" });
  await server.until("boats.html", /Home,\nBoats,/);
});

Deno.test("an edit of a page's text reaches the pages that show it", async () => {
  using site = new TestSite({
    ...QUIET,
    "content/posts/a.md": page("title: A\ndate: 2020-01-01", "first"),
    "content/b.md": page("title: B", '{{% include "/posts/a" %}}'),
  });
  await using server = await preview(site);
  site.write({ "content/posts/a.md": page("title: A\ndate: 2020-01-01", "second") });
  for (const path of ["posts/a/", "posts/", "b/"]) await server.until(path, /<p>second<\/p>/);
});

Deno.test("a preview starts on a broken site, shows the error, and recovers", async () => {
  using site = new TestSite({ ...QUIET, "content/a.md": page("title: A\ndate: 03/04/2024") });
  await using server = await preview(site);
  const { status, text } = await server.get("a/");
  assert.equal(status, 500);
  assert.match(text, /content\/a\.md:3: error: .*\n {2}hint: write the year first/);
  site.write({ "content/a.md": page("title: Mended") });
  await server.until("a/", /<h1>Mended/);
  site.write({ "layouts/single.tsx": "export default () => <p>;" });
  await server.until("a/", /layouts\/single\.tsx:1/);
  site.write({ "layouts": null });
  await server.until("a/", /<h1>Mended/);
});

Deno.test("Ctrl-C stops the command cleanly, and its preview folder goes", async () => {
  using site = new TestSite({ ...QUIET, "content/a.md": "A" });
  const args = ["run", "-A", CLI, "serve", "--port", "0"];
  await using child = new Deno.Command(Deno.execPath(), {
    args,
    cwd: site.root,
    stdout: "piped",
    stderr: "null",
  }).spawn();
  let said = "";
  for await (const piece of child.stdout.pipeThrough(new TextDecoderStream())) {
    said += piece;
    if (piece.includes("Serving")) child.kill("SIGINT");
  }
  assert.match(said, /Serving http:\/\/localhost:\d+\//);
  assert.equal((await child.status).code, 0);
  assert.deepEqual(filesBelow(site.path(".gossamer")), [".gitignore"]);
});
