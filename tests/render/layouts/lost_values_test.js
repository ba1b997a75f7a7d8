import assert from "node:assert/strict";
import { layout } from "../../support/layouts.js";
import { page, TestSite } from "../../support/site.js";

Deno.test("what Preact would render as nothing gets a message at its element", async () => {
  const cases = [
    ["<time>{page.date}</time>", /warning: a Date within this element is not shown/],
    ["<p>By {[page.params]}</p>", /warning: an object within/],
    ["<>{new Set([1])}</>", /warning: a Set within/],
    ["<p>{Late()}</p>", /warning: a Promise within/],
    ["<Late />", /error: a component cannot be asynchronous/],
    ["<parts.Gone />", /error: this component is undefined/],
  ];
  for (const [jsx, expected] of cases) {
    using site = new TestSite({
      "content/a.md": page("date: 2025-01-02"),
      "layouts/single.tsx": layout(jsx, "const Late = async () => <b />, parts = {};"),
    });
    const { problems } = await site.attempt();
    assert.equal(problems.length, 1, jsx);
    assert.match(problems[0], /^layouts\/single\.tsx:2:58: /);
    assert.match(problems[0], expected);
  }
});
