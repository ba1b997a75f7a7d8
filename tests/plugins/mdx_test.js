import assert from "node:assert/strict";
import { COUNTER } from "../support/assets.js";
import { jpeg } from "../support/pictures.js";
import { preview } from "../support/preview.js";
import { BASE_URL, page, TestSite } from "../support/site.js";

const pagesRendered = ({ rendered }) => rendered.filter((path) => path.endsWith(".html")).sort();
const BOX = "export default ({ title, children }) => <aside title={title}>{children}</aside>;";
const IMPORT = 'import Box from "../layouts/Box.tsx";\n\n';
const BARE = {
  "layouts/single.tsx": "export default ({ children }) => <html><main>{children}</main></html>;",
};

const siteWith = (text, files, frontMatter = "title: M") =>
  new TestSite({
    "gossamer.toml": BASE_URL,
    "layouts/Box.tsx": BOX,
    "content/m.page.mdx": page(frontMatter, text),
    ...files,
  });

Deno.test("Markdown in an MDX page gives the HTML that it gives in a Markdown page", async () => {
  const text = `## It's "here" -- now

A *b* **c** ~~d~~ \`e\` &amp;lt; [f](other.md#top "G") [h][ref] www.example.com/a--b ends.[^n]\\
Next :smile: "*quoted*"

## It's "here" -- now

![A pond](pond.jpg)

3. one
4. two

- [x] done
  - inner

* loose

* items

> Quote

> [!TIP]- A *title*
> Its text

| a | b |
|:-|-:|
| 1 | |

\`\`\`js {title="a.js" hl_lines="2"}
let a = { b: 1 };
let c;
\`\`\`

\`\`\`math
x^{2}
\`\`\`

---

[ref]: https://example.com/
[^n]: A note.`;
  using site = siteWith(text, {
    ...BARE,
    "content/n.md": page("title: N\npatterns: false", text),
    "content/other.md": "Other",
    "content/pond.jpg": await jpeg(900, 600),
  });
  await site.build();
  assert.equal(site.read("m/index.html"), site.read("n/index.html"));
  assert.match(site.read("m/index.html"), /width="900"[^]*<table[^]*hljs-keyword[^]*<math[^]*A note/);
  assert.ok(!site.files().some((path) => path.includes("mdx")));
});

Deno.test("expressions and components count for headings, contents, summaries, feeds and search", async () => {
  const text = `import Box from "../../layouts/Box.tsx";
export const year = 2000 + 25;

## Sum {1 + 2}

Welcome to **{year}**, with [a link](#inside).

{/* more */}

<Box title="T">
  ## Inside

  Boxed *words*.[^a]
</Box>

## Last {/* #end */}

<ol>{props.page.contents.map(({ id, text }) => <li title={id}>{text}</li>)}</ol>

[^a]: In {props.site.title}.`;
  using site = new TestSite({
    "gossamer.toml": BASE_URL,
    "layouts/Box.tsx": BOX,
    "layouts/list.tsx": "export default ({ page }) => page.children.map((each) => <q>{each.summary}</q>);",
    "content/posts/m.page.mdx": page("title: M\ndate: 2025-01-01\ntags: [x]", text),
  });
  await site.build({ search: true });
  const entries = site.select("posts/m/index.html", "li[title]");
  assert.deepEqual(entries.map(({ text, attributes }) => `${attributes.title} ${text}`), [
    "sum-3 Sum 3",
    "inside Inside",
    "end Last",
  ]);
  assert.deepEqual(site.texts("posts/m/index.html", "aside[title=T] em"), ["words"]);
  assert.match(site.read("posts/m/index.html"), /In Site\./);
  assert.match(site.read("posts/index.html"), /<strong>2025<\/strong>, with <a href="\/posts\/m\/#inside">/);
  assert.doesNotMatch(site.read("posts/index.html"), /Boxed/);
  assert.match(site.read("posts/index.xml"), /Welcome to .*2025/);
  assert.ok(site.has("tags/x/index.html"));
  const [fragment] = site.files().filter((path) => path.endsWith(".pf_fragment"));
  const bytes = new Blob([Deno.readFileSync(site.path(`public/${fragment}`))]).stream();
  assert.match(await new Response(bytes.pipeThrough(new DecompressionStream("gzip"))).text(), /Boxed words/);
});

Deno.test("a component sees its children as JSX has them, and its context reaches into Markdown", async () => {
  const parts = `import { createContext, toChildArray } from "preact";
    import { useContext } from "preact/hooks";
    const Name = createContext("none");
    export const Tabs = ({ children }) => <Name.Provider value="tabs">
      {toChildArray(children).reverse().map(({ props }) => <section id={props.label}>{props.children}</section>)}
    </Name.Provider>;
    export const Tab = () => null;
    export const Where = () => <u>{useContext(Name)}</u>;
    export const Shout = ({ children }) => <b>{children.toUpperCase()}</b>;`;
  const text = `import { Shout, Tab, Tabs, Where } from "./parts.tsx";

<Tabs>
  <Tab label="a">One *in <Where />*</Tab>
  <Tab label="b">
    - Two <Shout>loud</Shout>
  </Tab>
</Tabs>

<Tab>[Never shown](gone.md)</Tab>`;
  using site = siteWith(text, { ...BARE, "content/parts.tsx": parts });
  await site.build();
  assert.deepEqual(site.texts("m/index.html", "section"), ["Two LOUD", "One in tabs"]);
  assert.ok(!site.has("parts.tsx"));
});

Deno.test("islands, the site's own components and the opening heading work as in other pages", async () => {
  const text = `import Counter from "../layouts/Counter.island.tsx";

# The *real* title

<Counter start={4} label="Cups" client:visible /> <Counter start={1} label="Late" client:only />

[Out](https://example.com/)`;
  using site = siteWith(text, {
    "layouts/Counter.island.tsx": COUNTER,
    "layouts/components/Link.tsx":
      "export default ({ href, children }) => <a class='own' href={href}>{children}</a>;",
    "content/b.md": "[M](m.page.mdx) [again](/m)",
  }, "weight: 1");
  await site.build();
  assert.deepEqual(site.texts("m/index.html", "h1"), ["The real title"]);
  assert.match(site.texts("m/index.html", "title")[0], /^The real title/);
  assert.equal(site.select("m/index.html", "gossamer-island").length, 2);
  assert.match(site.texts("m/index.html", "gossamer-island button").join(), /^Cups\D*4$/);
  assert.deepEqual(site.texts("m/index.html", "a.own"), ["Out"]);
  assert.deepEqual(site.select("b/index.html", "a.own").map(({ attributes }) => attributes.href), [
    "/m/",
    "/m/",
  ]);
});

Deno.test("each mistake is reported at its line", async () => {
  const cases = [
    ["A\nand [b](gone.md)", /^:7: warning: the link "gone\.md"/],
    ["<Box>\n  ![b](gone.png)\n</Box>", /^:7: warning: the image "gone\.png"/],
    ['A\n\n<a href="/gone/">b</a>', /^:8: warning: the link "\/gone\/"/],
    ["A\n\n{new Date(0)}", /^:8:1: warning: a Date within this element is not shown/],
    ["A\n\n{1 +}", /^:8:\d+: error: this is no valid MDX: Could not parse expression/],
    ["A\n\n<Box>\n\nB", /^:8:1: error: this is no valid MDX: Expected a closing tag for `<Box>`/],
    ["A\nand <br> b", /^:7:5: error: .*closing tag[^]*<br \/>/],
    ["A\n\n{{< figure >}}", /^:8:\d+: error: [^]*has no shortcodes/],
    ["A\n\n<!-- b -->", /^:8:2: error: .*comment/],
    ["A\n\nB {props.page.nothing.at}", /^:8:\d+: error: Cannot read properties of undefined/],
    ["A\n\nexport const a = nothing();", /^:8:\d+: error: nothing is not defined/],
    ["A\n\n<Box><Gone /></Box>", /^:8:6: error: the component Gone is not imported/],
    ['A\n\nimport B from "./gone.tsx";', /^:8:\d+: error: Could not resolve "\.\/gone\.tsx"/],
    ['A\n\nimport B from "./m.page.mdx";\n\n<B />', /^:8:\d+: error: an MDX file cannot be imported/],
    ["export default Box;", /^:6: error: an MDX page cannot export a layout/],
    ["export const frontMatter = { draft: true };", /^:6: error: .*front matter cannot be an export/],
    ["export const components = { blockquote: Box };", /^:6: error: .*cannot export the components/],
  ];
  using site = siteWith("");
  for (const [text, expected] of cases) {
    site.write({ "content/m.page.mdx": page("title: M", IMPORT + text) });
    const { problems } = await site.attempt();
    assert.equal(problems.length, 1, `${text}\n${problems}`);
    assert.match(problems[0].replace("content/m.page.mdx", ""), expected);
  }
});

Deno.test("an exception has its line in a file whose name is no plain address", async () => {
  using site = new TestSite({ "content/zoë #1/ça 100%.page.mdx": "A\n\n{null.b}" });
  assert.match((await site.attempt()).problems.join(), /^content\/zoë #1\/ça 100%\.page\.mdx:3:/);
});

Deno.test("any other MDX file is skipped, with a hint", async () => {
  using site = new TestSite({ "content/a.mdx": "# A", "content/b.md": "B" });
  assert.match((await site.attempt()).problems.join(), /does not read: content\/a\.mdx\n.*NAME\.page\.mdx/);
  assert.ok(!site.has("a/index.html"));
});

Deno.test("an edit renders the pages that depend on it, and no others", async () => {
  using site = siteWith(
    'import { word } from "../word.ts";\n\n{word} {props.site.data.d.n}\n\n`require(a)`',
    {
      "layouts/single.tsx": BARE["layouts/single.tsx"],
      "layouts/list.tsx":
        "export default ({ page }) => <html>{page.children.map((each) => each.summary)}</html>;",
      "gossamer.toml": "",
      "word.ts": 'export const word = "one";',
      "data/d.json": '{"n": 1}',
      "content/n.page.mdx": "Other",
    },
  );
  await site.build();
  assert.deepEqual(pagesRendered(await site.build()), []);
  const edits = [[{ "word.ts": 'export const word = "two";' }, /two 1/], [
    { "data/d.json": '{"n": 22}' },
    /two 22/,
  ]];
  for (const [files, expected] of edits) {
    site.write(files);
    assert.deepEqual(pagesRendered(await site.build()), ["index.html", "m/index.html"]);
    for (const path of ["m/index.html", "index.html"]) assert.match(site.read(path), expected);
  }
});

Deno.test("a plugin's transform reaches the Markdown within components, even in a copy of the tree", async () => {
  using site = siteWith(`${IMPORT}<Box>\n  Get *VERSION*.\n</Box>`, {
    ...BARE,
    "content/b.md": "B",
    "gossamer.plugins.ts": `import { mapTree } from "gossamer";
      export default [{ name: "version", transform: (_, { site }) => mapTree(structuredClone(site.getPage("/m").blocks), {
        text: (node) => ({ ...node, text: node.text.replace("VERSION", "2.1") }),
      }) }];`,
  });
  await site.build();
  for (const path of ["m/index.html", "b/index.html"]) {
    assert.deepEqual(site.texts(path, "aside em"), ["2.1"]);
  }
});

Deno.test("several threads make the pages that one does", async () => {
  const files = Array.from(
    { length: 30 },
    (_, n) => [`content/p${n}.page.mdx`, `${IMPORT}<Box>*{${n}}*</Box>`],
  );
  using one = siteWith("", Object.fromEntries(files));
  using many = siteWith("", Object.fromEntries(files));
  await one.build({ threads: 1 });
  await many.build({ threads: 2 });
  assert.deepEqual(many.snapshot(), one.snapshot());
  assert.deepEqual(many.texts("p7/index.html", "aside em"), ["7"]);
});

Deno.test("the preview follows an MDX page and what it imports, through a syntax error", async () => {
  using site = siteWith(`${IMPORT}<Box>One</Box>`);
  await using server = await preview(site);
  await server.until("/m/", /<aside>One/);
  site.write({ "content/m.page.mdx": page("title: M", `${IMPORT}<Box>*Two*</Box>`) });
  await server.until("/m/", /<aside><em>Two/);
  site.write({ "content/m.page.mdx": page("title: M", `${IMPORT}<Box>`) });
  await server.until("/m/", /no valid MDX/);
  site.write({ "content/m.page.mdx": page("title: M", `${IMPORT}<Box>Three</Box>`) });
  await server.until("/m/", /<aside>Three/);
  site.write({ "layouts/Box.tsx": BOX.replaceAll("aside", "mark") });
  await server.until("/m/", /<mark>Three/);
});
