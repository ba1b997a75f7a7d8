import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { layout } from "../../support/layouts.js";
import { TestSite } from "../../support/site.js";

async function said(site) {
  await site.build();
  return site.texts("a/index.html", "body")[0];
}
const siteWith = (imports, jsx, files) =>
  new TestSite({ "content/a.md": "", "layouts/single.tsx": layout(jsx, imports), ...files });

Deno.test("a layout imports code, data and text, and an edit to any is picked up", async () => {
  using site = siteWith(
    'import { a } from "../code/a.ts"; import b from "./b.json"; import c from "./c.css"; import d from "./d.module.css?raw";',
    "{a} {b.b} {c} {d}",
    {
      "code/a.ts": "export const a: number = 1;",
      "layouts/b.json": '{"b":2}',
      "layouts/c.css": "3",
      "layouts/d.module.css": "d",
    },
  );
  assert.equal(await said(site), "1 2 3 d");
  site.write({ "code/a.ts": "export const a = 4;", "layouts/c.css": "5" });
  assert.equal(await said(site), "4 2 5 d");
});

Deno.test("a layout imports npm packages and Node's modules, and may await at its top", async () => {
  using site = siteWith(
    'import { stringify } from "npm:smol-toml@1.9.1"; import { join } from "path/posix"; const n = await 1;',
    '{stringify({ n })}{join("a", "b")}',
  );
  assert.equal(await said(site), "n = 1 a/b");
});

Deno.test("a bare name means what deno.jsonc, node_modules or package.json says", async () => {
  using site = siteWith(
    `import a from "@/a.ts"; import b from "far"; import c from "installed"; import { parse } from "smol-toml";`,
    '{a} {b} {c} {parse("d = 4").d}',
    {
      "code/a.ts": "export default 1;",
      "far.ts": "export default 2;",
      "node_modules/installed/package.json": '{ "main": "main.js" }',
      "node_modules/installed/main.js": "module.exports = 3;",
      "package.json": '{ "dependencies": { "smol-toml": "1.9.1" } }',
    },
  );
  const far = pathToFileURL(site.path("far.ts"));
  site.write({ "deno.jsonc": `{ // Mappings.\n"imports": { "@/": "./code/", "far": "${far}", } }` });
  assert.equal(await said(site), "1 2 3 4");
  site.write({ "far.ts": "export default 5;" });
  assert.equal(await said(site), "1 5 3 4");
});

Deno.test("an installed CommonJS package may require Node's modules, and what it can do without", async () => {
  using site = siteWith('import joined from "old";', "{joined}", {
    "node_modules/old/package.json": '{ "exports": { "node": "./main.js" } }',
    "node_modules/old/main.js":
      'try { require("absent"); } catch {}\nmodule.exports = require("path").posix.join("a", "b");',
  });
  assert.equal(await said(site), "a/b");
});

Deno.test("any version of Preact that a layout names is the one that is running", async () => {
  const another = ["npm:preact", "10/hooks"].join("@");
  using site = siteWith(`import { useState } from "${another}";`, "{useState(7)[0]}");
  assert.equal(await said(site), "7");
});

Deno.test("scripts for the browser, tests and declarations in layouts/ are not run", async () => {
  const thrower = 'throw new Error("run");';
  const names = ["menu.ts", "index.search.js", "single_test.tsx", "single.d.ts"];
  using site = siteWith("", "fine", Object.fromEntries(names.map((name) => [`layouts/${name}`, thrower])));
  assert.equal(await said(site), "fine");
});
