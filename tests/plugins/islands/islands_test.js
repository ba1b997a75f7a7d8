import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { COUNTER, designedSite } from "../../support/assets.js";

const counting = (props, files) =>
  designedSite("", {
    "layouts/Counter.island.tsx": COUNTER,
    "layouts/shortcodes/counter.tsx": `import Counter from "../Counter.island.tsx";
      export default ({ page }) => <Counter ${props} />;`,
    "content/a.md": "---\ndate: 2025-01-02\n---\n{{< counter >}}",
    "content/b.md": "Text.",
    ...files,
  });
const scriptsOf = (site) => site.files().filter((path) => path.startsWith("gossamer/islands/"));

Deno.test("an island reads well without its script, which is small and which no other page or feed has", async () => {
  using site = counting('start={3} label="</script>\'Cups"');
  await site.build();
  assert.deepEqual(site.texts("a/index.html", "button"), ["</script>'Cups 3"]);
  assert.deepEqual(site.select("a/index.html", "[style], style, script:not([src])"), []);
  assert.deepEqual(site.select("b/index.html", "script"), []);
  assert.doesNotMatch(site.read("index.xml"), /gossamer-island/);
  assert.ok(scriptsOf(site).reduce((sum, path) => sum + gzipSync(site.read(path)).length, 0) < 9000);
});

Deno.test("an edit of what an island imports reaches its script, and its last use takes the script away", async () => {
  using site = counting("", {
    "layouts/Counter.island.tsx": 'import { go } from "./go.ts";\nexport default () => <b onClick={go} />;',
    "layouts/go.ts": 'export const go = () => alert("one");',
  });
  await site.build();
  const address = () => site.select("a/index.html", "script[src*=Counter]")[0].attributes.src;
  const before = address();
  site.write({ "layouts/go.ts": 'export const go = () => alert("two");' });
  await site.build();
  assert.notEqual(address(), before);
  assert.match(site.read(scriptsOf(site)[0]), /alert\("two"\)/);
  site.write({ "content/a.md": "Text.", "content/c.md": "Text." });
  await site.build();
  assert.deepEqual(scriptsOf(site), []);
});

Deno.test("a prop that JSON cannot hold is named", async () => {
  const cases = {
    "onDone={() => {}}": "onDone is a function",
    "items={[{ when: page.date }]}": "items[0].when is a Date",
    "list={[1, undefined]}": "list[1] is undefined",
    "page={page}": "page is a page",
    "start={0 / 0}": "start is NaN",
    "icon={<b />}": "icon is an element",
    "seen={new Set()}": "seen is of the class Set",
    "loop={((a) => (a.push(a), a))([])}": "loop[0] is an object that holds itself",
  };
  for (const [props, message] of Object.entries(cases)) {
    using site = counting(props);
    const { problems } = await site.attempt();
    assert.equal(problems.length, 1, props);
    assert.ok(
      problems[0].startsWith(`layouts/shortcodes/counter.tsx:2:36: error: the prop ${message},`),
      problems[0],
    );
  }
  using site = counting("params={page.params} data={page.site.data} nothing={undefined}", {
    "data/tea.json": "[1]",
    "content/a.md": "---\nsize: 2\n---\n{{< counter >}}",
  });
  await site.build();
  assert.equal(
    site.select("a/index.html", "gossamer-island")[0].attributes["data-props"],
    '{"params":{"size":2},"data":{"tea":[1]}}',
  );
});

Deno.test("an island that cannot run where it is says so, and keeps its markup", async () => {
  using site = designedSite("", {
    "layouts/Row.island.tsx": "export default () => <tr><td>Tin</td></tr>;",
    "layouts/single.tsx": 'import Row from "./Row.island.tsx";\nexport default () => <table><Row /></table>;',
  });
  const { problems } = await site.attempt();
  assert.match(problems.join(), /^layouts\/single\.tsx:2:\d+: warning: the island .* part of a <table>/);
  assert.match(site.read("a/index.html"), /<table><tr><td>Tin/);

  using offline = counting("");
  const { diagnostics } = await offline.build({ offline: true });
  assert.ok(diagnostics.some(({ message }) => message.includes("island will not run from disk")));
});

Deno.test("two islands have different ids", async () => {
  using site = designedSite("", {
    "layouts/Field.island.tsx":
      'import { useId } from "preact/hooks";\nexport default () => <input id={useId()} />;',
    "layouts/single.tsx":
      'import Field from "./Field.island.tsx";\nexport default () => <p><Field /><Field /></p>;',
  });
  await site.build();
  assert.equal(new Set(site.select("a/index.html", "input").map(({ attributes }) => attributes.id)).size, 2);
});

Deno.test("an edit of an island renders the pages that show it, and those that read its exports", async () => {
  const island = (word) => `export const WORD = "${word}";\nexport default () => <b>${word}</b>;`;
  const imports = 'import Word, { WORD } from "../Word.island.tsx";';
  using site = designedSite("", {
    "layouts/Word.island.tsx": island("one"),
    "layouts/single.tsx": `import Word from "./Word.island.tsx";
      export default ({ page, children }) => <p>{page.title === "A" && <Word />}{children}</p>;`,
    "layouts/shortcodes/read.tsx": `${imports}\nexport default () => <b>{WORD}</b>;`,
    "layouts/shortcodes/call.tsx": `${imports}\nexport default () => Word();`,
    "layouts/shortcodes/alone.tsx": `import Word from "../Word.island.tsx";
      import { render } from "preact-render-to-string";
      export default () => <i dangerouslySetInnerHTML={{ __html: render(<Word />) }} />;`,
    "content/b.md": "Text.",
    "content/c.md": "{{< read >}}",
    "content/d.md": "{{< call >}}",
    "content/e.md": "{{< alone >}}",
  });
  await site.build();
  site.write({ "layouts/Word.island.tsx": island("two") });
  const { rendered } = await site.build();
  const pages = ["a", "c", "d", "e"].map((name) => `${name}/index.html`);
  assert.deepEqual(rendered.filter((path) => /^\w\/index/.test(path)), pages);
  for (const path of pages) assert.deepEqual(site.texts(path, "b"), ["two"], path);
});

Deno.test("an island with a block gets a warning within a paragraph, and none beside one", async () => {
  using site = counting("", {
    "layouts/Counter.island.tsx": "export default () => <div><p>Tin</p></div>;",
    "content/a.md": "Before.\n\n{{< counter >}}\n\nAfter.",
    "content/b.md": "Within {{< counter >}} a line.",
  });
  const { problems } = await site.attempt();
  assert.equal(problems.length, 1);
  assert.match(
    problems[0],
    /^content\/b\.md: warning: the island layouts\/Counter\.island\.tsx .* has a <div>/,
  );
});
