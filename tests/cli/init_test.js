import assert from "node:assert/strict";
import { join } from "node:path";
import { STARTERS } from "../../templates/starters.ts";
import { command } from "../support/command.js";
import { filesBelow, REPOSITORY, run, TestSite } from "../support/site.js";

Deno.test("the list of each starter's files is whole", () => {
  const listed = Object.entries(STARTERS).flatMap(([name, paths]) => paths.map((path) => `${name}/${path}`));
  assert.deepEqual(listed.sort(), filesBelow(join(REPOSITORY, "templates/starters")));
});

Deno.test("init starts the docs site in a folder that it makes", async () => {
  using site = new TestSite();
  const { code, stdout } = await command(["init", "my site"], site);
  assert.equal(code, 0);
  assert.match(stdout, /cd ".*my site" && (npx -y )?deno task serve/);
  const made = [".gitignore", ".gossamer/.gitignore", ".gossamer/schema.json", "deno.json"];
  assert.deepEqual(filesBelow(site.path("my site")), [...made, ...STARTERS.docs].sort());
});

Deno.test("init overwrites nothing, and names what it kept", async () => {
  const own = { "content/_index.md": "Mine", ".gitignore": "mine", "deno.jsonc": "{}" };
  using site = new TestSite(own);
  const { code, stdout, stderr } = await command(["init", "--starter", "blog"], site);
  assert.equal(code, 0);
  for (const [file, text] of Object.entries(own)) {
    assert.equal(Deno.readTextFileSync(site.path(file)), text);
    assert.ok(stderr.includes(`${file}: note: is there already`));
  }
  const files = filesBelow(site.root);
  assert.ok(files.includes("content/about.md") && !files.includes("deno.json"));
  assert.match(stdout, /deno run -A ".*cli\.ts" serve/, "the site's own deno.jsonc has no task for it");
});

Deno.test("in a site that is there already, init adds deno.json and no pages", async () => {
  using site = new TestSite({ "input/Home.md": "Mine" });
  assert.match((await command(["init"], site)).stdout, /has a site already/);
  assert.deepEqual(filesBelow(site.root), ["deno.json", "input/Home.md"]);
});

Deno.test("the blog's archetype starts a draft that builds", async () => {
  using site = new TestSite();
  await command(["init", "--starter", "blog"], site);
  await command(["new", "posts/my-idea", "--clock", "2025-06-09"], site);
  await site.build();
  assert.ok(!site.has("2025/my-idea/index.html"));
  await site.build({ drafts: true });
  assert.deepEqual(site.texts("2025/my-idea/index.html", "h1"), ["My Idea"]);
});

Deno.test("deno fmt in a new site leaves the patterns in its pages alone", async () => {
  using site = new TestSite();
  await command(["init", "--starter", "blog"], site);
  const post = () => Deno.readTextFileSync(site.path("content/posts/a-walk/index.md"));
  const before = post();
  assert.equal((await run(Deno.execPath(), ["fmt"], { cwd: site.root })).code, 0);
  assert.equal(post(), before);
});

Deno.test("init hides neither a folder of notes nor a site whose settings name its content", async () => {
  for (const file of ["notes.md", "hugo.toml", "config/_default/hugo.toml"]) {
    using site = new TestSite({ [file]: "" });
    await command(["init"], site);
    assert.deepEqual(filesBelow(site.root), ["deno.json", file].sort());
  }
});

Deno.test("a repository's README is no site yet", async () => {
  using site = new TestSite({ "README.md": "", "LICENSE.md": "" });
  assert.match((await command(["init"], site)).stdout, /^Started a docs site/);
});

Deno.test("someone whose Deno came from npx is told to go on with npx", async () => {
  using site = new TestSite();
  const { execPath } = Deno;
  Deno.execPath = () => join(site.root, "_npx", "deno");
  try {
    assert.match((await command(["init"], site)).stdout, /&& npx -y deno task serve/);
  } finally {
    Deno.execPath = execPath;
  }
});

Deno.test("every fresh starter passes deno fmt --check", async () => {
  for (const starter of Object.keys(STARTERS)) {
    using site = new TestSite();
    await command(["init", "--starter", starter], site);
    const { code, said } = await run(Deno.execPath(), ["fmt", "--check"], { cwd: site.root });
    assert.equal(code, 0, said);
  }
});
