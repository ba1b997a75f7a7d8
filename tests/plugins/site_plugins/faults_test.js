import assert from "node:assert/strict";
import { plugged, pluginFile } from "../../support/plugins.js";
import { CLI, page, run } from "../../support/site.js";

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
  'transform: () => [{ type: "heading", level: 9, children: [] }]':
    /"mine" failed in transform: a heading cannot have the level 9/,
  "transform() {}": /"mine" failed in transform: "blocks" must be a list, not undefined/,
  "html() {}": /"mine" failed in html: it must return the page's text/,
  "async transform() {}": /transform of the plugin "mine" cannot be asynchronous/,
  "transfrom() {}": /unknown hook "transfrom"\n.*transform/,
  "fences: { f: () => Promise.resolve(<b />) }":
    /"mine" failed in the fence "f": it must return JSX or text, not a promise/i,
  'shortcodes: { s: () => [{ html: "<b>" }] }':
    /the shortcode "s": it must return JSX or text, not an object/,
  "fences: { f: 1 }": /fences\.f of the plugin "mine" must be a function/,
  "formats: { md() {} }": /cannot add the format "md": Gossamer reads that itself/,
  'formats: { ".note"() {} }': /without its dot/,
  "files: () => ({})": /must give a list of \{ path, content \}/,
  'files: () => [{ path: "../out.txt", content: "" }]':
    /"mine" gives the path "\.\.\/out\.txt", which is no file within the output/,
  'files: () => [{ path: "/%2e%2e/out.txt", content: "" }]': /which is no file within the output/,
  'files: () => [{ path: "https://example.com/x", content: "" }]': /which is no file within the output/,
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

Deno.test("a fault in a plugin from a URL is reported once, at its line there", async () => {
  const modules = {
    "/throws.ts": `export default { name: "far", transform${THROWS} };`,
    "/styled.tsx": '\nimport styles from "./a.module.css";\nexport default { name: styles.a };',
    "/a.module.css": ".a { color: red }",
  };
  await using server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    ({ url }) =>
      new Response(modules[new URL(url).pathname], { headers: { "content-type": "application/typescript" } }),
  );
  const cases = {
    "throws.ts":
      /^http:\S+\/throws\.ts:2:7: error: the plugin "far" failed in transform: no luck, while rendering content\/a\.md and/,
    "styled.tsx": /^http:\S+\/styled\.tsx:2:\d+: error: the stylesheet \S+ cannot be imported from a URL/,
  };
  for (const [name, pattern] of Object.entries(cases)) {
    using site = plugged("", {
      "content/b.md": "B",
      "gossamer.plugins.tsx":
        `import far from "http://127.0.0.1:${server.addr.port}/${name}";\nexport default [far];`,
    });
    // In a process of its own, so that the module is not noted in the repository's lockfile.
    const { stderr } = await run(Deno.execPath(), ["run", "-A", "--no-lock", CLI, "build"], {
      cwd: site.root,
    });
    const errors = stderr.split("\n").filter((line) => line.includes(": error: "));
    assert.equal(errors.length, 1, stderr);
    assert.match(errors[0], pattern);
  }
});
