import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { BUILT_IN } from "../../components/all.ts";
import { h, PREACT, RENDER_TO_STRING, renderToString } from "../../lib/preact.ts";
import * as library from "../../mod.ts";
import { select } from "../support/html.js";
import { examplesOf, namesIn, readManual, tableOf } from "../support/manual.js";
import { page, REPOSITORY, run, TestSite } from "../support/site.js";

const { build, parse, render, renderPage, SourceError } = library;
const LIBRARY = pathToFileURL(join(REPOSITORY, "mod.ts")).href;

/** Runs a program that imports "gossamer", and gives what it printed. */
async function output(site, file, permissions = []) {
  site.write({ "deno.json": JSON.stringify({ imports: { gossamer: LIBRARY }, nodeModulesDir: "none" }) });
  const { code, stdout, said } = await run(Deno.execPath(), ["run", ...permissions, file], {
    cwd: site.root,
  });
  assert.equal(code, 0, said);
  return stdout;
}

Deno.test("the library exports what the manual lists, and the components", () => {
  const listed = tableOf("library.md", "Export").flatMap(([cell]) => namesIn(cell));
  assert.deepEqual(Object.keys(library).sort(), [...listed, ...Object.keys(BUILT_IN)].sort());
  for (const name of [PREACT, RENDER_TO_STRING]) assert.ok(readManual("library.md").includes(name));
});

Deno.test("the manual's programs run, and those that parse and render need no permission", async () => {
  using site = new TestSite({ ...examplesOf("library.md"), "my-site/a.md": "Text." });
  assert.equal(await output(site, "parse.ts"), "Club panel 4\n");
  const panel = "<aside><b>Dues</b><p>Pay by <em>May</em>.</p></aside>";
  assert.equal(
    (await output(site, "render.ts")).replaceAll("\n", ""),
    `${panel}<title>Club</title>${panel}<hr>`,
  );
  assert.match(await output(site, "build.ts", ["-A"]), /^true \/ .*\/a\/.*\n$/);
  assert.equal(await output(site, "serve.ts", ["-A"]), "200 true\n");
});

Deno.test("highlighting, formulas, icons, emoji and the theme need no permission either", async () => {
  const text =
    "# Title\n\n```rust\nfn a() {}\n```\n\n```math\nx^2\n```\n\n{{< icon star >}} :tada: ![a](a.png)\n\n" +
    "```mermaid\ngraph TD; a\n```";
  using site = new TestSite({
    "main.js": `import { parse, renderPage } from "gossamer";
      console.log(await renderPage(parse(${JSON.stringify(text)})));`,
  });
  const html = await output(site, "main.js");
  for (const selector of ["head style", "h1", ".hljs-keyword", "math msup", "p svg", 'img[src="a.png"]']) {
    assert.ok(select(html, selector).length, selector);
  }
  assert.deepEqual(select(html, "link[rel=stylesheet], script[src]"), []);
});

Deno.test("render leaves links as typed, and takes components over a template", async () => {
  const Panel = ({ heading, children }) => h("aside", null, heading, children);
  const options = { template: "@panel\nunused", components: { Panel, Link: undefined } };
  assert.equal(
    await render(parse("##(panel)A\n[b](b.md?c#d)"), options),
    '<aside>A<p><a href="b.md?c#d">b</a></p>\n</aside>\n',
  );
});

Deno.test("the components of patterns render with Preact alone, and one that needs a site says so", () => {
  const picture = { image: { src: "a.png", alt: "A" }, caption: "C" };
  const props = { ...picture, heading: "H", level: 2, pictures: [picture] };
  const names = ["Solo", "Panel", "Single", "Pair", "Triple", "OneOfThree", "TwoOfThree"];
  const html = names.map((name) => renderToString(h(library[name], props))).join("");
  assert.deepEqual([select(html, "h2").length, select(html, "figure img").length], [2, 6]);
  assert.throws(() => renderToString(h(library.Byline, {})), /only a page that Gossamer renders/);
});

Deno.test("a document survives JSON, and renders the same many at a time", async () => {
  const documents = ["js", "python"].map((name) => parse(page("draft: true", `\`\`\`${name}\nif a\n\`\`\``)));
  const together = await Promise.all(documents.map((each) => renderPage(JSON.parse(JSON.stringify(each)))));
  assert.deepEqual(together, [await renderPage(documents[0]), await renderPage(documents[1])]);
});

Deno.test("front matter that only a site has a use for does not hinder renderPage", async () => {
  const fields =
    "title: T\nurl: /x/\noutputs: [json]\nheadless: true\ntags: [a]\naliases: [b]\nmenus: main\n" +
    "layout: wide\ndate: 2999-01-01\nexpiryDate: 2000-01-01";
  const html = await renderPage(parse(page(fields, "Text.")));
  assert.deepEqual(select(html, "h1, .g-prose").map(({ text }) => text), ["T", "Text."]);
});

Deno.test("a malformed template rejects with a SourceError, and a missing site is a diagnostic", async () => {
  await assert.rejects(render(parse("a"), { template: "stray" }), SourceError);
  using site = new TestSite();
  const { ok, pages, diagnostics } = await build({ source: site.path("none") });
  assert.deepEqual([ok, pages, diagnostics.map(({ severity }) => severity)], [false, [], ["error"]]);
});
