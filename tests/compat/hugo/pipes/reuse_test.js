import assert from "node:assert/strict";
import { assertExact, pipedSite, refusal, textOf } from "../../../support/pipes.js";
import { preview } from "../../../support/preview.js";
import { page } from "../../../support/site.js";

/** Stands in for PostCSS. It notes each of its runs, and writes what it was given. */
const POSTCSS = {
  "node_modules/postcss-cli/package.json": '{ "name": "postcss-cli", "bin": { "postcss": "index.js" } }',
  "node_modules/postcss-cli/index.js": `const fs = require("fs"), css = fs.readFileSync(0, "utf8");
    fs.appendFileSync("../runs", "x");
    if (css.includes("wrong")) { console.error("CssSyntaxError: stdin:2:1: Unknown word"); process.exit(1); }
    const config = process.argv.indexOf("--config") + 1;
    console.log(css, config ? require(process.argv[config]) : "", process.env.HUGO_ENVIRONMENT);`,
};
const STAMPED = '{{ (resources.Get "a.scss" | toCSS | minify | fingerprint).RelPermalink }}';
const SASS = {
  "themes/t/assets/a.scss": '@import "b"; a { color: $ink }',
  "themes/t/assets/_b.scss": "$ink: red;",
};

Deno.test("an edit of what a pipe reads renders the pages only if their address for it changes", async () => {
  using site = pipedSite(STAMPED, SASS, 'theme = "t"\n');
  await site.build();
  assert.deepEqual((await site.build()).rendered, []);
  assert.deepEqual(
    (await assertExact(site, { "themes/t/assets/_b.scss": "$ink: red; // same" })).rendered,
    [],
  );
  for (
    const [edit, color] of [[{ "assets/_b.scss": "$ink: teal;" }, "teal"], [
      { "assets/_b.scss": null },
      "red",
    ]]
  ) {
    await assertExact(site, edit);
    assert.equal(site.read(textOf(site).slice(1)), `a{color:${color}}`);
  }
});

Deno.test("a file without a fingerprint is made anew by itself", async () => {
  using site = pipedSite('{{ (resources.Get "a.js" | js.Build).RelPermalink }}', {
    "assets/a.js": 'import "kit";',
    "node_modules/kit/index.js": "say(1);",
  });
  await site.build();
  assert.deepEqual((await assertExact(site, { "node_modules/kit/index.js": "say(22);" })).rendered, ["a.js"]);
});

Deno.test("a lost cache of pipes changes no file", async () => {
  const parts = Object.fromEntries(
    Array.from({ length: 12 }, (_, n) => [`assets/part-${n}.css`, `a{z-index:${n}}`]),
  );
  using site = pipedSite('{{ (resources.Match "*.css" | resources.Concat "all.css").RelPermalink }}', parts);
  await site.build();
  await assertExact(site, { ".gossamer/pipes": null, "assets/part-3.css": "b{}" });
  assert.match(site.read("all.css"), /b\{\}/);
});

Deno.test("a dry run makes its pipes, and leaves nothing", async () => {
  using site = pipedSite(STAMPED, SASS, 'theme = "t"\n');
  await site.build({ dryRun: true });
  assert.throws(() => Deno.statSync(site.path(".gossamer")));
});

Deno.test("the site's PostCSS runs once in each build, for all pages and threads", async () => {
  const pages = Object.fromEntries(Array.from({ length: 40 }, (_, n) => [`content/${n}.md`, "Text."]));
  using site = pipedSite(
    '{{ (resources.Get "a.css" | postCSS (dict "inlineImports" true) | fingerprint).Content }}',
    {
      ...POSTCSS,
      ...pages,
      "postcss.config.cjs": 'module.exports = "one";',
      "assets/a.css": '@import "b.css";',
      "assets/b.css": "b{}",
    },
  );
  const runs = () => Deno.readTextFileSync(site.path("../runs")).length;
  await site.build({ threads: 3 });
  assert.deepEqual([textOf(site), runs()], ["b{} one production", 1]);
  assert.deepEqual([(await site.build()).rendered, runs()], [[], 2]);
  site.write({ "postcss.config.cjs": 'module.exports = "two";' });
  await site.build({ threads: 3 });
  assert.deepEqual([textOf(site), runs()], ["b{} two production", 3]);
});

Deno.test("PostCSS's absence and its complaints are errors in the stylesheet", async () => {
  const template = '{{ (resources.Get "a.css" | postCSS).RelPermalink }}',
    files = { "assets/a.css": "a{}\nwrong" };
  assert.match(
    await refusal(template, files),
    /^assets\/a\.css: error: PostCSS is not installed[^]*npm install/,
  );
  assert.match(await refusal(template, { ...files, ...POSTCSS }), /^assets\/a\.css:2: error: .*Unknown word/);
});

Deno.test("a template of the whole site follows each page, and renders none that only links to it", async () => {
  using site = pipedSite(
    '{{ (resources.Get "i.txt" | resources.ExecuteAsTemplate "index.txt" .).RelPermalink }}',
    {
      "assets/i.txt": "{{ range .Site.RegularPages }}{{ .Title }} {{ .RawContent }}{{ end }}",
    },
  );
  await site.build();
  const { rendered } = await assertExact(site, { "content/b.md": page("title: B", "Changed.") });
  assert.deepEqual(rendered.filter((path) => path !== "b/index.html"), ["index.txt"]);
  assert.equal(site.read("index.txt"), "A First.\nB Changed.\n");
});

Deno.test("a template that reads its page runs for each, and its failure has its own line", async () => {
  const template =
    '{{ (resources.Get "t.txt" | resources.ExecuteAsTemplate (print .Title ".txt") .).RelPermalink }}';
  for (const text of ["{{ .Title }}", "{{ with 1 }}{{ $.Title }}{{ end }}", "{{ page.Title }}"]) {
    using site = pipedSite(template, { "assets/t.txt": text });
    await site.build();
    assert.deepEqual([site.read("A.txt"), site.read("B.txt")], ["A", "B"]);
  }
  assert.match(
    await refusal(template, { "assets/t.txt": "\n{{ .Site.Nonsense }}" }),
    /^assets\/t\.txt:2: error: .*Nonsense/,
  );
});

Deno.test("the preview follows an edit of what a pipe reads, in the site and in a theme", async () => {
  using site = pipedSite('{{ (resources.Get "a.scss" | toCSS | minify).Content }}', {
    "assets/a.scss": '@import "b"; a { color: $ink }',
    "themes/t/assets/_b.scss": "$ink: red;",
  }, 'theme = "t"\n');
  await using server = await preview(site);
  await server.until("/a/", /a\{color:red\}/);
  site.write({ "assets/a.scss": '@import "b"; b { color: $ink }' });
  await server.until("/a/", /b\{color:red\}/);
  site.write({ "themes/t/assets/_b.scss": "$ink: teal;" });
  await server.until("/a/", /b\{color:teal\}/);
});
