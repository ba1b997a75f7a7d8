import assert from "node:assert/strict";
import { layout } from "../../support/layouts.js";
import { page, TestSite } from "../../support/site.js";

const siteWith = (jsx, title = "A") =>
  new TestSite({
    "content/a.md": page(`title: ${JSON.stringify(title)}`),
    "layouts/single.tsx": layout(jsx),
  });

async function bodyOf(jsx, title) {
  using site = siteWith(jsx, title);
  await site.build();
  return /<body>(.*)<\/body>/s.exec(site.read("a/index.html"))[1];
}

Deno.test("the text of a script or a style is written as it was typed", async () => {
  assert.equal(
    await bodyOf(
      '<script>{`go("a" && 1 < 2, `}{7}{false})</script><style>{`a > i::after { content: "&" }`}</style>',
    ),
    '<script>go("a" && 1 < 2, 7)</script><style>a > i::after { content: "&" }</style>',
  );
});

Deno.test("no value ends its script, and each means what it did", async () => {
  const title = "</script></SCRIPT ></noscript><!--<script>\\</script>";
  for (
    const text of [
      "{JSON.stringify(page.title)}",
      "{[JSON.stringify(page.title).slice(0, 5), JSON.stringify(page.title).slice(5)]}",
    ]
  ) {
    const [, json] = /^<script>(.*)<\/script>$/.exec(await bodyOf(`<script>${text}</script>`, title));
    assert.doesNotMatch(json, /<\/?(no)?script/i);
    assert.equal(JSON.parse(json), title);
  }
});

Deno.test("no value ends its style, in HTML or in SVG", async () => {
  assert.equal(
    await bodyOf(
      "<style dangerouslySetInnerHTML={{ __html: page.title }} /><svg><g><style>{page.title}</style></g></svg>",
      "</style><img>",
    ),
    "<style><\\/style><img></style><svg><g><style>&lt;/style>&lt;img></style></g></svg>",
  );
});

Deno.test("a handler that is text is kept, with all that is within its element", async () => {
  assert.equal(
    await bodyOf(
      `<select title="a > gossamer-on" value="b" onChange={'go("x")'}><option value="b">B</option></select>
      <svg><g onclick="go()"><path strokeWidth="2" /></g></svg>`,
    ),
    '<select title="a > gossamer-on" onchange="go(&quot;x&quot;)"><option selected value="b">B</option></select>' +
      '<svg><g onclick="go()"><path stroke-width="2"></path></g></svg>',
  );
});

Deno.test("a handler that is a function gets one warning, which names islands", async () => {
  using site = siteWith("<button onClick={() => {}} />");
  site.write({ "content/b.md": "B" });
  const { problems } = await site.attempt();
  assert.equal(problems.length, 1);
  assert.match(
    problems[0],
    /^layouts\/single\.tsx:2:\d+: warning: onClick is a function.*\n.*NAME\.island\.tsx/,
  );
});

Deno.test("a key after a spread, and a file's own pragma, change nothing", async () => {
  using site = siteWith('<b {...{ onclick: "go()" }} key="k">1{2}</b>');
  site.write({
    "layouts/home.tsx": `/** @jsxImportSource npm:preact@11.3.0 */${layout('<i onclick="go()" />')}`,
  });
  await site.build();
  assert.match(site.read("a/index.html"), /<b onclick="go\(\)">12<\/b>/);
  assert.match(site.read("index.html"), /<i onclick="go\(\)">/);
});
