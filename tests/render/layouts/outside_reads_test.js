import assert from "node:assert/strict";
import { layout } from "../../support/layouts.js";
import { preview } from "../../support/preview.js";
import { TestSite } from "../../support/site.js";

const PAGES = { "content/a.md": "{{< x >}}", "content/b.md": "B" };
const shortcode = (expression, top = "") => ({
  "layouts/shortcodes/x.tsx": `${top}\nexport default () => <output>{String(${expression})}</output>;`,
});
const shown = (site) => site.texts("a/index.html", "output")[0];
const renderedPages = async (site) => (await site.build()).rendered.filter((path) => /^\w\//.test(path));

/** Each way to read what is in the file FILE and the variable NAME, and whether Gossamer can tell what it reads. */
for (
  const [expression, top, isKnown] of [
    ['Deno.env.get("NAME")', "", true],
    ["process.env.NAME", "", true],
    ['Deno.readTextFileSync("FILE")', "", true],
    ["text", 'const text = await Deno.readTextFile("FILE");', true],
    ["env.get(name)", 'const { env } = Deno, name = "NAME";'],
    ['globalThis["Deno"].env.toObject().NAME', ""],
    ['readFileSync("FILE")', 'import { readFileSync } from "node:fs";'],
    ["env.NAME", 'import { env } from "process";'],
    ['fs.readFileSync("FILE")', 'const fs = await import(["node", "fs"].join(":"));'],
    ["read()", 'import read from "reader";'],
    ["text", 'const text = await (await fetch("file://FILE")).text();'],
  ]
) {
  Deno.test(`a page is never stale that reads ${top} ${expression}`, async () => {
    using site = new TestSite(PAGES);
    const name = `TEST_${crypto.randomUUID().slice(0, 8).toUpperCase()}`;
    const fill = (code) =>
      code.replaceAll("FILE", site.path("word.txt").replaceAll("\\", "/")).replaceAll("NAME", name);
    site.write({
      ...shortcode(fill(expression), fill(top)),
      "node_modules/reader/index.js": fill('module.exports = () => require("fs").readFileSync("FILE");'),
    });
    for (const word of ["one", "two"]) {
      site.write({ "word.txt": word });
      Deno.env.set(name, word);
      const rendered = await renderedPages(site);
      assert.equal(shown(site), word);
      if (word === "two") assert.deepEqual(rendered, ["a/index.html"]);
    }
    assert.deepEqual(await renderedPages(site), isKnown ? [] : ["a/index.html"]);
    Deno.env.delete(name);
  });
}

Deno.test("the clock and chance are read again by each build", async () => {
  for (
    const expression of [
      "Date.now()",
      "new Date",
      "Date()",
      "Temporal.Now.instant()",
      "new Intl.DateTimeFormat().format()",
      "Math.random()",
      "crypto.randomUUID()",
    ]
  ) {
    using site = new TestSite({ ...PAGES, ...shortcode(expression) });
    await site.build();
    assert.deepEqual(await renderedPages(site), ["a/index.html"], expression);
  }
});

Deno.test("the year renders a page again when it turns, and not before", async () => {
  using site = new TestSite({ ...PAGES, ...shortcode("new Date().getFullYear()") });
  await site.build();
  assert.deepEqual(await renderedPages(site), []);
  const { getFullYear } = Date.prototype;
  Date.prototype.getFullYear = () => 2999;
  try {
    await site.build();
  } finally {
    Date.prototype.getFullYear = getFullYear;
  }
  assert.equal(shown(site), "2999");
});

Deno.test("code that only looks as if it read something stays incremental", async () => {
  using site = new TestSite({
    ...PAGES,
    ...shortcode(
      '[new Date(0), Date.parse("2020"), process.name, fetch(), "Deno.env Date.now()", join("a"), 1 instanceof Date]',
      'import { join } from "node:path";\nimport "preact/hooks";\nimport "gossamer";\nconst process = {}, fetch = () => 1;',
    ),
  });
  await site.build();
  assert.deepEqual(await renderedPages(site), []);
});

Deno.test("an island renders only its own pages again, and only when it or what it imports is edited", async () => {
  using site = new TestSite({
    ...PAGES,
    "layouts/shortcodes/x.tsx":
      'import Mark from "../Mark.island.tsx";\nexport default () => <output><Mark /></output>;',
    "layouts/Mark.island.tsx": `import { word } from "./word.ts";
      export default () => <b onClick={() => localStorage.seen = globalThis.scrollY}>{word}</b>;`,
    "layouts/word.ts": 'export const word = "one";',
  });
  await site.build();
  assert.deepEqual(await renderedPages(site), []);
  site.write({ "layouts/word.ts": 'export const word = "two";' });
  assert.deepEqual(await renderedPages(site), ["a/index.html"]);
  assert.equal(shown(site), "two");
});

Deno.test("a read counts in a frame, a component, a class and a TSX page, and for whoever shows that page", async () => {
  const now = "{Math.random()}";
  for (
    const files of [
      { "layouts/base.tsx": layout(now) },
      { "layouts/components/Footer.tsx": `export default () => <p>${now}</p>;` },
      {
        "layouts/list.tsx":
          `import { Component } from "preact";\nexport default class extends Component { render() { return <p>${now}</p>; } }`,
      },
      {
        "content/s/b.page.tsx": `export default () => <p>${now}</p>;`,
        "layouts/list.tsx": layout("{page.pages.map((each) => each.plain)}"),
      },
    ]
  ) {
    using site = new TestSite({ "content/s/a.md": "A", ...files });
    await site.build();
    const before = site.read("s/index.html");
    await site.build();
    assert.notEqual(site.read("s/index.html"), before, Object.keys(files)[0]);
  }
});

Deno.test("a preview shows the edit of a file that a layout reads itself, a page's too", async () => {
  using site = new TestSite({ ...PAGES, "word.txt": "one" });
  const read = (file) => `await Deno.readTextFile(${JSON.stringify(site.path(file))})`;
  site.write(shortcode("text", `const text = ${read("word.txt")} + ${read("content/b.md")};`));
  await using server = await preview(site);
  site.write({ "word.txt": "two" });
  await server.until("a/", /twoB/);
  site.write({ "content/b.md": "C" });
  await server.until("a/", /twoC/);
});
