import assert from "node:assert/strict";
import { BUILT_IN } from "../../components/all.ts";
import { command } from "../support/command.js";
import { examplesOf } from "../support/manual.js";
import { BASE_URL, filesBelow, page, run, TestSite } from "../support/site.js";

const NAMES = Object.keys(BUILT_IN);
const grid = (count) => "![a](/a.svg)*Caption*\n".repeat(count);
const PATTERNS = [
  "## Solo\n![a](/a.svg)Caption\nText.\n",
  "##(panel)Panel\nText.\n",
  ...[1, 2, 4, 5].map(grid),
]
  .join("\n");
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2"/>';
/** A site that uses every component. */
const RICH = {
  "gossamer.toml": `${BASE_URL}copyright = "Us"\npaginate = 1\noutputs.section = ["html", "print"]
    [languages.en]\n[languages.de]`,
  "static/a.svg": SVG,
  "content/s/a.md": page("date: 2024-01-01\ntags: [t]\nmenus: main", PATTERNS),
  "content/s/a.de.md": "",
  "content/s/b.md": page(
    "date: 2024-01-02",
    "## One\n\n[Link](a.md)[^1]\n\n[^1]: Note.\n\n## Two\n\n> [!TIP]\n> Box.\n\n- [x] Task\n\n|a|\n|-|\n|b|\n\n" +
      "```math\nx\n```\n\n```js\nlet a;\n```\n\n```mermaid\ngraph TD; a\n```",
  ),
  "content/archive.md": page("layout: archives"),
  "content/search.md": page("layout: search"),
  "content/game.md": '```pgn\n[White "A"]\n[Black "B"]\n\n1. e4 {Diagram #} e5 *\n```',
};

async function ejectAll(site, names) {
  for (const name of names) assert.equal((await command(["eject", name], site)).code, 0, name);
}

Deno.test("ejecting every component changes no byte", async () => {
  using site = new TestSite(RICH);
  await site.build({ search: true });
  const before = site.snapshot();
  await ejectAll(site, NAMES);
  await site.build({ search: true });
  assert.deepEqual(site.snapshot(), before);

  // Each copy must be in use, or the comparison has shown nothing about it.
  for (const name of NAMES) {
    const file = `layouts/components/${name}.tsx`;
    const source = Deno.readTextFileSync(site.path(file)).replace("export default ", "");
    const wrapper = `export default (props) => [<i data-ejected="${name}" />, <${name} {...props} />];`;
    site.write({ [file]: source + wrapper });
  }
  await site.attempt();
  const html = site.files().filter((path) => path.endsWith(".html")).map((path) => site.read(path)).join("");
  // That one is a picture, and has a test of its own.
  assert.deepEqual(NAMES.filter((name) => !html.includes(`data-ejected="${name}"`)), ["SocialCard"]);
});

const TEMPLATE = [
  '@header\n<html><title>@S</title><script>const s = `${"@Z"}\\n`; // $@S</script>\n<ul>@M</ul>\n' +
  '<a href="@1" title="@S">@2</a>\n<b>@2 @@</b>\n  <main>',
  "@footer\n</main></html>",
  '@solo\n<h2 title="@H">@H</h2><img src=@F alt="@A">@C @T',
  "@panel\n<aside>@H @T</aside>",
  ...["single", "pair", "triple", "1of3", "2of3"].map((name) => `@${name}\n${name} ${"@F @A @T ".repeat(4)}`),
].join("\n\n");
const CLASSIC = {
  "template/template-md.txt": TEMPLATE,
  "template/a.svg": SVG,
  "input/Home.md": `@S A <i>"club"</i>\n@Z it's\n\n${PATTERNS}`,
  "input/News/Old.md": "Text.",
};

Deno.test("ejecting the template changes no byte, even once the template is deleted", async () => {
  using site = new TestSite(CLASSIC);
  await site.build();
  const before = site.snapshot();
  await ejectAll(site, ["template"]);
  assert.equal(filesBelow(site.path("layouts/components")).length, 9);
  site.write({ "template/template-md.txt": null });
  await site.build();
  assert.deepEqual(site.snapshot(), before);
});

Deno.test("where the template has a component, that is the one ejected", async () => {
  using site = new TestSite(CLASSIC);
  await site.build();
  const before = site.snapshot();
  await ejectAll(site, NAMES.map((name) => name.toLowerCase()));
  await site.build();
  assert.deepEqual(site.snapshot(), before);
});

Deno.test("all that is ejected, and the manual's examples, pass deno check under the deno.json of init", async () => {
  using site = new TestSite(CLASSIC);
  await ejectAll(site, ["template"]);
  Deno.renameSync(site.path("layouts"), site.path("from-template"));
  site.write({ template: null, ...examplesOf("formats.md"), ...examplesOf("library.md") });
  await ejectAll(site, NAMES);
  site.write(
    Object.fromEntries(
      ["../README.md", "layouts.md", "own-design.md", "data.md", "islands.md", "analytics.md"].flatMap((
        name,
      ) => Object.entries(examplesOf(name)).map(([path, text]) => [`manual/${path}`, text])),
    ),
  );
  await command(["init"], site);
  const { code, said } = await run(Deno.execPath(), ["check", "."], { cwd: site.root });
  assert.equal(code, 0, said);
});

Deno.test("eject writes nothing over a file, or for a name that it does not know", async () => {
  using site = new TestSite({ ...CLASSIC, "layouts/components/Solo.tsx": "mine" });
  const taken = await command(["eject", "template"], site);
  assert.equal(taken.code, 1);
  assert.match(taken.stderr, /^layouts\/components\/Solo\.tsx: error: is there already/);
  const unknown = await command(["eject", "Sidbar"], site);
  assert.equal(unknown.code, 2);
  assert.match(unknown.stderr, /did you mean "Sidebar"/);
  assert.deepEqual(filesBelow(site.path("layouts")), ["components/Solo.tsx"]);
});

Deno.test("eject without a name lists the components, even where there is no site", async () => {
  using site = new TestSite();
  const { code, stdout } = await command(["eject"], site);
  assert.equal(code, 0);
  assert.match(stdout, /^Footer\n(.+\n)*Header$/m);
});
