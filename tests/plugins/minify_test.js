import assert from "node:assert/strict";
import { layout } from "../support/layouts.js";
import { TestSite } from "../support/site.js";

Deno.test("--minify makes pages smaller, and keeps what they say and do", async () => {
  using site = new TestSite({
    "content/a.md":
      "<!-- Note -->\n\n*One*   **two**\n\n```\n  two  spaces\n```\n\n[Up](#top-part)\n\n## Top part",
    "layouts/single.tsx": layout(
      '<input type="text" /><script>{"function  go ( ) { return  1 }"}</script>{children}',
    ),
  });
  await site.build();
  const plain = site.read("a/index.html");
  const { code } = await site.run(["build", "--minify", "--strict"]);
  const small = site.read("a/index.html");
  assert.equal(code, 0);
  assert.ok(small.length < plain.length);
  for (const part of ["</em> <strong>", "  two  spaces", 'type="text"', "function  go ( )"]) {
    assert.ok(small.includes(part), part);
  }
  assert.doesNotMatch(small, /Note/);

  await site.build();
  assert.equal(site.read("a/index.html"), plain);
  site.write({ "gossamer.toml": "[minify]\nminifyOutput = true" });
  await site.build();
  assert.equal(site.read("a/index.html"), small);
});

Deno.test("--minify lets no value out of its element, and keeps white space that has a meaning", async () => {
  using site = new TestSite({
    "content/a.md":
      '---\ntitle: "</style></script><!--<script><b>"\n---\n<div class="mermaid">\ngraph\n  a\n</div>',
    "layouts/single.tsx": layout(
      '<style>{`a::after{content:"${page.title}"}`}</style><script>{`go("${page.title}")`}</script>{children}',
    ),
  });
  await site.build({ minify: true });
  assert.deepEqual(site.select("a/index.html", "b"), []);
  assert.equal(site.select("a/index.html", "div.mermaid").length, 1);
  assert.match(site.read("a/index.html"), /graph\n {2}a/);
});
