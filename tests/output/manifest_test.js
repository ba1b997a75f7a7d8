import assert from "node:assert/strict";
import { page, TestSite } from "../support/site.js";

Deno.test("a build removes what an earlier one wrote, with its empty folders, and nothing else", async () => {
  using site = new TestSite({
    "content/old.md": page("title: Old"),
    "content/deep/er.md": page("title: Deep"),
  });
  await site.build();
  site.write({ "public/CNAME": "example.org", "public/old/mine.txt": "mine" });
  site.write({ "content/old.md": null, "content/deep": null, "content/new.md": page("title: New") });
  await site.build();
  assert.deepEqual(
    ["old/index.html", "new/index.html", "CNAME", "old/mine.txt"].map((path) => site.has(path)),
    [false, true, true, true],
  );
  assert.throws(() => Deno.statSync(site.path("public/deep")), Deno.errors.NotFound);
});
