import assert from "node:assert/strict";
import { pipedSite, published, refusal, textOf } from "../../../support/pipes.js";

const THEME = 'theme = "t"\n';

Deno.test("a theme's Sass is compiled, with the site's file in place of the theme's partial", async () => {
  const { url, text } = await published('resources.Get "look.scss" | toCSS | minify', {
    "themes/t/assets/look.scss": '@import "parts/ink";\na { color: darken($ink, 10%); width: (10px / 2); }',
    "themes/t/assets/parts/_ink.scss": "$ink: red;",
    "assets/parts/_ink.scss": "$ink: #336699;",
  }, THEME);
  assert.deepEqual([url, text], ["/look.min.css", "a{color:#264d73;width:5px}"]);
});

Deno.test("Sass takes a target, a style, folders to search and typed variables", async () => {
  const vars =
    'dict "size" "2px" "ink" "#fff" "font" "a b" "sign" (css.Quoted "x\\"") "small" (dict "size" "1px")';
  const options =
    `dict "targetPath" "x/y.css" "outputStyle" "compressed" "includePaths" (slice "node_modules/kit") "vars" (${vars})`;
  const { url, text } = await published(`resources.Get "a.scss" | css.Sass (${options})`, {
    "assets/a.scss": '@use "hugo:vars" as v; @use "hugo:vars/small" as s; @use "grid";\n' +
      "a { width: v.$size * 2 + s.$size; kind: type-of(v.$ink); font: v.$font; content: v.$sign }",
    "node_modules/kit/_grid.scss": "b { c: d }",
  });
  assert.deepEqual([url, text], ["/x/y.css", `b{c:d}a{width:5px;kind:color;font:a b;content:'x"'}\n`]);
});

Deno.test("Sass that a template has made is Sass under any name, and finds its imports beside its source", async () => {
  const { text } = await published(
    'resources.Get "sass/t.scss" | resources.ExecuteAsTemplate "main.css" . | toCSS | minify',
    {
      "assets/sass/t.scss": '$ink: {{ .Site.Params.ink }}; @import "rules";',
      "assets/sass/_rules.scss": "a { color: $ink }",
    },
    'params.ink = "teal"\n',
  );
  assert.equal(text, "a{color:teal}");
});

Deno.test("a stylesheet that imports its own name means the partial", async () => {
  const files = { "assets/main.scss": '@import "main";', "assets/_main.scss": "a { b: c }" };
  assert.equal((await published('resources.Get "main.scss" | toCSS | minify', files)).text, "a{b:c}");
});

Deno.test("a source map is a file of its own, and names no path of the machine", async () => {
  const { text, files } = await published('resources.Get "a.scss" | toCSS (dict "enableSourceMap" true)', {
    "assets/a.scss": "a { b: c }",
  });
  assert.match(text, /sourceMappingURL=a\.css\.map \*\/$/);
  assert.deepEqual(JSON.parse(atob(files["a.css.map"])).sources, ["assets/a.scss"]);
});

Deno.test("a mistake in Sass is reported once, at its own file and line", async () => {
  const files = { "assets/a.scss": '@import "b";', "assets/_b.scss": "\na { color: $none }" };
  const linked = await refusal('{{ (resources.Get "a.scss" | toCSS).RelPermalink }}', files);
  assert.equal(linked, "assets/_b.scss:2:12: error: Undefined variable.");
  const stamped = await refusal(
    '\n\n{{ (resources.Get "a.scss" | toCSS | fingerprint).RelPermalink }}',
    files,
  );
  assert.match(
    stamped,
    /^layouts\/single\.html:3: error: fingerprint: assets\/_b\.scss:2:12: Undefined variable/,
  );
});

Deno.test("an option that does not exist is named, and a wrong value is refused", async () => {
  const files = { "assets/a.scss": "a { b: c }" };
  using site = pipedSite(
    '{{ (resources.Get "a.scss" | toCSS (dict "outputStile" "x")).RelPermalink }}',
    files,
  );
  const { problems } = await site.attempt();
  assert.match(
    problems.join(),
    /^layouts\/single\.html:1: warning: there is no option "outputStile".*outputStyle/,
  );
  assert.match(
    await refusal('{{ resources.Get "a.scss" | toCSS (dict "transpiler" "x") }}', files),
    /libsass, dartsass/,
  );
});

Deno.test("css.Build joins imports, declares variables and publishes the files that it names", async () => {
  const font = Uint8Array.of(0, 255, 128);
  const { text, files } = await published(
    'resources.Get "css/a.css" | css.Build (dict "minify" true "vars" (dict "ink" "red"))',
    {
      "assets/css/a.css": '@import "hugo:vars"; @import "parts/b.css"; i { background: url(/s.png) }',
      "assets/css/parts/b.css": "@font-face { src: url(../../f.woff2#x) }",
      "assets/f.woff2": font,
    },
  );
  const [, path] =
    /^:root\{--ink: ?red\}@font-face\{src:url\("\/(css\/f-\w+\.woff2)#x"\)\}i\{background:url\(\/s\.png\)\}/
      .exec(text) ?? [];
  assert.equal(files[path], font.toBase64(), text);
});

Deno.test("Tailwind has the classes of a theme's layouts and of the content, and follows an edit", async () => {
  using site = pipedSite(
    '{{ (resources.Get "css/a.css" | css.TailwindCSS (dict "minify" true) | fingerprint).RelPermalink }}',
    {
      "themes/t/assets/css/a.css":
        '@import "tailwindcss" source(none);\n@import "more.css";\n@source "hugo_stats.json";',
      "themes/t/assets/css/more.css": ".own { @apply italic; }",
      "themes/t/layouts/_partials/x.html": '<p class="underline">',
    },
    THEME,
  );
  await site.build();
  const css = () => site.read(textOf(site).slice(1));
  assert.match(css(), /\.underline\{/);
  assert.match(css(), /\.own\{font-style:italic/);
  assert.doesNotMatch(css(), /\.uppercase\{/);
  site.write({ "content/b.md": "Second, in other words." });
  assert.deepEqual((await site.build()).rendered, ["b/index.html"]);
  site.write({ "content/b.md": '<p class="uppercase">' });
  await site.attempt();
  assert.match(css(), /\.uppercase\{/);
});
