import assert from "node:assert/strict";
import { CLI, page, REPOSITORY, run, TestSite } from "../support/site.js";

Deno.test("a site builds under the narrow permissions that the manual gives, and says what it left out", async () => {
  const manual = Deno.readTextFileSync(`${REPOSITORY}/docs/limits.md`);
  const flags = /^deno run ((?:--\S+ )+)\S*cli\.ts build$/m.exec(manual)[1].trim().split(" ");
  using site = new TestSite({
    "content/a.md": page(
      "title: A",
      '```js\nlet a = 1\n```\n\n```math\nx^2\n```\n\n![Dot](/dot.svg) {{% include "note.txt" %}}',
    ),
    "static/dot.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2"/>',
    "note.txt": "A note.",
  });
  const { code, said } = await run(Deno.execPath(), ["run", ...flags, CLI, "build", "--strict"], {
    cwd: site.root,
  });
  assert.equal(code, 0, said);
  assert.match(said, /note: the site has no search/);
  assert.deepEqual(site.texts("a/index.html", ".hljs-keyword, msup"), ["let", "x2"]);
});
