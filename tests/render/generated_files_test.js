import assert from "node:assert/strict";
import { TestSite } from "../support/site.js";

const generated = (site) => site.files().filter((path) => path.startsWith("gossamer/generated/styles"));
const TABLE = "| a |\n|--:|\n| 1 |";

Deno.test("pages with the same declarations share a stylesheet, which goes with the last of them", async () => {
  using site = new TestSite({ "content/a.md": TABLE, "content/b.md": TABLE, "content/c.md": "Text." });
  await site.build();
  assert.equal(generated(site).length, 1);
  assert.match(site.read(generated(site)[0]), /\{text-align:right\}/);
  assert.deepEqual(site.select("c/index.html", "link[href*='generated/styles']"), []);
  site.write({ "content/a.md": "Text.", "content/b.md": "Text." });
  await site.build();
  assert.deepEqual(generated(site), []);
});

Deno.test("a declaration that could leave its rule stays on its element", async () => {
  const typed = ["color:red}b{top:0", "color:rgb(1", 'content:"a"', "top:0/*", "background:url(#a)"];
  using site = new TestSite({
    "content/a.md": "{{< styled >}}",
    "layouts/shortcodes/styled.tsx": `import { useGossamer } from "gossamer";
      export default () => ${JSON.stringify(typed)}.map((css) => <b {...useGossamer().styled(css)} />);`,
  });
  await site.build();
  assert.deepEqual(site.select("a/index.html", "main b").map(({ attributes }) => attributes.style), typed);
  assert.deepEqual(generated(site), []);
});

Deno.test("a layout publishes a text, and loads it below the base path", async () => {
  const siteWith = (name) =>
    new TestSite({
      "gossamer.toml": 'baseURL = "https://example.org/shop/"',
      "content/a.md": "Text.",
      "layouts/single.tsx": `import { useGossamer } from "gossamer";
        export default () => <script id="go" src={useGossamer().publishText("${name}", "go()")} />;`,
    });
  using site = siteWith("go.js");
  await site.build();
  assert.equal(
    site.read(site.select("a/index.html", "#go")[0].attributes.src.slice("/shop/".length)),
    "go()",
  );
  using outside = siteWith("../go.js");
  assert.match(
    (await outside.attempt()).problems.join(),
    /single\.tsx:2:\d+: error: publishText needs a name/,
  );
});
