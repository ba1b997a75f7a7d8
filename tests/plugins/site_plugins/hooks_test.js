import assert from "node:assert/strict";
import { h } from "../../../lib/preact.ts";
import { build, mapTree, parse, render, renderPage, useGossamer } from "../../../mod.ts";
import { plugged, pluginFile } from "../../support/plugins.js";
import { preview } from "../../support/preview.js";
import { registry } from "../../support/registry.js";
import { CLI, page, run } from "../../support/site.js";

const replacing = (from, to) =>
  `transform: (blocks, { site, readText }) => mapTree(blocks, { text: (node) => ({ ...node, text: node.text.replace("${from}", () => ${to}) }) })`;
const POST = { "content/posts/p.md": page("title: P\ndate: 2024-01-01", "Get VERSION.") };

Deno.test("a transform reaches the page, lists, feeds and search, and only what read a change is made again", async () => {
  using site = plugged(replacing("VERSION", "site.data.app.version"), {
    ...POST,
    "data/app.yaml": "version: v1",
  });
  await site.build({ search: true });
  site.write({ "data/app.yaml": "version: v2" });
  const { rendered, written } = await site.build({ search: true });
  for (const path of ["posts/p/index.html", "posts/index.html", "index.xml"]) {
    assert.match(site.read(path), /Get v2/, path);
  }
  assert.ok(!rendered.includes("a/index.html"));
  assert.ok(written.some((path) => path.startsWith("pagefind/fragment/")));
  assert.deepEqual((await site.build({ search: true })).rendered, []);
});

Deno.test("what a transform reads by readText, or on its own, is followed", async () => {
  for (const read of ['readText("v.txt")', "Deno.readTextFileSync(ROOT + '/v.txt')"]) {
    using site = plugged("", { ...POST, "v.txt": "one" });
    site.write({
      "gossamer.plugins.tsx": pluginFile(
        replacing("VERSION", read.replace("ROOT", JSON.stringify(site.root))),
      ),
    });
    await site.build();
    site.write({ "v.txt": "three" });
    await site.build();
    assert.match(site.read("posts/p/index.html") + site.read("index.xml"), /Get three[^]*Get three/);
  }
});

Deno.test("transforms that read each other's pages see them as they were parsed, on any thread", async () => {
  const files = Object.fromEntries(
    [..."bcdefghijklmnop"].map((name) => [`content/${name}.md`, page(`title: ${name}`, `${name} ALL`)]),
  );
  using site = plugged(replacing("ALL", 'site.pages.map((each) => each.plainSummary[2]).join("")'), files);
  await site.build({ threads: 1 });
  const alone = site.snapshot();
  assert.match(site.read("c/index.html"), /c xA{15}</);
  await site.build({ threads: 3, force: true });
  assert.deepEqual(site.snapshot(), alone);
});

Deno.test("plugins run in order: a theme's, the site's, and a program's", async () => {
  const appending = (mark) => `html: (html) => html + "${mark}"`;
  using site = plugged(
    appending("2"),
    { "themes/t/gossamer.plugins.ts": pluginFile(appending("1")) },
    'theme = "t"\n',
  );
  let mark = "3";
  const plugins = [{ name: "given", html: (html) => html + mark }];
  await site.build({ plugins });
  assert.match(site.read("a/index.html"), /123$/);
  mark = "4";
  assert.ok((await build({ source: site.root, plugins })).ok);
  assert.match(site.read("a/index.html"), /124$/);
  assert.doesNotMatch(site.read("index.xml"), /124/);
});

Deno.test("fences and shortcodes get their props and the hook, and take over built-in ones", async () => {
  using site = plugged(
    `fences: { Mermaid: ({ text, options, page }) => <q>{text}{options.a}{page.title}</q> },
    shortcodes: { Badge: ({ children }) => <a {...useGossamer().link("a.md")}>{children}</a>, own: () => "plugin" }`,
    {
      "content/b.md": page(
        "title: B",
        "```mermaid {a=1}\n<x>\n```\n\n{{< badge >}}*y*{{< /badge >}} {{< own >}}",
      ),
      "layouts/shortcodes/own.tsx": 'export default () => <i id="own">file</i>;',
    },
  );
  await site.build();
  assert.deepEqual(site.texts("b/index.html", 'q, .g-prose a[href="/a/"] em, #own'), ["<x> 1B", "y", "file"]);
  assert.ok(!site.has("gossamer/mermaid.js"));
});

Deno.test("a format's files are ordinary pages, which links and refs find, and are read again only when changed", async () => {
  using site = plugged(
    `formats: { rst(text, { report }) {
      if (text.includes("?")) report("warning", "a question", undefined, 2);
      return { frontMatter: { tags: ["t"], draft: text.includes("!") }, blocks: parse(text).blocks };
    } }`,
    {
      "content/n.rst": "# Notes\n[a](a.md)",
      "content/d.rst": "Secret!",
      "content/b.md": '[n](n.rst) [n]({{< relref "n.rst" >}})',
    },
  );
  await site.build();
  assert.deepEqual(site.texts("n/index.html", 'h1, .g-prose a[href="/a/"]'), ["Notes", "a"]);
  assert.equal(site.select("b/index.html", '.g-prose a[href="/n/"]').length, 2);
  assert.match(site.read("tags/t/index.html"), /Notes/);
  assert.deepEqual(site.files().filter((path) => /^d\b|\.rst$/.test(path)), []);
  assert.deepEqual((await site.build()).rendered, []);
  site.write({ "content/n.rst": "# Notes\nWhy?" });
  for (const _ of ["read", "cached"]) {
    assert.deepEqual((await site.attempt()).problems, ["content/n.rst:2: warning: a question"]);
  }
});

Deno.test("files are written, linked to, left alone when the same, and removed when gone", async () => {
  using site = plugged(
    `async *files({ site }) {
      yield { path: "robots.txt", content: new Uint8Array([104, 105]) };
      for (const page of site.pages) yield { path: "api" + page.path + ".txt", content: page.html };
    }`,
    { "content/b.md": "[a](/api/a.txt)\n\n```js\nlet a\n```" },
  );
  await site.build();
  assert.equal(site.read("robots.txt"), "hi");
  assert.match(site.read("api/b.txt"), /<span[^>]*>let</);
  assert.deepEqual((await site.build()).written, []);
  site.write({ "content/b.md": null });
  assert.ok((await site.build()).removed.includes("api/b.txt"));
});

Deno.test("a file whose path is an address is written where that address leads", async () => {
  const languages = (en, de) => `[languages.en]\nweight = 1\n${en}\n[languages.de]\nweight = 2\n${de}`;
  const cases = {
    [`baseURL = "https://example.org/sub/"\n${languages("", "")}`]: ["café/", "de/café/"],
    [languages('baseURL = "https://example.org/"', 'baseURL = "https://example.de/sub/"')]: [
      "de/café/",
      "en/café/",
    ],
  };
  for (const [config, folders] of Object.entries(cases)) {
    using site = plugged(
      `files: ({ site }) => site.sites.flatMap(({ pages }) => pages).flatMap(({ url, permalink }) =>
        [url + "a.txt", permalink + "b.txt"].map((path) => ({ path, content: "" })))`,
      {
        "gossamer.toml": config,
        "content/a.md": page("slug: café", "[a](/café/a.txt)"),
        "content/a.de.md": page("slug: café"),
      },
    );
    await site.build();
    assert.deepEqual(
      site.files().filter((path) => /\/[ab]\.txt$/.test(path)),
      folders.flatMap((folder) => [`${folder}a.txt`, `${folder}b.txt`]),
    );
  }
});

Deno.test("a plugin from a URL or from npm imports the Gossamer that runs, without an import map", async () => {
  const source = (word) =>
    `import { useGossamer } from "gossamer"; import { h } from "preact";
    export default { name: "${word}", shortcodes: { ${word}: () => h("b", {}, "${word} " + useGossamer().page.title) } };`;
  const modules = { "/mod.ts": 'export { default } from "./far.js";', "/far.js": source("far") };
  await using server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    ({ url }) =>
      new Response(modules[new URL(url).pathname], { headers: { "content-type": "application/typescript" } }),
  );
  await using shop = registry();
  const name = "@shop/plugin";
  await shop.publish({ name, version: "1.0.0", type: "module", main: "i.js" }, {
    "i.js": source("packed"),
  });
  using site = plugged("", {
    "deno.json": "{}",
    ".npmrc": shop.npmrc,
    "content/a.md": page("title: A", "{{< far >}} {{< packed >}}"),
    "gossamer.plugins.tsx": `import far from "http://127.0.0.1:${server.addr.port}/mod.ts";
      import packed from "npm:${name}@1"; export default [far, packed];`,
  }, "search = false");
  const { code, said } = await run(Deno.execPath(), ["run", "-A", "--no-config", CLI, "build"], {
    cwd: site.root,
  });
  assert.equal(code, 0, said);
  assert.deepEqual(site.texts("a/index.html", ".g-prose b"), ["far A", "packed A"]);
});

Deno.test("afterBuild is told of good builds only, and its own reads render no page", async () => {
  using site = plugged(
    'afterBuild: ({ output, written }) => Deno.writeTextFile(output + "/../log", written.join() + "\\n", { append: true })',
  );
  await site.build();
  assert.deepEqual((await site.build()).rendered, []);
  await site.build({ dryRun: true });
  site.write({ "content/a.md": page("title: [") });
  assert.ok(!(await site.attempt()).ok);
  const [first, ...rest] = Deno.readTextFileSync(site.path("log")).split("\n");
  assert.match(first, /a\/index\.html/);
  assert.deepEqual(rest, ["", ""]);
});

Deno.test("the dev server follows a plugin that is added and edited, and calls afterBuild", async () => {
  using site = plugged("", { ...POST, "gossamer.plugins.tsx": "export default [];" });
  site.write({ "gossamer.plugins.tsx": null });
  const built = [];
  await using server = await preview(site, {
    plugins: [{ name: "log", afterBuild: ({ written }) => built.push(...written) }],
  });
  assert.ok(built.includes("posts/p/index.html"));
  for (const word of ["one", "two"]) {
    site.write({ "gossamer.plugins.tsx": pluginFile(replacing("VERSION", `"${word}"`)) });
    await server.until("/posts/p/", new RegExp(`Get ${word}`));
  }
  site.write({ "content/posts/p.md": page("title: P\ndate: 2024-01-01", "Take VERSION.") });
  await server.until("/posts/p/", /Take two/);
});

Deno.test("render and renderPage take plugins, whose components have the hook", async () => {
  const plugins = [{
    name: "mine",
    transform: (blocks) => mapTree(blocks, { text: (node) => ({ ...node, text: node.text.toUpperCase() }) }),
    shortcodes: { strong: ({ args }) => h("b", null, useGossamer().markdown(args[0])) },
    html: (html) => `${html}!`,
  }];
  const document = parse('a {{< strong "*b*" >}}');
  assert.equal(await render(document, { plugins }), "<p>A <b><em>b</em></b></p>\n");
  assert.match(await renderPage(document, { plugins }), /<p>A <b>[^]*!$/);
});

Deno.test("a heading that a transform adds never repeats an id of the page", async () => {
  using site = plugged('transform: (blocks) => [...blocks, ...parse("## Notes").blocks]', {
    "content/a.md": page("title: A", "## Notes"),
  });
  await site.build();
  assert.deepEqual(site.select("a/index.html", ".g-prose h2").map(({ attributes }) => attributes.id), [
    "notes",
    "notes-1",
  ]);
});
