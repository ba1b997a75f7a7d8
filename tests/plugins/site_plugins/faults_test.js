import assert from "node:assert/strict";
import { plugged, pluginFile } from "../../support/plugins.js";
import { page } from "../../support/site.js";

const THROWS = '() {\nthrow new Error("no luck"); }';
const FILES = {
  "content/a.md": page("title: A", "```f\n```\n\n{{< s >}}"),
  "content/n.note": "",
  "static/s.txt": "",
};

const FAULTS = {
  [`transform${THROWS}`]:
    /^gossamer\.plugins\.tsx:4:\d+: error: the plugin "mine" failed in transform: no luck, while rendering content\/a\.md/,
  [`html${THROWS}`]: /tsx:4:.*"mine" failed in html: no luck, while rendering/,
  [`fences: { f${THROWS} }`]:
    /tsx:4:.*"mine" failed in the fence "f": no luck, while rendering content\/a\.md/,
  [`shortcodes: { s${THROWS} }`]:
    /tsx:4:.*"mine" failed in the shortcode "s": no luck, while rendering content\/a\.md/,
  [`formats: { note${THROWS} }`]:
    /tsx:4:.*"mine" failed in the format "note": no luck, while reading content\/n\.note/,
  [`async *files${THROWS}`]: /tsx:4:.*"mine" failed in files: no luck/,
  'transform: () => [{ type: "banner", line: 1 }]':
    /"mine" failed in transform: a node of the type "banner" is no block.*content\/a\.md/,
  "transform() {}": /"mine" failed in transform: "blocks" must be a list, not undefined/,
  "html() {}": /"mine" failed in html: it must return the page's text/,
  "async transform() {}": /transform of the plugin "mine" cannot be asynchronous/,
  "transfrom() {}": /unknown hook "transfrom"\n.*transform/,
  "fences: { f: 1 }": /fences\.f of the plugin "mine" must be a function/,
  "formats: { md() {} }": /cannot add the format "md": Gossamer reads that itself/,
  'formats: { ".note"() {} }': /without its dot/,
  "files: () => ({})": /must give a list of \{ path, content \}/,
  'files: () => [{ path: "../out.txt", content: "" }]':
    /"mine" gives the path "\.\.\/out\.txt", which is no file within the output/,
  'files: () => [{ path: "a/index.html", content: "" }]':
    /"mine" gives a\/index\.html, which content\/a\.md makes too/,
  'files: () => [{ path: "/s.txt", content: "" }]': /which static\/s\.txt makes too/,
  'files: () => [{ path: "gossamer/theme.css", content: "" }]':
    /gives gossamer\/theme\.css, which Gossamer makes too/,
  'files: () => [{ path: "a", content: "" }]': /error: /,
  'files: () => [1, 2].map(() => ({ path: "x", content: "" }))': /which the plugin "mine" makes too/,
  'files: () => [{ path: "x", content: {} }]': /must give text or bytes as the content of x/,
};

Deno.test("a fault in a plugin is an error that names it, and the output stays as it was", async () => {
  using site = plugged("", FILES);
  await site.attempt();
  const before = site.snapshot();
  for (const [hooks, pattern] of Object.entries(FAULTS)) {
    site.write({ "gossamer.plugins.tsx": pluginFile(hooks) });
    const { ok, problems } = await site.attempt();
    assert.ok(problems.some((problem) => pattern.test(problem)), `${hooks}\n${problems.join("\n")}`);
    assert.ok(!ok, hooks);
    assert.deepEqual(site.snapshot(), before, hooks);
  }
});

Deno.test("a file that exports no list of plugins is refused", async () => {
  const cases = {
    'export default { name: "a" };': /must be a list/,
    "export const plugins = [];": /must be a list/,
    "export default [() => ({})];": /plugin 1 must be an object.*\n.*call the function/,
    'export default [{ name: "a" }, {}];': /plugin 2 has no name/,
  };
  for (const [text, pattern] of Object.entries(cases)) {
    using site = plugged("", { "gossamer.plugins.tsx": text });
    assert.match(
      (await site.attempt()).problems.join(),
      new RegExp(`^gossamer.plugins.tsx: error: .*${pattern.source}`),
    );
  }
  using site = plugged("", { "gossamer.plugins.ts": "export default [];" });
  assert.match((await site.attempt()).problems.join(), /gossamer\.plugins\.ts lies beside it/);
});

Deno.test("an exception in afterBuild fails the build at its line", async () => {
  using site = plugged(`async afterBuild${THROWS}`);
  const { ok, problems } = await site.attempt();
  assert.ok(!ok);
  assert.match(problems.join(), /tsx:4:.*"mine" failed in afterBuild: no luck/);
});
