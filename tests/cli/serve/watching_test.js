import assert from "node:assert/strict";
import { preview } from "../../support/preview.js";
import { TestSite } from "../../support/site.js";

const QUIET = { "gossamer.toml": "search = false" };

Deno.test("content in a folder whose name starts as .git does is watched", async () => {
  using site = new TestSite({
    "gossamer.toml": 'search = false\ncontentDir = ".github/docs"',
    ".github/docs/a.md": "First.",
  });
  await using server = await preview(site);
  await server.until("a/", /First/);
  site.write({ ".github/docs/a.md": "Second." });
  await server.until("a/", /Second/);
});

Deno.test("an error in code outside the site goes when it is mended", async () => {
  using site = new TestSite({
    ...QUIET,
    "content/a.md": "Text.",
    "../code/label.ts": 'export default "unclosed',
    "layouts/single.tsx": 'import label from "../../code/label.ts";\nexport default () => <p>{label}</p>;',
  });
  await using server = await preview(site);
  await server.until("a/", /label\.ts:1/);
  site.write({ "../code/label.ts": 'export default "Mended.";' });
  await server.until("a/", /Mended/);
});

Deno.test("an edit reaches a page that is a link to the edited file", async () => {
  using site = new TestSite({ ...QUIET, "content/a.md": "First." });
  Deno.symlinkSync("a.md", site.path("content/b.md"));
  await using server = await preview(site);
  site.write({ "content/a.md": "Second." });
  await server.until("b/", /Second/);
});

Deno.test("a preview outlives the deletion of .gossamer", async () => {
  using site = new TestSite({ ...QUIET, "content/a.md": "Still here." });
  await using server = await preview(site);
  site.write({ ".gossamer": null });
  await server.until("a/", /Still here/);
  assert.ok(Deno.statSync(site.path(".gossamer/.gitignore")));
});

Deno.test("the search index waits for a build that an edit during another has caused", async () => {
  using site = new TestSite({ "content/a.md": "{{< word >}}" });
  const layout = (start, word) => `${start}\nexport default () => <b>${word}</b>;`;
  const file = "layouts/shortcodes/word.tsx";
  // The first layout puts the second in its place as it is loaded, and that takes longer than search waits.
  const second = layout("await new Promise((resolve) => setTimeout(resolve, 500));", "second");
  const replace = `Deno.writeTextFileSync(${JSON.stringify(site.path(file))}, ${JSON.stringify(second)});`;
  site.write({
    [file]: layout(`${replace} await new Promise((resolve) => setTimeout(resolve, 50));`, "first"),
  });
  const problems = [];
  const onBuild = ({ diagnostics }) =>
    problems.push(...diagnostics.filter(({ severity }) => severity !== "note"));
  await using server = await preview(site, { onBuild });
  await server.until("a/", /<b>second/);
  await server.until("pagefind/pagefind-entry.json", /"page_count"/);
  assert.deepEqual(problems, []);
});
