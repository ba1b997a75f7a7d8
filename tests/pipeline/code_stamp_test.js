import assert from "node:assert/strict";
import { join } from "node:path";
import { REPOSITORY, run, TestSite } from "../support/site.js";

Deno.test("from a URL, the stamp changes with a module however that is loaded", async () => {
  const modules = {
    "/mod.ts": 'import "./bare.ts";\nexport {\n  a,\n} from "./named.ts";',
    "/bare.ts": 'await import("./lazy.ts");',
    "/named.ts": 'new Worker(new URL("./worker.ts", import.meta.url));',
    "/lazy.ts": "",
    "/worker.ts": "",
  };
  await using server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, ({ url }) => {
    const { pathname } = new URL(url);
    return new Response(modules[pathname] ?? Deno.readFileSync(join(REPOSITORY, pathname)));
  });
  const base = `http://127.0.0.1:${server.addr.port}`;
  using folder = new TestSite({
    "main.js":
      `import { codeStamp } from "${base}/lib/pipeline/code_stamp.ts"; console.log(await codeStamp());`,
  });
  const stamp = async () => {
    using cache = new TestSite();
    const options = { cwd: folder.root, env: { DENO_DIR: cache.root } };
    const { code, stdout, said } = await run(Deno.execPath(), ["run", "-A", "main.js"], options);
    assert.equal(code, 0, said);
    return stdout;
  };
  let before = await stamp();
  assert.equal(await stamp(), before);
  for (const path of ["/bare.ts", "/named.ts", "/lazy.ts", "/worker.ts"]) {
    modules[path] += "\n// Changed";
    const after = await stamp();
    assert.notEqual(after, before, path);
    before = after;
  }
});
