import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import manifest from "../../package.json" with { type: "json" };
import { assertPackaged, designedSite, PACKAGED } from "../support/assets.js";
import { filesBelow, REPOSITORY, run, TestSite } from "../support/site.js";
import { succeed, tryStarters } from "../support/starters.js";

const COMMAND = "node_modules/.bin/gossamer";

function install(project, source) {
  project.write({ "package.json": "{}" });
  return succeed("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", source], {
    cwd: project.root,
  });
}

/** A repository of the files as they are now, committed or not. */
async function commitCopy({ root }) {
  for (const name of [...manifest.files, "package.json", "LICENSE", ".gitignore"]) {
    cpSync(join(REPOSITORY, name), join(root, name), { recursive: true });
  }
  const identity = [
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.org",
    "-c",
    "commit.gpgsign=false",
  ];
  for (const args of [["init"], ["add", "."], [...identity, "commit", "-m", "Copy"]]) {
    await succeed("git", args, { cwd: root });
  }
}

Deno.test("from npm", async (test) => {
  using project = new TestSite();
  const packed = await succeed("npm", ["pack", "--silent", REPOSITORY], { cwd: project.root });
  await install(project, `./${packed.trim()}`);
  const gossamer = project.path(COMMAND);

  await test.step("the command runs the Deno that came with it, and passes on its exit code", async () => {
    const node = (await succeed("node", ["-p", "process.execPath"])).trim();
    const { code, stderr } = await run(node, [gossamer, "biuld"], { env: { PATH: project.root } });
    assert.equal(code, 2);
    assert.match(stderr, /did you mean "build"/);
  });

  using cache = new TestSite();
  await tryStarters(test, project, [gossamer], { DENO_DIR: cache.root });

  await test.step("it builds a site with a CSS module and a package", async () => {
    using site = designedSite("", PACKAGED);
    await succeed(gossamer, ["build", "--strict"], { cwd: site.root, env: { DENO_DIR: cache.root } });
    assertPackaged(site);
  });

  await test.step("a starter's deno.json names the install by a relative path", () => {
    const { imports } = JSON.parse(Deno.readTextFileSync(project.path("blog/deno.json")));
    assert.equal(imports.gossamer, "../node_modules/gossamer/mod.ts");
  });

  await test.step("a site outside the install gets tasks that work, and no advice to use npx", async () => {
    using site = new TestSite();
    const inSite = { cwd: site.root };
    assert.match(await succeed(gossamer, ["init", "--starter", "classic"], inSite), /deno task serve/);
    assert.match(await succeed(Deno.execPath(), ["task", "build"], inSite), /^Built 3 pages/);
  });

  await test.step("an install from git has the same files, and builds a starter beside itself", async () => {
    using repository = new TestSite();
    using site = new TestSite();
    await commitCopy(repository);
    await install(site, `git+${pathToFileURL(repository.root)}`);
    const filesOf = (folder) =>
      filesBelow(folder.path("node_modules/gossamer")).filter((path) => path !== "README.md");
    assert.deepEqual(filesOf(site), filesOf(project));
    assert.match(await succeed(site.path(COMMAND), ["init"], { cwd: site.root }), /npx gossamer serve/);
    await succeed(site.path(COMMAND), ["build", "--strict"], { cwd: site.root });
    assert.deepEqual(site.texts("de/guide/index.html", "h1"), ["Anleitung"]);
    await succeed(Deno.execPath(), ["task", "build", "--strict"], { cwd: site.root });
  });
});
