import assert from "node:assert/strict";
import { StageThread } from "../../../lib/pipeline/output/stage_thread.ts";
import { hash } from "../../../lib/text/hash.ts";
import { TestSite } from "../../support/site.js";

/** More than two batches. */
const FILES = Array.from({ length: 90 }, (_, n) => [`s${n % 4}/p${n}.html`, `Page ${n} ✓`]);

/** For each file its digest, or why it could not be written. */
async function write(site, files) {
  using writer = new StageThread(site.path("public"));
  const results = files.map(([path, text]) =>
    writer.put(path, text).then(([digest]) => digest, ({ diagnostic }) => diagnostic.message)
  );
  writer.flush();
  return await Promise.all(results);
}

async function assertWritesAll() {
  using site = new TestSite();
  assert.deepEqual(await write(site, FILES), FILES.map(([, text]) => hash(text)));
  assert.deepEqual(FILES.map(([path]) => [path, site.read(path)]), FILES);
}

Deno.test("the writing thread writes every file, and tells each one's digest", assertWritesAll);

Deno.test("a file that the thread cannot write gets a plain message, and the others are written", async () => {
  using site = new TestSite({ "public/taken": "A file." });
  const results = await write(site, [["taken/a.html", "A"], ["../b.html", "B"], ["c.html", "C"]]);
  assert.match(results[0], /^cannot write taken\/a\.html: /);
  assert.deepEqual(results.slice(1), ['"../b.html" is no path within the output folder', hash("C")]);
  assert.deepEqual(site.files(), ["c.html", "taken"]);
});

Deno.test("the files are written all the same when the thread cannot start", async () => {
  const { Worker } = globalThis;
  globalThis.Worker = function (_, options) {
    return new Worker("data:text/javascript,throw new Error('no start')", options);
  };
  try {
    await assertWritesAll();
  } finally {
    globalThis.Worker = Worker;
  }
});
