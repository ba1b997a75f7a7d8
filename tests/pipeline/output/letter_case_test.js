/** These hold on any disk. On one that ignores letter case, as those of macOS and Windows do, they are hard. */
import assert from "node:assert/strict";
import { ignoresCase } from "../../../lib/project/file_system.ts";
import { page, TestSite } from "../../support/site.js";

const A = { "content/a.md": page("title: A") };

function rename(site, from, to) {
  Deno.renameSync(site.path(from), site.path("moving"));
  Deno.renameSync(site.path("moving"), site.path(to));
}

const named = (site, pattern) => site.files().filter((path) => pattern.test(path));

Deno.test("a file that is renamed by case alone has its new name, changed or not", async () => {
  for (const text of ["Minutes.", "Corrected."]) {
    using site = new TestSite({ ...A, "static/f/Minutes.PDF": "Minutes.", "static/f/other.pdf": "" });
    await site.build();
    rename(site, "static/f/Minutes.PDF", "static/f/minutes.pdf");
    site.write({ "static/f/minutes.pdf": text });
    await site.build();
    assert.deepEqual([named(site, /minutes/i), site.read("f/minutes.pdf")], [["f/minutes.pdf"], text]);
  }
});

Deno.test("so has a folder, though the system has left a file in it", async () => {
  using site = new TestSite({ ...A, "static/Team/Photos/x.txt": "x" });
  await site.build();
  site.write({ "public/Team/Photos/.DS_Store": "" });
  rename(site, "static/Team/Photos", "static/Team/photos");
  rename(site, "static/Team", "static/team");
  await site.build();
  assert.deepEqual(named(site, /x\.txt/), ["team/photos/x.txt"]);
});

Deno.test("so have both when the manifest is lost", async () => {
  using site = new TestSite({ ...A, "static/team/x.txt": "x", "public/Team/X.txt": "x" });
  await site.build();
  assert.ok(site.has("team/x.txt"));
});

Deno.test("a folder that is kept by hand keeps its name, and what lands in it is reported", async () => {
  using site = new TestSite({ ...A, "static/images/new.txt": "", "public/Images/mine.txt": "" });
  const { problems } = await site.attempt();
  assert.ok(site.has("Images/mine.txt"));
  assert.equal(/public\/Images: warning: .*letter case/.test(problems.join()), !site.has("images/new.txt"));
});

Deno.test("two folders that differ by case alone are both published, or reported", async () => {
  using site = new TestSite({ "content/docs/a.md": "", "static/Docs/b.txt": "b", "public/.keep": "" });
  const { ok, problems } = await site.attempt();
  assert.deepEqual([ok, site.read("Docs/b.txt")], [true, "b"]);
  assert.equal(/Docs\/ and docs\/ are one folder/.test(problems.join()), ignoresCase(site.root));
});

Deno.test("an alias or a file that differs from another by case alone is written, or reported", async () => {
  using site = new TestSite({
    "hugo.toml": "",
    "content/about.md": page("aliases: [/About/, /about/]"),
    "content/x.JPG": "",
    "static/x.jpg": "",
  });
  const { problems } = await site.attempt();
  const isOne = ignoresCase(site.root);
  assert.deepEqual([named(site, /^about\/|^x\./i).length, problems.length], isOne ? [2, 2] : [4, 0]);
});

Deno.test("a link in the wrong case is broken in a second build too", async () => {
  using site = new TestSite({ "content/a.md": "[x](/Rules.pdf)", "static/rules.pdf": "" });
  await site.attempt();
  assert.match((await site.attempt()).problems.join(), /"\/Rules.pdf" leads nowhere/);
});
