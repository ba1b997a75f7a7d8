import assert from "node:assert/strict";
import { jpeg } from "../../support/pictures.js";
import { preview } from "../../support/preview.js";
import { filesBelow, TestSite } from "../../support/site.js";

Deno.test("--gc removes unused pictures and dead previews, and nothing else", async () => {
  using site = new TestSite({ "content/a.md": "A ![b](/b.jpg)", "static/b.jpg": await jpeg(1000, 500) });
  const pictures = () => filesBelow(site.path(".gossamer/pictures"));
  await site.build();
  const old = pictures();
  site.write({
    "static/b.jpg": await jpeg(1000, 600),
    ".gossamer/preview-1/site/index.html": "",
    ".gossamer/replaced/mine.html": "",
  });
  await site.build();
  const all = pictures();
  await site.build({ gc: true, dryRun: true });
  assert.deepEqual(pictures(), all);

  await using running = await preview(site);
  assert.equal((await site.run(["build", "--gc"])).code, 0);
  assert.ok(old.length);
  assert.deepEqual(pictures(), all.filter((name) => !old.includes(name)));
  const state = filesBelow(site.path(".gossamer"));
  assert.deepEqual(state.filter((path) => /^(preview-1|replaced)\//.test(path)), ["replaced/mine.html"]);
  assert.equal((await running.get("a/")).status, 200);
});
