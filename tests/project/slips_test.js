/** A newcomer's mistakes that would otherwise pass without a word. */
import assert from "node:assert/strict";
import { formatDiagnostic } from "../../lib/diagnostic.ts";
import { command } from "../support/command.js";
import { attemptModel } from "../support/model.js";
import { filesBelow, page, TestSite } from "../support/site.js";

const A = { "content/a.md": page("title: A") };
const said = (files) => attemptModel({ ...A, ...files }).diagnostics.map(formatDiagnostic).join("\n");
const saidOf = (settings) => said({ "gossamer.toml": settings });
const ADDRESS = 'baseURL = "https://example.org/"';

Deno.test("a setting that was added below a table is reported at its line", () => {
  assert.match(
    saidOf(`[params]\na = 1\n${ADDRESS}`),
    /toml:3: warning: "baseURL" is no setting here, since it stands in \[params\]\n.*move it above/,
  );
  assert.match(saidOf(`[[menus.main]]\npageRef = "/a"\n${ADDRESS}`), /toml:3: warning: .* in \[menus.main\]/);
});

Deno.test("a parameter may have the name of a setting", () => {
  assert.equal(saidOf(`${ADDRESS}\n[params]\n${ADDRESS}`), "");
  assert.equal(saidOf(`[params]\nmainSections = ["a"]\n[params.api]\n${ADDRESS}`), "");
});

Deno.test("a base URL that was added below the last language does not split the site", () => {
  const languages = `[languages.en]\n[languages.de]\n${ADDRESS}`;
  assert.match(saidOf(languages), /toml:3: error: "languages.de.baseURL" gives only one language an address/);
  assert.equal(saidOf(`baseURL = "https://example.com/"\n${languages}`), "");
});

Deno.test("an unknown setting is quoted as it was typed", () => {
  assert.match(saidOf('baseUlr = "x"'), /unknown setting "baseUlr"/);
});

Deno.test("an accent needs its #", () => {
  assert.match(saidOf('accent = "0f7b6c"'), /toml:1: error: "accent" must be a CSS colour/);
  assert.equal(saidOf('accent = "beige"'), "");
});

Deno.test("a fault in a menu's entry is at that entry's line", () => {
  const entries = ["/a", "/gone", "/go"].map((ref) => `[[menus.main]]\npageRef = "${ref}"\n`);
  assert.match(saidOf(entries.join("")), /toml:4: warning: .*"\/gone".*\n(.*\n)?.*toml:6: warning: .*"\/go"/);
});

Deno.test("a translation into a language that the site lacks says what to add, once", () => {
  assert.equal(
    said({ "content/a.fr.md": "", "content/b.md": "", "content/b.fr.md": "" }),
    'content/a.fr.md: note: is no translation, since the site has no language "fr"\n' +
      "  hint: add [languages.en] and [languages.fr] to gossamer.toml",
  );
  assert.equal(said({ "content/a.fr.md": "", "gossamer.toml": "[languages.en]\n[languages.fr]" }), "");
  assert.equal(said({ "content/a.js.md": "", "content/fly.io.md": "", "content/heise.de.md": "" }), "");
});

Deno.test("an index.md that takes its folder's pages off the site says so", () => {
  const bundle = { "content/guide/index.md": "", "content/guide/part.md": "To include." };
  assert.equal(said(bundle), "");
  assert.match(
    said({ ...bundle, "content/guide/b.md": page("title: B") }),
    /guide\/index.md: note: .* leaves out 1 other page\n.*call it _index.md/,
  );
});

Deno.test("MDX is named as unread", () => {
  assert.match(said({ "content/b.mdx": "" }), /warning: .* does not read: content\/b.mdx/);
});

Deno.test("a build from among a site's pages writes nothing there, and names the site", async () => {
  for (const [sign, folder] of [["gossamer.toml", "content/guide"], ["plan.txt", "input"]]) {
    using site = new TestSite({ [sign]: "", [`${folder}/a.md`]: "" });
    const { code, stderr } = await command(["build", "--source", site.path(folder)]);
    assert.equal(code, 1);
    assert.ok(stderr.includes(`within the pages of the site in ${site.root}\n`), stderr);
    assert.deepEqual(filesBelow(site.path(folder)), ["a.md"]);
  }
});

Deno.test("a layout that pages ask for in vain is named once", () => {
  const layouts = { "layouts/wide.tsx": "", "content/b.md": page("layout: Wide") };
  assert.equal(
    said({ ...layouts, "content/c.md": page("layout: wdie"), "content/d.md": page("layout: wdie") }),
    'content/c.md: note: there is no layout "wdie", so the usual one applies\n  hint: did you mean "wide"?',
  );
});
