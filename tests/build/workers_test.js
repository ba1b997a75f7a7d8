import assert from "node:assert/strict";
import { BASE_URL, page, TestSite } from "../support/site.js";

const BODY =
  "## Part\n\n```html\n<script>let a</script>\n```\n\n[next](p1.md#part) [broken](nowhere.md) {{< odd >}} {{< who >}}";
const FILES = {
  "hugo.toml": BASE_URL,
  ...Object.fromEntries(Array.from({ length: 60 }, (_, n) => [
    `content/s/p${n}.md`,
    page(`title: P${n}\ndate: 2020-01-${10 + n % 20}\ntags: [t${n % 3}]`, BODY),
  ])),
};

Deno.test("workers give the bytes and the diagnostics of one thread", async () => {
  using site = new TestSite(FILES);
  const marker = JSON.stringify(site.path("worker-ran"));
  site.write({
    // On the main thread it waits for a worker to have rendered a page, so that both are sure to take part.
    "layouts/shortcodes/who.tsx": `import { useGossamer } from "gossamer";
      const exists = (path) => { try { return Deno.statSync(path); } catch { return false; } };
      export default ({ page }) => {
        if ("WorkerGlobalScope" in globalThis) Deno.writeTextFileSync(${marker}, "");
        for (let tries = 0; tries < 600 && !exists(${marker}); tries++) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
        return <b>{useGossamer().site.title} {page.title}</b>;
      };`,
  });
  const shared = await site.attempt({ threads: 3 }), bytes = site.snapshot();
  assert.ok(Deno.statSync(site.path("worker-ran")));
  site.write({ "public": null, ".gossamer": null });
  const alone = await site.attempt({ threads: 1 });
  assert.deepEqual(site.texts("s/p59/index.html", ".g-prose b"), ["Site P59"]);
  assert.deepEqual(shared.problems, alone.problems);
  assert.deepEqual(bytes, site.snapshot());
});

Deno.test("two builds in one process keep to their own sites", async () => {
  using one = new TestSite({
    "content/a.md": page("title: One", "```js\nlet a\n```\n\n{{< param title >}}"),
  });
  using two = new TestSite({
    "content/a.md": page("title: Two", "```rust\nlet a;\n```\n\n{{< param title >}}"),
  });
  await Promise.all([one, two].map((site) => site.build({ search: true })));
  assert.deepEqual([one, two].map((site) => site.texts("a/index.html", ".g-prose > p")), [["One"], ["Two"]]);
});
