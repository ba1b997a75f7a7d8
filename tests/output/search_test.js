import assert from "node:assert/strict";
import { filesBelow, TestSite } from "../support/site.js";

Deno.test("each destination's search index follows its own pages", async () => {
  using site = new TestSite({ "content/a.md": "Apples." });
  await site.build({ search: true });
  site.write({ "content/a.md": "Pears." });
  await site.build({ search: true, destination: "../other" });
  await site.build({ search: true });
  // The index's files are named by their digests.
  assert.deepEqual(site.files(), filesBelow(site.path("../other")));
  assert.deepEqual((await site.build({ search: true })).written, []);
});
