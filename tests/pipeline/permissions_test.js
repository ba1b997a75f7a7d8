import assert from "node:assert/strict";
import { jpeg } from "../support/pictures.js";
import { CLI, page, REPOSITORY, run, TestSite } from "../support/site.js";

const MANUAL = Deno.readTextFileSync(`${REPOSITORY}/docs/limits.md`);
const FLAGS = /^deno run ((?:--\S+ )+)\S*cli\.ts build$/m.exec(MANUAL)[1].trim().split(" ");
const buildNarrowly = (site) =>
  run(Deno.execPath(), ["run", ...FLAGS, CLI, "build", "--strict"], { cwd: site.root });

Deno.test("a site builds under the narrow permissions that the manual gives, and says what it left out", async () => {
  using site = new TestSite({
    "content/a.md": page(
      "title: A",
      '```js\nlet a = 1\n```\n\n```math\nx^2\n```\n\n![Dot](/dot.svg) {{% include "note.txt" %}}',
    ),
    "static/dot.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2"/>',
    "note.txt": "A note.",
  });
  const { code, said } = await buildNarrowly(site);
  assert.equal(code, 0, said);
  assert.match(said, /note: the site has no search/);
  assert.deepEqual(site.texts("a/index.html", ".hljs-keyword, msup"), ["let", "x2"]);
});

Deno.test("under narrow permissions a large site starts no thread, of which Deno would complain", async () => {
  using site = new TestSite({
    "template/template-md.txt": "@header\n<html>\n",
    ...Object.fromEntries(Array.from({ length: 600 }, (_, n) => [`content/p${n}.md`, "Text."])),
  });
  const { code, said } = await buildNarrowly(site);
  assert.equal(code, 0, said);
  assert.doesNotMatch(said, /error/);
});

Deno.test("a page that went without its pictures' sizes gets them once they can be made", async () => {
  using site = new TestSite({
    "gossamer.toml": "search = false",
    "content/a.md": page("title: A", "![Sky](/sky.jpg)"),
    "static/sky.jpg": await jpeg(40, 30),
  });
  // Until a file has settled, what reads it is rendered again in any case.
  await new Promise((resolve) => setTimeout(resolve, 1050));
  const build = (...flags) => run(Deno.execPath(), ["run", "-A", ...flags, CLI, "build"], { cwd: site.root });
  assert.match((await build("--deny-ffi")).said, /note: pictures get no sizes/);
  assert.doesNotMatch((await build()).said, /no sizes/);
  assert.equal(site.select("a/index.html", 'img[width="40"]').length, 1);
});
