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

Deno.test("a site is built without search when Pagefind dies before it answers", async () => {
  using site = new TestSite({
    "content/a.md": "Apples.",
    "pagefind.sh": "#!/bin/sh\nhead -c 1 > /dev/null\n",
  });
  Deno.chmodSync(site.path("pagefind.sh"), 0o755);
  const { code, said } = await site.run(["build"], {
    PAGEFIND_BINARY_PATH: site.path("pagefind.sh"),
    PAGEFIND_EXTENDED_BINARY_PATH: site.path("pagefind.sh"),
  });
  assert.equal(code, 0, said);
  assert.match(said, /note: the site has no search/);
  assert.ok(site.has("a/index.html"));
});
