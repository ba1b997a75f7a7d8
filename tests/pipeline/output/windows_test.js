import assert from "node:assert/strict";
import { writing } from "../../../lib/pipeline/output/files.ts";
import { obstacleOnWindows } from "../../../lib/text/windows_names.ts";
import { model } from "../../support/model.js";
import { page, TestSite } from "../../support/site.js";

Deno.test("the names that Windows refuses or changes are known", () => {
  for (
    const path of ["con/index.html", "a/AUX.png", "a/com1", "etc./index.html", "a /b", "a:b", "a*", 'a"']
  ) {
    assert.match(obstacleOnWindows(path), /^Windows /, path);
  }
  for (const path of ["console/index.html", "bacon", "com10", ".well-known/a", "a.con", "c#/a b.txt"]) {
    assert.equal(obstacleOnWindows(path), undefined, path);
  }
});

Deno.test("on any system one note names such addresses", () => {
  const { diagnostics } = model({ "content/aux.md": page("tags: [etc.]") });
  assert.equal(diagnostics.length, 1);
  assert.match(diagnostics[0].message, /and 1 other file cannot be written on every system: Windows/);
});

Deno.test("an address that the disk refuses is explained at its page", async () => {
  using site = new TestSite({ "content/a.md": page("url: /a*b/") });
  const { ok, problems } = await site.attempt();
  if (ok) assert.ok(site.has("a*b/index.html"));
  else assert.match(problems.join(), /^content\/a\.md: error: cannot write a\*b.* no character "\*"/);
});

Deno.test("a file that is locked for a moment is waited for, and one that stays so is named", () => {
  const lockedFor = (tries) => () => {
    if (tries-- > 0) throw new Deno.errors.Busy("Resource busy (os error 16): rename");
    return "written";
  };
  assert.equal(writing("a.pdf", lockedFor(2)), "written");
  assert.throws(
    () => writing("a.pdf", lockedFor(99)),
    /cannot write a\.pdf: resource busy\n.*another program/,
  );
});
