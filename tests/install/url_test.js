import assert from "node:assert/strict";
import { join } from "node:path";
import { assertPackaged, COUNTER, designedSite, PACKAGED } from "../support/assets.js";
import { REPOSITORY, TestSite } from "../support/site.js";
import { succeed, tryStarters } from "../support/starters.js";

/** Sends every file as text/plain, as a repository's host does. */
function serveRepository() {
  return Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, async ({ url }) => {
    const bytes = await Deno.readFile(join(REPOSITORY, new URL(url).pathname)).catch(() => null);
    return new Response(bytes, { status: bytes ? 200 : 404, headers: { "content-type": "text/plain" } });
  });
}

Deno.test("from a URL, with no deno.json and an empty cache", async (test) => {
  await using server = serveRepository();
  using cache = new TestSite();
  const base = `http://127.0.0.1:${server.addr.port}`;
  const env = { DENO_DIR: cache.root };
  const deno = (site, ...args) => succeed(Deno.execPath(), args, { cwd: site.root, env });

  await test.step("cli.ts builds a site with TSX", async () => {
    using site = new TestSite({
      "content/a.md": "{{< count >}}\n\n```js\nlet a;\n```",
      "layouts/shortcodes/count.tsx": `import { useState } from "preact/hooks";
        export default () => <b>{useState(7)[0]}</b>;`,
    });
    await deno(site, "run", "-A", `${base}/cli.ts`, "build", "--strict");
    assert.deepEqual(site.texts("a/index.html", "b, .hljs-keyword"), ["7", "let"]);
    assert.match(await deno(site, "run", "-A", `${base}/cli.ts`, "eject", "Link"), /Link\.tsx/);
  });

  await test.step("cli.ts draws social cards, with the fonts that they need", async () => {
    using site = new TestSite({
      "gossamer.toml": 'baseURL = "https://example.org/"\nsocialCards = true\nsearch = false',
      "content/_index.md": "---\ndescription: שלום\n---",
    });
    await deno(site, "run", "-A", `${base}/cli.ts`, "build", "--strict");
    const [{ attributes }] = site.select("index.html", '[property="og:image"]');
    assert.ok(site.has(attributes.content.replace("https://example.org/", "")));
  });

  await test.step("cli.ts compiles styles, scripts and islands, and minifies", async () => {
    using site = designedSite(
      '<link rel="stylesheet" href="/a.scss" /><link rel="stylesheet" href="/b.css" /><script src="/c.ts" />',
      {
        "assets/a.scss": "$a: 0; a { top: $a }",
        "assets/b.css": '@import "tailwindcss";',
        "assets/c.ts": 'import { lookup } from "npm:mrmime@2.0.1"; alert(lookup("a.png"));',
        "layouts/Counter.island.tsx": COUNTER,
        "layouts/single.tsx": `import Counter from "./Counter.island.tsx";
          export default () => <p class="pt-8"><Counter start={3} label="Cups" /></p>;`,
      },
    );
    await deno(site, "run", "-A", `${base}/cli.ts`, "build", "--strict", "--minify");
    assert.equal(site.read("a.css"), "a{top:0}\n");
    assert.match(site.read("b.css"), /\.pt-8\{/);
    assert.match(site.read("c.js"), /image\/png/);
    const island = site.files().find((path) => path.startsWith("gossamer/islands/Counter"));
    assert.match(site.read(island), /createElementNS/);
  });

  await test.step("cli.ts builds with a package for React", async () => {
    using site = designedSite("", {
      "layouts/Ask.island.tsx": `import { Root, Trigger } from "npm:@radix-ui/react-dialog@1.3.6";
        export default () => <Root><Trigger>Ask</Trigger></Root>;`,
      "layouts/single.tsx": 'import Ask from "./Ask.island.tsx";\nexport default () => <Ask client:idle />;',
    });
    await deno(site, "run", "-A", `${base}/cli.ts`, "build", "--strict");
    assert.deepEqual(site.texts("a/index.html", "[aria-haspopup=dialog]"), ["Ask"]);
  });

  await test.step("cli.ts builds a site with a CSS module and a package", async () => {
    using site = designedSite("", PACKAGED);
    await deno(site, "run", "-A", `${base}/cli.ts`, "build", "--strict");
    assertPackaged(site);
  });

  await test.step("cli.ts builds an MDX page, and holds it against a schema", async () => {
    using site = new TestSite({
      "content/_schema.ts": `import * as v from "npm:valibot@1.6.0";
        export default v.object({ seats: v.optional(v.number(), 40) });`,
      "content/a.page.mdx": "<b>*{props.page.params.seats}* seats</b>",
    });
    await deno(site, "run", "-A", `${base}/cli.ts`, "build", "--strict");
    assert.deepEqual(site.texts("a/index.html", "b em"), ["40"]);
  });

  await test.step("mod.ts renders and builds", async () => {
    using site = new TestSite({
      "input/Home.md": "Text.",
      "main.ts": `import { build, parse, render } from "${base}/mod.ts";
        console.log((await build()).ok, await render(parse("*a*")));`,
    });
    assert.equal(await deno(site, "run", "-A", "main.ts"), "true <p><em>a</em></p>\n\n");
  });

  await test.step("mod.ts can be imported when it is needed", async () => {
    using site = new TestSite({
      "main.ts": `const { parse, render } = await import("${base}/mod.ts");
        console.log(await render(parse("*a*")));`,
    });
    assert.equal(await deno(site, "run", "-A", "main.ts"), "<p><em>a</em></p>\n\n");
  });

  using home = new TestSite();
  await tryStarters(test, home, [Deno.execPath(), "run", "-A", `${base}/cli.ts`], env);
});
