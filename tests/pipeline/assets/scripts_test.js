import assert from "node:assert/strict";
import { runInNewContext } from "node:vm";
import { designedSite } from "../../support/assets.js";

const loading = (src, files) => designedSite(`<script src="${src}" />`, files);

/** The globals that a classic script leaves. */
function globalsOf(code) {
  const globals = {};
  runInNewContext(code, globals);
  return { ...globals };
}

Deno.test("TypeScript is bundled with its packages and theirs, and keeps its names to itself", async () => {
  using site = loading("/js/app.ts", {
    "deno.json": '{ "imports": { "mime": "npm:mrmime@2.0.1" } }',
    "assets/js/app.ts": `import { lookup } from "mime";
      import { parse } from "npm:parse5@8.0.0";
      import { name } from "./name";
      var seen: string[] = [lookup(name), parse("&eacute;").childNodes[0].childNodes[1].childNodes[0].value];
      globalThis.result = seen.join();`,
    "assets/js/name.ts": 'export const name: string = "a.png";',
  });
  await site.build();
  assert.match(site.select("a/index.html", "script")[0].attributes.src, /^\/shop\/js\/app\.js\?\w{7}$/);
  assert.deepEqual(site.files().filter((path) => path.startsWith("js/")), ["js/app.js"]);
  const globals = { atob };
  runInNewContext(site.read("js/app.js"), globals);
  assert.deepEqual({ ...globals }, { atob, result: "image/png,é" });
});

Deno.test("a script without imports keeps its globals, and its guarded require", async () => {
  using site = loading("/menu.js", {
    "assets/menu.js":
      'if (typeof module === "object") module.exports = require("jquery");\nfunction toggle() { return 7; }',
  });
  await site.build();
  assert.equal(globalsOf(site.read("menu.js")).toggle(), 7);
});

Deno.test("a script stays a module if it exports, awaits, or imports from the web", async () => {
  const cases = [
    ["export const a = 1;", /export\{/],
    ['import "./b.ts"; await go();', /^await go\(\)/],
    ["await go();", /^await go\(\)/],
    ['import "./b.ts"; go(import.meta.url);', /^go\(import\.meta\.url\)/],
    [
      'import "https://example.com/x.js"; import "/vendor.js";',
      /^import"https:.*";import"\/shop\/vendor\.js"/,
    ],
  ];
  using site = loading("/app.ts", { "assets/b.ts": "", "static/vendor.js": "" });
  for (const [source, expected] of cases) {
    site.write({ "assets/app.ts": source });
    await site.build();
    assert.match(site.read("app.js"), expected);
  }
});

Deno.test("an import that cannot work is reported at its place", async () => {
  const cases = [
    ["./gone.ts", /error: Could not resolve "\.\/gone\.ts"/],
    ["lodash", /error: the package "lodash" is not installed/],
    ["npm:mrmime@2.0.1/gone", /error: the package "mrmime" has no file "gone"/],
    ["node:fs", /error: "node:fs" cannot be bundled for a browser/],
    ["gossamer", /error: "gossamer" cannot run in a browser/],
    ["./look.css", /warning: importing "\.\/look\.css" styles no page/],
  ];
  using site = loading("/app.ts", { "assets/look.css": "a {}" });
  for (const [specifier, expected] of cases) {
    site.write({ "assets/app.ts": `\nimport "${specifier}";` });
    const { problems } = await site.attempt();
    assert.equal(problems.length, 1, specifier);
    assert.match(problems[0], /^assets\/app\.ts:2:[89]: /);
    assert.match(problems[0], expected);
  }
});

Deno.test("a finished script keeps its bytes, and TypeScript outside assets/ gets a warning", async () => {
  using finished = loading("/a.min.js", { "assets/a.min.js": "var a = 1 ;" });
  await finished.build();
  assert.equal(finished.read("a.min.js"), "var a = 1 ;");

  using site = loading("/a.ts", { "static/a.ts": "let a: number;" });
  const { problems } = await site.attempt();
  assert.match(problems.join(), /^layouts\/base\.tsx:1: warning: static\/a\.ts is published as it is/);
});

Deno.test("a file that a script names beside itself is published, and a worker is compiled", async () => {
  using site = loading("/js/app.ts", {
    "assets/js/app.ts": 'import "./lib/start.ts";',
    "assets/js/lib/start.ts": `new Worker(new URL("./worker.ts", import.meta.url));
      fetch(new URL("words.txt", import.meta.url));`,
    "assets/js/lib/worker.ts": "postMessage(1 as number);",
    "assets/js/lib/words.txt": "tea",
  });
  await site.build();
  const paths = site.read("js/app.js").match(/(?<="\/shop\/)[^"]+/g);
  assert.deepEqual(paths.map((path) => site.read(path).trim()), ["postMessage(1);", "tea"]);
});

Deno.test("what a browser lacks gets a warning, unless the script looks first", async () => {
  using site = loading("/app.ts", {});
  for (const name of ["import.meta.env.PROD", "import.meta.glob", "process.env.KEY", "Deno.env.get"]) {
    site.write({ "assets/app.ts": `// process.env.OLD\nalert(${name}, process.env.NODE_ENV);` });
    const { problems } = await site.attempt();
    assert.deepEqual(problems.map((each) => each.split("\n")[0]), [
      `assets/app.ts:2:7: warning: a browser has no ${name}`,
    ]);
  }
  site.write({ "assets/app.ts": 'alert(typeof process === "object" && process.env.KEY);' });
  await site.build();
});
