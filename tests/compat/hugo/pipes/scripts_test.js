import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { hugoSite, mainOf } from "../../../support/hugo.js";
import { pipedSite, published, refusal, textOf } from "../../../support/pipes.js";

/** What a script passes to `say`. */
function said(script) {
  const values = [];
  new Function("say", script)((...args) => values.push(...args));
  return values;
}

Deno.test("js.Build finds imports in a theme, in assets/ and in node_modules, and takes parameters", async () => {
  const options =
    `dict "params" (dict "apiKey" "</script>") "defines" (dict "MODE" "2") "shims" (dict "react" "shim.js") "minify" true`;
  const { url, text } = await published(`resources.Get "ts/main.ts" | js.Build (${options})`, {
    "themes/t/assets/ts/main.ts":
      'import { apiKey } from "@params"; import a from "./a"; import b from "lib/b";\n' +
      'import kit from "kit"; import react from "react"; const n: number = MODE; say(apiKey, a, b, kit, react, n);',
    "themes/t/assets/ts/a.ts": 'export default "theme";',
    "assets/ts/a.ts": 'export default "site";',
    "assets/lib/b/index.js": 'export default "b";',
    "assets/shim.js": 'module.exports = "shim";',
    "node_modules/kit/index.js": 'module.exports = "kit";',
  }, 'theme = "t"\n');
  assert.equal(url, "/ts/main.js");
  assert.deepEqual(said(text), ["</script>", "site", "b", "kit", "shim", 2]);
});

Deno.test("js.Build takes a format, a target, externals, a JSX factory, injections and a map", async () => {
  const options = 'dict "format" "esm" "target" "es2015" "externals" (slice "far") "JSXFactory" "make" ' +
    '"inject" (slice "make.js") "sourceMap" "linked" "targetPath" "out.js" "drop" "console"';
  const { text, files } = await published(`resources.Get "a.jsx" | js.Build (${options})`, {
    "assets/a.jsx": 'import far from "far"; console.log(1); export default far?.(<p />);',
    "assets/make.js": "export const make = (tag) => tag;",
  });
  assert.match(
    text,
    /var make = [^]*import far from "far"[^]*make\("p", null\)[^]*sourceMappingURL=out\.js\.map/,
  );
  assert.doesNotMatch(text, /\?\.|console/);
  assert.ok(files["out.js.map"]);
});

Deno.test("a script's mistakes have their file and line, and it imports nothing hidden or outside", async () => {
  const build = (script, files) =>
    refusal('{{ (resources.Get "a.js" | js.Build).RelPermalink }}', { "assets/a.js": script, ...files });
  assert.match(await build('import "./b";', { "assets/b.js": "\nlet = = 1" }), /^assets\/b\.js:2:\d+: error/);
  assert.match(await build('\nimport "kit";'), /^assets\/a\.js:2:8: error: the import "kit"[^]*npm install/);
  assert.match(
    await build('import "../.keys.json";', { ".keys.json": "{}" }),
    /\.keys\.json is hidden or outside/,
  );
  assert.match(await build('import "../../far.js";', { "../far.js": "" }), /far\.js is hidden or outside/);
});

Deno.test("Concat keeps scripts apart, and joins only files of one type", async () => {
  const files = { "assets/a.js": "say(1) // one", "assets/b.js": "(() => say(2))()", "assets/c.css": "" };
  const { text } = await published('resources.Match "*.js" | resources.Concat "all.js" | minify', files);
  assert.deepEqual(said(text), [1, 2]);
  assert.match(
    await refusal('{{ resources.Match "*" | resources.Concat "all.js" }}', files),
    /text\/javascript and text\/css/,
  );
});

Deno.test("minify keeps a script's globals, and the space that means something in JSON and SVG", async () => {
  const minified = async (name, text) =>
    (await published(`resources.Get "${name}" | minify`, { [`assets/${name}`]: text })).text;
  assert.match(
    await minified("a.js", "function greet ( name ) { return name }"),
    /^function greet\((\w)\)\{return \1\}$/,
  );
  assert.equal(await minified("a.json", '{ "a b": [ 1, "\\" " ] }'), '{"a b":[1,"\\" "]}');
  assert.equal(
    await minified("a.svg", "<svg>\n <text><a/>\n<a/></text><!-- c -->\n</svg>"),
    "<svg><text><a/>\n<a/></text></svg>",
  );
  assert.match(await refusal('{{ (resources.FromString "a.json" "{" | minify).Content }}'), /a\.json/);
});

Deno.test("a fingerprint's name and integrity are those of the published bytes", async () => {
  const pipelines = [
    'resources.Get "a.js" | fingerprint',
    'resources.Get "a.js" | minify | fingerprint "sha512"',
    'resources.Get "a.bin" | fingerprint "md5"',
    'resources.FromString "é.txt" "ü" | fingerprint "sha384"',
  ];
  using site = pipedSite(
    pipelines.map((each) => `{{ with ${each} }}{{ .RelPermalink }} {{ .Data.Integrity | safeHTML }}{{ end }}`)
      .join("\n"),
    { "assets/a.js": "\ufeffsay( 'é' );\r\n", "assets/a.bin": Uint8Array.of(255, 0, 200) },
  );
  await site.build();
  const lines = textOf(site).split("\n").map((line) => line.split(" "));
  assert.deepEqual(lines.map(([, integrity]) => integrity.split("-")[0]), [
    "sha256",
    "sha512",
    "md5",
    "sha384",
  ]);
  for (const [url, integrity] of lines) {
    const [algorithm, digest] = integrity.split("-");
    const real = createHash(algorithm).update(Deno.readFileSync(site.path(`public${decodeURI(url)}`)))
      .digest();
    assert.equal(digest, real.toString("base64"));
    assert.equal(url.split(".").at(-2), real.toString("hex"));
  }
});

Deno.test("without goLayouts the site's own asset keeps its address, and a theme's is compiled", async () => {
  const tag = (pipeline) => `<script src="{{ (${pipeline}).RelPermalink }}"></script>`;
  using site = hugoSite("{{< y >}}", {
    "y.html": tag('resources.Get "own.ts" | js.Build | minify | fingerprint') +
      tag('resources.Get "theirs.ts" | js.Build | fingerprint') +
      tag('resources.Get "told.js" | js.Build (dict "params" (dict "n" 3))'),
  }, {
    "assets/own.ts": "say(1 as number);",
    "themes/t/assets/theirs.ts": "say(2 as number);",
    "themes/t/layouts/single.html": "",
    "assets/told.js": 'import { n } from "@params"; say(n);',
  }, 'theme = "t"\n');
  await site.build();
  assert.match(mainOf(site), /src="\/own\.js\?\w+".*src="\/theirs\.js".*src="\/told\.js"/);
  assert.deepEqual(["own.js", "theirs.js", "told.js"].flatMap((path) => said(site.read(path))), [1, 2, 3]);
});

Deno.test("without goLayouts a pipe that fails is a warning, and the file is published as it is", async () => {
  using site = hugoSite("{{< y >}}", {
    "y.html": '{{ (resources.FromString "a.css" "a{}" | postCSS).RelPermalink }}',
  });
  const { ok, problems } = await site.attempt();
  assert.ok(ok);
  assert.match(problems.join(), /a\.css is published as it is: .*PostCSS is not installed/);
  assert.equal(site.read("a.css"), "a{}");
});
