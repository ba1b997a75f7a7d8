import assert from "node:assert/strict";
import { join } from "node:path";
import { PACKAGED } from "../support/assets.js";
import { BASE_URL, page, REPOSITORY, run, TestSite } from "../support/site.js";

const BODY =
  "## Part\n\n```html\n<script>let a</script>\n```\n\n[next](p1.md#part) [broken](nowhere.md) {{< odd >}} {{< who >}}";
const FILES = {
  "hugo.toml": BASE_URL,
  ...Object.fromEntries(Array.from({ length: 60 }, (_, n) => [
    `content/s/p${n}.md`,
    page(`title: P${n}\ndate: 2020-01-${10 + n % 20}\ntags: [t${n % 3}]`, BODY),
  ])),
};

/** The shortcode "who". On the main thread it waits for a worker to have reached it, so that both take part. */
function meeting(site, body) {
  const marker = JSON.stringify(site.path("worker-ran"));
  return {
    "layouts/shortcodes/who.tsx": `import { useGossamer } from "gossamer";
      const exists = (path) => { try { return Deno.statSync(path); } catch { return false; } };
      const isWorker = "WorkerGlobalScope" in globalThis;
      export default ({ page }) => {
        if (isWorker) Deno.writeTextFileSync(${marker}, "");
        for (let tries = 0; tries < 600 && !exists(${marker}); tries++) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
        ${body}
      };`,
  };
}

Deno.test("workers give the bytes and the diagnostics of one thread", async () => {
  using site = new TestSite(FILES);
  site.write(meeting(site, "return <b>{useGossamer().site.title} {page.title}</b>;"));
  const shared = await site.attempt({ threads: 3 });
  const bytes = site.snapshot();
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

Deno.test("the jobs of a worker that fails are done by the main thread", async () => {
  using site = new TestSite({ "content/a.md": "{{< who >}}", "content/b.md": "{{< who >}}" });
  // The worker takes a page, and fails while that waits for its highlighter.
  site.write(meeting(
    site,
    `if (isWorker) queueMicrotask(() => { throw new Error("the worker's end"); });
    return useGossamer().markdown("~~~js\\nlet a\\n~~~");`,
  ));
  await site.build({ threads: 2 });
  assert.ok(Deno.statSync(site.path("worker-ran")));
  for (const name of ["a", "b"]) assert.deepEqual(site.texts(`${name}/index.html`, ".hljs-keyword"), ["let"]);
});

Deno.test("both kinds of thread run from a URL, with no lockfile", async () => {
  // A worker would wait for a connection that the main thread has kept, while that waits for the worker.
  const headers = { connection: "close" };
  await using server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    ({ url }) => new Response(Deno.readFileSync(join(REPOSITORY, new URL(url).pathname)), { headers }),
  );
  // An empty cache, but for the packages.
  using cache = new TestSite();
  const { npmCache } = JSON.parse(
    (await run(Deno.execPath(), ["info", "--json"], { cwd: cache.root })).stdout,
  );
  Deno.symlinkSync(npmCache, cache.path("npm"), { type: "junction" });
  const base = `http://127.0.0.1:${server.addr.port}`;
  using site = new TestSite({
    "gossamer.toml": "search = false",
    "content/a.md": "{{< who >}}",
    "content/b.md": "{{< who >}}",
    "main.js": `import { buildOnce } from "${base}/lib/pipeline/library/build.ts";
      import { StageThread } from "${base}/lib/pipeline/output/stage_thread.ts";
      await buildOnce({}, { threads: 2 });
      // Only the other thread can write now.
      Deno.writeFileSync = null;
      using writer = new StageThread("public");
      const written = writer.put("c.html", "C");
      writer.flush();
      await written;`,
  });
  site.write(meeting(site, 'return <b>{isWorker ? "worker" : "main"}</b>;'));
  const { code, said } = await run(Deno.execPath(), ["run", "-A", "main.js"], {
    cwd: site.root,
    env: { DENO_DIR: cache.root },
  });
  assert.equal(code, 0, said);
  assert.ok(["a", "b"].some((name) => site.texts(`${name}/index.html`, "b").includes("worker")));
  assert.equal(site.read("c.html"), "C");
});

Deno.test("a worker runs the site's packages, and links to its CSS modules", async () => {
  const single = PACKAGED["layouts/single.tsx"].replace("()", "({ children })").replace(
    "</p>",
    "{children}</p>",
  );
  using site = new TestSite({ ...FILES, ...PACKAGED, "layouts/single.tsx": single });
  site.write(meeting(site, "return null;"));
  await site.attempt({ threads: 2 });
  assert.ok(Deno.statSync(site.path("worker-ran")));
  const bytes = site.snapshot();
  await site.attempt({ threads: 1, force: true });
  assert.deepEqual(bytes, site.snapshot());
  assert.match(site.read("s/p59/index.html"), /gossamer\/styles\/a_[^]*_box">1m/);
});
