import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import { designedSite } from "../support/assets.js";
import { registry } from "../support/registry.js";
import { filesBelow, REPOSITORY, run, TestSite } from "../support/site.js";

const shop = (name) => `npm:@shop/${name}`;

Deno.test("a site's packages", async (test) => {
  await using npm = registry();
  using cache = new TestSite();
  using clone = new TestSite();
  for (const name of [...manifest.files, "deno.lock"]) {
    cpSync(join(REPOSITORY, name), clone.path(name), { recursive: true });
  }
  const siteWith = (files, head = "") =>
    designedSite(head, {
      "gossamer.toml": 'baseURL = "https://example.org/"\nsearch = false',
      "deno.json": "{}",
      ".npmrc": npm.npmrc,
      ...files,
    });
  const attempt = (site) =>
    run(Deno.execPath(), ["run", "-A", clone.path("cli.ts"), "build", "--strict"], {
      cwd: site.root,
      env: { DENO_DIR: cache.root },
    });
  const build = async (site) => {
    const { code, said } = await attempt(site);
    assert.equal(code, 0, said);
    return site.texts("a/index.html", "body")[0];
  };

  await test.step("are pinned by its lockfile, with their own, for pages, scripts and styles", async () => {
    const publish = async (version) => {
      await npm.publish({ name: "@shop/leaf", version }, { "index.js": `exports.leaf = "leaf ${version}";` });
      await npm.publish({ name: "@shop/tea", version, type: "module", dependencies: { "@shop/leaf": "1" } }, {
        "index.js": `import { leaf } from "@shop/leaf"; export default "tea ${version} " + leaf;`,
        "tea.css": `a { content: "${version}" }`,
      });
    };
    const files = {
      "deno.json": JSON.stringify({ imports: { tea: shop("tea@1") } }),
      "layouts/single.tsx": 'import tea from "tea";\nexport default () => <p>{tea}</p>;',
      "assets/a.ts": 'import tea from "tea"; import { h } from "preact"; alert(h("p", null, tea));',
      "assets/a.css": '@import "tea/tea.css";',
    };
    const head = '<script src="/a.ts" /><link rel="stylesheet" href="/a.css" />';
    const expectVersion = async (site, version) => {
      assert.equal(await build(site), `tea ${version} leaf ${version}`);
      for (const text of [`tea ${version}`, `leaf ${version}`]) assert.ok(site.read("a.js").includes(text));
      assert.ok(site.read("a.css").includes(version));
    };
    await publish("1.0.0");
    using site = siteWith(files, head);
    await expectVersion(site, "1.0.0");
    const lock = Deno.readTextFileSync(site.path("deno.lock"));
    assert.deepEqual(Object.keys(JSON.parse(lock).npm), ["@shop/leaf@1.0.0", "@shop/tea@1.0.0"]);

    await publish("1.1.0");
    // Deno would keep to the versions that it has heard of.
    for (const path of filesBelow(cache.root).filter((each) => /@shop\/\w+\/registry\.json$/.test(each))) {
      cache.write({ [path]: null });
    }
    site.write({ "deno.lock": null });
    await expectVersion(site, "1.1.0");
    site.write({ "deno.lock": lock });
    await expectVersion(site, "1.0.0");

    site.write({
      "deno.json": JSON.stringify({ imports: { tea: shop("tea@1") }, lock: { frozen: true } }),
      "layouts/list.tsx": `\nimport "${shop("leaf@1")}";\nexport default () => <p />;`,
    });
    assert.match((await attempt(site)).said, /list\.tsx:2:8: error: .* lockfile is out of date/);
  });

  await test.step("run from their own folders, and find their dependencies as in Node", async () => {
    for (const version of ["1.0.0", "2.0.0"]) {
      await npm.publish({ name: "@shop/cup", version, main: "lib/cup" }, {
        "lib/cup.js": `exports.size = "${version}";`,
        "motto.txt": "Sip",
      });
    }
    const dependencies = { "@shop/cup": "2.0.0", "old-cup": shop("cup@1.0.0") };
    await npm.publish({ name: "@shop/tray", version: "1.0.0", dependencies }, {
      "index.js": 'module.exports = require("@shop/cup");',
      "more.js": `exports.old = require("old-cup").size;
        exports.motto = require("fs").readFileSync(require.resolve("@shop/cup/motto.txt"), "utf8");
        try { require("absent"); } catch (error) { exports.code = error.code; }`,
    });
    using site = siteWith({
      "data/tray.ts": `export { old as default } from "${shop("tray/more.js")}";`,
      "layouts/single.tsx": `import { size } from "${shop("tray")}";
        import { motto, code } from "${shop("tray/more.js")}";
        export default ({ site }) => <p>{size} {site.data.tray} {motto} {code}</p>;`,
    });
    assert.equal(await build(site), "2.0.0 1.0.0 Sip MODULE_NOT_FOUND");
  });

  await test.step("may be plugins of Tailwind", async () => {
    await npm.publish({ name: "@shop/steam", version: "1.0.0" }, {
      "index.js": 'module.exports = ({ addUtilities }) => addUtilities({ ".steam": { opacity: "0.5" } });',
    });
    using site = siteWith({
      "assets/a.css": `@import "tailwindcss";\n@plugin "${shop("steam@1")}";`,
      "content/a.md": '<b class="steam">A</b>',
    }, '<link rel="stylesheet" href="/a.css" />');
    await build(site);
    assert.match(site.read("a.css"), /\.steam\{opacity:\.5\}/);
    const { npm: locked } = JSON.parse(Deno.readTextFileSync(site.path("deno.lock")));
    assert.deepEqual(Object.keys(locked), ["@shop/steam@1.0.0"]);
  });

  await test.step("that are missing, or lack a file, are errors", async () => {
    using site = siteWith({
      "layouts/single.tsx": `\nimport "${shop("none")}";\nexport default () => <p />;`,
    });
    assert.match((await attempt(site)).said, /single\.tsx:2:8: error: npm:@shop\/none cannot be fetched/);
    site.write({ "layouts/single.tsx": `\nimport "${shop("tray/none.js")}";\nexport default () => <p />;` });
    assert.match((await attempt(site)).said, /single\.tsx:2:\d+: error: .*none\.js/);
  });

  await test.step("never reach Gossamer's own lockfile", () => {
    const [now, before] = [clone.root, REPOSITORY].map((root) =>
      Deno.readTextFileSync(join(root, "deno.lock"))
    );
    assert.equal(now, before);
  });
});
