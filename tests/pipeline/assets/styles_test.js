import assert from "node:assert/strict";
import { designedSite } from "../../support/assets.js";
import { CLI, filesBelow, page, run, TestSite } from "../../support/site.js";

const linking = (href, files, body) => designedSite(`<link rel="stylesheet" href="${href}" />`, files, body);
const sheetOf = (site, path = "a/index.html") => site.select(path, "link[rel=stylesheet]")[0].attributes.href;
const firstProblem = async (site) => (await site.attempt()).problems[0];

Deno.test("a stylesheet is one minified file, with its imports and without nesting", async () => {
  using site = linking("/css/main.css", {
    "assets/css/main.css":
      '@import "https://example.com/f.css";\n@import "ink.css";\n@import "/old.css";\nb { i { top: 0 } }',
    "assets/css/ink.css": "a { color: red }",
    "static/old.css": "u { top: 1px }",
  });
  await site.build();
  assert.match(sheetOf(site), /^\/shop\/css\/main\.css\?\w{7}$/);
  assert.equal(
    site.read("css/main.css"),
    '@import"https://example.com/f.css";a{color:red}u{top:1px}b i{top:0}\n',
  );
  assert.ok(!site.has("css/ink.css"));
  await site.build({ environment: "staging" });
  assert.match(site.read("css/main.css"), /^a \{\n {2}color: red;/m);
});

Deno.test("url() leads to a published file, wherever that lies", async () => {
  using site = linking("/css/main.css", {
    "assets/css/main.css":
      '@import "parts/a.css"; b { background: url(/top.svg#x), url(../img/s.svg), url(#own) }',
    "assets/css/parts/a.css":
      'a { background: url("my dots.svg"), url(../../../art/far.svg); src: url(f.woff2) }',
    "assets/css/parts/my dots.svg": "<svg/>",
    "assets/css/parts/f.woff2": "font",
    "assets/top.svg": "<svg/>",
    "static/img/s.svg": "<svg/>",
    "art/far.svg": "<svg/>",
  });
  await site.build();
  const urls = [...site.read("css/main.css").matchAll(/url\((.*?)\)/g)].map(([, url]) =>
    url.replace(/\?\w{7}/, "?V")
  );
  assert.match(urls[1], /^\.\.\/gossamer\/files\/\w+-far\.svg$/);
  assert.deepEqual(urls.toSpliced(1, 1), [
    "parts/my%20dots.svg?V",
    "parts/f.woff2",
    "../top.svg?V#x",
    "../img/s.svg?V",
    "#own",
  ]);
  for (const path of ["css/parts/my dots.svg", "css/parts/f.woff2", "top.svg", urls[1].slice(3)]) {
    assert.ok(site.has(path), path);
  }
});

Deno.test("pages are rendered again when the stylesheet's bytes change, and only then", async () => {
  using site = linking("/main.scss", {
    "assets/main.scss": '@use "ink"; a { color: ink.$c; background: url(dot.svg) }',
    "assets/_ink.scss": "$c: red;",
    "assets/dot.svg": "<svg/>",
  });
  const rendered = async (files) => {
    site.write(files);
    return (await site.build()).rendered.filter((path) => /^(a\/|main)/.test(path));
  };
  await site.build();
  assert.deepEqual(await rendered({ "assets/other.css": "" }), []);
  assert.deepEqual(await rendered({ "assets/_ink.scss": "// Red.\n$c: red;" }), ["main.css"]);
  for (const files of [{ "assets/_ink.scss": "$c: blue;" }, { "assets/dot.svg": "<svg></svg>" }]) {
    const before = sheetOf(site);
    assert.deepEqual(await rendered(files), ["a/index.html", "main.css"]);
    assert.notEqual(sheetOf(site), before);
  }
  assert.deepEqual(await rendered({ "content/a.md": page("title: A", "New.") }), ["a/index.html"]);
  const incremental = site.snapshot();
  await site.build({ force: true, threads: 2 });
  assert.deepEqual(site.snapshot(), incremental);
});

Deno.test("a site's partial replaces a theme's, and Sass finds indexes, packages and a partial's pictures", async () => {
  using site = linking("/main.css", {
    "gossamer.toml": 'theme = "t"',
    "themes/t/layouts/single.tsx": "export default () => <p />;",
    "themes/t/assets/main.scss": '@use "ink"; @use "parts"; @use "kit/scss/grid"; a { color: ink.$c }',
    "themes/t/assets/_ink.scss": "$c: red;",
    "themes/t/assets/parts/_index.sass": "b\n  background: url(dot.svg)",
    "themes/t/assets/parts/dot.svg": "<svg/>",
    "node_modules/kit/package.json": "{}",
    "node_modules/kit/scss/_grid.scss": '@use "gap"; i { gap: gap.$g }',
    "node_modules/kit/scss/_gap.scss": "$g: 2px;",
  });
  await site.build();
  site.write({ "assets/_ink.scss": "$c: tan;" });
  await site.build();
  assert.match(
    site.read("main.css"),
    /^b\{background:url\(parts\/dot\.svg\?\w+\)\}i\{gap:2px\}a\{color:tan\}\n$/,
  );
});

Deno.test("Tailwind has the classes of layouts, pages and data, and follows their edits", async () => {
  using site = linking("/main.css", {
    "assets/main.css": '@import "tailwindcss";\n@import "./parts/theme.css";\n@plugin "./plugin.js";',
    "assets/parts/theme.css": "@theme { --color-ink: #123 } b { @apply mb-3; background: url(dot.svg) }",
    "assets/parts/dot.svg": "<svg/>",
    "assets/plugin.js": 'export default ({ addBase }) => addBase({ u: { top: "7px" } });',
    "content/a.md": '<p class="text-ink">Text.</p>',
    "data/look.yaml": "class: ml-5",
    "static/vendor.js": '"mr-9"',
  }, '<p class="pt-8" />');
  await site.build();
  for (const part of [".pt-8{", ".text-ink{", ".ml-5{", "u{top:7px}", "url(parts/dot.svg?"]) {
    assert.ok(site.read("main.css").includes(part), part);
  }
  assert.doesNotMatch(site.read("main.css"), /mr-9/);
  site.write({ "content/a.md": '<p class="pb-2">Text.</p>' });
  assert.ok((await site.build()).rendered.includes("index.html"));
  assert.match(site.read("main.css"), /\.pb-2\{/);
  assert.doesNotMatch(site.read("main.css"), /\.text-ink/);
  assert.deepEqual((await site.build()).written, []);

  site.write({ "assets/parts/theme.css": "\nb { @apply mb-none }" });
  assert.match(await firstProblem(site), /^assets\/parts\/theme\.css:2:12: error: .*mb-none/);
});

Deno.test("a template, raw HTML and the theme's custom.css have their assets compiled", async () => {
  const assets = { "assets/main.scss": "$a: 0; a { top: $a }" };
  using flat = new TestSite({
    ...assets,
    "input/Home.md": "Text.",
    "template/template-md.txt": '@header\n<link rel="stylesheet" href="main.scss">',
  });
  await flat.build();
  assert.match(sheetOf(flat, "index.html"), /^main\.css\?\w{7}$/);
  assert.equal(flat.read("main.css"), "a{top:0}\n");

  using themed = new TestSite({
    ...assets,
    "assets/custom.css": "b { top: 0 }",
    "content/a.md": '<link rel="stylesheet" href="/main.scss">\n\n[Source](/main.scss) [Custom](/custom.css)',
  });
  await themed.build();
  assert.deepEqual(["main.css", "custom.css", "main.scss"].map((path) => themed.read(path)), [
    "a{top:0}\n",
    "b{top:0}\n",
    assets["assets/main.scss"],
  ]);
});

Deno.test("a static stylesheet is left as it is", async () => {
  using site = linking("/main.css", { "static/main.css": "a { top: 0 }", "assets/main.css": "b {}" });
  await site.build();
  assert.deepEqual([sheetOf(site), site.read("main.css")], ["/shop/main.css", "a { top: 0 }"]);
});

Deno.test("a fault has its file, line and column, and an error leaves the output as it was", async () => {
  using site = linking("/main.scss", {
    "assets/main.scss": '@use "a";',
    "assets/_a.scss": "",
    ".env": "KEY=1",
  });
  await site.build();
  const before = site.snapshot();
  const faults = [
    ["\na { top: $none }", /^assets\/_a\.scss:2:10: error: Undefined variable/],
    ['\n@use "gone";', /^assets\/_a\.scss:2:1: error: Can't find stylesheet/],
    ['\n@import "gone.css";', /^assets\/_a\.scss:2:10: error: the import "gone\.css" is missing$/],
    ['a { top: url("../.env") }', /^assets\/_a\.scss:1:15: error: "\.\.\/\.env" leads out of the site/],
  ];
  for (const [text, message] of faults) {
    site.write({ "assets/_a.scss": text });
    const { problems } = await site.attempt();
    assert.equal(problems.length, 1);
    assert.match(problems[0], message);
    assert.deepEqual(site.snapshot(), before);
  }
  site.write({ "assets/_a.scss": "\na { top: url(gone.png) }" });
  assert.match(await firstProblem(site), /^assets\/_a\.scss:2: warning: the image "gone\.png" is missing/);
  site.write({ "assets/_a.scss": "", "static/main.css": "" });
  assert.match(
    await firstProblem(site),
    /assets\/main\.scss and static\/main\.css would both be written to main\.css/,
  );
});

Deno.test("a mistake in CSS is a warning", async () => {
  using site = linking("/main.css", { "assets/main.css": "a { top: 0 }\nb { color red }" });
  assert.match(await firstProblem(site), /^assets\/main\.css:2:\d+: warning: Expected ":"/);
});

Deno.test("under narrow permissions a stylesheet is copied and no page minified, until they are wider", async () => {
  using site = new TestSite({ "content/a.md": "Text.", "assets/custom.css": "a { top: 0 }" });
  const permissions = ["--no-prompt", "--allow-read=.", "--allow-write=public,.gossamer"];
  const args = ["run", ...permissions, CLI, "build", "--strict", "--minify"];
  const { code, said } = await run(Deno.execPath(), args, { cwd: site.root });
  assert.equal(code, 0, said);
  assert.match(said, /note: assets are copied, not compiled/);
  assert.match(said, /note: the pages are not minified/);
  assert.equal(site.read("custom.css"), "a { top: 0 }");
  await site.build();
  assert.equal(site.read("custom.css"), "a{top:0}\n");
});

Deno.test("Tailwind's directives where they do nothing get a warning, and its syntax errors a line", async () => {
  const cases = [
    ["main.css", "a {\n  @apply p-4;\n}", /^assets\/main\.css:2:3: warning: @apply is Tailwind's/],
    ["main.scss", "a {\n  @apply p-4;\n}", /^assets\/main\.scss:2:3: warning: @apply is Tailwind's/],
    ["main.css", "@tailwind base;\n@tailwind utilities;", /^assets\/main\.css:1:1: warning: .* Tailwind 3's/],
    ["main.css", '@import "tailwindcss";\na { top: 0', /^assets\/main\.css:2:\d+: error: Missing closing/],
  ];
  for (const [name, css, expected] of cases) {
    using site = designedSite('<link rel="stylesheet" href="/main.css" />', { [`assets/${name}`]: css });
    assert.match((await site.attempt()).problems.join(), expected);
  }
});

Deno.test("a stylesheet in a language that nothing compiles gets a warning, unless it is only linked to", async () => {
  for (const file of ["assets/a.less", "static/a.less", "assets/a.styl"]) {
    using site = linking(file.replace(/^\w+/, ""), { [file]: "a { top: 0 }" });
    assert.ok((await firstProblem(site)).includes(`warning: ${file} is published as it is`), file);
  }
  using download = new TestSite({ "content/a.md": "[Source](/a.less)", "static/a.less": "a { top: 0 }" });
  await download.build();
});

Deno.test("Bootstrap compiles with a site's colours, and nothing is said of its deprecations", async () => {
  using site = linking("/main.scss", {
    "assets/main.scss": '$primary: #c2452d;\n@import "npm:bootstrap@5.3.8/scss/bootstrap";',
  });
  const { diagnostics } = await site.build();
  assert.deepEqual(diagnostics, []);
  assert.ok(!filesBelow(site.root).includes("deno.lock"), "a site without deno.json got a lockfile");
  assert.match(site.read("main.css"), /\.btn-primary\{[^}]*--bs-btn-bg: ?#c2452d/);
  assert.doesNotMatch(site.read("main.css"), /shade-color|darken\(|\$\w/);
});

Deno.test("Sass's older functions and its division work, with one note for each kind", async () => {
  using site = linking("/main.scss", {
    "assets/main.scss": "$a: 10px;\na { top: $a / 2; left: $a / 5; color: darken(#fff, 20%) }",
  });
  const { diagnostics } = await site.build();
  assert.equal(site.read("main.css"), "a{top:5px;left:2px;color:#ccc}\n");
  assert.equal(diagnostics.filter(({ message }) => message.includes("division")).length, 1);
});

Deno.test("Tailwind finds the classes of a theme that npm has installed, and of no other package", async () => {
  using site = linking("/main.css", {
    "gossamer.toml": 'theme = "kit"\nthemesDir = "node_modules"',
    "assets/main.css": '@import "tailwindcss";',
    "node_modules/kit/layouts/single.tsx":
      'import part from "../part.ts"; import other from "other";\nexport default () => <p class="p-1">{part}{other}</p>;',
    "node_modules/kit/part.ts": 'export default "p-2";',
    "node_modules/other/index.js": 'export default "p-3";',
  });
  await site.build();
  assert.deepEqual(site.read("main.css").match(/\.p-\d/g), [".p-1", ".p-2"]);
});
